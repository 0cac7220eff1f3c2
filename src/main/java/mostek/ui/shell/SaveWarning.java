package mostek.ui.shell;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import mostek.formats.InputException;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A bar that appears at once when edits cannot be saved, or when something else has changed the project's files. */
final class SaveWarning extends HBox {
    private final Workbench workbench;
    private final Session session;
    private final Label text = Widgets.withId(Widgets.paragraph(""), "save-warning");
    private final Button retry =
            Widgets.withId(Widgets.button(tr("Try again"), Feather.REFRESH_CW, this::retry), "save-retry");
    private final Button reload =
            Widgets.withId(Widgets.button(tr("Open it again"), Feather.DOWNLOAD, this::reload), "reload");
    private final Timeline watch = new Timeline(new KeyFrame(Duration.seconds(2), event -> lookForChanges()));
    private final FontIcon icon = new FontIcon(Feather.ALERT_TRIANGLE);
    private final Button copy;
    private final LatestTaskRunner looking;

    private boolean changedOutside;

    SaveWarning(Workbench workbench, Session session) {
        this.workbench = workbench;
        this.session = session;

        looking = new LatestTaskRunner(session.dialogs()::showFailure);
        text.setMaxWidth(Double.MAX_VALUE);
        copy = Widgets.withId(Widgets.button(tr("Save a copy…"), Feather.SAVE, workbench::saveCopy), "save-copy");
        getChildren().addAll(icon, Widgets.growing(text), retry, reload, copy);
        getStyleClass().addAll("narration-row", "alarm");
        session.onEdit(edit -> update());
        session.saver().onWritten(this::update);
        watch.setCycleCount(Animation.INDEFINITE);
        watch.play();
        update();
    }

    private void lookForChanges() {
        if (!looking.running().get()) {
            looking.submit(cancelled -> session.project().hasChangedOutside(), found -> {
                changedOutside = found;
                update();
            });
        }
    }

    private void update() {
        Optional<InputException> fault = session.project().saveFailure();
        Widgets.showIf(this, fault.isPresent() || changedOutside);
        List.of(retry, copy).forEach(button -> Widgets.showIf(button, fault.isPresent()));
        Widgets.showIf(reload, fault.isEmpty());
        pseudoClassStateChanged(PseudoClass.getPseudoClass("calm"), fault.isEmpty());
        icon.setIconCode(fault.isEmpty() ? Feather.GIT_MERGE : Feather.ALERT_TRIANGLE);
        text.setText(
                !changedOutside
                        ? ""
                        : tr(
                                "Other work has arrived in the project's folder. Your own is saved beside it, and opening the project again joins the two."));
        fault.ifPresent(found -> text.setText((session.project().hasUnsavedEdits()
                        ? tr("Your latest edits are not saved, and are kept in memory.") + " "
                        : "")
                + found.getMessage()));
    }

    private void retry() {
        session.announce("");
        session.saver().save();
    }

    private void reload() {
        workbench.open(session.project().folder());
    }

    void stop() {
        watch.stop();
        looking.cancel();
    }
}
