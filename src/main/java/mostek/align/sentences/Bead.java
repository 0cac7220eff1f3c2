package mostek.align.sentences;

/**
 * Some source sentences with the target sentences that translate them. One side is empty for a sentence with no
 * partner.
 *
 * @param confidence the probability that exactly these sentences belong together
 */
public record Bead(int source, int sourceEnd, int target, int targetEnd, double confidence) {
    /** The confidence from which a pair counts as sure. */
    private static final double SURE = 0.5;

    public boolean isPair() {
        return source < sourceEnd && target < targetEnd;
    }

    public boolean isSure() {
        return isPair() && confidence >= SURE;
    }

    /** Whether both beads can be in one alignment, as they neither overlap nor cross. */
    public boolean fitsWith(Bead other) {
        return (sourceEnd <= other.source && targetEnd <= other.target)
                || (other.sourceEnd <= source && other.targetEnd <= target);
    }

    Bead inverted() {
        return new Bead(
                /* source= */ target,
                /* sourceEnd= */ targetEnd,
                /* target= */ source,
                /* targetEnd= */ sourceEnd,
                confidence);
    }
}
