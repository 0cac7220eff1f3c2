package mostek.support;

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Read-only lists and maps that compute their items on access, and store nothing. */
public final class Views {
    private Views() {}

    /** A list that calls {@code item} on every access. */
    public static <T> List<T> of(int size, IntFunction<T> item) {
        return new View<>(size, item);
    }

    /** One list after the other. */
    public static <T> List<T> joined(List<T> first, List<T> second) {
        int split = first.size();
        return of(split + second.size(), at -> at < split ? first.get(at) : second.get(at - split));
    }

    /** A map with the keys of another, which calls {@code converted} on every access to a value. */
    public static <K, A, B> Map<K, B> ofValues(Map<K, A> map, Function<A, B> converted) {
        return new AbstractMap<>() {
            @Override
            public @Nullable B get(Object key) {
                A value = map.get(key);
                return value == null ? null : converted.apply(value);
            }

            @Override
            public boolean containsKey(Object key) {
                return map.containsKey(key);
            }

            @Override
            public int size() {
                return map.size();
            }

            @Override
            public Set<Entry<K, B>> entrySet() {
                return new AbstractSet<>() {
                    @Override
                    public Iterator<Entry<K, B>> iterator() {
                        return map.entrySet().stream()
                                .map(entry -> Map.entry(entry.getKey(), converted.apply(entry.getValue())))
                                .iterator();
                    }

                    @Override
                    public int size() {
                        return map.size();
                    }
                };
            }
        };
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
