package mostek.formats.tables;

import static mostek.corpus.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mostek.corpus.Languages;
import mostek.formats.LanguageDetector;
import mostek.formats.ReadOptions;

/** Takes the terms from a glossary. Its rows may have comments, and a status that forbids a term or keeps it untranslated. */
public final class TermTable {
    private TermTable() {}

    /** The terms, the preferred ones first. A term that is not to be translated has itself as its target. */
    public static List<PairTable.RawPair> read(
            Path file, Languages languages, ReadOptions options, Consumer<String> warnings) {
        Grid grid = RowLanguages.byLanguage(Grid.read(file, options, warnings), languages, options, warnings);
        if (grid.rows().isEmpty()) {
            return List.of();
        }
        // A term has no tab in it, so a further cell is a comment.
        boolean hasCells = grid.shape() != Grid.Shape.LINES || grid.format().startsWith(DelimitedText.name("\t"));
        if (grid.width() < 2
                || (!hasCells && grid.width() > 2 && grid.rows().get(0).cells().size() == 2)) {
            return PairTable.read(grid, languages, options, warnings);
        }
        Columns columns = Columns.of(withoutComments(grid, languages, options), languages, options.columns(), warnings);
        Grid.Row titles = columns.headerRows() == 0
                ? new Grid.Row(0, "", List.of())
                : grid.rows().get(columns.headerRows() - 1);
        Map<TermStatus, List<PairTable.RawPair>> terms = new EnumMap<>(TermStatus.class);
        for (Grid.Row row :
                grid.rows().subList(columns.headerRows(), grid.rows().size())) {
            String source = row.cell(columns.source());
            String target = row.cell(columns.target());
            TermStatus status = TermStatus.of(
                    IntStream.range(0, grid.titles().isEmpty() ? row.cells().size() : 0)
                            .filter(column -> column != columns.source()
                                    && column != columns.target()
                                    && !isOtherLanguage(titles.cell(column)))
                            .mapToObj(column -> Map.entry(titles.cell(column), row.cell(column))));
            boolean stays = status == TermStatus.UNTRANSLATED || TermStatus.saysUntranslated(target);
            if (status == TermStatus.FORBIDDEN) {
                warnings.accept(skipped(grid.name(), row.line()));
            } else if (source.isEmpty() || (target.isEmpty() && !stays)) {
                warnings.accept(tr(
                        "{0}, line {1}: {2}, so the pair was skipped.",
                        grid.name(), String.valueOf(row.line()), tr("one side is empty")));
            } else {
                terms.computeIfAbsent(
                                status == TermStatus.PREFERRED ? status : TermStatus.ADMITTED, any -> new ArrayList<>())
                        .add(new PairTable.RawPair(source, stays ? source : target, row.line()));
            }
        }
        return terms.values().stream().flatMap(List::stream).toList();
    }

    /** Whether a column holds English terms, among which "forbidden" is a term and not a status. */
    private static boolean isOtherLanguage(String title) {
        return LanguageDetector.isNameOf(title, "en");
    }

    static String skipped(String file, int line) {
        return tr(
                "{0}, line {1}: the term is marked as not to be used, so it was skipped.", file, String.valueOf(line));
    }

    /**
     * Drops all but the first two columns of a table with no header, if those look like the terms. Otherwise a comment
     * in the source language could be taken for the source term.
     */
    private static Grid withoutComments(Grid grid, Languages languages, ReadOptions options) {
        List<Optional<String>> found = IntStream.range(0, 2)
                .mapToObj(column -> LanguageDetector.detect(grid.sample(column)))
                .toList();
        boolean termsLead = grid.titles().isEmpty()
                && options.columns().isEmpty()
                && Columns.headerRow(grid, languages, List.of()) < 0
                && found.contains(Optional.of(languages.target()))
                && found.stream()
                        .flatMap(Optional::stream)
                        .allMatch(List.of(languages.source(), languages.target())::contains)
                && IntStream.range(0, 2)
                        .allMatch(
                                column -> ColumnContent.of(grid.rows(), column).isText());
        return !termsLead
                ? grid
                : grid.with(grid.rows().stream()
                        .map(row -> new Grid.Row(row.line(), "", List.of(row.cell(0), row.cell(1))))
                        .toList());
    }
}
