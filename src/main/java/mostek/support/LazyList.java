package mostek.support;

import static java.util.stream.Collectors.toSet;

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A list whose items are made when they are first asked for. Threads may share it, and all get the same item. */
final class LazyList<T> extends AbstractList<T> implements RandomAccess {
    private final AtomicReferenceArray<T> items;
    private final IntFunction<T> make;

    LazyList(int size, IntFunction<T> make) {
        items = new AtomicReferenceArray<>(size);
        this.make = make;
    }

    @Override
    public T get(int index) {
        if (items.get(index) == null) {
            items.compareAndSet(index, null, make.apply(index));
        }
        return items.get(index);
    }

    @Override
    public int size() {
        return items.length();
    }

    /** A lazy map view of this list. {@code indexes} gives the index of each key's item. */
    Map<String, T> keyedBy(Map<String, Integer> indexes) {
        return new AbstractMap<>() {
            @Override
            public @Nullable T get(Object key) {
                Integer index = indexes.get(key);
                return index == null ? null : LazyList.this.get(index);
            }

            @Override
            public boolean containsKey(Object key) {
                return indexes.containsKey(key);
            }

            @Override
            public Set<Entry<String, T>> entrySet() {
                return indexes.entrySet().stream()
                        .map(entry -> Map.entry(entry.getKey(), LazyList.this.get(entry.getValue())))
                        .collect(toSet());
            }
        };
    }
}
