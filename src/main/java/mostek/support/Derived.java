package mostek.support;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A cached value that is computed again when the data that it depends on changes. Threads may share it. */
public final class Derived<T> implements Supplier<T> {
    private final Supplier<?> basis;
    private final Supplier<T> make;
    private volatile @Nullable Made<T> latest;

    private record Made<T>(Object basis, T value) {}

    /** {@code make} runs again whenever the value of {@code basis}, such as a version number, has changed. */
    public Derived(Supplier<?> basis, Supplier<T> make) {
        this.basis = basis;
        this.make = make;
    }

    public static <T> Supplier<T> once(Supplier<T> make) {
        return new Derived<>(() -> true, make);
    }

    /** Caches the value by a soft reference, so it is computed again after memory ran short. Two threads may each compute it. */
    public static <T> Supplier<T> softlyCached(Supplier<T> make) {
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
