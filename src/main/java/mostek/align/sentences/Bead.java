package mostek.align.sentences;

/**
 * Some source sentences with the target sentences that translate them. One side is empty for a sentence with no partner.
 *
 * @param confidence the chance that just these belong together
 */
public record Bead(int source, int sourceEnd, int target, int targetEnd, double confidence) {
    /** From here on a pair is far likelier right than wrong. */
    private static final double SURE = 0.5;

    public boolean isPair() {
        return source < sourceEnd && target < targetEnd;
    }

    public boolean isSure() {
        return isPair() && confidence >= SURE;
    }

    /** Whether one can follow the other in a pairing. */
    public boolean fitsWith(Bead other) {
        return (sourceEnd <= other.source && targetEnd <= other.target)
                || (other.sourceEnd <= source && other.targetEnd <= target);
    }

    Bead turned() {
        return new Bead(
                /* source= */ target,
                /* sourceEnd= */ targetEnd,
                /* target= */ source,
                /* targetEnd= */ sourceEnd,
                confidence);
    }
}
