package mostek.formats.tables;

import static mostek.corpus.Texts.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import mostek.formats.InputException;
import mostek.formats.ReadOptions;
import mostek.formats.TextLines;
import mostek.formats.TokenizedText;
import mostek.formats.XmlInput;

/**
 * The texts of a file in rows and columns.
 *
 * @param format what it was read as, for a person
 * @param titles of the columns: their languages where the format names them, else none, as a header may stand among the rows
 */
public record Grid(String name, String format, List<String> titles, List<Row> rows) {
    private static final Pattern SPACES = Pattern.compile("[ \\t\\r\\n]{2,}|[\\t\\r\\n]");

    /** {@code key} names the row in a file of one language, and is empty in any other. */
    public record Row(int line, String key, List<String> cells) {
        public Row {
            cells = cells.stream()
                    .map(cell -> SPACES.matcher(TokenizedText.trim(TextLines.clean(cell)))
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
        if (Workbook.isZip(file)) {
            return Workbook.read(file, options.sheet(), warnings);
        }
        try (TextLines lines = options.open(file, warnings)) {
            return read(lines, options, warnings);
        }
    }

    public static Grid read(TextLines lines, ReadOptions options, Consumer<String> warnings) {
        Optional<String> root = XmlInput.rootOf(lines);
        Grid grid = root.isEmpty()
                ? Gettext.isIn(lines) ? Gettext.read(lines, warnings) : Delimited.read(lines, options.separator())
                : switch (root.get()) {
                    case "tmx" -> Tmx.read(lines);
                    case "xliff" -> Xliff.read(lines);
                    default ->
                        throw new InputException(
                                lines.name(),
                                1,
                                tr("this XML is neither TMX nor XLIFF"),
                                tr("Give trees with --source and --target, and links with --links"));
                };
        return new Grid(grid.name, grid.format + ", " + lines.encoding(), grid.titles, grid.rows);
    }

    /** Whether the file is one that names its languages: TMX, XLIFF or PO. */
    public static boolean isKeyed(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (TextLines lines = TextLines.open(file, warning -> {})) {
            return XmlInput.rootOf(lines).map(root -> root.equals("xliff")).orElseGet(() -> Gettext.isIn(lines));
        }
    }
}
