package mostek.language.parser;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A few values by a numeric signature, searched from the latest. */
final class Memo<T> {
    private static final long[] NO_SIGNATURES = {};
    private static final Object[] NO_VALUES = {};

    private long[] signatures = NO_SIGNATURES;
    private Object[] values = NO_VALUES;
    private int size;

    @SuppressWarnings("unchecked")
    @Nullable
    T get(long signature) {
        for (int i = size - 1; i >= 0; i--) {
            if (signatures[i] == signature) {
                return (T) values[i];
            }
        }
        return null;
    }

    T put(long signature, T value) {
        if (size == signatures.length) {
            signatures = Arrays.copyOf(signatures, size * 3 + 2);
            values = Arrays.copyOf(values, signatures.length);
        }
        signatures[size] = signature;
        values[size++] = value;
        return value;
    }
}
