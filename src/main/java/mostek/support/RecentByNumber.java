package mostek.support;

import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** A bounded cache like {@link Recent}, for inner loops whose keys are longs and must not be boxed. */
public final class RecentByNumber<V> {
    private final @Nullable Object[] known;
    private final LongFunction<V> make;
    private final int shift;

    private record Entry<V>(long key, V value) {}

    /** The cache holds at most 2 to the power of {@code bits} values. */
    public RecentByNumber(int bits, LongFunction<V> make) {
        known = new Object[1 << bits];
        shift = Long.SIZE - bits;
        this.make = make;
    }

    @SuppressWarnings("unchecked") // Only such entries are put in.
    public V of(long key) {
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> shift);
        Entry<V> entry = (Entry<V>) known[slot];
        if (entry == null || entry.key != key) {
            entry = new Entry<>(key, make.apply(key));
            known[slot] = entry;
        }
        return entry.value;
    }
}
