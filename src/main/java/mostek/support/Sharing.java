package mostek.support;

import org.jspecify.annotations.Nullable;

/**
 * Hands back an equal value that it has met lately, so that a large corpus holds few copies. Threads share it with no lock, so the
 * values must be immutable.
 */
public final class Sharing<T> {
    private final @Nullable Object[] recent;

    public Sharing(int bits) {
        recent = new Object[1 << bits];
    }

    @SuppressWarnings("unchecked") // Only values of T are put in.
    public T of(T value) {
        int hash = value.hashCode();
        int slot = (hash ^ (hash >>> 16)) & (recent.length - 1);
        Object known = recent[slot];
        if (known != null && known.equals(value)) {
            return (T) known;
        }
        recent[slot] = value;
        return value;
    }
}
