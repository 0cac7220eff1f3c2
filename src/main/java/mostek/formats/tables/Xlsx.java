package mostek.formats.tables;

import static java.util.stream.Collectors.joining;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.formats.Archive;
import mostek.formats.TextLines;
import mostek.formats.XmlInput;
import mostek.formats.XmlText;
import mostek.support.Derived;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;

/**
 * Reads an Excel workbook, transitional or strict. A cell is read as Excel would show it on this computer: a formula as
 * its last saved value, and an error as empty.
 */
final class Xlsx {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final int SHORT_DATE = 14;
    private static final int SHORT_DATE_AND_TIME = 22;

    private final Archive archive;
    private final List<String> strings = new ArrayList<>();
    /** The number format of each cell style. */
    private final List<Integer> styles = new ArrayList<>();

    private final Map<Integer, String> formats = new HashMap<>();
    private boolean from1904;
    private final Supplier<DataFormatter> formatter =
            Derived.once(() -> new DataFormatter(Locale.getDefault(Locale.Category.FORMAT)));

    Xlsx(Archive archive) {
        this.archive = archive;
    }

    List<Sheets.Sheet> sheets() {
        String workbook = archive.parts().stream()
                .filter(part -> part.matches("xl/workbook\\d*\\.xml"))
                .findFirst()
                .orElseThrow();
        Map<String, String> targets = new HashMap<>();
        each(workbook.replace("xl/", "xl/_rels/") + ".rels", Set.of("Relationship"), link -> {
            String part = link.attribute("Target").startsWith("/")
                    ? link.attribute("Target").substring(1)
                    : "xl/" + link.attribute("Target");
            if (link.attribute("Type").endsWith("/sharedStrings") && archive.has(part)) {
                each(part, Set.of("si"), text -> strings.add(textOf(text)));
            } else if (link.attribute("Type").endsWith("/styles") && archive.has(part)) {
                each(part, Set.of("numFmts", "cellXfs"), this::noteStyles);
            } else {
                targets.put(link.attribute("Id"), part);
            }
        });
        List<Sheets.Sheet> sheets = new ArrayList<>();
        each(workbook, Set.of("workbookPr", "sheet"), entry -> {
            from1904 |= entry.attribute("date1904").matches("1|true");
            Optional.ofNullable(targets.get(entry.attribute("id")))
                    .ifPresent(part -> sheets.add(new Sheets.Sheet(
                            entry.attribute("name"),
                            entry.attribute("state").matches("hidden|veryHidden"),
                            rowsOf(part))));
        });
        return sheets;
    }

    private void each(String part, Set<String> names, Consumer<XmlInput.Element> action) {
        try (TextLines lines = archive.lines(part, warning -> {})) {
            new XmlInput(lines).all(names, passed -> {}).forEach(action);
        }
    }

    private void noteStyles(XmlInput.Element list) {
        list.children("numFmt")
                .forEach(format ->
                        formats.put(number(format.attribute("numFmtId"), -1), format.attribute("formatCode")));
        list.children("xf").forEach(style -> styles.add(number(style.attribute("numFmtId"), 0)));
    }

    private static int number(String digits, int otherwise) {
        return digits.matches("\\d{1,9}") ? Integer.parseInt(digits) : otherwise;
    }

    private List<Grid.Row> rowsOf(String part) {
        List<Grid.Row> rows = new ArrayList<>();
        AtomicInteger line = new AtomicInteger();
        each(part, Set.of("row"), element -> {
            line.set(number(element.attribute("r"), line.get() + 1));
            List<String> cells = new ArrayList<>();
            element.children("c").forEach(cell -> {
                String letters = cell.attribute("r").replaceAll("[^A-Z]", "");
                int column = letters.isEmpty()
                        ? cells.size()
                        : letters.length() > 2
                                ? Sheets.MOST_COLUMNS
                                : letters.chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1;
                if (column < Sheets.MOST_COLUMNS) {
                    cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
                    cells.set(column, shown(cell));
                }
            });
            Optional.of(new Grid.Row(line.get(), "", cells))
                    .filter(row -> row.filled() > 0)
                    .ifPresent(rows::add);
        });
        return rows;
    }

    private String shown(XmlInput.Element cell) {
        String value =
                cell.children("v").map(XmlInput.Element::text).findFirst().orElse("");
        return switch (cell.attribute("t")) {
            case "s" -> number(value, Integer.MAX_VALUE) < strings.size() ? strings.get(number(value, 0)) : "";
            case "inlineStr" ->
                cell.children("is").map(Xlsx::textOf).findFirst().orElse(value);
            case "str" -> unescaped(value);
            case "e" -> "";
            case "b" -> booleanText(value.matches("1|true"));
            default -> formatted(value, cell);
        };
    }

    private static String booleanText(boolean value) {
        return switch (Locale.getDefault().getLanguage()) {
            case "de" -> value ? "WAHR" : "FALSCH";
            case "pl" -> value ? "PRAWDA" : "FAŁSZ";
            default -> value ? "TRUE" : "FALSE";
        };
    }

    /** A number or a date in the cell's format. A value that does not parse is returned as it is stored. */
    private String formatted(String value, XmlInput.Element cell) {
        int style = number(cell.attribute("s"), 0);
        int id = style < styles.size() ? styles.get(style) : 0;
        String format = formats.getOrDefault(id, builtIn(id));
        boolean isDate = cell.attribute("t").equals("d");
        if (id == 0 && (isDate || value.matches("\\d{0,11}"))) {
            return value;
        }
        try {
            double number = isDate
                    ? DateUtil.getExcelDate(
                            LocalDateTime.parse(value.contains("T") ? value.replace("Z", "") : value + "T00:00"),
                            from1904)
                    : Double.parseDouble(value);
            return formatter.get().formatRawCellContents(number, id, format, from1904);
        } catch (IllegalArgumentException | DateTimeException unfit) {
            return value;
        }
    }

    /**
     * The pattern of a built-in number format. Formats 14 and 22 stand for the computer's own short date, with a
     * four-digit year.
     */
    private static String builtIn(int id) {
        if (id != SHORT_DATE && id != SHORT_DATE_AND_TIME) {
            return Objects.requireNonNullElse(BuiltinFormats.getBuiltinFormat(id), "General");
        }
        String date = DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                FormatStyle.SHORT, null, IsoChronology.INSTANCE, Locale.getDefault(Locale.Category.FORMAT));
        return date.toLowerCase(Locale.ROOT).replaceAll("y+", "yyyy") + (id == SHORT_DATE ? "" : " hh:mm");
    }

    /** The text of a string item, without its phonetic hints ({@code rPh}). */
    private static String textOf(XmlInput.Element text) {
        return unescaped(Stream.concat(text.children("t"), text.children("r").flatMap(run -> run.children("t")))
                .map(XmlInput.Element::text)
                .collect(joining()));
    }

    private static String unescaped(String text) {
        return XmlText.legal(ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)))));
    }
}
