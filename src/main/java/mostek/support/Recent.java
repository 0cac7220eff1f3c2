package mostek.support;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Remembers what a function gave for the keys that it has met lately. Threads share it with no lock, so keys and values must be immutable. */
public final class Recent<K, V> {
    private final @Nullable Object[] known;
    private final Function<K, V> make;

    private record Entry<K, V>(int hash, K key, V value) {}

    /** It holds at most 2 to the power of {@code bits} values. */
    public Recent(int bits, Function<K, V> make) {
        known = new Object[1 << bits];
        this.make = make;
    }

    /** Hands back an equal value that it has met, so that a large corpus holds few copies. */
    public static <T> Recent<T, T> sharing(int bits) {
        return new Recent<>(bits, value -> value);
    }

    @SuppressWarnings("unchecked") // Only such entries are put in.
    public V of(K key) {
        int hash = key.hashCode();
        int slot = (hash ^ (hash >>> 16)) & (known.length - 1);
        Entry<K, V> entry = (Entry<K, V>) known[slot];
        if (entry == null || entry.hash != hash || !entry.key.equals(key)) {
            entry = new Entry<>(hash, key, make.apply(key));
            known[slot] = entry;
        }
        return entry.value;
    }
}
