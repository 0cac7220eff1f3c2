package mostek.formats.tables;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import mostek.corpus.Languages;
import mostek.corpus.Wording;
import mostek.formats.InputException;

/**
 * Chooses the source and the target column of a table, by their titles or else by their languages. Columns of ids,
 * flags or comments are ruled out first. Of only two columns, just one of numbers is.
 */
final class ColumnChoice {
    private final Grid grid;
    private final List<String> titles;
    private final int headerRows;
    private final Languages languages;
    private final List<ColumnContent> texts;
    private final boolean hasNumbers;

    ColumnChoice(Grid grid, List<String> titles, int headerRows, Languages languages) {
        this.grid = grid;
        this.titles = titles;
        this.headerRows = headerRows;
        this.languages = languages;
        List<Grid.Row> body = grid.rows().subList(headerRows, grid.rows().size());
        List<ColumnContent> all = IntStream.range(0, Math.min(grid.width(), Sheets.MOST_COLUMNS))
                .mapToObj(column -> ColumnContent.of(body, column))
                .toList();
        List<ColumnContent> filled = all.stream()
                .filter(each -> each.filled() > 0 || hasLanguageTitle(each))
                .toList();
        hasNumbers = filled.stream().anyMatch(this::isNumbering);
        texts = filled.size() <= 2
                ? filled.stream().filter(each -> !isNumbering(each)).toList()
                : filled.stream()
                        .filter(each ->
                                (each.isText() || each.filled() == 0) && !ColumnTitles.isMetadata(titleOf(each)))
                        .toList();
    }

    private boolean hasLanguageTitle(ColumnContent content) {
        return fit(content, true) == ColumnTitles.Fit.EXACT || fit(content, false) == ColumnTitles.Fit.EXACT;
    }

    private boolean isNumbering(ColumnContent content) {
        return content.isNumbers() && !hasLanguageTitle(content);
    }

    private String titleOf(ColumnContent content) {
        return content.column() < titles.size() ? titles.get(content.column()) : "";
    }

    private ColumnTitles.Fit fit(ColumnContent content, boolean isSource) {
        return ColumnTitles.fit(titleOf(content), isSource ? languages.source() : languages.target(), isSource);
    }

    Columns columns() {
        List<ColumnContent> sources = titled(true);
        List<ColumnContent> targets = titled(false);
        if (sources.size() == 1 && targets.size() == 1 && !sources.equals(targets)) {
            return of(sources.get(0), targets.get(0));
        }
        // Well-filled columns are tried first, as comments are sparse. Then all are, as a partial translation is sparse
        // too.
        int most = texts.stream().mapToInt(ColumnContent::filled).max().orElse(0);
        List<ColumnContent> full =
                texts.stream().filter(each -> 2 * each.filled() > most).toList();
        if (sources.size() < 2 && targets.size() < 2) {
            for (List<ColumnContent> among : List.of(full, texts)) {
                sources = among.stream()
                        .filter(each -> each.isIn(languages.source()))
                        .toList();
                targets = among.stream()
                        .filter(each -> each.isIn(languages.target()))
                        .toList();
                if (among.size() == 2 && (texts.size() == 2 || sources.size() < 2)) {
                    return of(among.get(0), among.get(1));
                }
                if (sources.size() == 1 && targets.size() == 1) {
                    return of(sources.get(0), targets.get(0));
                }
            }
        }
        if (texts.size() == 1 && hasNumbers) {
            throw new InputException(
                    grid.name(),
                    grid.rows().get(headerRows).line(),
                    tr("beside the text there are only numbers, and no translations"),
                    tr(
                            "Choose a file with a sentence and its translation on each line. If the numbers are meant, choose the two columns (--columns)"));
        }
        if (texts.size() < 2
                && !hasNumbers
                && ((grid.shape() == Grid.Shape.LINES && grid.width() <= 2)
                        || grid.rows().size() == headerRows)) {
            return new Columns(0, 1, headerRows);
        }
        throw unclear();
    }

    private Columns of(ColumnContent source, ColumnContent target) {
        return new Columns(source.column(), target.column(), headerRows);
    }

    /** The columns whose titles fit a side best. Of several exact fits, such as de-DE and de-AT, the first counts. */
    private List<ColumnContent> titled(boolean isSource) {
        List<ColumnContent> named = texts.stream()
                .filter(each -> fit(each, isSource) != ColumnTitles.Fit.NONE)
                .filter(each -> texts.size() == 2
                        || fit(each, isSource) == ColumnTitles.Fit.EXACT
                        || each.language().isEmpty()
                        || each.isIn(languages.source())
                        || each.isIn(languages.target()))
                .toList();
        ColumnTitles.Fit best = named.stream()
                .map(each -> fit(each, isSource))
                .max(Comparator.naturalOrder())
                .orElse(ColumnTitles.Fit.NONE);
        return named.stream()
                .filter(each -> fit(each, isSource) == best)
                .limit(best == ColumnTitles.Fit.EXACT ? 1 : Long.MAX_VALUE)
                .toList();
    }

    private InputException unclear() {
        int line = grid.rows().get(Math.min(headerRows, grid.rows().size() - 1)).line();
        return new InputException(
                grid.name(),
                line,
                texts.size() < 2
                        ? tr(
                                "this {0} has fewer than two columns of text",
                                grid.shape() == Grid.Shape.TITLED_CELLS ? "JSON" : tr("table"))
                        : tr("there are {0} columns of text, and it is not clear which two are the pairs", texts.size())
                                + (titles.isEmpty()
                                        ? ""
                                        : " ("
                                                + texts.stream()
                                                        .limit(8)
                                                        .map(each ->
                                                                each.column() + 1 + " " + Wording.quoted(titleOf(each)))
                                                        .collect(joining(", "))
                                                + ")"),
                tr(
                        "Choose the two columns (as in --columns {0},{1}), or add a first line with the titles {2} and {3}",
                        texts.size() < 2 ? 1 : texts.get(0).column() + 1,
                        texts.size() < 2 ? 2 : texts.get(1).column() + 1,
                        languages.source(),
                        languages.target()));
    }
}
