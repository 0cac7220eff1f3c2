package mostek.language.parser;

import org.jspecify.annotations.Nullable;

/** A cache from packed facts to their scores. It is a linked list, newest first, since one arc meets few different facts. */
@SuppressWarnings("ArrayRecordComponent") // Memos are never compared.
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
