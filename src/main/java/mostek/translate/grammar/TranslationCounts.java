package mostek.translate.grammar;

import java.util.ArrayList;
import java.util.List;
import mostek.language.generation.RuleWord;
import mostek.language.morphology.Inflection;

/** The places in the pairs that give one sequence of lexemes for a match. */
final class TranslationCounts {
    /** How much more a place counts for the variant where it uses the words as the sentence does. */
    private static final int SAME_USE = 8;

    final Weights weights = new Weights();
    final List<Variant> variants = new ArrayList<>(2);

    float looseness;
    boolean isNear;
    /** One of its places is in a pair that a person has finished. */
    boolean isFinished;

    /** The weights of some places: of all, of those with the same forms, and by their likeness in three ways. */
    static final class Weights {
        float count;
        float exact;
        float context;
        float fitting;
        float topic;

        void add(Weights place) {
            count += place.count;
            exact += place.exact;
            context += place.context;
            fitting += place.fitting;
            topic += place.topic;
        }

        float support() {
            return count + exact + context + fitting;
        }
    }

    /** The places that the generator treats alike. The excerpt is the one that is most like the sentence. */
    static final class Variant {
        PairExcerpt excerpt;
        float likeness;
        float weight;

        /** Some of its pairs that have the very words of the sentence, the likest first. */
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

    /** Without {@code sameWords}, the place is evidence for the rule, but its pair is not cited. */
    void note(PairExcerpt excerpt, Weights place, boolean near, boolean sameWords) {
        weights.add(place);
        looseness += place.count * excerpt.example.looseness;
        isNear |= near;
        isFinished |= excerpt.example.isFinished;
        float likeness = place.context + place.exact + place.count;
        Variant variant = null;
        for (Variant each : variants) {
            variant = each.excerpt.variant == excerpt.variant ? each : variant;
        }
        if (variant == null) {
            variant = new Variant(excerpt);
            variants.add(variant);
        }
        if (sameWords) {
            variant.cite(excerpt.example.pair, likeness);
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
        variant.weight += likeness
                * (sameUse ? SAME_USE : 1)
                * (isSettled ? SAME_USE : 1)
                * (near ? SAME_USE : 1)
                / (tellsNumber ? 1 : SAME_USE);
        if (likeness + SAME_USE * place.exact > variant.likeness) {
            variant.likeness = likeness + SAME_USE * place.exact;
            variant.excerpt = excerpt;
        }
    }
}
