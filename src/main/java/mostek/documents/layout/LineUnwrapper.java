package mostek.documents.layout;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins the lines that a page or an editor has wrapped, and the words that it has hyphenated. */
public final class LineUnwrapper {
    private static final Pattern LIST_MARKER =
            Pattern.compile("\\s*([-–*•‣◦▪■●\\p{Co}]|\\d{1,2}(\\.\\d{1,2})*[.)]|[a-z]\\))\\s");
    private static final Pattern ENDS_SENTENCE = Pattern.compile("(?s).*[.!?:…][\"“”«»')]*");
    private static final Pattern BROKEN_WORD = Pattern.compile("(?s).*\\p{L}[-‐\u00AD]");
    /**
     * A line that starts with a conjunction. A hyphen before it is a suspended one, as in "Ein- und Ausgabe", and
     * stays.
     */
    private static final Pattern CONJUNCTION =
            Pattern.compile("(?s)(und|oder|bzw\\.|sowie|bis|i|lub|oraz|albo|czy|and|or) .*");

    private static final Pattern HYPHENATED = Pattern.compile("(?<!\\p{L})\\p{L}++-\\p{L}++");
    /** Plain text counts as hard-wrapped only if its width in characters is between this and {@link #WIDEST}. */
    private static final int NARROWEST = 30;

    private static final int ENOUGH_LINES = 200;
    private static final int WIDEST = 135;

    /** How a line follows the one before it. */
    enum Join {
        /** The line follows a gap or a change of font size, so it starts a paragraph. */
        APART,
        /** The line's first word would have fitted on the previous line, so the break is probably deliberate. */
        EARLY,
        /** The previous line was full, so the break is probably a wrap. */
        WRAPPED,
        /** The line continues a word that was too long for one line, and was cut without a hyphen. */
        INSIDE_WORD
    }

    record WrappedLine(String text, Join join) {}

    public record Paragraph(String text, int lines) {}

    private LineUnwrapper() {}

    /** The paragraphs of plain text, which may have one paragraph a line, be hard-wrapped, or be copied from a PDF. */
    public static List<String> paragraphs(String text) {
        return ofLines(withoutRunningHeads(text).lines().toList()).stream()
                .map(Paragraph::text)
                .toList();
    }

    /** Groups lines into paragraphs. Every line that is not blank is counted in exactly one of them. */
    public static List<Paragraph> ofLines(List<String> given) {
        List<String> lines = given.stream().map(String::strip).toList();
        int[] lengths = lines.stream()
                .mapToInt(String::length)
                .filter(length -> length > 0)
                .sorted()
                .toArray();
        int width = lengths.length == 0 ? 0 : lengths[lengths.length * 19 / 20];
        List<String> full =
                lines.stream().filter(line -> line.length() > 0.75 * width).toList();
        boolean wrapped = width >= NARROWEST
                && width <= WIDEST
                && lines.stream().anyMatch(ENDS_SENTENCE.asMatchPredicate())
                && 5
                                * full.stream()
                                        .filter(ENDS_SENTENCE.asMatchPredicate().negate())
                                        .count()
                        >= 2L * full.size();
        List<WrappedLine> rows = new ArrayList<>();
        String before = "";
        for (String line : lines) {
            if (!line.isEmpty()) {
                boolean wouldHaveFitted =
                        before.length() + 1 + (line + " ").indexOf(' ') <= (endsSentence(before) ? 0.95 : 0.8) * width;
                rows.add(new WrappedLine(
                        line, before.isEmpty() ? Join.APART : wrapped && !wouldHaveFitted ? Join.WRAPPED : Join.EARLY));
            }
            before = line;
        }
        return joined(rows);
    }

    /** Drops running heads and page numbers: first and last lines that recur on pages separated by form feeds. */
    private static String withoutRunningHeads(String text) {
        List<List<String>> pages = Stream.of(text.split("\f"))
                .map(page -> page.strip().lines().toList())
                .filter(page -> !page.isEmpty())
                .toList();
        if (pages.size() < 2) {
            return text.replace('\f', '\n');
        }
        Map<String, Long> counts = pages.stream()
                .flatMap(page -> Stream.of(page.get(0), page.get(page.size() - 1))
                        .map(RunningHeads::patternOf)
                        .distinct())
                .collect(groupingBy(line -> line, Collectors.counting()));
        return pages.stream()
                .map(page -> IntStream.range(0, page.size())
                        .filter(at -> (at > 0 && at < page.size() - 1)
                                || counts.getOrDefault(RunningHeads.patternOf(page.get(at)), 0L)
                                        < Math.max(2, pages.size() / 3))
                        .mapToObj(page::get)
                        .collect(joining("\n"))
                        .strip())
                .collect(joining("\n"));
    }

    static boolean endsSentence(String line) {
        return ENDS_SENTENCE.matcher(line).matches();
    }

    static boolean startsListItem(String line) {
        return LIST_MARKER.matcher(line).lookingAt();
    }

    static List<Paragraph> joined(List<WrappedLine> rows) {
        Set<String> found = rows.stream()
                .filter(row -> row.text.contains("-"))
                .flatMap(row -> HYPHENATED.matcher(row.text).results())
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .collect(toSet());
        long wrapped = rows.stream().filter(row -> row.join == Join.WRAPPED).count();
        long broken = IntStream.range(1, rows.size())
                .filter(at -> Character.isLowerCase(rows.get(at).text.charAt(0))
                        && BROKEN_WORD.matcher(rows.get(at - 1).text).matches())
                .count();
        // A long text with hardly any hyphens at line ends was set without hyphenation, so each belongs to its word.
        Predicate<String> hyphenated =
                wrapped > ENOUGH_LINES && broken * ENOUGH_LINES < 2 * wrapped ? word -> true : found::contains;
        List<StringBuilder> paragraphs = new ArrayList<>();
        List<Integer> sizes = new ArrayList<>();
        String before = "";
        for (WrappedLine row : rows) {
            if (before.isEmpty() || !continues(before, row)) {
                paragraphs.add(new StringBuilder(row.text));
                sizes.add(0);
            } else if (row.join == Join.INSIDE_WORD) {
                paragraphs.get(paragraphs.size() - 1).append(row.text);
            } else {
                append(paragraphs.get(paragraphs.size() - 1), before, row.text, hyphenated);
            }
            before = row.text;
            sizes.set(sizes.size() - 1, sizes.get(sizes.size() - 1) + 1);
        }
        return IntStream.range(0, sizes.size())
                .mapToObj(at -> new Paragraph(paragraphs.get(at).toString(), sizes.get(at)))
                .toList();
    }

    private static boolean continues(String before, WrappedLine row) {
        boolean open = !endsSentence(before);
        if (row.join == Join.APART
                || (startsListItem(row.text)
                        && !(open && row.join == Join.WRAPPED && row.text.matches("(?s)[-–\\d].*")))) {
            return false;
        }
        return row.join != Join.EARLY
                || BROKEN_WORD.matcher(before).matches()
                || (open
                        && Character.isLowerCase(row.text.charAt(0))
                        && (before.endsWith(",")
                                || (!Character.isLowerCase(before.charAt(0)) && before.contains(" "))
                                || before.length() >= 2 * NARROWEST
                                || endsSentence(row.text)));
    }

    /**
     * Appends a line, and undoes hyphenation. The hyphen stays before a capital, as in "USB-Kabel", and in a word that
     * has it elsewhere in the text.
     */
    private static void append(StringBuilder paragraph, String before, String line, Predicate<String> hyphenated) {
        if (!BROKEN_WORD.matcher(before).matches() || CONJUNCTION.matcher(line).matches()) {
            paragraph
                    .append(
                            before.matches("(?s).*\\S[/–-]")
                                            && !CONJUNCTION.matcher(line).matches()
                                    ? ""
                                    : " ")
                    .append(line);
            return;
        }
        String front = before.replaceFirst("(?s).*?(\\p{L}+).$", "$1");
        String word = (front + "-" + line.replaceFirst("(?s)\\P{L}.*", "")).toLowerCase(Locale.ROOT);
        boolean keepsHyphen = !Character.isLowerCase(line.charAt(0))
                || front.length() == 1
                || hyphenated.test(word)
                || matches(line, "(?s)\\p{L}++-\\p{Lu}.*");
        // Polish repeats a word's own hyphen on the next line ("biało-" and "-czerwony"), so one of the two is dropped.
        paragraph.setLength(paragraph.length() - (keepsHyphen && !line.startsWith("-") ? 0 : 1));
        paragraph.append(line);
    }
}
