package mostek.language.synthesis;

import static mostek.corpus.Texts.tr;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import mostek.corpus.Link;
import mostek.corpus.Wording;

/** Makes a row of translated words a sentence of its language, by what the source says of each clause. Threads may share it. */
public interface ClauseGrammar {
    /** For a language whose clauses Mostek does not know. */
    ClauseGrammar NONE = (words, context) -> new Built(words, List.of(), 0);

    /**
     * A word of a translation.
     *
     * @param origin the position of the source word that it translates, or -1
     * @param index its place among the words that the rules gave; for a word that was added, -1 less the number of that change
     * @param settled a person wrote it so, and it stays
     */
    record Placed(Word word, int origin, int index, boolean settled) {}

    /** One use of a construction, on the source word at {@code source}. */
    record Change(Construction construction, int source, List<String> before, List<String> after) {
        /** With only the stretch that differs; a word that comes or goes is shown with its neighbour. Empty if nothing does. */
        public static Optional<Change> between(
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
            return Optional.of(new Change(
                    construction,
                    source,
                    before.subList(start, before.size() - tail),
                    after.subList(start, after.size() - tail)));
        }

        public String describe() {
            return tr(
                            "{0} becomes {1}",
                            Wording.quoted(String.join(" ", Wording.shortened(before))),
                            Wording.quoted(String.join(" ", Wording.shortened(after))))
                    + ". " + construction.describe();
        }
    }

    /** {@code faults} counts what could not be put right. */
    record Built(List<Placed> words, List<Change> changes, int faults) {}

    /** {@code functionWords} gives the built-in translations of a key, likeliest first. */
    record Context(
            List<SourceWord> source,
            Habits habits,
            Predicate<Construction> allowed,
            Function<String, List<List<String>>> functionWords) {}

    Built build(List<Placed> words, Context context);

    /** Notes the choices that one pair makes. */
    default void observe(List<SourceWord> source, Word[] target, List<Link> links, Habits habits) {}
}
