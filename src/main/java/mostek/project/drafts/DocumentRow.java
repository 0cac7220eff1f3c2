package mostek.project.drafts;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A sentence of a document. Its tags are numbered from 1, so that it is the same sentence wherever it stands.
 *
 * @param count as in {@link Passage}
 * @param given the translation that the file has already
 */
public record DocumentRow(String source, int count, Optional<String> given) {
    private static final Pattern TAG = Pattern.compile("</?[gc]\\d+>|<x\\d+/>|<n\\d+>|<br id=\"\\d+\"/>");

    /** What its correction is kept under. */
    public String key() {
        return count == 0 ? source : count + "\t" + source;
    }

    /** A text as a pair has it. */
    public static String withoutTags(String text) {
        return TAG.matcher(text)
                .replaceAll(
                        tag -> tag.group().startsWith("<br") ? " " : tag.group().startsWith("<x") ? tag.group() : "")
                .replaceAll(" {2,}", " ")
                .strip();
    }

    /** Those of its own tags that a translation lacks. */
    List<String> tagsLostIn(String translation) {
        return TAG.matcher(source)
                .results()
                .map(MatchResult::group)
                .filter(tag -> !translation.contains(tag))
                .toList();
    }

    static List<String> numbersIn(String text) {
        return TAG.matcher(text)
                .results()
                .map(tag -> tag.group().replaceAll("\\D", ""))
                .distinct()
                .toList();
    }

    /** Each tag with one of the numbers gets the other at that place. */
    static String renumbered(String text, List<String> from, List<String> to) {
        return TAG.matcher(text).replaceAll(tag -> {
            int at = from.indexOf(tag.group().replaceAll("\\D", ""));
            return at < 0 ? tag.group() : tag.group().replaceFirst("\\d+", to.get(at));
        });
    }
}
