package mostek.formats.tables;

import static java.util.Objects.requireNonNull;
import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mostek.corpus.Languages;
import mostek.formats.LanguageDetector;
import mostek.formats.ReadOptions;

/** Reads a table in which each row names its two languages, as a DeepL glossary does: {@code Düse,dysza,DE,PL}. */
final class RowLanguages {
    private static final Set<String> CODES = Set.of(Locale.getISOLanguages());

    private RowLanguages() {}

    /** The grid rearranged into a source and a target column, or unchanged if its rows do not name their languages. */
    static Grid byLanguage(Grid grid, Languages languages, ReadOptions options, Consumer<String> warnings) {
        if (!grid.titles().isEmpty() || !options.columns().isEmpty() || grid.width() != 4) {
            return grid;
        }
        List<Grid.Row> body = grid.rows()
                .subList(
                        grid.rows().get(0).cells().stream()
                                                .filter(RowLanguages::isCode)
                                                .count()
                                        < 2
                                ? 1
                                : 0,
                        grid.rows().size());
        Map<Boolean, List<Integer>> columns = IntStream.range(0, 4)
                .boxed()
                .collect(Collectors.partitioningBy(column -> body.stream().allMatch(row -> isCode(row.cell(column)))));
        List<Integer> codes = requireNonNull(columns.get(true));
        List<Integer> texts = requireNonNull(columns.get(false));
        if (codes.size() != 2) {
            return grid;
        }
        List<String> wanted = List.of(languages.source(), languages.target());
        List<Grid.Row> rows = new ArrayList<>();
        for (Grid.Row row : body) {
            List<String> own = codes.stream()
                    .map(column -> LanguageDetector.primaryCode(row.cell(column)))
                    .toList();
            if (own.containsAll(wanted)) {
                rows.add(new Grid.Row(
                        row.line(),
                        "",
                        wanted.stream()
                                .map(code -> row.cell(texts.get(own.indexOf(code))))
                                .toList()));
            }
        }
        if (rows.size() < body.size()) {
            warnings.accept(
                    tr("{0}: rows of other languages were skipped: {1}.", grid.name(), body.size() - rows.size()));
        }
        return new Grid(grid.name(), grid.format(), wanted, rows);
    }

    private static boolean isCode(String cell) {
        return matches(cell, "\\p{Alpha}{2,3}([-_]\\p{Alpha}{2,4})?")
                && CODES.contains(LanguageDetector.primaryCode(cell));
    }
}
