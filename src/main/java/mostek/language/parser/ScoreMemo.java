package mostek.language.parser;

import org.jspecify.annotations.Nullable;

/** Scores by the facts that they were summed for, as a list that begins with the latest. Few facts recur for one arc. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record ScoreMemo(long facts, float[] scores, @Nullable ScoreMemo earlier) {
    static float @Nullable [] find(@Nullable ScoreMemo latest, long facts) {
        for (ScoreMemo each = latest; each != null; each = each.earlier) {
            if (each.facts == facts) {
                return each.scores;
            }
        }
        return null;
    }
}
