package mostek.ui.common;

import static mostek.corpus.Texts.tr;

import java.util.Optional;
import java.util.Set;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.stage.Stage;
import javafx.util.Duration;
import mostek.project.contents.Edit;
import mostek.project.contents.Progress;
import mostek.project.drafts.DocumentRow;
import mostek.project.trials.Trial;
import mostek.project.trials.TriedSentence;

/** A link that says what a change would do to other sentences, as "mends 4, harms 1". A click lists them. */
public final class TrialLink extends Hyperlink {
    private static final int MOST_SHOWN = 8;
    private static final double WIDTH = 620;

    private final Session session;
    private final LatestTaskRunner work;

    /** Delays each trial, so that typing or moving quickly through rows starts none. */
    private final PauseTransition pause = new PauseTransition(Duration.millis(400));

    private final String title;
    private Optional<Trial> shown = Optional.empty();
    private boolean isBrief;

    /** {@code title} names the change, and may be empty. */
    public TrialLink(Session session, String title) {
        this.session = session;
        this.title = title.isEmpty() ? "" : title + tr(": {0}", "");
        work = new LatestTaskRunner(session.dialogs()::showFailure);
        getStyleClass().addAll("trial", "small-print");
        setFocusTraversable(false);
        setWrapText(true);
        setMinHeight(USE_PREF_SIZE);
        setOnAction(event -> shown.ifPresent(this::list));
        clear();
    }

    /** Shortens the link's text to "+4 −1", and moves the full text to a tooltip. */
    public TrialLink brief() {
        isBrief = true;
        return this;
    }

    public void clear() {
        pause.stop();
        work.cancel();
        shown = Optional.empty();
        setText("");
        setDisable(true);
    }

    /** Starts a background trial of an edit that changes decisions on rules. An empty edit only clears the link. */
    public void tryOut(Optional<Edit> edit) {
        clear();
        edit.ifPresent(own -> {
            setText(isBrief ? "…" : title + tr("trying…"));
            pause.setOnFinished(event ->
                    work.submit(cancelled -> session.trials().of(own, Progress.until(cancelled)), this::show));
            pause.playFromStart();
        });
    }

    public TrialLink show(Trial trial) {
        shown = Optional.of(trial);
        setText(isBrief ? "+" + trial.betterCount() + " −" + trial.worseCount() : title + trial.describe());
        setAccessibleText(title + trial.describe());
        setTooltip(isBrief ? new Tooltip(trial.describe()) : null);
        setVisited(false);
        setDisable(trial.changed().isEmpty());
        pseudoClassStateChanged(PseudoClass.getPseudoClass("harms"), trial.worseCount() > 0);
        return this;
    }

    private void list(Trial trial) {
        setVisited(false);
        ContextMenu menu = new ContextMenu();
        trial.changed().stream().limit(MOST_SHOWN).map(this::itemOf).forEach(menu.getItems()::add);
        if (trial.changed().size() > MOST_SHOWN) {
            MenuItem more = new MenuItem(tr("and {0} more", trial.changed().size() - MOST_SHOWN));
            more.setDisable(true);
            menu.getItems().add(more);
        }
        menu.show(this, Side.BOTTOM, 0, 0);
    }

    private MenuItem itemOf(TriedSentence sentence) {
        String verdict = switch (sentence.effect()) {
            case BETTER -> tr("Better");
            case WORSE -> tr("Worse");
            default -> tr("Changed");
        };
        VBox lines = Widgets.styled(
                new VBox(
                        1,
                        Widgets.paragraph(verdict + tr(": {0}", DocumentRow.withoutTags(sentence.source())), "heading"),
                        line("− ", sentence.before(), sentence.after()),
                        line("+ ", sentence.after(), sentence.before())),
                "tried-sentence");
        if (sentence.effect() == TriedSentence.Effect.WORSE) {
            lines.getChildren().add(Widgets.paragraph(tr("Reference") + tr(": {0}", sentence.reference()), "muted"));
        }
        lines.setPrefWidth(WIDTH);
        lines.setMaxWidth(WIDTH);
        CustomMenuItem item = new CustomMenuItem(new Group(lines));
        // Inside a dialog, a click must not change the screen behind it.
        if (!(getScene().getWindow() instanceof Stage stage && stage.getOwner() != null)) {
            item.setOnAction(event -> session.goTo(new Location.InTranslate(Optional.of(new Location.TestSentence(
                    sentence.source(),
                    sentence.reference(),
                    sentence.pair() == 0 ? Set.of() : Set.of(sentence.pair()))))));
        }
        return item;
    }

    private static Node line(String sign, String text, String other) {
        TextFlow flow = MarkedText.of(DocumentRow.withoutTags(text), DocumentRow.withoutTags(other));
        flow.getChildren().add(0, Widgets.styled(new Text(sign), "piece"));
        return flow;
    }
}
