package mostek.ui.tree;

import static mostek.corpus.Texts.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.corpus.Tree;
import mostek.corpus.WordRef;
import mostek.language.Language;
import mostek.language.editing.TreeEdits;
import mostek.language.morphology.FeatureNames;
import mostek.language.morphology.Reading;
import mostek.language.text.Capitals;
import mostek.language.text.LabelNames;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The side panel, with the fields that change the selection: a word's spelling and reading, or a node's label. */
final class Inspector extends VBox {

    private final Session session;
    private final LatestTaskRunner lookUp;

    Inspector(Session session) {
        this.session = session;
        lookUp = new LatestTaskRunner(session.dialogs()::showFailure);
        getStyleClass().add("inspector");
    }

    void show(TreeViewModel viewModel) {
        lookUp.cancel();
        Selection selection = viewModel.selection();
        Tree tree = viewModel.pair().tree();
        getChildren().clear();
        selection.word(tree).ifPresent(word -> addWordField(viewModel, word));
        if (selection.isOneNode() && !tree.isWord(selection.node())) {
            addLabelChoice(viewModel, tree, selection.node());
        }
        selection.word(tree).filter(word -> !word.source()).ifPresent(word -> addReadings(viewModel, word.position()));
        if (selection.equals(Selection.EMPTY)) {
            getChildren()
                    .add(Widgets.paragraph(
                            String.join(
                                    "\n\n",
                                    tr("Click a word or a label to change it."),
                                    tr("Drag it to another phrase to move it there."),
                                    tr(
                                            "To make a new phrase, click its first part, Shift-click its last, and choose Group.")),
                            "muted"));
        }
    }

    private void addWordField(TreeViewModel viewModel, WordRef word) {
        TextField field =
                Widgets.withId(new TextField(word.token(viewModel.pair()).form()), "word-text");
        field.setAccessibleText(tr("Spelling"));
        AtomicReference<String> applied = new AtomicReference<>(field.getText());
        Runnable retype = () -> {
            if (!applied.getAndSet(field.getText()).equals(field.getText())) {
                viewModel.retype(word, field.getText());
            }
        };
        field.setOnAction(event -> retype.run());
        field.focusedProperty().addListener((changed, old, now) -> {
            if (!now && !field.getText().isBlank()) {
                retype.run();
            }
        });
        Button apply = Widgets.button(tr("Apply"), Feather.CHECK, retype);
        apply.disableProperty().bind(field.textProperty().isEqualTo(field.getText()));
        getChildren()
                .addAll(
                        Widgets.label(
                                tr("{0} word", word.source() ? session.sourceName() : session.targetName()), "caption"),
                        new HBox(6, Widgets.growing(field), apply),
                        Widgets.paragraph(tr("Correct it, or type a space to split it."), "muted", "small-print"));
    }

    void focusWord() {
        Optional.ofNullable(lookup("#word-text")).ifPresent(Node::requestFocus);
    }

    private void addLabelChoice(TreeViewModel viewModel, Tree tree, int node) {
        boolean phrase = TreeEdits.isPhrase(tree, node);
        MenuButton choice =
                Widgets.withId(new MenuButton(Capitals.upperFirst(LabelNames.of(tree.label(node)))), "label-choice");
        choice.setMnemonicParsing(false);
        choice.setMaxWidth(Double.MAX_VALUE);
        for (String label : phrase ? LabelNames.PHRASES : LabelNames.TAGS) {
            MenuItem item = Widgets.command(
                    Capitals.upperFirst(LabelNames.of(label)) + " (" + label + ")", "", () -> viewModel.relabel(label));
            item.setDisable(label.equals(tree.label(node)));
            choice.getItems().add(item);
        }
        getChildren()
                .addAll(Widgets.paragraph(phrase ? viewModel.wordsOf(node) : tr("Part of speech"), "caption"), choice);
    }

    /** Looks the word's morphological readings up in the background, since the dictionary may take a second to load. */
    private void addReadings(TreeViewModel viewModel, int position) {
        Sentence sentence = viewModel.pair().target();
        Language language = session.learning().languages().target();
        lookUp.submit(
                cancelled -> language.parser()
                        .map(parser -> parser.readings(sentence, position))
                        .orElse(List.of()),
                readings -> showReadings(viewModel, sentence.tokens().get(position), readings));
    }

    private void showReadings(TreeViewModel viewModel, Token token, List<Reading> readings) {
        Map<String, Reading> byText = new LinkedHashMap<>();
        readings.forEach(reading ->
                byText.putIfAbsent(FeatureNames.describe(reading.tag(), reading.lemma(), reading.features()), reading));
        VBox list = Widgets.withId(new VBox(6), "readings");
        ToggleGroup group = new ToggleGroup();
        byText.forEach((text, reading) -> {
            RadioButton option = Widgets.styled(new RadioButton(text), "reading");
            option.setMnemonicParsing(false);
            option.setWrapText(true);
            option.setMinHeight(USE_PREF_SIZE);
            option.setToggleGroup(group);
            option.setSelected(group.getSelectedToggle() == null && reading.fits(token));
            option.setOnAction(event -> viewModel.chooseReading(reading));
            list.getChildren().add(option);
        });
        if (!byText.isEmpty()) {
            getChildren().addAll(Widgets.label(tr("Read it as"), "caption"), list);
        }
    }

    void stop() {
        lookUp.cancel();
    }
}
