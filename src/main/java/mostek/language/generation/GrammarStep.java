package mostek.language.generation;

import static mostek.corpus.Texts.tr;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import mostek.corpus.Wording;

/**
 * One use of a construction that changed some words.
 *
 * @param source the position of the source word that it concerns
 */
public record GrammarStep(Construction construction, int source, List<String> before, List<String> after) {
    /** Makes a step of only the words that differ, if any do. An inserted or deleted word is shown with a neighbour. */
    public static Optional<GrammarStep> between(
            Construction construction, int source, List<String> before, List<String> after) {
        if (before.equals(after)) {
            return Optional.empty();
        }
        int shorter = Math.min(before.size(), after.size());
        int start = Arrays.mismatch(before.toArray(), after.toArray());
        int tail = 0;
        while (start + tail < shorter
                && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
            tail++;
        }
        if (start + tail == shorter) {
            start -= tail == 0 && start > 0 ? 1 : 0;
            tail -= tail > 0 ? 1 : 0;
        }
        return Optional.of(new GrammarStep(
                construction,
                source,
                before.subList(start, before.size() - tail),
                after.subList(start, after.size() - tail)));
    }

    public String describe() {
        return tr(
                        "{0} becomes {1}",
                        Wording.quoted(Wording.shortened(before)), Wording.quoted(Wording.shortened(after)))
                + ". " + construction.describe();
    }
}
