package mostek.ui.common;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;

/**
 * Runs work off the JavaFX thread where only the latest request matters. Work is cancelled by a flag and never by an
 * interrupt, which would close the rule index's file.
 */
public final class LatestTaskRunner implements TaskRunner {
    private final Executor thread =
            new ThreadPoolExecutor(0, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                Thread worker = new Thread(work, "mostek-work");
                worker.setDaemon(true);
                return worker;
            });
    private final Consumer<Throwable> onFailure;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private AtomicBoolean cancelled = new AtomicBoolean();

    public LatestTaskRunner(Consumer<Throwable> onFailure) {
        this.onFailure = onFailure;
    }

    @Override
    public <T> void submit(Function<BooleanSupplier, T> work, Consumer<T> onDone) {
        cancelled.set(true);
        AtomicBoolean mine = new AtomicBoolean();
        cancelled = mine;
        running.set(true);
        thread.execute(() -> {
            try {
                if (!mine.get()) {
                    T result = work.apply(mine::get);
                    deliver(mine, () -> onDone.accept(result));
                }
            } catch (RuntimeException | OutOfMemoryError failure) {
                deliver(mine, () -> onFailure.accept(failure));
            }
        });
    }

    private void deliver(AtomicBoolean mine, Runnable outcome) {
        Platform.runLater(() -> {
            if (!mine.get()) {
                running.set(false);
                outcome.run();
            }
        });
    }

    @Override
    public void cancel() {
        cancelled.set(true);
        running.set(false);
    }

    @Override
    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }
}
