package mostek.ui.evaluate;

import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import mostek.corpus.Texts;
import mostek.formats.ReadOptions;
import mostek.formats.tables.Grid;
import mostek.formats.tables.PairTable;
import mostek.metrics.WordDifferences;
import mostek.project.Project;
import mostek.project.UnseenSentences;
import mostek.project.learning.TestSet;
import mostek.project.scores.EvaluationComparison;
import mostek.project.scores.ScoreHistory;
import mostek.translate.engines.Engine;
import mostek.translate.tuning.Evaluation;
import mostek.ui.common.EngineChooser;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Location;
import mostek.ui.common.MarkedText;
import mostek.ui.common.Screen;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.ZoomPane;

/** Scores the translator on sentences that it has not learned from. */
public final class EvaluateScreen implements Screen, EvaluateViewModel.View {

    private final Session session;
    private final VBox root = new VBox();
    private final MenuButton testSetMenu = Widgets.withId(new MenuButton(), "test-set");
    private final Label description = Widgets.withId(Widgets.label("", "muted"), "evaluation-remark");
    private final ProgressBar progress = Widgets.styled(new ProgressBar(0), Styles.SMALL);
    private final Label chrF = Widgets.withId(Widgets.label("", "score"), "chrf");
    private final Label bleu = Widgets.withId(Widgets.label("", "score"), "bleu");
    private final Label coverage = Widgets.withId(Widgets.label("", "score"), "coverage");
    private final Label unknown = Widgets.withId(Widgets.label("", "muted"), "unknown-words");
    private final LearningCurve curve = Widgets.withId(new LearningCurve(), "learning-curve");
    private final SentenceTable table = Widgets.withId(new SentenceTable(this::open), "test-sentences");
    private final ChangeBar changes = new ChangeBar(table);
    private final Label placeholder = Widgets.paragraph("", "muted", "invitation");
    private final MenuItem chooseFile = Widgets.command(tr("Test on a file of pairs…"), "Shortcut+L", this::chooseFile);
    private final CheckBox compare =
            Widgets.withId(Widgets.unsqueezed(new CheckBox(tr("All four engines"))), "compare-engines");
    private final EngineTable engines = Widgets.withId(new EngineTable(), "engine-scores");
    private final PatternPanel patterns = new PatternPanel();
    private final EvaluateViewModel viewModel;
    private final LatestTaskRunner work;
    private Supplier<TestSet> source;
    private String setName = ScoreHistory.HELD_OUT;
    private Set<Integer> leftOut = Set.of();

    private boolean inView;

    public EvaluateScreen(Session session, List<UnseenSentences.Unseen> examples) {
        this.session = session;
        work = new LatestTaskRunner(session.dialogs()::showFailure);
        viewModel = new EvaluateViewModel(session.learning(), session.scores(), work, this);
        Project project = session.project();
        List<PairTable.RawPair> unseen = examples.stream()
                .filter(each -> !each.reference().isEmpty())
                .map(each -> new PairTable.RawPair(each.source(), each.reference(), 0))
                .toList();
        source = () -> TestSet.heldOutOf(project);
        offer(ScoreHistory.HELD_OUT, source);
        if (!unseen.isEmpty()) {
            offer(ScoreHistory.UNSEEN, () -> TestSet.of(project, unseen));
        }
        testSetMenu.getItems().add(Widgets.command(chooseFile.getText(), "", this::chooseFile));
        testSetMenu.setMnemonicParsing(false);
        progress.visibleProperty().bind(work.running());
        table.setPlaceholder(placeholder);
        table.setAccessibleText(tr("Sentences"));
        root.getChildren()
                .addAll(
                        Widgets.styled(
                                new HBox(
                                        Widgets.unsqueezed(Widgets.label(tr("Test on"), "heading")),
                                        testSetMenu,
                                        new EngineChooser(session),
                                        compare,
                                        Widgets.spacer(),
                                        progress),
                                "header-row",
                                "roomy"),
                        summary(),
                        patterns,
                        legend(),
                        Widgets.growing(table));
        session.onEdit(edit -> refreshIfInView());
        session.onImportChange(this::refreshIfInView);
        session.onEngine(this::refreshIfInView);
        compare.setOnAction(event -> refreshIfInView());
    }

    /** The last one offered is the one chosen at first. */
    private void offer(String name, Supplier<TestSet> set) {
        choose(name, set);
        testSetMenu.getItems().add(Widgets.command(ScoreHistory.titleOf(name), "", () -> choose(name, set)));
    }

    private void choose(String name, Supplier<TestSet> set) {
        source = set;
        setName = name;
        testSetMenu.setText(ScoreHistory.titleOf(name));
        refreshIfInView();
    }

    private void chooseFile() {
        session.dialogs()
                .chooseFileToOpen(tr("Choose sentences with their translations"))
                .ifPresent(file -> choose(String.valueOf(file.getFileName()), () -> {
                    return TestSet.read(
                            session.project(), Grid.read(file, ReadOptions.DETECT, warning -> {}), warning -> {});
                }));
    }

    private Node summary() {
        unknown.setWrapText(true);
        unknown.setMaxHeight(54);
        HBox tiles = new HBox(
                10,
                tile(chrF, "chrF", tr("letters that match the reference, 0 to 100")),
                tile(bleu, "BLEU", tr("runs of words that match, 0 to 100")),
                tile(coverage, tr("Coverage"), tr("words that got a translation")));
        compare.selectedProperty().addListener((changed, old, now) -> {
            Widgets.showIf(tiles, !now);
            Widgets.showIf(engines, now);
        });
        Widgets.showIf(engines, false);
        HBox row = Widgets.styled(
                new HBox(Widgets.growing(new VBox(8, tiles, engines, description, unknown)), curve), "evaluation");
        row.setMinHeight(Region.USE_PREF_SIZE);
        return row;
    }

    private static Node tile(Label value, String name, String meaning) {
        VBox tile = Widgets.styled(
                new VBox(Widgets.label(name, "heading"), value, Widgets.paragraph(meaning, "muted", "small-print")),
                "score-tile");
        tile.setPrefWidth(150);
        return Widgets.growing(tile);
    }

    private Node legend() {
        return Widgets.styled(
                new HBox(
                        changes,
                        Widgets.label(tr("Click a sentence to step through its translation."), "muted"),
                        Widgets.spacer(),
                        MarkedText.piece(
                                new WordDifferences.Piece(tr("other ending"), WordDifferences.Kind.OTHER_FORM)),
                        MarkedText.piece(new WordDifferences.Piece(tr("other word"), WordDifferences.Kind.DIFFERENT))),
                "header-row",
                "slim",
                "spread");
    }

    private void refreshIfInView() {
        viewModel.markStale();
        if (!inView) {
            return;
        }

        List.of(chrF, bleu, coverage).forEach(score -> score.setText("–"));
        List.of(description, unknown, placeholder).forEach(label -> label.setText(""));
        table.getItems().clear();
        changes.show(Optional.empty());
        curve.clear();
        progress.setProgress(ProgressBar.INDETERMINATE_PROGRESS);
        engines.clear();
        Widgets.showIf(patterns, false);
        viewModel.start(new EvaluateViewModel.Run(
                setName,
                source,
                session.engine().get(),
                session.patternOptions().get(),
                compare.isSelected()));
    }

    @Override
    public void progressed(double share) {
        Platform.runLater(() -> progress.setProgress(share > 0 ? share : ProgressBar.INDETERMINATE_PROGRESS));
    }

    @Override
    public void scoredChosenEngine(EngineScore result) {
        Evaluation evaluation = result.evaluation();
        leftOut = result.set().inProject();
        if (evaluation.rows().isEmpty()) {
            placeholder.setText(tr("With fewer than ten pairs, none can be held out. Add pairs, or test on a file."));
            return;
        }
        chrF.setText(String.format(Texts.locale(), "%.1f", evaluation.scores().chrF()));
        bleu.setText(String.format(Texts.locale(), "%.1f", evaluation.scores().bleu()));
        coverage.setText(String.format(Texts.locale(), "%.0f%%", Math.floor(evaluation.coverage())));
        unknown.setText(EvaluateViewModel.describeUnknownWords(evaluation));
        description.setText(tr(
                "{0} {0|sentence|sentences}, after learning from {1} other {1|pair|pairs}",
                evaluation.rows().size(), result.trainingPairs()));
        table.getItems().setAll(evaluation.rows());
        table.sort();
        result.measures().ifPresent(patterns::show);
    }

    @Override
    public void comparedWithLastRun(Optional<EvaluationComparison> comparison) {
        changes.show(comparison);
    }

    @Override
    public void scored(EngineScore score) {
        engines.add(score);
    }

    @Override
    public void foundCurvePoint(Engine engine, int pairs, double score) {
        curve.add(engine, pairs, score);
    }

    private void open(Evaluation.ScoredSentence row) {
        session.goTo(new Location.InTranslate(
                Optional.of(new Location.TestSentence(row.source(), row.reference(), leftOut))));
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public Location here() {
        return new Location.InEvaluate();
    }

    @Override
    public void enter(Location place) {
        inView = true;
        if (viewModel.isScored()) {
            viewModel.resume();
        } else {
            refreshIfInView();
        }
        table.requestFocus();
    }

    @Override
    public void leave() {
        inView = false;
        work.cancel();
    }

    @Override
    public List<MenuItem> commands() {
        return List.of(
                chooseFile, EngineChooser.next(session), Widgets.command(compare.getText(), "Shift+F4", compare::fire));
    }

    @Override
    public List<ZoomPane> drawings() {
        return List.of();
    }
}
