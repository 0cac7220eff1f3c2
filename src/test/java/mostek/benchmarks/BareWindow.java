package mostek.benchmarks;

import com.sun.javafx.perf.PerformanceTracker;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.stage.Stage;

/** The least that JavaFX can do: one label, and the process ends when it has been painted. */
public final class BareWindow {
    private BareWindow() {}

    public static void main(String[] arguments) {
        Platform.startup(() -> {
            Scene scene = new Scene(new Label("Mostek"), 1366, 768);
            PerformanceTracker.getSceneTracker(scene)
                    .setOnRenderedFrameTask(() -> Runtime.getRuntime().halt(0));
            Stage stage = new Stage();
            stage.setScene(scene);
            stage.show();
        });
    }
}
