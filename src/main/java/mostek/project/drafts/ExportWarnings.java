package mostek.project.drafts;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The warnings to show when a translated document is exported. */
public final class ExportWarnings {
    private static final int MOST_ROWS = 12;

    private ExportWarnings() {}

    /** Returns one message for each kind of problem, with the numbers of the rows that have it. */
    public static List<String> of(OpenDocument document, DocumentExport form) {
        Stream<String> inRows = Stream.of(
                        draftsWith(document, draft -> draft.has(RowDraft.Look.UNKNOWN))
                                .map(rows -> tr("Unknown words are still untranslated. Rows: {0}", rows)),
                        draftsWith(document, draft -> !draft.missedTerms().isEmpty())
                                .map(rows -> tr("A pair was kept that lacks a term of the glossary. Rows: {0}", rows)),
                        rowsWith(document, row -> !document.tagsLostIn(row).isEmpty())
                                .map(rows -> tr(
                                        "Formatting or a placeholder was deleted from the translation. Rows: {0}",
                                        rows)))
                .flatMap(Optional::stream);
        List<String> outsideRows = document.source().warnings().untranslated();
        return Stream.concat(inRows, form == DocumentExport.DOCUMENT ? outsideRows.stream() : Stream.empty())
                .toList();
    }

    /** Lists the rows whose draft has the flaw. A row that someone has typed over does not count. */
    private static Optional<String> draftsWith(OpenDocument document, Predicate<RowDraft> flaw) {
        return rowsWith(
                document,
                row -> document.typedIn(row).isEmpty()
                        && document.draftOf(row).filter(flaw).isPresent());
    }

    private static Optional<String> rowsWith(OpenDocument document, IntPredicate flaw) {
        List<String> rows = IntStream.range(0, document.rows().size())
                .filter(flaw)
                .mapToObj(row -> String.valueOf(row + 1))
                .toList();
        return Optional.of(
                        rows.stream().limit(MOST_ROWS).collect(joining(", ", "", rows.size() > MOST_ROWS ? " …" : "")))
                .filter(any -> !rows.isEmpty());
    }
}
