package mostek.support;

import java.lang.ref.SoftReference;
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

    /** Kept only while there is room, and else made again. Two threads may each make it. */
    public static <T> Supplier<T> whileThereIsRoom(Supplier<T> make) {
        return new Supplier<>() {
            private volatile @Nullable SoftReference<T> kept;

            @Override
            public T get() {
                SoftReference<T> reference = kept;
                T value = reference == null ? null : reference.get();
                if (value == null) {
                    value = make.get();
                    kept = new SoftReference<>(value);
                }
                return value;
            }
        };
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
