package mostek.support;

import java.util.AbstractList;
import java.util.RandomAccess;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/** A list whose items are made when they are first asked for. Threads may share it, and all get the same item. */
public final class LazyList<T> extends AbstractList<T> implements RandomAccess {
    private final AtomicReferenceArray<T> items;
    private final IntFunction<T> make;

    public LazyList(int size, IntFunction<T> make) {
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
}
