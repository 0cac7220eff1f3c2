package mostek.ui.common;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** Runs a view model's tasks on the test's own thread, when the test says so. */
public final class QueuedTasks implements TaskRunner {
    private final SimpleBooleanProperty running = new SimpleBooleanProperty();
    private Runnable next = () -> {};

    @Override
    public <T> void submit(Function<BooleanSupplier, T> task, Consumer<T> onDone) {
        running.set(true);
        next = () -> onDone.accept(task.apply(() -> false));
    }

    @Override
    public void cancel() {
        running.set(false);
    }

    @Override
    public ReadOnlyBooleanProperty running() {
        return running;
    }

    public void runOne() {
        if (running.get()) {
            running.set(false);
            next.run();
        }
    }

    /** Also runs the tasks that the results lead to. */
    public void runAll() {
        while (running.get()) {
            runOne();
        }
    }
}
