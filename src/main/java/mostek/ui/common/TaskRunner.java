package mostek.ui.common;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;

/** Runs one task at a time in the background. A view model is given one, so that a test can run its tasks without a window. */
public interface TaskRunner {
    /** Cancels the earlier task. The new task is told whether it has been cancelled, and its result is handed on only if it has not. */
    <T> void submit(Function<BooleanSupplier, T> task, Consumer<T> onDone);

    void cancel();

    ReadOnlyBooleanProperty running();
}
