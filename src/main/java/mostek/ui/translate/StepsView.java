package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import mostek.corpus.Sentence;
import mostek.corpus.Texts;
import mostek.rules.Body;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.translate.Translation;
import mostek.translate.steps.Step;
import mostek.translate.steps.SteppedTranslation;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.Figure;
import mostek.ui.diagram.FigureMark;
import mostek.ui.diagram.FigureSizes;
import mostek.ui.diagram.FigureView;
import mostek.ui.diagram.ZoomPane;
import org.jspecify.annotations.Nullable;

/** Steps through a translation of the pattern, example or phrase engine. */
final class StepsView extends VBox {
    private final Session session;
    final ZoomPane drawing = Widgets.withId(new ZoomPane(1.2, Pos.CENTER).named(tr("Translation")), "steps-drawing");
    private final ZoomPane rule = new ZoomPane(1, Pos.CENTER);
    private final StepBar bar = new StepBar();
    private final Label narration = Widgets.withId(Widgets.paragraph("", "narration"), "step-says");
    private final ListView<String> list = Widgets.withId(Widgets.styled(new ListView<>(), "step-list"), "step-list");
    private final OriginButtons origins;
    private Sentence sentence = Sentence.of(List.of());
    private List<SteppedTranslation> translations = List.of();

    StepsView(Session session) {
        this.session = session;
        origins = new OriginButtons(session);
        narration.setMaxWidth(Double.MAX_VALUE);
        list.setAccessibleText(tr("Step"));
        list.setCellFactory(view -> new WrappedCell());
        list.getSelectionModel().selectedIndexProperty().addListener((changed, old, now) -> {
            if (now.intValue() >= 0 && now.intValue() + 1 != bar.step().get()) {
                bar.goTo(now.intValue() + 1);
            }
        });
        bar.step().addListener((changed, old, now) -> draw());
        SplitPane drawings = new SplitPane(drawing, rule);
        drawings.setOrientation(Orientation.VERTICAL);
        SplitPane all = new SplitPane(drawings, list);
        all.setDividerPositions(0.68);
        all.setMinHeight(150);
        HBox narrationRow = Widgets.styled(new HBox(Widgets.growing(narration), origins), "narration-row");
        narrationRow.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(narrationRow, Widgets.growing(all), bar);
        setVisible(false);
    }

    /** Shows the steps of the first translation, and lists the best few as candidates. */
    void show(Sentence input, List<SteppedTranslation> found) {
        sentence = input;
        translations = found;
        List<Step> steps = found.get(0).steps();
        list.getSelectionModel().clearSelection();
        list.getItems()
                .setAll(IntStream.range(0, steps.size())
                        .mapToObj(i -> (i + 1) + ". " + steps.get(i).description())
                        .toList());
        bar.reset(steps.size(), steps.size());
        draw();
        list.scrollTo(steps.size() - 1);
    }

    void goToWord(Translation.Written word) {
        SteppedTranslation best = translations.get(0);
        bar.goTo(best.stepOf(word));
        String lemma = best.sequence().words().get(word.index()).lemma();
        best.steps()
                .get(best.stepOf(word) - 1)
                .learned()
                .ifPresent(learned -> origins.show(
                        Optional.of(learned),
                        Math.max(
                                0,
                                learned.rule().words().stream()
                                        .map(Body.Terminal::lemma)
                                        .toList()
                                        .indexOf(lemma))));
    }

    private void draw() {
        SteppedTranslation best = translations.get(0);
        int number = Math.min(bar.step().get(), best.steps().size());
        Optional<Step> step =
                number == 0 ? Optional.empty() : Optional.of(best.steps().get(number - 1));
        Optional<SourcedRule> learned = step.flatMap(Step::learned);
        narration.setText(step.map(Step::description).orElse(tr("Nothing is translated yet. Step forward, or play.")));
        origins.show(learned, 0);
        list.getSelectionModel().select(number - 1);
        Widgets.revealRow(list, number - 1);
        rule.show(learned.<Region>map(each ->
                        new FigureView(session.ruleText().figure(each.rule(), each.links()), FigureSizes.MEDIUM))
                .orElseGet(() -> number == best.steps().size() ? candidateList() : new Region()));
        drawSoFar(
                best,
                number,
                step.filter(any -> number < best.steps().size())
                        .map(Step::source)
                        .orElse(List.of()));
    }

    private Region candidateList() {
        VBox rows = Widgets.styled(new VBox(4, Widgets.label(tr("Candidates"), "heading")), "panel-part");
        translations.stream()
                .limit(5)
                .forEach(each -> rows.getChildren()
                        .add(Widgets.paragraph(
                                String.format(
                                        Texts.locale(),
                                        "%.2f   %s",
                                        each.translation().score(),
                                        each.translation().text()),
                                "user-text")));
        return rows;
    }

    /** Draws the target words produced so far over the source sentence, with dots for those still to come. */
    private void drawSoFar(SteppedTranslation best, int number, List<Integer> highlighted) {
        List<FigureMark> feet = IntStream.range(0, sentence.size())
                .mapToObj(i -> FigureMark.leaf(FigureMark.Kind.WORD, sentence.form(i))
                        .styled("foot")
                        .styled(highlighted.contains(i) ? "new" : "earlier"))
                .toList();
        List<Integer> sources = best.sequence().origins();
        List<FigureMark> made = new ArrayList<>();
        List<Figure.Tie> ties = new ArrayList<>();
        boolean inGap = false;
        for (Translation.Written word : best.translation().words()) {
            boolean due = best.stepOf(word) <= number;
            String style = best.stepOf(word) == number ? "new" : "earlier";
            if (due || !inGap) {
                made.add(FigureMark.leaf(FigureMark.Kind.WORD, due ? word.text() : Rule.GAP)
                        .styled(due ? style : "absent"));
            }
            if (due && word.index() >= 0 && sources.get(word.index()) >= 0) {
                ties.add(
                        new Figure.Tie(made.get(made.size() - 1), feet.get(sources.get(word.index())), List.of(style)));
            }
            inGap = !due;
        }
        FigureView view = new FigureView(
                new Figure(
                        List.of(new Figure.Block(
                                Optional.of(new FigureMark(FigureMark.Kind.PHRASE, "S", made))
                                        .filter(any -> !made.isEmpty()),
                                feet)),
                        ties),
                FigureSizes.MEDIUM);
        drawing.show(view);
        highlighted.stream()
                .findFirst()
                .ifPresent(word -> drawing.reveal(view.nodeOf(feet.get(word)).getBoundsInParent()));
    }

    void pause() {
        bar.pause();
    }

    List<MenuItem> commands() {
        return Stream.concat(bar.commands().stream(), origins.commands().stream())
                .toList();
    }

    private static final class WrappedCell extends ListCell<String> {
        WrappedCell() {
            setWrapText(true);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable String text, boolean empty) {
            super.updateItem(text, empty);
            setText(text);
        }
    }
}
