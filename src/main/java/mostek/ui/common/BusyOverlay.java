package mostek.ui.common;

import static mostek.corpus.Texts.tr;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import mostek.project.contents.Progress;

/** Runs one long job at a time off the JavaFX thread, and covers the window with its progress meanwhile. */
public final class BusyOverlay extends StackPane {
    private static final Duration QUIET_PERIOD = Duration.millis(250);

    private final Dialogs dialogs;
    private final Label title = Widgets.label("", "heading");
    private final Label detail = Widgets.label("", "muted");
    private final Button cancel = new Button();
    private final PauseTransition appear = new PauseTransition(QUIET_PERIOD);
    private final ProgressBar bar = new ProgressBar(0);

    /** The handle through which a running job reports its progress and learns that it was cancelled. */
    public final class Job implements Progress {
        private volatile boolean cancelled;
        private volatile boolean committed;

        /** Throws {@link CancellationException} if the user has cancelled. */
        @Override
        public void report(String task, double share) {
            if (cancelled && !committed) {
                throw new CancellationException();
            }
            Platform.runLater(() -> {
                detail.setText(task);
                bar.setProgress(share > 0 ? share : ProgressBar.INDETERMINATE_PROGRESS);
            });
        }

        /** Checks for cancellation one last time, and disables Cancel. Call it before the job starts to write. */
        public void commit(String task) {
            report(task, 0);
            committed = true;
            Platform.runLater(() -> cancel.setDisable(true));
        }
    }

    public BusyOverlay(Dialogs dialogs) {
        this.dialogs = dialogs;
        bar.setMaxWidth(Double.MAX_VALUE);
        VBox box = Widgets.styled(new VBox(title, bar, detail, cancel), "busy-box");
        box.setMaxSize(420, USE_PREF_SIZE);
        getChildren().add(box);
        getStyleClass().add("busy");
        setVisible(false);
        appear.setOnFinished(event -> setOpacity(1));
    }

    public boolean isWorking() {
        return isVisible();
    }

    /**
     * Starts the job, unless one is running. Afterwards, on the JavaFX thread, calls {@code onDone}, or shows the
     * failure and calls {@code onFailed}. A cancelled job calls neither.
     */
    public <T> void run(String name, Function<Job, T> job, Consumer<T> onDone, Runnable onFailed) {
        if (isWorking()) {
            return;
        }
        Job progress = new Job();
        title.setText(name + "…");
        detail.setText("");
        cancel.setText(tr("Cancel"));
        cancel.setDisable(false);
        cancel.setOnAction(event -> {
            progress.cancelled = true;
            cancel.setDisable(true);
            detail.setText(tr("Stopping…"));
        });
        bar.setProgress(ProgressBar.INDETERMINATE_PROGRESS);
        setOpacity(0);
        setVisible(true);
        appear.playFromStart();
        Thread worker = new Thread(
                () -> {
                    try {
                        T result = job.apply(progress);
                        finish(() -> onDone.accept(result));
                    } catch (CancellationException cancelled) {
                        finish(() -> {});
                    } catch (RuntimeException | OutOfMemoryError failure) {
                        finish(() -> {
                            dialogs.showFailure(failure);
                            onFailed.run();
                        });
                    }
                },
                "mostek-job");
        worker.setDaemon(true);
        worker.start();
    }

    private void finish(Runnable outcome) {
        Platform.runLater(() -> {
            appear.stop();
            bar.setProgress(0);
            setVisible(false);
            outcome.run();
        });
    }
}
