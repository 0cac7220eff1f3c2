package mostek.language.parser;

import org.jspecify.annotations.Nullable;

/** A possible arc between two readings. Its arrays of scores are in the order of its relations. */
final class Arc {
    final Candidate head;
    final Candidate dependent;
    final Relations relations;

    /** What is known before the dependent's phrase is, as in {@link Facts#arc}. */
    final long facts;

    final float[] scores;
    final float best;

    /** What each kind of phrase adds to the scores, and what each set of earlier siblings does. */
    @Nullable
    Memo phrases;

    @Nullable
    Memo siblings;

    Arc(Candidate head, Candidate dependent, Relations relations, long facts, float[] scores) {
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
