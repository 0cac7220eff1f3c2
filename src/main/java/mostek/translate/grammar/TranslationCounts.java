package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.List;
import mostek.language.generation.RuleWord;
import mostek.language.morphology.Inflection;

/** Accumulates the occurrences of an anchor that give one translation, which is one sequence of lexemes and slots. */
final class TranslationCounts {
    /** The factor on an occurrence's weight within its variant, as when it has the same usage as the sentence. */
    private static final int SAME_USE = 8;

    final Weights weights = new Weights();
    final List<Variant> variants = new ArrayList<>(2);

    float unlinkedShare;
    boolean isNear;
    /** Whether one of the occurrences is in a pair that is marked as finished. */
    boolean isFinished;

    /** Weighted counts of occurrences: of all, of those with the same forms, and by similarity of context, usage and topic. */
    static final class Weights {
        float count;
        float exact;
        float context;
        float fitting;
        float topic;

        void add(Weights occurrence) {
            count += occurrence.count;
            exact += occurrence.exact;
            context += occurrence.context;
            fitting += occurrence.fitting;
            topic += occurrence.topic;
        }

        float support() {
            return count + exact + context + fitting;
        }
    }

    /** The occurrences that the generator would treat alike, as those with one aspect. The excerpt is the most similar one. */
    static final class Variant {
        PairExcerpt excerpt;
        float similarity;
        float weight;

        /** The ids of some pairs that have the same lemmas as the sentence, the most similar first. */
        final List<Integer> pairs = new ArrayList<>(2);

        private float bestMatch;

        Variant(PairExcerpt excerpt) {
            this.excerpt = excerpt;
        }

        private void cite(Integer pair, float match) {
            if (match > bestMatch) {
                pairs.remove(pair);
                pairs.add(0, pair);
                bestMatch = match;
            } else if (pairs.size() < PairScores.MOST_PAIRS && !pairs.contains(pair)) {
                pairs.add(pair);
            }
        }
    }

    PairExcerpt first() {
        return variants.get(0).excerpt;
    }

    /** Counts one occurrence. Without {@code sameWords}, it is evidence for the rule, but its pair is not cited to the user. */
    void add(PairExcerpt excerpt, Weights occurrence, boolean near, boolean sameWords) {
        weights.add(occurrence);
        unlinkedShare += occurrence.count * excerpt.example.unlinkedShare;
        isNear |= near;
        isFinished |= excerpt.example.isFinished;
        float similarity = occurrence.context + occurrence.exact + occurrence.count;
        Variant variant = null;
        for (Variant each : variants) {
            variant = each.excerpt.variantHash == excerpt.variantHash ? each : variant;
        }
        if (variant == null) {
            variant = new Variant(excerpt);
            variants.add(variant);
        }
        if (sameWords) {
            variant.cite(excerpt.example.pair, similarity);
        }
        boolean sameUse = true;
        boolean isSettled = false;
        boolean tellsNumber = true;
        for (RuleWord word : excerpt.output.words) {
            tellsNumber &= !word.has(RuleWord.CAPITAL)
                    || !word.word().possible.meets(Inflection.of("sing"))
                    || !word.word().possible.meets(Inflection.of("plur"));
            sameUse &= word.has(RuleWord.SAME_USE | RuleWord.GRAMMATICAL);
            isSettled |= word.has(RuleWord.VERBATIM);
        }
        variant.weight += similarity
                * (sameUse ? SAME_USE : 1)
                * (isSettled ? SAME_USE : 1)
                * (near ? SAME_USE : 1)
                / (tellsNumber ? 1 : SAME_USE);
        if (similarity + SAME_USE * occurrence.exact > variant.similarity) {
            variant.similarity = similarity + SAME_USE * occurrence.exact;
            variant.excerpt = excerpt;
        }
    }
}
