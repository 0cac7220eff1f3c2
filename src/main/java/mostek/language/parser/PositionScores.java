package mostek.language.parser;

import mostek.support.RecentByNumber;

/** The sums of the rules that ask only where two words stand. Sentences share them, so the weights must not change meanwhile. */
final class PositionScores {
    private final RecentByNumber<float[]> known;

    PositionScores(Grammar grammar, Weights weights) {
        known = new RecentByNumber<>(12, arc -> {
            ArcFacts facts = new ArcFacts(grammar.top);
            facts.arc = arc;
            float[] sums = new float[grammar.relations.size()];
            grammar.stages.get(Stage.POSITIONS.slot).add(-1, grammar.allRelations, facts, weights, sums);
            return sums;
        });
    }

    /** By relation. The array is not to be changed. */
    float[] of(ArcFacts facts) {
        return known.of(facts.arc);
    }
}
