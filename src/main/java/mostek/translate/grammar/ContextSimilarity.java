package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mostek.language.synthesis.SourceWord;
import mostek.translate.model.AnchorMatch;
import mostek.translate.model.TranslationModel;

/**
 * Measures how similar an occurrence in the pairs is to the input sentence. A {@code positions} array maps each source
 * word of the occurrence to its position in the sentence, with -1 for a word inside a slot.
 */
final class ContextSimilarity {
    /** At most this many occurrences of each word are sampled for the topic score. */
    private static final int MOST_OCCURRENCES = 400;

    private final List<SourceWord> sentence;
    private final float[] rarity;
    /** For each example's index, the summed rarity and the number of the words that it shares with the sentence. */
    private final Map<Integer, float[]> shared = new HashMap<>();

    final Optional<NearMatch> nearMatch;

    ContextSimilarity(TranslationModel model, List<SourceWord> sentence, boolean findsNearMatch) {
        this.sentence = sentence;
        rarity = new float[sentence.size()];
        Set<String> seen = new HashSet<>();
        List<TranslationModel.WordOccurrence> candidates = new ArrayList<>();
        long meaningful = sentence.stream()
                .filter(SourceWord::carriesMeaning)
                .map(SourceWord::key)
                .distinct()
                .count();
        for (int at = 0; at < rarity.length; at++) {
            SourceWord word = sentence.get(at);
            List<TranslationModel.WordOccurrence> places =
                    word.carriesMeaning() ? model.occurrencesOf(word) : List.of();
            rarity[at] = word.carriesMeaning() ? (float) (3 / Math.log(3 + places.size())) : 0;
            int last = -1;
            for (TranslationModel.WordOccurrence occurrence : seen.add(word.key())
                    ? AnchorMatch.sample(places, MOST_OCCURRENCES)
                    : List.<TranslationModel.WordOccurrence>of()) {
                if (occurrence.exampleNumber() != last) {
                    last = occurrence.exampleNumber();
                    float[] sums = shared.computeIfAbsent(last, unseen -> new float[2]);
                    sums[0] += rarity[at];
                    if (++sums[1] == Math.max(2, meaningful - NearMatch.MOST_CHANGES)) {
                        candidates.add(occurrence);
                    }
                }
            }
        }
        nearMatch = findsNearMatch ? NearMatch.among(candidates, sentence) : Optional.empty();
    }

    /** Scores the words outside the match that the pair shares with the sentence. Rare words count more. */
    float ofTopic(AnchorMatch.Occurrence occurrence, int[] positions) {
        float[] sums = shared.get(occurrence.exampleNumber());
        float sum = sums == null ? 0 : sums[0];
        for (int position : positions) {
            sum -= position < 0 ? 0 : rarity[position];
        }
        return sum <= 0 ? 0 : sum * sum;
    }

    boolean sameForms(AnchorMatch.Occurrence occurrence, int[] positions) {
        SourceWord[] source = occurrence.example().source;
        for (int at = 0; at < positions.length; at++) {
            if (positions[at] >= 0
                    && !sentence.get(positions[at]).form().equals(source[occurrence.start() + at].form())) {
                return false;
            }
        }
        return true;
    }

    /**
     * Whether the words have the same lemmas. Equal keys are not enough: any two numbers share a key, as do "kein" and
     * "nicht".
     */
    boolean sameWords(AnchorMatch.Occurrence occurrence, int[] positions) {
        for (int at = 0; at < positions.length; at++) {
            SourceWord other = occurrence.example().source[occurrence.start() + at];
            SourceWord own = positions[at] < 0 ? other : sentence.get(positions[at]);
            if (!own.form().equals(other.form())
                    && (own.isLiteral()
                            || !own.token().key().equals(other.token().key()))) {
                return false;
            }
        }
        return true;
    }

    boolean sameUsage(AnchorMatch.Occurrence occurrence, int[] positions) {
        for (int at = 0; at < positions.length; at++) {
            if (positions[at] >= 0
                    && !UsageComparison.sameUsage(
                            sentence, positions[at], occurrence.example().source, occurrence.start() + at)) {
                return false;
            }
        }
        return true;
    }

    /** Scores the neighbours of the match, in word order and in the tree, that the occurrence has too. */
    float ofContext(AnchorMatch match, AnchorMatch.Occurrence occurrence, int[] positions) {
        SourceWord[] source = occurrence.example().source;
        float sum = same(match.start - 1, source, occurrence.start() - 1) + same(match.end, source, occurrence.end());
        for (int at = 0; at < positions.length; at++) {
            int own = occurrence.start() + at;
            int head = positions[at] < 0 ? -1 : sentence.get(positions[at]).head();
            if (head >= 0 && (head < match.start || head >= match.end)) {
                sum += 1.5f * same(head, source, source[own].head());
                sum += sentence.get(head).head() >= 0 && source[own].head() >= 0 && rarity[positions[at]] == 0
                        ? same(sentence.get(head).head(), source, source[source[own].head()].head())
                        : 0;
            }
            sum += positions[at] < 0 || rarity[positions[at]] == 0
                    ? 0
                    : sharedDependents(match, positions[at], source, own);
        }
        return sum * sum;
    }

    /** Counts shared dependents, up to two, since a verb's object or a noun's attribute says much about its sense. */
    private float sharedDependents(AnchorMatch match, int position, SourceWord[] source, int own) {
        float sum = 0;
        for (int word = 0; word < rarity.length; word++) {
            if (rarity[word] > 0
                    && sentence.get(word).head() == position
                    && (word < match.start - 1 || word > match.end)) {
                for (SourceWord other : source) {
                    sum += other.head() == own
                                    && other.key().equals(sentence.get(word).key())
                            ? 1
                            : 0;
                }
            }
        }
        return Math.min(sum, 2);
    }

    private float same(int position, SourceWord[] source, int other) {
        if (position < 0 || other < 0 || position >= sentence.size() || other >= source.length) {
            return (position < 0 && other < 0) || (position >= sentence.size() && other >= source.length) ? 0.5f : 0;
        }
        return sentence.get(position).key().equals(source[other].key()) ? source[other].light() ? 0.5f : 1 : 0;
    }
}
