package mostek.translate.grammar;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import mostek.language.synthesis.SourceWord;
import mostek.metrics.Difference;
import mostek.translate.model.AnchorMatch;
import mostek.translate.model.Example;
import mostek.translate.model.TranslationModel;

/**
 * A fuzzy match: a pair whose source differs from the sentence by at most two words. Its rules compete with all others,
 * with a bonus feature, and may be as long as the spans that the two share.
 *
 * @param differing the positions of the sentence's words that the pair lacks
 */
public record NearMatch(int exampleNumber, int pair, Set<Integer> differing) {
    static final int MOST_CHANGES = 2;

    private static final int FEWEST_KEPT = 3;
    private static final int MOST_CANDIDATES = 100;

    /** The candidate with the fewest changes. A tie goes to the latest pair. */
    static Optional<NearMatch> among(List<TranslationModel.WordOccurrence> candidates, List<SourceWord> sentence) {
        List<String> forms = sentence.stream().map(SourceWord::form).toList();
        Set<String> known = new HashSet<>(forms);
        NearMatch best = null;
        int fewest = MOST_CHANGES;
        for (TranslationModel.WordOccurrence candidate :
                candidates.subList(Math.max(0, candidates.size() - MOST_CANDIDATES), candidates.size())) {
            Example example = candidate.example();
            int foreign = 0;
            for (SourceWord word : example.source) {
                foreign += word.light() || known.contains(word.form()) ? 0 : 1;
            }
            boolean asksAlike = example.source[example.source.length - 1].form().equals("?")
                    == forms.get(forms.size() - 1).equals("?");
            if (!asksAlike || foreign > fewest || Math.abs(example.source.length - forms.size()) > 2 * MOST_CHANGES) {
                continue;
            }
            List<SourceWord> other = Arrays.asList(example.source);
            Set<Integer> differing = new HashSet<>();
            int changes = 0;
            for (Difference place : Difference.between(
                    forms, other.stream().map(SourceWord::form).toList())) {
                IntStream.range(place.start(), place.end()).forEach(differing::add);
                changes += Math.max(
                        weight(sentence.subList(place.start(), place.end())),
                        weight(other.subList(place.otherStart(), place.otherEnd())));
            }
            int kept = weight(sentence) - changes;
            if (kept >= FEWEST_KEPT
                    && kept > changes
                    && (changes < fewest || (changes == fewest && (best == null || example.pair > best.pair)))) {
                best = new NearMatch(candidate.exampleNumber(), example.pair, differing);
                fewest = changes;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Counts the words, except articles and the like, which only change along with their head. */
    private static int weight(List<SourceWord> words) {
        return (int) words.stream().filter(word -> !word.light()).count();
    }

    /** Whether the pair contains the anchor, which may then exceed the usual length limit of a rule. */
    public boolean has(AnchorMatch run) {
        return occurrenceOf(run).isPresent();
    }

    /** The anchor's occurrence in the pair. Of several, it is the one nearest to the anchor's position in the sentence. */
    Optional<AnchorMatch.Occurrence> occurrenceOf(AnchorMatch run) {
        AnchorMatch.Occurrence found = null;
        for (AnchorMatch.Occurrence place : run.occurrencesIn(exampleNumber)) {
            found = found == null || Math.abs(place.start() - run.start) < Math.abs(found.start() - run.start)
                    ? place
                    : found;
        }
        return Optional.ofNullable(found);
    }
}
