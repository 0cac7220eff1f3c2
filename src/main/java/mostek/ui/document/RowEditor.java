package mostek.ui.document;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import mostek.project.Project;
import mostek.project.contents.Signature;
import mostek.project.drafts.OpenDocument;
import mostek.project.drafts.RowDraft;
import mostek.project.glossary.Glossary;
import mostek.ui.common.ConflictBox;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;

/** The field in which the chosen row is corrected, with the warnings about its draft. One editor moves from cell to cell. */
final class RowEditor extends VBox {
    final TextArea field = Widgets.withId(new TextArea(), "row-editor");

    private final OpenDocument document;
    private final Project project;
    private final Label remarks = Widgets.withId(Widgets.paragraph("", "muted", "small-print"), "row-remarks");
    private final ConflictBox conflict;
    private List<Object> conflictShown = List.of();
    private int row = -1;
    private boolean filling;

    RowEditor(OpenDocument document, Session session, Runnable onTyped) {
        this.document = document;
        project = session.project();
        conflict = new ConflictBox(session);
        Label mirror = Widgets.paragraph("", "editor-mirror");
        mirror.textProperty().bind(field.textProperty().concat(" "));
        mirror.setVisible(false);
        field.setWrapText(true);
        field.setPrefSize(0, 0);
        field.setMinHeight(0);
        field.setAccessibleText(tr("Translation"));
        field.setTextFormatter(new TextFormatter<String>(change -> {
            change.setText(change.getText().replaceAll("\\R", " "));
            return change;
        }));
        Widgets.tabMovesFocus(field);
        field.textProperty().addListener((changed, old, now) -> {
            if (!filling && row >= 0) {
                document.type(row, now);
                onTyped.run();
            }
        });
        getChildren().addAll(new StackPane(mirror, field), conflict, remarks);
        setSpacing(3);
    }

    int row() {
        return row;
    }

    void edit(int chosen) {
        row = chosen;
        refresh();
        field.end();
    }

    void refresh() {
        if (row < 0) {
            return;
        }
        String text = document.textOf(row).orElse("");
        if (!text.equals(field.getText())) {
            filling = true;
            field.setText(text);
            field.end();
            filling = false;
        }
        field.setEditable(document.rows().get(row).given().isEmpty());
        // The conflict box is rebuilt only after a change, since rebuilding its buttons would lose a click in progress.
        if (!conflictShown.equals(List.of(row, project.items()))) {
            conflictShown = List.of(row, project.items());
            conflict.showInPlace(document.conflictIn(row));
        }
        List<String> lost = document.tagsLostIn(row);
        remarks.setText(Stream.of(
                        document.draftOf(row)
                                .filter(any -> !document.isConfirmed(row))
                                .map(this::warningsFor)
                                .orElse(""),
                        document.signatureOf(row)
                                .map(Signature::describe)
                                .filter(signature -> !signature.isEmpty())
                                .map(signature -> tr("Last changed: {0}.", signature))
                                .orElse(""),
                        lost.isEmpty()
                                ? ""
                                : tr(
                                        "Formatting or a placeholder is lost unless you type {0} in its place.",
                                        String.join("…", lost)))
                .filter(part -> !part.isEmpty())
                .collect(joining("\n")));
        Widgets.showIf(remarks, !remarks.getText().isEmpty());
    }

    private String warningsFor(RowDraft draft) {
        Function<Boolean, String> words = translated -> draft.doubtful().stream()
                .filter(use -> use.translation().isEmpty() != translated)
                .map(use -> use.word() + (translated ? " → " + use.translation().text() : ""))
                .distinct()
                .collect(joining(", "));
        String unknown = words.apply(false);
        String doubtful = words.apply(true);
        String near = project.pair(draft.pair())
                .filter(any -> draft.source() == RowDraft.Source.NEAR_MATCH)
                .map(pair -> tr("Pair {0}", String.valueOf(draft.pair())) + ": "
                        + pair.pair().source().text() + " → "
                        + pair.pair().target().text())
                .orElse("");
        return Stream.concat(
                        Stream.of(
                                near,
                                unknown.isEmpty() ? "" : tr("Unknown: {0}.", unknown),
                                doubtful.isEmpty() ? "" : tr("Doubtful: {0}.", doubtful),
                                draft.missedTerms().isEmpty()
                                        ? ""
                                        : tr(
                                                "The pair differs from the glossary: {0}.",
                                                Glossary.Term.listed(draft.missedTerms()))),
                        draft.warnings().stream())
                .filter(part -> !part.isEmpty())
                .collect(joining("\n"));
    }
}
