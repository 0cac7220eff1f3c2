package mostek.support;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** Read-only lists that compute their items from the index, and store nothing. */
public final class Views {
    private Views() {}

    /** A list that calls {@code item} on every access. */
    public static <T> List<T> of(int size, IntFunction<T> item) {
        return new View<>(size, item);
    }

    private static final class View<T> extends AbstractList<T> implements RandomAccess {
        private final int size;
        private final IntFunction<T> item;

        View(int size, IntFunction<T> item) {
            this.size = size;
            this.item = item;
        }

        @Override
        public T get(int index) {
            return item.apply(Objects.checkIndex(index, size));
        }

        @Override
        public int size() {
            return size;
        }
    }
}
