package mostek.language.parser;

import mostek.support.RecentByNumber;

/** Caches the sums of {@link Stage#POSITIONS}. Sentences share the cache, so the weights must not change while it is in use. */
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

    /** Returns the sum for each relation. The caller must not change the array. */
    float[] of(ArcFacts facts) {
        return known.of(facts.arc);
    }
}
