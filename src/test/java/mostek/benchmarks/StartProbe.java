package mostek.benchmarks;

import com.sun.javafx.perf.PerformanceTracker;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import javafx.scene.paint.Color;
import javafx.stage.Window;
import mostek.Main;

/** Starts the workbench, and ends the process at the first painted frame that shows a pair with its rules, and with all that {@code -Dalso} selects. */
public final class StartProbe {
    private StartProbe() {}

    public static void main(String[] arguments) {
        Thread watch = new Thread(() -> {
            while (Thread.getAllStackTraces().keySet().stream()
                    .noneMatch(thread -> thread.getName().equals("JavaFX Application Thread"))) {
                LockSupport.parkNanos(200_000_000);
            }
            while (true) {
                LockSupport.parkNanos(30_000_000);
                // Looks that piled up behind a busy window would delay it further.
                CompletableFuture.runAsync(StartProbe::look, Platform::runLater).join();
            }
        });
        watch.setDaemon(true);
        watch.start();
        Main.main(arguments);
    }

    private static void look() {
        Window.getWindows().stream()
                .map(Window::getScene)
                .filter(scene ->
                        scene.lookup(".teaching") != null && scene.lookup(System.getProperty("also", ".root")) != null)
                .forEach(scene -> {
                    PerformanceTracker.getSceneTracker(scene)
                            .setOnRenderedFrameTask(() -> Runtime.getRuntime().halt(0));
                    scene.setFill(Color.gray(Math.random()));
                });
    }
}
