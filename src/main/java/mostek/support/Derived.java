package mostek.support;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is kept until what it is derived from changes. Threads may share it. */
public final class Derived<T> implements Supplier<T> {
    private final Supplier<?> basis;
    private final Supplier<T> make;
    private volatile @Nullable Made<T> latest;

    private record Made<T>(Object basis, T value) {}

    /** The value is made again whenever {@code basis} gives something that differs from before. */
    public Derived(Supplier<?> basis, Supplier<T> make) {
        this.basis = basis;
        this.make = make;
    }

    public static <T> Supplier<T> once(Supplier<T> make) {
        return new Derived<>(() -> true, make);
    }

    @Override
    public T get() {
        Made<T> known = latest;
        return known != null && known.basis().equals(basis.get()) ? known.value() : remade();
    }

    private synchronized T remade() {
        Object now = basis.get();
        Made<T> known = latest;
        if (known == null || !known.basis().equals(now)) {
            known = new Made<>(now, make.get());
            latest = known;
        }
        return known.value();
    }
}
