package mostek.ui.document;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import mostek.project.drafts.DocumentRow;
import mostek.project.drafts.OpenDocument;
import mostek.project.drafts.RowDraft;
import mostek.ui.common.TwoSidedCell;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** A sentence beside its translation, with the words that need a look marked. The chosen row holds the editor. */
final class RowCell extends TwoSidedCell<Integer> {
    private static final Pattern PART = Pattern.compile(DocumentRow.TAG.pattern() + "|[\\p{L}\\d-]+|[^<\\p{L}\\d-]+|<");

    private final OpenDocument document;
    private final RowEditor editor;
    private final TextFlow source;
    private final VBox target;
    private final TextFlow words = new TextFlow();
    /** The state that was last drawn, so that the cell is rebuilt only when that has changed. */
    private List<Object> shown = List.of();

    RowCell(OpenDocument document, RowEditor editor) {
        this(new TextFlow(), new VBox(), document, editor);
    }

    private RowCell(TextFlow source, VBox target, OpenDocument document, RowEditor editor) {
        super(source, target);
        this.source = source;
        this.target = target;
        this.document = document;
        this.editor = editor;
    }

    void refresh() {
        if (!isEmpty() && getItem() != null) {
            show(getItem());
        }
    }

    @Override
    protected void show(Integer row) {
        if (row >= document.rows().size()) {
            return;
        }
        Optional<RowDraft> draft =
                document.draftOf(row).filter(any -> document.typedIn(row).isEmpty());
        // ListView keeps a hidden cell for measuring, which must not take the editor from the visible one.
        boolean editing = editor.row() == row && isVisible() && getParent() != null;
        List<Object> now = List.of(
                document.rows().get(row),
                draft,
                document.typedIn(row),
                document.isConfirmed(row),
                document.conflictIn(row).isPresent(),
                editing,
                editing == target.getChildren().contains(editor));
        if (now.equals(shown)) {
            return;
        }
        shown = now;
        Set<String> differing = draft.map(RowDraft::differing).orElse(Set.of());
        source.getChildren()
                .setAll(textsOf(
                                document.rows().get(row).source(),
                                word -> differing.contains(word) ? "differs" : "plain")
                        .toList());
        words.getChildren()
                .setAll(draft
                        .map(RowDraft::parts)
                        .orElseGet(() ->
                                List.of(new RowDraft.Part(document.typedIn(row).orElse(""), RowDraft.Look.PLAIN)))
                        .stream()
                        .flatMap(part -> textsOf(
                                part.text(),
                                word -> word.isBlank()
                                        ? "plain"
                                        : part.look().name().toLowerCase(Locale.ROOT)))
                        .toList());
        Widgets.keepChildren(target, List.of(editing ? editor : words));
        setPseudoClass("confirmed", document.isConfirmed(row));
        describe(row, draft);
        setAccessibleText(
                document.rows().get(row).source() + " – " + document.textOf(row).orElse("") + " – " + statusText());
    }

    private static Stream<Text> textsOf(String text, UnaryOperator<String> style) {
        return PART.matcher(text)
                .results()
                .map(MatchResult::group)
                .map(part ->
                        Widgets.styled(new Text(part), "row-word", part.matches("<.+>") ? "code" : style.apply(part)));
    }

    private void describe(int row, Optional<RowDraft> draft) {
        if (document.conflictIn(row).isPresent()) {
            showStatus(Feather.GIT_MERGE, tr("Conflict"));
        } else if (document.isConfirmed(row)) {
            showStatus(Feather.CHECK_CIRCLE, tr("Confirmed"));
        } else if (draft.isEmpty()) {
            showStatus(
                    document.typedIn(row).isPresent() ? Feather.EDIT_3 : Feather.CLOCK,
                    document.typedIn(row).isPresent() ? tr("Edited") : tr("Waiting"));
        } else {
            String pair = String.valueOf(draft.get().pair());
            switch (draft.get().source()) {
                case FILE -> showStatus(Feather.LOCK, tr("In the file"));
                case PAIR -> showStatus(Feather.CHECK, tr("Pair {0}", pair));
                case NEAR_MATCH -> showStatus(Feather.COPY, tr("Like pair {0}", pair));
                case RULES ->
                    showStatus(
                            draft.get().doubtful().isEmpty() ? Feather.LIST : Feather.HELP_CIRCLE,
                            draft.get().doubtful().isEmpty()
                                    ? tr("By rules")
                                    : tr("{0} doubtful", draft.get().doubtful().size()));
            }
        }
    }
}
