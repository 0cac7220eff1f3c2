package mostek.ui.shell;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import mostek.corpus.Annotation;
import mostek.project.Project;
import mostek.project.exchange.TutorialProject;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Location;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** A bar over the real editor that says what to do next, and goes on when the user has done it. */
final class Tutorial extends HBox {
    private final ProjectView view;
    private final Label position = Widgets.withId(Widgets.unsqueezed(Widgets.label("", "heading")), "tutorial-step");
    private final Label text = Widgets.withId(Widgets.paragraph("", "narration"), "tutorial-text");
    private final Button close;
    private final List<Step> steps;
    private final LatestTaskRunner translating;
    private int reached = -1;

    /** One instruction. {@code pair} is the pair to open for it, or 0 for none. */
    private record Step(int pair, String text, BooleanSupplier isDone) {}

    Tutorial(ProjectView view, Runnable onClose) {
        this.view = view;
        translating = new LatestTaskRunner(view.session().dialogs()::showFailure);
        setMinHeight(USE_PREF_SIZE);
        sceneProperty().addListener((changed, old, now) -> {
            if (now == null) {
                translating.cancel();
            }
        });
        steps = List.of(
                new Step(
                        1,
                        tr(
                                "The Polish sentence hangs from its tree, and the German one is below. Drag from “Spind” to “szafkę” to link them."),
                        () -> work(1).links().joins(3, 1)),
                new Step(
                        1,
                        tr(
                                "The lines on the right are the rules that this pair teaches, and they change with each link. Now link “Schließen” to “Zamknij”, and the two full stops. “Sie” and “den” have no Polish word, so leave them."),
                        () -> work(1).links().joins(0, 0) && work(1).links().joins(4, 2)),
                new Step(
                        1, tr("That is all for this pair. Press Enter, or click Done."), () -> !work(1).isUnfinished()),
                new Step(
                        2,
                        tr(
                                "Mostek now suggests links, as dotted lines. Point at one to see why; a click would reject it. These are right, so press Enter to accept them."),
                        () -> !work(2).isUnfinished()),
                new Step(
                        3,
                        tr(
                                "This pair has a link too many, so “czerwony” has no rule of its own. Click the box just above it to see why, and then remove that link."),
                        () -> !work(3).links().joins(TutorialProject.NEEDLESS_LINK)),
                new Step(
                        0,
                        tr(
                                "Fewer links give smaller rules, which fit more sentences. Mostek is putting your rules to work…"),
                        () -> false));
        close = Widgets.withId(Widgets.button("", Feather.X, onClose), "tutorial-close");
        text.setMaxWidth(Double.MAX_VALUE);
        getStyleClass().add("narration-row");
        getChildren().addAll(position, Widgets.growing(text), close);
        view.session().onEdit(edit -> Platform.runLater(this::advance));

        advance();
    }

    private Annotation work(int pair) {
        return view.session()
                .project()
                .pair(pair)
                .map(each -> each.workOf(Project.DEFAULT_ANNOTATOR))
                .orElse(Annotation.NONE);
    }

    /** Moves on to the first step that is not done. Once the user finishes pair 1, its remaining steps are skipped. */
    private void advance() {
        int step = Math.max(0, reached);
        while (steps.get(step).isDone().getAsBoolean() || (steps.get(step).pair() == 1 && !work(1).isUnfinished())) {
            step++;
        }
        if (step != reached) {
            reached = step;
            int pair = steps.get(step).pair();
            view.session().suggesting().set(pair == 2 || pair == 0);
            position.setText(tr("Step {0} of {1}", step + 1, steps.size()));
            text.setText(steps.get(step).text());
            close.setText(step == steps.size() - 1 ? tr("Finish") : tr("Leave the tutorial"));
            Location place = new Location.InPair(pair, Optional.empty());
            if (pair > 0 && !view.screen().here().equals(place)) {
                view.session().goTo(place);
            }
        }
        if (reached == steps.size() - 1) {
            showSuccess();
        }
    }

    /** Translates an unseen sentence with the rules from the user's own links, and shows the result. */
    private void showSuccess() {
        String unseen = TutorialProject.UNSEEN.source();
        translating.submit(
                cancelled -> view.session().learning().translators().full().bestText(unseen), made -> {
                    text.setText(tr("Well done. Your links now translate a sentence that is in none of the pairs:")
                            + "\n" + unseen + "  →  " + made);
                    getStyleClass().setAll("narration-row", "success");
                });
    }
}
