package mostek.ui.rules;

import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import javafx.application.Platform;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import mostek.project.review.Harm;
import mostek.project.review.HarmSearch;
import mostek.ui.common.LatestWork;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;

/** Runs the search behind "Needs a look", and says how it stands. It takes a while, so it goes on while other screens are used. */
final class HarmCheck extends HBox {
    private final Session session;
    private final Runnable onFound;
    private final LatestWork work;
    private final Label says = Widgets.named(Widgets.paragraph("", "muted", "small-print"), "harm-state");
    private final ProgressBar bar = Widgets.styled(Widgets.unsqueezed(new ProgressBar(0)), Styles.SMALL);
    private final Hyperlink action =
            Widgets.named(Widgets.unsqueezed(Widgets.link("", this::startOrStop)), "harm-check");
    private List<Harm> found = List.of();
    private boolean begun;

    HarmCheck(Session session, Runnable onFound) {
        this.session = session;
        this.onFound = onFound;
        work = new LatestWork(session.dialogs()::showFailure);
        getChildren().addAll(bar, says, action);
        getStyleClass().add("tight-row");
        work.running().addListener((changed, old, running) -> describe());
        session.onEdit(edit -> {
            if (!edit.pairIds().isEmpty() && !isRunning()) {
                says.setText(tr("The pairs have changed since this list was made."));
            }
        });
        session.onEnd(work::cancel);
        describe();
        Widgets.showIf(this, false);
    }

    /** The first time that it is wanted, it starts. */
    void showIf(boolean wanted) {
        Widgets.showIf(this, wanted);
        if (wanted && !begun) {
            begun = true;
            startOrStop();
        }
    }

    List<Harm> found() {
        return found;
    }

    boolean isRunning() {
        return work.running().get();
    }

    private void describe() {
        Widgets.showIf(bar, isRunning());
        action.setText(isRunning() ? tr("Cancel") : tr("Check again"));
        says.setText("");
    }

    private void take(List<Harm> harms) {
        found = harms;
        onFound.run();
    }

    private void startOrStop() {
        if (isRunning()) {
            work.cancel();
        } else {
            bar.setProgress(0);
            AtomicLong shown = new AtomicLong(-1);
            work.submit(
                    cancelled -> HarmSearch.find(
                            session.learning(),
                            (task, share) -> {
                                if (cancelled.getAsBoolean()) {
                                    throw new CancellationException();
                                }
                                long percent = Math.round(share * 100);
                                if (shown.getAndSet(percent) != percent) {
                                    Platform.runLater(() -> {
                                        if (!cancelled.getAsBoolean()) {
                                            says.setText(task + "…");
                                            bar.setProgress(share);
                                        }
                                    });
                                }
                            },
                            harms -> Platform.runLater(() -> {
                                if (!cancelled.getAsBoolean()) {
                                    take(harms);
                                }
                            })),
                    this::take);
        }
        onFound.run();
    }
}
