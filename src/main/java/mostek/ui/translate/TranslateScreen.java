package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import mostek.corpus.Sentence;
import mostek.formats.TextLines;
import mostek.language.Language;
import mostek.project.Examples;
import mostek.project.Notes;
import mostek.translate.Translation;
import mostek.translate.chart.ChartTranslator;
import mostek.translate.chart.Engine;
import mostek.translate.chart.FullTranslator;
import mostek.translate.chart.Trace;
import mostek.translate.chart.TraceJson;
import mostek.translate.chart.WhyNot;
import mostek.ui.common.LatestWork;
import mostek.ui.common.Place;
import mostek.ui.common.Screen;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.ZoomPane;
import org.kordamp.ikonli.feather.Feather;

/** Translates while the user types, and again after each edit. */
public final class TranslateScreen implements Screen {
    /** Every step is kept in memory, which a whole paragraph would overflow. */
    private static final int MOST_WORDS = 80;

    private static final int CANDIDATES = 12;
    private static final int WIDE_BEAM = 32;

    private final Session session;
    private final VBox root = new VBox();
    private final TextArea input = Widgets.named(new SentenceInput(this::translate), "source-input");
    private final OutputLine output = new OutputLine("translation");
    private final Label remark = Widgets.named(Widgets.paragraph("", "muted", "small-print"), "translation-remark");
    private final Label invitation = Widgets.named(Widgets.paragraph("", "muted", "invitation"), "invitation");
    private final PauseTransition typing = new PauseTransition(Duration.millis(300));
    private final CheckBox plain =
            Widgets.named(Widgets.unsqueezed(new CheckBox(tr("The paper's algorithm only"))), "plain");
    private final CheckMenuItem wide = new CheckMenuItem(tr("Search wider"));
    private final MenuItem exportTrace = Widgets.command(tr("Export the steps as JSON Lines…"), "", this::exportTrace);
    private final ExpectedField expected;
    private final Debugger debugger;
    private final ReasonPanel reason;
    private final LatestWork work;
    private final LatestWork asking;
    private final List<Examples.Example> examples;
    private Optional<Place.Trial> trial = Optional.empty();
    private Optional<Debugger.Recording> recording = Optional.empty();

    /** What the sentence came out as before the latest edits. */
    private Optional<String> before = Optional.empty();

    private boolean stale = true;
    private boolean inView;

    public TranslateScreen(Session session, List<Examples.Example> examples) {
        this.session = session;
        this.examples = examples;
        work = new LatestWork(session.dialogs()::showFailure);
        asking = new LatestWork(session.dialogs()::showFailure);
        debugger = new Debugger(session);
        expected = new ExpectedField(session, this::line, this::askWhyNot);
        reason = new ReasonPanel(session, debugger, () -> wide.setSelected(true));
        root.getChildren().addAll(header(), reason, Widgets.growing(new StackPane(debugger, invitation)));
        typing.setOnFinished(event -> translate());
        input.textProperty().addListener((changed, old, now) -> typed());
        plain.setOnAction(event -> translateAfresh());
        wide.selectedProperty().addListener((changed, old, now) -> changed());
        session.onEdit(edit -> changed());
        session.onResource(this::changed);
    }

    private String line() {
        return TextLines.clean(input.getText()).strip();
    }

    private void typed() {
        stale = true;
        before = Optional.empty();
        recording = Optional.empty();
        asking.cancel();
        reason.hide();
        trial = trial.filter(known -> known.source().equals(line()));
        trial.map(Place.Trial::reference)
                .or(() -> session.project().notes().pinOf(line()).map(Notes.Pin::target))
                .or(() -> examples.stream()
                        .filter(each -> each.source().equals(line()))
                        .findFirst()
                        .map(Examples.Example::reference))
                .ifPresent(expected.field::setText);
        if (line().isEmpty()) {
            expected.field.clear();
        }
        expected.update();
        typing.playFromStart();
    }

    private void changed() {
        before = recording.map(last -> last.trace().translation().text());
        stale = true;
        if (inView) {
            translate();
        }
    }

    private void translateAfresh() {
        before = Optional.empty();
        reason.hide();
        translate();
    }

    private Node header() {
        input.setPromptText(tr("Type a sentence"));
        input.setAccessibleText(tr("Sentence to translate"));
        ProgressIndicator spinner = new ProgressIndicator();
        spinner.setMaxSize(18, 18);
        spinner.visibleProperty().bind(work.running().or(asking.running()));
        MenuButton tryOne = Widgets.named(Widgets.unsqueezed(new MenuButton(tr("Examples"))), "examples");
        examples.forEach(example -> tryOne.getItems().add(Widgets.command(example.source(), "", () -> {
            input.setText(example.source());
            translate();
        })));
        Widgets.showIf(tryOne, !examples.isEmpty());
        GridPane grid = Widgets.styled(new GridPane(), "translate-header");
        grid.addRow(
                0,
                Widgets.unsqueezed(Widgets.label(session.sourceName(), "language")),
                input,
                Widgets.styled(new HBox(tryOne), "output-tools"));
        grid.addRow(
                1,
                Widgets.unsqueezed(Widgets.label(session.targetName(), "language")),
                output,
                Widgets.styled(new HBox(spinner, Widgets.iconButton(Feather.COPY, copyCommand())), "output-tools"));
        grid.add(
                Widgets.styled(new HBox(remark, Widgets.spacer(), Widgets.styled(plain, "small-print")), "tight-row"),
                1,
                2,
                2,
                1);
        grid.addRow(3, Widgets.unsqueezed(Widgets.label(tr("Expected"), "language")), expected.field, expected.buttons);
        GridPane.setHgrow(input, Priority.ALWAYS);
        grid.setMinHeight(Region.USE_PREF_SIZE);
        return grid;
    }

    private MenuItem copyCommand() {
        MenuItem copy = Widgets.command(
                tr("Copy the translation"),
                "Shortcut+Shift+C",
                () -> Clipboard.getSystemClipboard()
                        .setContent(Map.of(DataFormat.PLAIN_TEXT, output.getAccessibleText())));
        copy.disableProperty().bind(Bindings.isEmpty(output.getChildren()));
        return copy;
    }

    private Set<Integer> leftOut() {
        return trial.map(Place.Trial::leftOut).orElse(Set.of());
    }

    /** The working translator as the screen is now set; it is made on the thread that asks for it. */
    private Supplier<FullTranslator> fullTranslator() {
        Set<Integer> leftOut = leftOut();
        int beam = wide.isSelected() ? WIDE_BEAM : Engine.USUAL_BEAM;
        return () -> session.project()
                .translators()
                .without(leftOut)
                .with(session.project().notes().reviews(), beam);
    }

    private int wordCount() {
        return Language.of(session.languages().source())
                .tokenizer()
                .tokenize(line())
                .size();
    }

    private void translate() {
        typing.stop();
        String line = line();
        Set<Integer> leftOut = leftOut();
        Supplier<? extends ChartTranslator> chosen =
                plain.isSelected() ? () -> session.project().translators().plainWithout(leftOut) : fullTranslator();
        if (wordCount() == 0) {
            invite(
                    session.project().rules().size() == 0
                            ? tr("There are no rules to translate with yet. Draw some links in Align first.")
                            : examples.isEmpty()
                                    ? tr("Type a sentence above. You can then step through how it was translated.")
                                    : tr(
                                            "Type a sentence above, or choose one from Examples. You can then step through how it was translated."));
        } else if (wordCount() > MOST_WORDS) {
            invite(tr("That is {0} {0|word|words}. Type one sentence, of at most {1}.", wordCount(), MOST_WORDS));
        } else {
            work.submit(
                    cancelled -> {
                        ChartTranslator translator = chosen.get();
                        Sentence sentence = translator.read(line);
                        return Debugger.Recording.of(
                                Trace.record(translator, sentence, CANDIDATES, cancelled),
                                translator.narrator(sentence));
                    },
                    this::show);
        }
    }

    /** The question is about the working translator, so that one is shown. */
    private void askWhyNot() {
        if (plain.isSelected()) {
            plain.fire();
        }
        String line = line();
        String wanted = expected.text();
        Supplier<FullTranslator> chosen = fullTranslator();
        if (wordCount() <= MOST_WORDS && !wanted.isEmpty()) {
            asking.submit(
                    cancelled -> {
                        FullTranslator translator = chosen.get();
                        return Map.entry(WhyNot.find(translator, translator.read(line), wanted), translator.read(line));
                    },
                    found -> reason.show(found.getKey(), found.getValue(), line, wanted));
        }
    }

    private void invite(String text) {
        work.cancel();
        invitation.setText(text);
        invitation.setVisible(true);
        debugger.setVisible(false);
        debugger.clear();
        output.clear();
        remark.setText("");
        exportTrace.setDisable(true);
    }

    private void show(Debugger.Recording made) {
        stale = false;
        recording = Optional.of(made);
        Translation translation = made.trace().translation();
        before = before.filter(text -> !text.equals(translation.text()));
        output.show(translation, before, "changed", word -> debugger.goToWord(word.index()));
        remark.setText(remark(translation));
        invitation.setVisible(false);
        debugger.setVisible(true);
        exportTrace.setDisable(false);
        root.applyCss();
        root.layout();
        debugger.show(made);
        if (reason.isVisible()) {
            askWhyNot();
        }
    }

    private String remark(Translation translation) {
        List<String> remarks = new ArrayList<>();
        before.ifPresent(text -> remarks.add(tr("Before the change: {0}", text)));
        if (translation.partial() && plain.isSelected()) {
            remarks.add(tr("Partial: no rule joins all the pieces."));
        }
        if (!translation.unknownWords().isEmpty()) {
            remarks.add(tr("No rule fits the underlined words here, so they stay as they are."));
        }
        if (expected.text().equals(translation.text())) {
            remarks.add(tr("This is as expected."));
        }
        return remarks.isEmpty() ? tr("Click a word to go to the step that made it.") : String.join("  ", remarks);
    }

    private void exportTrace() {
        recording.ifPresent(made -> session.export(exportTrace.getText(), "trace.jsonl", file -> {
            try (Writer out = Files.newBufferedWriter(file)) {
                TraceJson.write(out, 1, made.trace(), made.narrator());
            }
        }));
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public Place here() {
        return new Place.InTranslate(Optional.empty());
    }

    @Override
    public void enter(Place place) {
        inView = true;
        if (place instanceof Place.InTranslate wanted && wanted.trial().isPresent()) {
            trial = wanted.trial();
            input.setText(trial.orElseThrow().source());
            expected.field.setText(wanted.trial().orElseThrow().reference());
            stale = true;
        }
        if (stale) {
            translate();
        }
        // Coming back from a fix, Undo should still mean the link and not the typing.
        (input.getText().isBlank() ? input : root).requestFocus();
    }

    @Override
    public void leave() {
        inView = false;
        typing.stop();
        work.cancel();
        asking.cancel();
        debugger.pause();
    }

    @Override
    public List<MenuItem> commands() {
        MenuItem another = Widgets.command(tr("Type another sentence"), "Shortcut+L", () -> {
            input.requestFocus();
            input.selectAll();
        });
        return Stream.concat(
                        debugger.commands().stream(),
                        Stream.of(
                                new SeparatorMenuItem(),
                                another,
                                expected.ask,
                                expected.pin,
                                Widgets.command(plain.getText(), "F6", plain::fire),
                                wide,
                                copyCommand(),
                                exportTrace))
                .toList();
    }

    @Override
    public List<ZoomPane> drawings() {
        return debugger.drawings();
    }
}
