package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import mostek.corpus.Sentence;
import mostek.language.Language;
import mostek.project.Examples;
import mostek.project.Translators;
import mostek.translate.Translation;
import mostek.translate.chart.ChartTranslator;
import mostek.translate.chart.Trace;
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

    private static final Duration TYPING_PAUSE = Duration.millis(300);

    private final Session session;
    private final VBox root = new VBox();
    private final TextArea input = Widgets.named(new SentenceInput(this::translate), "source-input");
    private final FlowPane output = Widgets.named(Widgets.styled(new FlowPane(), "output"), "translation");
    private final Label remark = Widgets.named(Widgets.paragraph("", "muted", "small-print"), "translation-remark");
    private final Label invitation = Widgets.named(Widgets.paragraph("", "muted", "invitation"), "invitation");
    private final PauseTransition typing = new PauseTransition(TYPING_PAUSE);
    private final Debugger debugger;
    private final LatestWork work;
    private final List<Examples.Example> examples;
    private final CheckBox plain =
            Widgets.named(Widgets.unsqueezed(new CheckBox(tr("The paper's algorithm only"))), "plain");
    private Optional<Place.Trial> trial = Optional.empty();
    private boolean stale = true;
    private boolean inView;

    public TranslateScreen(Session session, List<Examples.Example> examples) {
        this.session = session;
        this.examples = examples;
        work = new LatestWork(session.dialogs()::showFailure);
        debugger = new Debugger(session);
        root.getChildren().addAll(header(), Widgets.growing(new StackPane(debugger, invitation)));
        typing.setOnFinished(event -> translate());
        input.textProperty().addListener((changed, old, now) -> {
            stale = true;
            typing.playFromStart();
        });
        plain.setOnAction(event -> translate());
        session.onEdit(edit -> changed());
        session.onResource(this::changed);
    }

    private void changed() {
        stale = true;
        if (inView) {
            translate();
        }
    }

    private Node header() {

        input.setPromptText(tr("Type a sentence"));
        input.setAccessibleText(tr("Sentence to translate"));
        ProgressIndicator spinner = new ProgressIndicator();
        spinner.setMaxSize(18, 18);
        spinner.visibleProperty().bind(work.running());
        MenuButton tryOne = Widgets.named(Widgets.unsqueezed(new MenuButton(tr("Examples"))), "examples");
        examples.forEach(example -> tryOne.getItems().add(Widgets.command(example.source(), "", () -> {
            input.setText(example.source());
            translate();
        })));
        Widgets.showIf(tryOne, !examples.isEmpty());
        Button copy = Widgets.iconButton(Feather.COPY, copyCommand());

        GridPane grid = Widgets.styled(new GridPane(), "translate-header");
        grid.addRow(0, Widgets.unsqueezed(Widgets.label(session.sourceName(), "language")), input, tryOne);
        grid.addRow(
                1,
                Widgets.unsqueezed(Widgets.label(session.targetName(), "language")),
                output,
                Widgets.styled(new HBox(spinner, copy), "output-tools"));
        grid.add(
                Widgets.styled(new HBox(remark, Widgets.spacer(), Widgets.styled(plain, "small-print")), "tight-row"),
                1,
                2,
                2,
                1);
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

    private void translate() {
        typing.stop();
        String line = input.getText();
        trial = trial.filter(known -> known.source().equals(line));
        Set<Integer> leftOut = trial.map(Place.Trial::leftOut).orElse(Set.of());
        boolean paperOnly = plain.isSelected();
        int words = Language.of(session.languages().source())
                .tokenizer()
                .tokenize(line)
                .size();
        if (words == 0) {
            invite(
                    session.project().rules().size() == 0
                            ? tr("There are no rules to translate with yet. Draw some links in Align first.")
                            : examples.isEmpty()
                                    ? tr("Type a sentence above. You can then step through how it was translated.")
                                    : tr(
                                            "Type a sentence above, or choose one from Examples. You can then step through how it was translated."));
        } else if (words > MOST_WORDS) {
            invite(tr("That is {0} {0|word|words}. Type one sentence, of at most {1}.", words, MOST_WORDS));
        } else {
            work.submit(
                    cancelled -> {
                        Translators translators = session.project().translators();
                        ChartTranslator translator =
                                paperOnly ? translators.plainWithout(leftOut) : translators.without(leftOut);
                        Sentence sentence = translator.read(line);
                        return Debugger.Recording.of(
                                Trace.record(translator, sentence, 1, cancelled), translator.narrator(sentence));
                    },
                    this::show);
        }
    }

    private void invite(String text) {
        work.cancel();
        invitation.setText(text);
        invitation.setVisible(true);
        debugger.setVisible(false);
        debugger.clear();
        output.getChildren().clear();
        remark.setText("");
    }

    private void show(Debugger.Recording recording) {
        stale = false;
        Translation translation = recording.trace().translation();
        output.getChildren().clear();
        for (Translation.Word word : translation.words()) {
            int position = output.getChildren().size();
            Label label = Widgets.label(word.text(), "output-word", word.unknown() ? "unknown" : "known");
            if (word.spaceBefore()) {
                FlowPane.setMargin(output.getChildren().get(position - 1), new Insets(0, 5, 0, 0));
            }
            label.setOnMouseClicked(event -> debugger.goToWord(word.index()));
            output.getChildren().add(label);
        }
        output.setAccessibleText(translation.text());
        remark.setText(remark(translation));
        invitation.setVisible(false);
        debugger.setVisible(true);
        root.applyCss();
        root.layout();
        debugger.show(recording);
    }

    private String remark(Translation translation) {
        List<String> remarks = new ArrayList<>();
        if (translation.partial() && plain.isSelected()) {
            remarks.add(tr("Partial: no rule joins all the pieces."));
        }
        if (!translation.unknownWords().isEmpty()) {
            remarks.add(tr("No rule fits the underlined words here, so they stay as they are."));
        }
        Stream.concat(
                        trial.stream().map(known -> new Examples.Example(known.source(), known.reference())),
                        examples.stream())
                .filter(example -> example.source().equals(input.getText().strip())
                        && !example.reference().isEmpty())
                .findFirst()
                .ifPresent(example -> remarks.add(
                        example.reference().equals(translation.text())
                                ? tr("This matches the reference translation.")
                                : tr("Reference: {0}", example.reference())));
        return remarks.isEmpty() ? tr("Click a word to go to the step that made it.") : String.join("  ", remarks);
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
        debugger.pause();
    }

    @Override
    public List<MenuItem> commands() {
        return Stream.concat(
                        debugger.commands().stream(),
                        Stream.of(
                                Widgets.command(tr("Type another sentence"), "Shortcut+L", () -> {
                                    input.requestFocus();
                                    input.selectAll();
                                }),
                                Widgets.command(plain.getText(), "F6", plain::fire),
                                copyCommand()))
                .toList();
    }

    @Override
    public List<ZoomPane> drawings() {
        return debugger.drawings();
    }
}
