package mostek.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Languages;

/** Raw pairs, one a line: the source, a tab or {@code |||}, and the target. */
public final class PairTable {
    private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"]|\"\")*+)\"");
    private static final Set<String> SOURCE_TITLES = Set.of("source", "src", "quelle", "źródło", "original");
    private static final Set<String> TARGET_TITLES =
            Set.of("target", "tgt", "trg", "ziel", "translation", "übersetzung", "tłumaczenie");

    private final TextLines lines;
    private final Languages languages;
    private final Consumer<String> warnings;
    private int sourceColumn;
    private int targetColumn = 1;
    private boolean hasHeader;

    /** A pair, and the line that it stands on. */
    public record Row(String source, String target, int line) {}

    private PairTable(TextLines lines, Languages languages, Consumer<String> warnings) {
        this.lines = lines;
        this.languages = languages;
        this.warnings = warnings;
    }

    /** A header that names the languages says which columns they are in. A pair with an empty side is skipped with a warning. */
    public static List<Row> read(TextLines lines, Languages languages, Consumer<String> warnings) {
        return new PairTable(lines, languages, warnings).read();
    }

    private List<Row> read() {
        skipHeader();
        List<Row> rows = new ArrayList<>();
        for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
            List<String> cells = cells(line.get());
            long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
            if (filled == 0) {
                continue;
            }
            requireTwoColumns(cells, filled);
            String source = sourceColumn < cells.size() ? cells.get(sourceColumn) : "";
            String target = targetColumn < cells.size() ? cells.get(targetColumn) : "";
            if (source.isEmpty() || target.isEmpty()) {
                warnings.accept(
                        lines.name() + ", line " + lines.number() + ": one side is empty, so the pair was skipped.");
            } else {
                rows.add(new Row(source, target, lines.number()));
            }
        }
        return rows;
    }

    private void requireTwoColumns(List<String> cells, long filled) {
        if (cells.size() == 1) {
            throw lines.error(
                    "there is no tab between the sentence and its translation",
                    "Put " + languages.sourceName() + ", a tab and " + languages.targetName()
                            + " on each line; from a spreadsheet, save as tab-separated text");
        }
        if (!hasHeader && (filled > 2 || cells.stream().skip(2).anyMatch(cell -> !cell.isEmpty()))) {
            throw lines.error(
                    "the line has more than two columns",
                    "Remove the others, or add a first line that names the two columns " + languages.source() + " and "
                            + languages.target());
        }
    }

    /** The header may stand under a title or empty rows. */
    private void skipHeader() {
        for (int ahead = 0; ahead < 5 && lines.peek(ahead).isPresent(); ahead++) {
            List<String> cells = cells(lines.peek(ahead).orElseThrow());
            int source = columnTitled(cells, languages.source(), SOURCE_TITLES);
            int target = columnTitled(cells, languages.target(), TARGET_TITLES);
            if (source >= 0 && target >= 0 && source != target) {
                sourceColumn = source;
                targetColumn = target;
                hasHeader = true;
                IntStream.rangeClosed(0, ahead).forEach(line -> lines.next());
            }
            if (cells.stream().filter(cell -> !cell.isEmpty()).count() > 1) {
                return;
            }
        }
    }

    private static int columnTitled(List<String> cells, String code, Set<String> generalTitles) {
        Set<String> titles = new HashSet<>(generalTitles);
        Locale language = Locale.forLanguageTag(code);
        titles.add(code);
        Stream.of(Locale.ENGLISH, Locale.GERMAN, Locale.forLanguageTag("pl"))
                .forEach(in -> titles.add(language.getDisplayLanguage(in).toLowerCase(Locale.ROOT)));
        return IntStream.range(0, cells.size())
                .filter(i ->
                        titles.contains(cells.get(i).toLowerCase(Locale.ROOT).replaceFirst("[-_][a-z]{2}$", "")))
                .findFirst()
                .orElse(-1);
    }

    private static List<String> cells(String line) {
        return Arrays.stream(line.split(line.contains("\t") ? "\t" : "(?<=^| )\\|\\|\\|(?= |$)", -1))
                .map(TokenizedText::trim)
                .map(PairTable::unquoted)
                .toList();
    }

    /** Spreadsheets put a cell in quotes, and double the quotes inside it. */
    private static String unquoted(String cell) {
        Matcher quoted = QUOTED.matcher(cell);
        return quoted.matches() ? TokenizedText.trim(quoted.group(1).replace("\"\"", "\"")) : cell;
    }
}
