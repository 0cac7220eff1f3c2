package mostek.formats.tables;

import static java.util.stream.Collectors.groupingBy;
import static mostek.corpus.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import mostek.corpus.Languages;
import mostek.formats.InputException;
import mostek.formats.ReadOptions;
import mostek.formats.TextLines;

/** Extracts untokenised sentence pairs from a {@link Grid}. */
public final class PairTable {
    /**
     * The greatest share of faulty rows that is skipped. With more, the format was probably misdetected, so the file is
     * refused.
     */
    private static final double MOST_FAULTY = 0.2;

    private PairTable() {}

    /** A pair, the line that it stands on, and the other cells of that line by title. */
    public record RawPair(String source, String target, int line, Map<String, String> columns) {
        public RawPair(String source, String target, int line) {
            this(source, target, line, Map.of());
        }
    }

    public static List<RawPair> read(TextLines lines, Languages languages, Consumer<String> warnings) {
        return read(Grid.read(lines, ReadOptions.DETECT, warnings), languages, ReadOptions.DETECT, warnings);
    }

    public static List<RawPair> read(Path file, Languages languages, Consumer<String> warnings) {
        return read(Grid.read(file, ReadOptions.DETECT, warnings), languages, ReadOptions.DETECT, warnings);
    }

    /**
     * The pairs of a grid. A row with an empty side is skipped with a warning, and so are a few faulty rows among many.
     */
    public static List<RawPair> read(Grid given, Languages languages, ReadOptions options, Consumer<String> warnings) {
        Grid grid = RowLanguages.byLanguage(given, languages, options, warnings);
        if (grid.rows().isEmpty()) {
            return List.of();
        }
        Columns columns = Columns.of(grid, languages, options.columns(), warnings);
        List<Grid.Row> body =
                grid.rows().subList(columns.headerRows(), grid.rows().size());
        int usualWidth = body.stream()
                .collect(groupingBy(row -> row.cells().size(), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
        int width = Math.max(
                Math.max(
                        usualWidth,
                        columns.headerRows() == 0
                                ? 0
                                : grid.rows()
                                        .get(columns.headerRows() - 1)
                                        .cells()
                                        .size()),
                Math.max(columns.source(), columns.target()) + 1);
        // An extra separator has cut one of the sentences in two, and nothing tells which one.
        Predicate<Grid.Row> faulty = row -> grid.shape() == Grid.Shape.LINES
                && (row.cells().size() < 2 || row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty()));
        List<Grid.Row> faults = body.stream().filter(faulty).toList();
        if (faults.size() > MOST_FAULTY * body.size() && !(options.skipBad() && faults.size() < body.size())) {
            throw new InputException(
                    grid.name(),
                    faults.get(0).line(),
                    fault(faults.get(0)),
                    tr(
                            "Put {0}, a tab and {1} on each line. Or choose the separator (--separator), or skip faulty entries (--skip-bad)",
                            languages.sourceName(), languages.targetName()));
        }
        if (columns.headerRows() > 0
                && grid.rows().get(columns.headerRows() - 1).filled() < 2) {
            warnings.accept(tr(
                    "{0}, line {1}: this has no translation, so it was taken for a title and skipped.",
                    grid.name(), String.valueOf(grid.rows().get(0).line())));
        }
        List<RawPair> rows = new ArrayList<>();
        for (Grid.Row row : body) {
            if (faulty.test(row)
                    || row.cell(columns.source()).isEmpty()
                    || row.cell(columns.target()).isEmpty()) {
                warnings.accept(tr(
                        "{0}, line {1}: {2}, so the pair was skipped.",
                        grid.name(),
                        String.valueOf(row.line()),
                        (faulty.test(row) ? fault(row) : tr("one side is empty"))));
            } else {
                rows.add(new RawPair(
                        row.cell(columns.source()),
                        row.cell(columns.target()),
                        row.line(),
                        otherCells(grid, columns, row)));
            }
        }
        return rows;
    }

    /**
     * The row's other cells, such as ids and comments, by title or else by column number. There are none if all columns
     * are languages.
     */
    private static Map<String, String> otherCells(Grid grid, Columns columns, Grid.Row row) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (int column = 0; grid.titles().isEmpty() && column < row.cells().size(); column++) {
            String title = columns.headerRows() == 0
                            || grid.rows().get(columns.headerRows() - 1).cells().size() < 2
                    ? ""
                    : grid.rows().get(columns.headerRows() - 1).cell(column);
            if (column != columns.source()
                    && column != columns.target()
                    && !row.cell(column).isEmpty()) {
                cells.put(
                        title.isEmpty() || cells.containsKey(title) ? String.valueOf(column + 1) : title,
                        row.cell(column));
            }
        }
        return cells.isEmpty() ? Map.of() : cells;
    }

    private static String fault(Grid.Row row) {
        return row.cells().size() < 2
                ? tr("there is no tab or other separator between the sentence and its translation")
                : tr("the line has more columns than the others");
    }

    /**
     * Joins PO or XLIFF files on their keys, where one has the source language and another the target language. They
     * are matched in the order given, and other grids pass through.
     */
    public static List<Grid> joined(List<Grid> grids, Languages languages, Consumer<String> warnings) {
        BiPredicate<Grid, String> has = (grid, code) ->
                !grid.rows().isEmpty() && !grid.rows().get(0).key().isEmpty() && Columns.ofLanguage(grid, code) >= 0;
        List<Grid> sources = grids.stream()
                .filter(grid -> has.test(grid, languages.source()) && !has.test(grid, languages.target()))
                .toList();
        Iterator<Grid> targets = grids.stream()
                .filter(grid -> has.test(grid, languages.target()) && !has.test(grid, languages.source()))
                .iterator();
        List<Grid> result = new ArrayList<>(grids);
        for (int i = 0; i < sources.size() && targets.hasNext(); i++) {
            Grid target = targets.next();
            result.set(result.indexOf(sources.get(i)), join(sources.get(i), target, languages, warnings));
            result.remove(target);
        }
        return result;
    }

    private static Grid join(Grid source, Grid target, Languages languages, Consumer<String> warnings) {
        int sourceColumn = Columns.ofLanguage(source, languages.source());
        int targetColumn = Columns.ofLanguage(target, languages.target());
        Map<String, Deque<Grid.Row>> byKey = target.rows().stream()
                .collect(groupingBy(Grid.Row::key, LinkedHashMap::new, Collectors.toCollection(ArrayDeque::new)));
        List<Grid.Row> rows = new ArrayList<>();
        for (Grid.Row row : source.rows()) {
            Grid.Row other = byKey.getOrDefault(row.key(), new ArrayDeque<>()).poll();
            if (other == null
                    || (sourceColumn > 0
                            && targetColumn > 0
                            && !unmarked(row.cell(0)).equals(unmarked(other.cell(0))))) {
                warnings.accept(tr(
                        "{0}, line {1}: {2} has no entry with the same key and original, so it was skipped.",
                        source.name(), String.valueOf(row.line()), target.name()));
            } else {
                rows.add(new Grid.Row(row.line(), "", List.of(row.cell(sourceColumn), other.cell(targetColumn))));
            }
        }
        byKey.values().stream()
                .flatMap(Deque::stream)
                .forEach(row -> warnings.accept(tr(
                        "{0}, line {1}: {2} has no entry with the same key, so it was skipped.",
                        target.name(), String.valueOf(row.line()), source.name())));
        return new Grid(source.name(), source.format(), List.of(languages.source(), languages.target()), rows);
    }

    /**
     * An original without any accelerator marks. Whether a mark was removed depends on the translation, so two files
     * may differ.
     */
    private static String unmarked(String original) {
        return original.replaceAll("[_&~]", "");
    }
}
