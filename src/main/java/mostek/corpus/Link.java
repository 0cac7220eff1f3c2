package mostek.corpus;

/** A link between two word positions. Links sort as the paper numbers them: by source word, then by target word. */
public record Link(int source, int target, boolean sure) implements Comparable<Link> {

    private static final int SHARED = 64;
    private static final Link[] SURE = new Link[SHARED * SHARED];

    static {
        for (int i = 0; i < SURE.length; i++) {
            SURE[i] = new Link(i / SHARED, i % SHARED, true);
        }
    }

    /** A sure link. Links between low positions are shared instances, as a large corpus has millions. */
    public static Link sure(int source, int target) {
        return source >= 0 && target >= 0 && source < SHARED && target < SHARED
                ? SURE[source * SHARED + target]
                : new Link(source, target, true);
    }

    public boolean joins(int otherSource, int otherTarget) {
        return source == otherSource && target == otherTarget;
    }

    /** How far the link is from the diagonal of a pair with these sentence lengths, from 0 to 1. */
    public double offDiagonal(int sourceSize, int targetSize) {
        return Math.abs((source + 0.5) / sourceSize - (target + 0.5) / targetSize);
    }

    @Override
    public int compareTo(Link other) {
        if (source != other.source) {
            return Integer.compare(source, other.source);
        }
        return target != other.target ? Integer.compare(target, other.target) : Boolean.compare(other.sure, sure);
    }

    /** The link in Pharaoh notation: "0-1" if it is sure, and "0?1" if it is only possible. */
    @Override
    public String toString() {
        return source + (sure ? "-" : "?") + target;
    }
}
