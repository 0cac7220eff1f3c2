package mostek.ui.pairing;

import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.align.sentences.Bead;
import mostek.align.sentences.DocumentSentence;
import mostek.formats.TextLines;
import mostek.project.pairing.PairingTable;
import mostek.ui.common.TwoSidedCell;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The editor under the table in which the texts of one row are corrected. It has a field for each sentence. */
final class RowTextEditor extends VBox {
    private final VBox sources = new VBox(4);
    private final VBox targets = new VBox(4);
    private final Label title = Widgets.label("", "heading");
    private final Runnable onClose;
    private BiConsumer<List<String>, List<String>> onSave = (source, target) -> {};

    RowTextEditor(Runnable onClose) {
        this.onClose = onClose;
        Button save = Widgets.styled(
                Widgets.withId(Widgets.button(tr("Keep"), Feather.CHECK, this::save), "mend-save"), Styles.ACCENT);
        HBox bar = new HBox(
                8,
                title,
                Widgets.label(tr("Enter keeps the change, and Escape drops it."), "muted", "small-print"),
                Widgets.spacer(),
                Widgets.button(tr("Cancel"), Feather.X, this::close),
                save);
        bar.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(Widgets.styled(bar, "page-bar", "page-foot"), TwoSidedCell.titles(sources, targets));
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE
                    || (event.getCode() == KeyCode.ENTER && event.getTarget() instanceof TextArea)) {
                event.consume();
                (event.getCode() == KeyCode.ENTER ? (Runnable) this::save : (Runnable) this::close).run();
            }
        });
        blockShortcuts(this);
        Widgets.showIf(this, false);
    }

    /** Keeps keys that are typed inside the node from the table's shortcuts, which are plain letters such as J and S. */
    static void blockShortcuts(Node node) {
        node.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() != KeyCode.TAB) {
                event.consume();
            }
        });
    }

    /** {@code onSave} receives the texts of both sides, but only if one of them has changed. */
    void open(PairingTable table, int row, BiConsumer<List<String>, List<String>> onSave) {
        Bead bead = table.rows().get(row).bead();
        this.onSave = onSave;
        title.setText(tr("Row {0}", String.valueOf(row + 1)));
        fill(sources, table.sources().subList(bead.source(), bead.sourceEnd()), "mend-source");
        fill(targets, table.targets().subList(bead.target(), bead.targetEnd()), "mend-target");
        Widgets.showIf(this, true);
        fields(targets.getChildren().isEmpty() ? sources : targets).findFirst().ifPresent(field -> {
            field.requestFocus();
            field.end();
        });
    }

    private static void fill(VBox side, List<DocumentSentence> sentences, String id) {
        side.getChildren()
                .setAll(sentences.stream()
                        .map(sentence -> {
                            TextArea field = Widgets.withId(new TextArea(sentence.text()), id);
                            field.setUserData(sentence.text());
                            field.setAccessibleText(tr("Sentence"));
                            field.setWrapText(true);
                            field.setPrefRowCount(
                                    Math.min(4, 2 + sentence.text().length() / 120));
                            field.setPrefColumnCount(10);
                            Widgets.tabMovesFocus(field);
                            return field;
                        })
                        .toList());
    }

    private static Stream<TextArea> fields(VBox side) {
        return side.getChildren().stream().map(TextArea.class::cast);
    }

    /** An emptied field keeps its text, since Drop is the way to leave a row out. */
    private static String textOf(TextArea field) {
        return field.getText().isBlank()
                ? (String) field.getUserData()
                : TextLines.clean(field.getText()).strip().replaceAll("\\s+", " ");
    }

    private void save() {
        if (Stream.concat(fields(sources), fields(targets))
                .anyMatch(field -> !textOf(field).equals(field.getUserData()))) {
            onSave.accept(
                    fields(sources).map(RowTextEditor::textOf).toList(),
                    fields(targets).map(RowTextEditor::textOf).toList());
        }
        close();
    }

    private void close() {
        Widgets.showIf(this, false);
        onClose.run();
    }
}
