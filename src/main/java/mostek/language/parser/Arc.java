package mostek.language.parser;

import org.jspecify.annotations.Nullable;

/** A possible arc between two readings. Its arrays of scores are in the order of its relations. */
final class Arc {
    final WordCandidate head;
    final WordCandidate dependent;
    final Relations relations;

    /** What is known before the dependent's phrase is, as in {@link ArcFacts#arc}. */
    final long facts;

    final float[] scores;
    final float best;

    /** What each kind of phrase adds to the scores, and what each set of earlier siblings does. */
    @Nullable
    ScoreMemo phrases;

    @Nullable
    ScoreMemo siblings;

    Arc(WordCandidate head, WordCandidate dependent, Relations relations, long facts, float[] scores) {
        this.head = head;
        this.dependent = dependent;
        this.relations = relations;
        this.facts = facts;
        this.scores = scores;
        float highest = Float.NEGATIVE_INFINITY;
        for (float score : scores) {
            highest = score > highest ? score : highest;
        }
        best = highest;
    }
}
