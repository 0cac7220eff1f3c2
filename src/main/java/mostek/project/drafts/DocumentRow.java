package mostek.project.drafts;

import static java.util.stream.Collectors.toMap;
import static mostek.support.Regex.matches;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Literals;

/**
 * A sentence of a document. Its tags are numbered from 1, so that equal sentences are equal wherever they stand.
 *
 * @param count for a form of a plural message, a number that takes this form, and else 0; see {@link Passage}
 * @param given the translation that the file has already
 */
public record DocumentRow(String source, int count, Optional<String> given) {
    /** Any tag that stands in a row for the document's formatting or code. */
    public static final Pattern TAG = Pattern.compile("</?[gc]\\d+>|<x\\d+/>|<n\\d+>|<br id=\"\\d+\"/>");

    private static final Pattern CODE = Pattern.compile("<(c\\d+)>.{0,400}?</\\1>|<x\\d+/>");
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    private static final Pattern NO_BREAK_SPACE = Pattern.compile("[\u00A0\u202F]");
    private static final int LONGEST_TIED = 30;

    /** The key under which the row's correction is stored. */
    public String key() {
        return count == 0 ? source : count + "\t" + source;
    }

    /** Removes the formatting tags, which pairs do not have. A placeholder such as {@code <x1/>} stays. */
    public static String withoutTags(String text) {
        return TAG.matcher(text)
                .replaceAll(
                        tag -> tag.group().startsWith("<br") ? " " : tag.group().startsWith("<x") ? tag.group() : "")
                .replaceAll(" {2,}", " ")
                .strip();
    }

    /** Whether the text has anything to translate, and is not only numbers, code and symbols. */
    static boolean hasWords(String text) {
        return withoutTags(CODE.matcher(text).replaceAll("")).chars().anyMatch(Character::isLetter);
    }

    /** The row's tags and placeholders that a translation lacks. */
    List<String> tagsLostIn(String translation) {
        return Stream.concat(TAG.matcher(source).results().map(MatchResult::group), Literals.placeholdersIn(source))
                .filter(tag -> !translation.contains(tag))
                .toList();
    }

    /** Copies the source's no-break spaces beside numbers and symbols, as in "Kapitel 3", to the translation. */
    String withNoBreakSpaces(String translation) {
        String tied = translation;
        for (MatchResult space : NO_BREAK_SPACE.matcher(source).results().toList()) {
            String before = source.substring(Math.max(0, space.start() - LONGEST_TIED), space.start())
                    .replaceFirst("(?s).*[\\s\\h(>]", "");
            String after = source.substring(space.end(), Math.min(source.length(), space.end() + LONGEST_TIED))
                    .replaceFirst("(?s)(?<=.)(\\p{P}*+(\\s|\\h|$)|<).*", "");
            if (matches(before, ".*\\P{L}(?<!\\.)")) {
                tied = tied.replaceFirst("((?<![\\p{L}\\d])" + Pattern.quote(before) + ") ", "$1" + space.group());
            } else if (matches(after, ".*\\P{L}.*")) {
                tied = tied.replaceFirst(" (?=" + Pattern.quote(after) + "(?![\\p{L}\\d]))", space.group());
            }
        }
        return tied;
    }

    static List<String> numbersIn(String text) {
        return TAG.matcher(text)
                .results()
                .map(tag -> tag.group().replaceAll("\\D", ""))
                .distinct()
                .toList();
    }

    /** Replaces each tag number in {@code from} with the number at the same index in {@code to}. */
    static String renumbered(String text, List<String> from, List<String> to) {
        Map<String, String> numbers = IntStream.range(0, from.size()).boxed().collect(toMap(from::get, to::get));
        return TAG.matcher(text)
                .replaceAll(tag -> NUMBER.matcher(tag.group())
                        .replaceFirst(own -> numbers.getOrDefault(own.group(), own.group())));
    }
}
