package mostek.formats.tables;

import static java.util.stream.Collectors.groupingBy;
import static mostek.corpus.Texts.tr;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.AlignedPair;
import mostek.corpus.Languages;
import mostek.formats.LanguageDetector;
import mostek.formats.TextLines;

/**
 * Reads and writes cells separated by tabs, semicolons, commas or {@code |||}. A standard CSV parser would not do for
 * reading: a quotation mark is often part of a sentence, and an unclosed one must not swallow the following lines.
 */
public final class DelimitedText {
    public static final List<String> SEPARATORS = List.of("\t", "|||", ";", ",");

    private static final int SAMPLE = 200;
    private static final int MOST_LINES_OF_A_CELL = 30;
    private static final Pattern GUARDED_FORMULA = Pattern.compile("'*[-=+@].*", Pattern.DOTALL);

    private static final Pattern BACKSLASHED = Pattern.compile("\\\\([\"\\\\])");
    private static final Pattern BACKSLASH_ROW =
            Pattern.compile("(?:(?:\"(?:[^\"\\\\]++|\\\\.)*+\"|[^\",;]*+)(?:[,;] ?|$))++");
    private static final Pattern DOUBLING_ROW =
            Pattern.compile("(?:(?:\"(?:[^\"]++|\"\")*+\"|[^\",;]*+)(?:[,;] ?|$))++");

    private final List<String> lines;
    private final String separator;
    private final Pattern plainSplit;

    /**
     * The cells of one row, and the index of the line after it. {@code needed} says that a quoted cell holds a
     * separator, a line break or a quotation mark.
     */
    private record Cells(List<String> texts, int next, boolean quoted, boolean needed) {}

    private DelimitedText(List<String> lines, String separator) {
        this.lines = lines;
        this.separator = separator;
        plainSplit = Pattern.compile(Pattern.quote(separator));
    }

    static Grid read(TextLines text, Optional<String> given, Consumer<String> warnings) {
        List<String> lines = text.remaining().collect(Collectors.toCollection(ArrayList::new));
        Optional<String> declared = lines.stream()
                .limit(1)
                .filter(line -> line.matches("sep=."))
                .map(line -> line.substring(4))
                .findFirst();
        declared.ifPresent(any -> lines.set(0, ""));
        blankComments(lines, text.name(), warnings);
        if (escapesWithBackslash(lines)) {
            lines.replaceAll(line -> BACKSLASHED
                    .matcher(line)
                    .replaceAll(escape -> escape.group(1).equals("\"") ? "\"\"" : "$1"));
        }
        String separator = given.or(() -> declared).orElseGet(() -> detect(lines, text.name()));
        return new Grid(
                text.name(), name(separator), List.of(), new DelimitedText(lines, separator).rows(lines.size()));
    }

    /**
     * Blanks the comment lines at the top. A line with a second "#" is no comment, but a Markdown heading with its
     * translation.
     */
    private static void blankComments(List<String> lines, String name, Consumer<String> warnings) {
        int comments = (int) lines.stream()
                .takeWhile(line -> line.isBlank() || line.matches("#+( [^#]*)?"))
                .count();
        List<String> top = lines.subList(0, comments);
        if (comments < lines.size() && top.stream().anyMatch(line -> line.matches("#[^\\t]*"))) {
            Collections.fill(top, "");
            warnings.accept(tr("{0}: the comment lines at the top were skipped.", name));
        }
    }

    /**
     * Whether quotation marks are escaped with a backslash, as databases do. They are if more lines parse that way than
     * by doubling.
     */
    private static boolean escapesWithBackslash(List<String> lines) {
        List<String> doubtful = lines.stream()
                .filter(line -> line.contains("\\\"") && !line.contains("\t"))
                .toList();
        return doubtful.stream().filter(BACKSLASH_ROW.asMatchPredicate()).count()
                > doubtful.stream().filter(DOUBLING_ROW.asMatchPredicate()).count();
    }

    public static String name(String separator) {
        return switch (separator) {
            case "\t" -> tr("tabs");
            case ";" -> tr("semicolons");
            case "," -> tr("commas");
            default -> separator;
        };
    }

    /**
     * Detects the separator. Sentences contain commas and semicolons, so those count only if most lines have equally
     * many.
     */
    private static String detect(List<String> lines, String name) {
        Optional<String> betweenQuotes = Stream.of(",", ";")
                .filter(separator -> separatesQuotedCells(lines, separator))
                .findFirst();
        if (betweenQuotes.isPresent()) {
            return betweenQuotes.get();
        }
        String best = "\t";
        double bestShare = 0.49;
        for (String separator : SEPARATORS) {
            List<Grid.Row> rows = new DelimitedText(lines, separator).rows(SAMPLE);
            boolean isUnambiguous = SEPARATORS.indexOf(separator) < 2;
            List<Grid.Row> body = rows.stream()
                    .dropWhile(row -> row.cells().size() < 2 && row.line() <= 5)
                    .toList();
            double share = body.stream()
                            .filter(row -> row.cells().size() > 1)
                            .collect(groupingBy(
                                    row -> isUnambiguous ? 0 : row.cells().size(), Collectors.counting()))
                            .values()
                            .stream()
                            .mapToLong(count -> count)
                            .max()
                            .orElse(0)
                    / Math.max(1.0, body.size());
            if (isUnambiguous && share > bestShare) {
                return separator;
            }
            Grid grid = new Grid(name, "", List.of(), body);
            if (share > bestShare + 0.1 * SEPARATORS.indexOf(separator) / 3
                    && (separator.equals(";")
                            || name.matches("(?is).*\\.csv(\\.gz|\\.zip)?")
                            || !isOneLanguage(grid))) {
                best = separator;
                bestShare = share;
            }
        }
        return best;
    }

    /**
     * Whether most lines are quoted cells with this separator between them. If so, separators inside the cells do not
     * matter.
     */
    private static boolean separatesQuotedCells(List<String> lines, String separator) {
        DelimitedText table = new DelimitedText(lines, separator);
        List<Integer> sample = IntStream.range(0, Math.min(lines.size(), SAMPLE))
                .filter(at -> !lines.get(at).isBlank())
                .boxed()
                .toList();
        return 2
                        * sample.stream()
                                .filter(at -> !lines.get(at).contains("\t")
                                        && lines.get(at).contains('"' + separator + '"')
                                        && table.quotedAt(at)
                                                .filter(cells -> cells.texts().size() > 1)
                                                .isPresent())
                                .count()
                > sample.size();
    }

    /** Whether the columns fail to show two languages, as when a monolingual text has a comma in every line. */
    private static boolean isOneLanguage(Grid grid) {
        return IntStream.range(0, Math.min(grid.width(), 20))
                                .mapToObj(column -> LanguageDetector.detect(grid.sample(column)))
                                .flatMap(Optional::stream)
                                .distinct()
                                .count()
                        < 2
                && grid.rows().stream()
                        .limit(1)
                        .noneMatch(row -> row.cells().stream().anyMatch(cell -> LanguageDetector.isNameOf(cell, "pl")));
    }

    private List<Grid.Row> rows(int most) {
        boolean quotes = usesQuotes();
        List<Grid.Row> rows = new ArrayList<>();
        int at = 0;
        while (at < lines.size() && rows.size() < most) {
            int line = at;
            Cells cells = (quotes ? quotedAt(at) : Optional.<Cells>empty())
                    .orElseGet(() -> new Cells(List.of(plainSplit.split(lines.get(line), -1)), line + 1, false, false));
            Grid.Row row = new Grid.Row(
                    at + 1,
                    "",
                    cells.texts().stream().map(DelimitedText::unguarded).toList());
            if (row.filled() > 0) {
                rows.add(row);
            }
            at = cells.next();
        }
        return rows;
    }

    /**
     * Whether quotation marks enclose cells. In a TSV file they are part of the text, unless most are used as a
     * spreadsheet would.
     */
    private boolean usesQuotes() {
        if (!separator.equals("\t")) {
            return !separator.equals("|||");
        }
        int votes = 0;
        int at = 0;
        while (at < lines.size()) {
            Optional<Cells> cells = lines.get(at).contains("\"") ? quotedAt(at) : Optional.empty();
            boolean bare = cells.isEmpty()
                    ? lines.get(at).contains("\"")
                    : !cells.get().quoted();
            votes += bare
                    ? -1
                    : cells.filter(found -> found.needed() || lines.size() < SAMPLE / 10)
                                    .isPresent()
                            ? 1
                            : 0;
            at = cells.map(Cells::next).orElse(at + 1);
        }
        return votes > 0
                || (votes == 0
                        && 2
                                        * lines.stream()
                                                .filter(line -> line.contains("\""))
                                                .count()
                                >= lines.stream()
                                        .filter(line -> !line.isBlank())
                                        .count());
    }

    /**
     * Parses the row at a line with CSV quoting. Empty if a quoted cell is never closed, or has text after its closing
     * mark.
     */
    private Optional<Cells> quotedAt(int first) {
        List<String> cells = new ArrayList<>();
        String text = lines.get(first);
        int next = first + 1;
        boolean quoted = false;
        boolean needed = false;
        int at = 0;
        while (at <= text.length()) {
            int start = skipSpaces(text, at);
            int end = text.indexOf(separator, at);
            if (text.startsWith("\"", start)) {
                int close = closingQuote(text, start + 1);
                while (close < 0 && next < Math.min(lines.size(), first + MOST_LINES_OF_A_CELL)) {
                    text += "\n" + lines.get(next++);
                    close = closingQuote(text, start + 1);
                }
                end = close < 0 ? -1 : skipSpaces(text, close + 1);
                String inner = text.substring(start + 1, Math.max(start + 1, close));
                if (end < 0
                        || (end < text.length() && !text.startsWith(separator, end))
                        || (inner.contains("\n") && inner.contains("\t"))) {
                    return Optional.empty();
                }
                cells.add(inner.replace("\"\"", "\""));
                quoted = true;
                needed |= inner.chars().anyMatch(each -> "\"\t\n,;".indexOf(each) >= 0);
            } else {
                end = end < 0 ? text.length() : end;
                cells.add(text.substring(at, end));
            }
            at = end + separator.length();
        }
        return Optional.of(new Cells(cells, next, quoted, needed));
    }

    private static int skipSpaces(String text, int from) {
        int at = from;
        while (at < text.length() && Character.isSpaceChar(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static int closingQuote(String text, int from) {
        int at = text.indexOf('"', from);
        while (at >= 0 && text.startsWith("\"\"", at)) {
            at = text.indexOf('"', at + 2);
        }
        return at;
    }

    /** Takes off the apostrophe that keeps a spreadsheet from running a text as a formula. */
    private static String unguarded(String cell) {
        return cell.startsWith("'") && GUARDED_FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
    }

    private static String guarded(String text) {
        return GUARDED_FORMULA.matcher(text).matches() ? "'" + text : text;
    }

    /** Writes terms as TSV, with the two language codes as the header. */
    public static void writeTerms(Writer out, Languages languages, List<PairTable.RawPair> terms) throws IOException {
        CsvWriter table = CsvWriter.builder()
                .fieldSeparator('\t')
                .lineDelimiter(LineDelimiter.LF)
                .build(out);
        table.writeRecord(languages.source(), languages.target());
        terms.forEach(term -> table.writeRecord(guarded(term.source()), guarded(term.target())));
        table.flush();
    }

    /** Writes pairs as CSV with a header. Spreadsheets need the byte-order mark to read it as UTF-8. */
    public static void writeCsv(Writer out, Languages languages, List<AlignedPair> pairs) throws IOException {
        List<String> titles = pairs.stream()
                .flatMap(pair -> pair.columns().keySet().stream())
                .distinct()
                .toList();
        out.write('\uFEFF');
        CsvWriter csv =
                CsvWriter.builder().quoteStrategy(QuoteStrategies.ALWAYS).build(out);
        csv.writeRecord(Stream.concat(
                        Stream.of(languages.source(), languages.target()),
                        titles.stream().map(DelimitedText::guarded))
                .toList());
        for (AlignedPair each : pairs) {
            csv.writeRecord(Stream.concat(
                            Stream.of(
                                    each.pair().source().text(),
                                    each.pair().target().text()),
                            titles.stream().map(title -> each.columns().getOrDefault(title, "")))
                    .map(DelimitedText::guarded)
                    .toList());
        }
        csv.flush();
    }
}
