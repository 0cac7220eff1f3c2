package mostek.formats.tables;

import static mostek.corpus.Texts.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import mostek.formats.Archive;
import mostek.formats.InputException;
import mostek.formats.ReadOptions;
import mostek.formats.SentenceFormat;
import mostek.formats.TextLines;
import mostek.formats.TokenizedText;
import mostek.formats.XmlInput;

/**
 * The texts of a file in rows and columns.
 *
 * @param format the detected format and encoding, as shown to the user
 * @param titles the language of each column if the format declares it, as TMX does; otherwise empty, and any header is
 *     among the rows
 * @param sheets the names of all sheets, if the file is a workbook
 */
public record Grid(String name, String format, List<String> titles, List<Row> rows, Shape shape, List<String> sheets) {
    /** How far the division of a row into cells can be trusted. */
    public enum Shape {
        /** The cells were split at a separator, which may be missing or be part of a sentence. */
        LINES,
        /** The format marks each cell, as a spreadsheet does. */
        CELLS,
        /** The format marks each cell, and the first row is known to be the header, as with the keys of JSON. */
        TITLED_CELLS
    }

    Grid(String name, String format, List<String> titles, List<Row> rows, Shape shape) {
        this(name, format, titles, rows, shape, List.of());
    }

    Grid(String name, String format, List<String> titles, List<Row> rows) {
        this(name, format, titles, rows, titles.isEmpty() ? Shape.LINES : Shape.CELLS);
    }

    private static final Pattern ERROR_VALUE = Pattern.compile(
            "#(N/A|NV|N/D!?|(NULL|DIV/0|DZIEL/0|VALUE|WERT|ARG|REF|BEZUG|ADR|NUM|ZAHL|LICZBA|SPILL|CALC|ERROR)!|(NAME|NAZWA)\\?)");

    private static final Pattern SPACES =
            Pattern.compile("[ \\t\\r\\n\\x85\\u2028\\u2029]{2,}|[\\t\\r\\n\\x85\\u2028\\u2029]");

    /**
     * A row, with white space normalised and spreadsheet errors emptied. {@code key} identifies a PO or XLIFF entry, so
     * that two such files can be joined; it is empty in other formats.
     */
    public record Row(int line, String key, List<String> cells) {
        public Row {
            cells = cells.stream()
                    .map(cell ->
                            cell.startsWith("#") && ERROR_VALUE.matcher(cell).matches()
                                    ? ""
                                    : SPACES.matcher(TokenizedText.trim(TextLines.clean(cell)))
                                            .replaceAll(" "))
                    .toList();
        }

        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    Grid with(List<Row> others) {
        return new Grid(name, format, titles, others, shape, sheets);
    }

    public int width() {
        return Math.max(
                titles.size(),
                rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
    }

    /** The first texts of a column. */
    List<String> sample(int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .limit(300)
                .toList();
    }

    /** Reads a file of any format, told by its content. */
    public static Grid read(Path file, ReadOptions options, Consumer<String> warnings) {
        List<Grid> grids = readAll(file, options, warnings);
        if (grids.size() != 1) {
            throw new InputException(
                    file,
                    tr("the zip file holds {0} files, and one is needed here", grids.size()),
                    tr("Unpack it first"));
        }
        return grids.get(0);
    }

    /** Like {@link #read(Path, ReadOptions, Consumer)}, but gives a grid for each table in a zip file. */
    public static List<Grid> readAll(Path file, ReadOptions options, Consumer<String> warnings) {
        if (Archive.isZip(file)) {
            return ZippedTables.read(file, options, warnings);
        }
        try (TextLines lines = options.open(file, warnings)) {
            return List.of(read(lines, options, warnings));
        }
    }

    public static Grid read(TextLines lines, ReadOptions options, Consumer<String> warnings) {
        Grid grid = XmlInput.rootOf(lines)
                .map(root -> switch (root) {
                    case "tmx" -> Tmx.read(lines);
                    case "xliff" -> Xliff.read(lines);
                    case "martif", "tbx" -> Tbx.read(lines, warnings);
                    case "document" ->
                        Sheets.choose(lines.name(), "fods", Ods.sheetsOf(lines), options.sheet(), warnings);
                    default ->
                        throw new InputException(
                                lines.name(),
                                1,
                                tr("this XML is neither TMX nor XLIFF: its root is <{0}>", root),
                                tr(
                                        "For trees, give one file for each language (--source and --target), and the links in a third (--links)"));
                })
                .orElseGet(() -> {
                    SentenceFormat.refuseTrees(lines);
                    return Gettext.isIn(lines)
                            ? Gettext.read(lines, warnings)
                            : JsonRows.isIn(lines)
                                    ? JsonRows.read(lines, options.skipBad(), warnings)
                                    : DelimitedText.read(lines, options.separator(), warnings);
                });
        return new Grid(
                grid.name, grid.format + ", " + lines.encoding(), grid.titles, grid.rows, grid.shape, grid.sheets);
    }

    /** Whether the file is XLIFF or PO, whose entries have keys by which two files can be joined. */
    public static boolean isKeyed(Path file) {
        if (!Files.isRegularFile(file) || Archive.isZip(file)) {
            return false;
        }
        try (TextLines lines = TextLines.open(file, warning -> {})) {
            return XmlInput.rootOf(lines).map(root -> root.equals("xliff")).orElseGet(() -> Gettext.isIn(lines));
        }
    }
}
