package mostek.language.parser;

import org.jspecify.annotations.Nullable;

/** A candidate arc between two readings. Its arrays of scores are indexed like {@link Relations#numbers}. */
final class Arc {
    final WordCandidate head;
    final WordCandidate dependent;
    final Relations relations;

    /** The traits that are known before the dependent's phrase is built, packed as in {@link ArcFacts#arc}. */
    final long facts;

    final float[] scores;
    final float best;

    /** Caches the scores that the dependent's phrase adds. The next field does so for the head's earlier dependents. */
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
