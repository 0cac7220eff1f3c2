package mostek.ui.common;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;

/** Runs one task at a time in the background. A view model is given one, so that a test can run its tasks without a window. */
public interface TaskRunner {
    /**
     * Cancels the previous task and starts this one. The task can poll its argument to learn that it was cancelled, in
     * which case {@code onDone} is not called.
     */
    <T> void submit(Function<BooleanSupplier, T> task, Consumer<T> onDone);

    void cancel();

    ReadOnlyBooleanProperty running();
}
