package mostek.support;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A bounded cache of a function's recent results. Threads share it with no lock, so keys and values must be immutable. */
public final class Recent<K, V> {
    private final @Nullable Object[] known;
    private final Function<K, V> make;

    private record Entry<K, V>(int hash, K key, V value) {
        boolean has(int wantedHash, K wanted) {
            return hash == wantedHash && key.equals(wanted);
        }
    }

    /** The cache holds at most 2 to the power of {@code bits} values. */
    public Recent(int bits, Function<K, V> make) {
        known = new Object[1 << bits];
        this.make = make;
    }

    /** An interner: it returns an equal value that it has seen before, so that a large corpus holds few copies. */
    public static <T> Recent<T, T> interner(int bits) {
        return new Recent<>(bits, value -> value);
    }

    public V of(K key) {
        int hash = key.hashCode();
        // The cache is two-way associative, so that two frequent keys do not keep evicting each other.
        int slot = (hash ^ (hash >>> 16)) & (known.length - 2);
        Entry<K, V> newer = entryAt(slot);
        if (newer != null && newer.has(hash, key)) {
            return newer.value;
        }
        Entry<K, V> older = entryAt(slot + 1);
        if (older != null && older.has(hash, key)) {
            return older.value;
        }
        V value = make.apply(key);
        known[slot + 1] = newer;
        known[slot] = new Entry<>(hash, key, value);
        return value;
    }

    @SuppressWarnings("unchecked") // Only such entries are put in.
    private @Nullable Entry<K, V> entryAt(int slot) {
        return (Entry<K, V>) known[slot];
    }
}
