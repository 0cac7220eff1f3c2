package mostek.documents.inline;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mostek.corpus.Wording;

/**
 * Collects what stays untranslated in a document and what changes besides its text, each with its first few examples.
 */
public final class DocumentWarnings {
    private static final int MOST_EXAMPLES = 5;
    private static final int LONGEST_EXCERPT = 40;

    private final Map<String, Set<String>> untranslated = new LinkedHashMap<>();
    private final Map<String, Set<String>> changed = new LinkedHashMap<>();

    /** Records that {@code text} stays untranslated for the reason {@code what}. Text with no letters is ignored. */
    public void addUntranslated(String what, String text) {
        if (text.chars().anyMatch(Character::isLetter)) {
            untranslated.computeIfAbsent(what, any -> new LinkedHashSet<>()).add(excerpt(text));
        }
    }

    public void addChange(String what) {
        changed.computeIfAbsent(what, any -> new LinkedHashSet<>());
    }

    public void addChange(String what, String text) {
        changed.computeIfAbsent(what, any -> new LinkedHashSet<>()).add(excerpt(text));
    }

    /** A sentence for each kind of text that stays as it is. */
    public List<String> untranslated() {
        return sentences(untranslated);
    }

    /** A sentence for each kind of change beside the translation itself. */
    public List<String> changed() {
        return sentences(changed);
    }

    private static List<String> sentences(Map<String, Set<String>> warnings) {
        return warnings.entrySet().stream()
                .map(warning -> {
                    int more = warning.getValue().size() - MOST_EXAMPLES;
                    return warning.getKey()
                            + (warning.getValue().isEmpty() ? "" : ": ")
                            + warning.getValue().stream().limit(MOST_EXAMPLES).collect(joining(", "))
                            + (more > 0 ? " " + tr("and {0} more", more) : "")
                            + ".";
                })
                .toList();
    }

    static String excerpt(String text) {
        String start = text.strip();
        boolean isCut = start.length() > LONGEST_EXCERPT;
        return Wording.quoted(
                start.substring(0, isCut ? LONGEST_EXCERPT : start.length()).replaceAll("[\\s\\p{Cc}]+", " ")
                        + (isCut ? "…" : ""));
    }
}
