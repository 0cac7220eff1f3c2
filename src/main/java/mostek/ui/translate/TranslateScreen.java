package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import mostek.project.UnseenSentences;
import mostek.translate.LineTranslator;
import mostek.translate.Translation;
import mostek.translate.engines.Engine;
import mostek.translate.line.InputLine;
import mostek.translate.steps.StepTranslator;
import mostek.translate.steps.SteppedTranslation;
import mostek.translate.trace.ChartTranslator;
import mostek.translate.trace.Trace;
import mostek.translate.trace.TraceJson;
import mostek.ui.common.EngineChooser;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Location;
import mostek.ui.common.RecentTranslations;
import mostek.ui.common.Screen;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.ZoomPane;
import org.kordamp.ikonli.feather.Feather;

/** The Translate screen. It translates while the user types, and again after each edit to the project. */
public final class TranslateScreen implements Screen {
    /**
     * Above this many pairs, leaving the screen drops the chart. A chart keeps its model alive, and after an edit two
     * models of that size would use too much memory.
     */
    private static final int MANY_PAIRS = 30_000;

    private static final int CANDIDATES = 12;

    private final Session session;
    private final TranslateViewModel viewModel;
    private final VBox root = new VBox();
    private final TextArea input = Widgets.withId(new SentenceInput(this::translate), "source-input");
    private final OutputLine output = new OutputLine("translation");
    private final Label footnotes = Widgets.withId(Widgets.paragraph("", "muted", "small-print"), "translation-remark");
    private final Label placeholder = Widgets.withId(Widgets.paragraph("", "muted", "invitation"), "invitation");
    private final PauseTransition typing = new PauseTransition(Duration.millis(300));
    private final TranslationSwitches switches;
    private final TraceExport export;
    private final ExpectedField expected;
    private final Debugger debugger;
    private final StepsView steps;
    private final EngineComparison allEngines;
    private final WhyNotPanel whyNot;
    private final WordCorrectionBar choices;
    private final DoubtMarker doubts;
    private final LatestTaskRunner work;

    private final List<UnseenSentences.Unseen> examples;

    private boolean inView;

    /** {@code onCommandsChanged} is called when the menu needs to be built again. */
    public TranslateScreen(Session session, List<UnseenSentences.Unseen> examples, Runnable onCommandsChanged) {
        this.session = session;
        this.examples = examples;
        viewModel = new TranslateViewModel(session.learning(), examples);
        work = new LatestTaskRunner(session.dialogs()::showFailure);

        debugger = new Debugger(session);
        switches = new TranslationSwitches(session);
        export = new TraceExport(session);
        choices = new WordCorrectionBar(session);
        doubts = new DoubtMarker(session, output, footnotes);
        steps = new StepsView(session);
        allEngines = new EngineComparison(session, switches, this::translate);
        expected = new ExpectedField(session, viewModel::line, this::askWhyNot);
        whyNot = new WhyNotPanel(session, debugger, () -> switches.wide.setSelected(true));
        // In a short window, this part scrolls, so that the debugger keeps a useful height below a "Why not this?"
        // answer.
        ScrollPane below = new ScrollPane(
                new VBox(allEngines, whyNot, Widgets.growing(new StackPane(debugger, steps, placeholder))));
        below.setFitToWidth(true);
        below.setFitToHeight(true);
        below.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        ZoomPane.repaintOnlyChanges(below);
        root.getChildren().addAll(header(), Widgets.growing(below));
        output.onDrop(
                (word, target) -> choices.move(switches.full(viewModel.leftOut()), viewModel.line(), word, target));
        typing.setOnFinished(event -> translate());
        input.textProperty().addListener((changed, old, now) -> typed());
        List.of(switches.plain, switches.rulesAlone, debugger.unfold)
                .forEach(box -> box.setOnAction(event -> translateAfresh()));
        switches.wide.selectedProperty().addListener((changed, old, now) -> changed());
        session.onEdit(edit -> changed());
        session.onImportChange(this::changed);
        session.onEngine(() -> {
            viewModel.translatorChanged();
            whyNot.hide();
            changed();
            onCommandsChanged.run();
        });
    }

    private void typed() {
        viewModel.type(input.getText());
        whyNot.hide();
        expected.prefill(viewModel.expected());
        expected.update();
        typing.playFromStart();
    }

    private void changed() {
        viewModel.markStale();
        if (inView) {
            translate();
        }
    }

    private void translateAfresh() {
        viewModel.translatorChanged();
        whyNot.hide();
        translate();
    }

    private Node header() {
        input.setPromptText(tr("Type a sentence"));
        input.setAccessibleText(tr("Sentence to translate"));
        ProgressIndicator spinner = new ProgressIndicator();
        spinner.setMaxSize(18, 18);
        spinner.visibleProperty().bind(work.running().or(whyNot.work.running()).or(choices.work.running()));
        ExampleMenu tryOne = new ExampleMenu(examples, source -> {
            input.setText(source);
            translate();
        });
        GridPane grid = Widgets.styled(new GridPane(), "translate-header");
        grid.addRow(
                0,
                Widgets.unsqueezed(Widgets.label(session.sourceName(), "language")),
                input,
                Widgets.styled(new HBox(tryOne, new EngineChooser(session)), "output-tools"));
        grid.addRow(
                1,
                Widgets.unsqueezed(Widgets.label(session.targetName(), "language")),
                output,
                Widgets.styled(
                        new HBox(spinner, Widgets.iconButton(Feather.COPY, output.copyCommand())), "output-tools"));
        grid.add(
                Widgets.styled(
                        new HBox(
                                Widgets.growing(new VBox(footnotes, choices, doubts.unused)),
                                switches.rulesAlone,
                                switches.plain,
                                Widgets.styled(allEngines.toggle, "small-print")),
                        "tight-row"),
                1,
                2,
                2,
                1);
        grid.addRow(3, Widgets.unsqueezed(Widgets.label(tr("Expected"), "language")), expected.field, expected.buttons);
        footnotes.visibleProperty().bind(choices.visibleProperty().not());
        footnotes.managedProperty().bind(footnotes.visibleProperty());
        GridPane.setHgrow(input, Priority.ALWAYS);
        grid.setMinHeight(Region.USE_PREF_SIZE);
        return grid;
    }

    private void translate() {
        typing.stop();
        choices.hide();
        // This text is visible only until a translation is shown. The first one may have to read all pairs.
        placeholder.setText(tr("Translating. The first sentence takes longest."));
        Optional<String> refusal =
                viewModel.reasonNotToTranslate(session.engine().get());
        if (refusal.isPresent()) {
            showPlaceholder(refusal.get());
        } else if (isChart()) {
            translateByChart(viewModel.line(), viewModel.leftOut());
        } else {
            translateBySteps(viewModel.line(), viewModel.leftOut());
        }
    }

    private void translateBySteps(String line, Set<Integer> leftOut) {
        Supplier<LineTranslator> chosen = switches.chosen(leftOut);
        allEngines.compare(line, leftOut);
        work.submit(
                cancelled -> {
                    StepTranslator translator = (StepTranslator) chosen.get();
                    InputLine sentence = translator.read(line);
                    return Map.entry(sentence.words(), translator.translateWithSteps(sentence, CANDIDATES));
                },
                found -> {
                    SteppedTranslation best = found.getValue().get(0);
                    show(best.translation(), out -> best.writeSteps(out, 1), steps::goToWord);
                    steps.show(found.getKey(), found.getValue());
                });
    }

    private void translateByChart(String line, Set<Integer> leftOut) {
        Supplier<LineTranslator> chosen = switches.chosen(leftOut);
        boolean unfolds = debugger.unfold.isSelected();
        allEngines.compare(line, leftOut);
        work.submit(
                cancelled -> {
                    ChartTranslator translator = ((ChartTranslator) chosen.get()).unfolding(unfolds);
                    InputLine sentence = translator.read(line);
                    return Debugger.Recording.of(
                            Trace.record(translator, sentence, CANDIDATES, cancelled), translator.narrator(sentence));
                },
                this::show);
    }

    /** Asks "Why not this?". Only {@code FullTranslator} can answer, so the screen switches to it first. */
    private void askWhyNot() {
        session.engine().set(Engine.DEFAULT);
        if (switches.plain.isSelected()) {
            switches.plain.fire();
        }
        if (viewModel.reasonNotToTranslate(Engine.DEFAULT).isEmpty()
                && !expected.text().isEmpty()) {
            whyNot.ask(switches.full(viewModel.leftOut()), viewModel.line(), expected.text());
        }
    }

    private void showPlaceholder(String text) {
        work.cancel();
        placeholder.setText(text);
        placeholder.setVisible(true);
        debugger.setVisible(false);
        steps.setVisible(false);
        allEngines.clear();
        debugger.clear();
        output.clear();
        doubts.clear();
        footnotes.setText("");
        export.setSteps(Optional.empty());
    }

    private boolean isChart() {
        return session.engine().get().hasChart();
    }

    private void show(Translation made, TraceExport.Steps traceWriter, Consumer<Translation.Written> onClick) {
        viewModel.translated(made);
        if (viewModel.leftOut().isEmpty()) {
            session.recentTranslations()
                    .add(new RecentTranslations.Recent(viewModel.line(), made.text(), switches.chosen(Set.of())));
        }
        Optional<String> before = viewModel.textBeforeEdit();
        output.show(made, before, "changed", onClick);
        footnotes.setText(
                TranslationFootnotes.textFor(made, before, expected.text(), switches.plain.isSelected() && isChart()));
        doubts.mark(switches.chosen(viewModel.leftOut()), viewModel.line(), made);
        placeholder.setVisible(false);
        debugger.setVisible(isChart());
        steps.setVisible(!isChart());
        export.setSteps(Optional.of(traceWriter));
        root.applyCss();
        root.layout();
    }

    private void show(Debugger.Recording made) {
        show(made.trace().translation(), out -> TraceJson.write(out, 1, made.trace(), made.narrator()), word -> {
            debugger.goToWord(word.index());
            if (!switches.plain.isSelected()) {
                choices.showFor(switches.full(viewModel.leftOut()), viewModel.line(), word);
            }
        });
        debugger.show(made);
        if (whyNot.isVisible()) {
            askWhyNot();
        }
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public Location here() {
        return new Location.InTranslate(Optional.empty());
    }

    @Override
    public void enter(Location place) {
        inView = true;
        if (place instanceof Location.InTranslate wanted
                && wanted.testSentence().isPresent()) {
            Location.TestSentence sentence = wanted.testSentence().get();
            viewModel.open(sentence);
            input.setText(sentence.source());
            expected.prefill(Optional.of(sentence.reference()));
        }
        if (viewModel.isStale() || allEngines.isUnfinished()) {
            translate();
        }
        // A filled field gets no focus, so that after correcting a link, Undo reverts the link and not the typing.
        (input.getText().isBlank() ? input : root).requestFocus();
    }

    @Override
    public void leave() {
        inView = false;
        typing.stop();
        work.cancel();
        whyNot.stop();
        allEngines.cancel();
        debugger.pause();
        steps.pause();
        if (session.project().pairs().size() > MANY_PAIRS) {
            viewModel.markStale();
            showPlaceholder("");
        }
    }

    @Override
    public List<MenuItem> commands() {
        MenuItem another = Widgets.command(tr("Type another sentence"), "Shortcut+L", () -> {
            input.requestFocus();
            input.selectAll();
        });
        List<MenuItem> commands = new ArrayList<>(isChart() ? debugger.commands() : steps.commands());
        commands.addAll(List.of(
                new SeparatorMenuItem(),
                another,
                EngineChooser.next(session),
                Widgets.command(allEngines.toggle.getText(), "Shift+F4", allEngines.toggle::fire),
                Widgets.command(switches.rulesAlone.getText(), "Shift+F6", switches.rulesAlone::fire),
                expected.ask,
                expected.pin,
                choices.writeRule));
        commands.addAll(
                isChart()
                        ? List.of(Widgets.command(switches.plain.getText(), "F6", switches.plain::fire), switches.wide)
                        : List.of());
        commands.addAll(List.of(output.copyCommand(), export.command));
        return commands;
    }

    @Override
    public List<ZoomPane> drawings() {
        return isChart() ? debugger.drawings() : List.of(steps.drawing);
    }
}
