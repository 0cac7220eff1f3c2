package mostek.language.parser;

/**
 * A possible arc between two readings.
 *
 * @param relations those that it may have, as bits
 * @param scores by relation, from the lowest bit up, before the dependent's phrase is known
 * @param phrases what each kind of phrase adds to the scores
 * @param siblings what each set of earlier siblings adds
 */
@SuppressWarnings("ArrayRecordComponent") // An arc is never compared, and lists would slow the inner loop.
record Arc(
        Candidate head,
        Candidate dependent,
        long relations,
        String[] traits,
        float[] scores,
        Memo<float[]> phrases,
        Memo<float[]> siblings) {

    float best() {
        float best = Float.NEGATIVE_INFINITY;
        for (float score : scores) {
            best = Math.max(best, score);
        }
        return best;
    }
}
