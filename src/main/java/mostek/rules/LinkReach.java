package mostek.rules;

import java.util.Arrays;
import mostek.corpus.Alignment;
import mostek.corpus.Link;

/** For each word of a pair, the first and the last word that it is linked to. With no link, the first is after the last. */
public final class LinkReach {
    /** Two entries for each source word and then for each target word: its first and its last linked position. */
    private final int[] ends;

    private final int sourceSize;

    public LinkReach(Alignment alignment, int sourceSize, int targetSize) {
        this.sourceSize = sourceSize;
        ends = new int[2 * (sourceSize + targetSize)];
        Arrays.setAll(ends, at -> at % 2 == 0 ? Integer.MAX_VALUE : -1);
        for (Link link : alignment.links()) {
            widen(link.source(), link.target());
            widen(sourceSize + link.target(), link.source());
        }
    }

    private void widen(int word, int other) {
        ends[2 * word] = Math.min(ends[2 * word], other);
        ends[2 * word + 1] = Math.max(ends[2 * word + 1], other);
    }

    public int firstTarget(int source) {
        return ends[2 * source];
    }

    public int lastTarget(int source) {
        return ends[2 * source + 1];
    }

    public int firstSource(int target) {
        return ends[2 * (sourceSize + target)];
    }

    public int lastSource(int target) {
        return ends[2 * (sourceSize + target) + 1];
    }

    public boolean isLinked(int source) {
        return lastTarget(source) >= 0;
    }

    public boolean isTargetLinked(int target) {
        return lastSource(target) >= 0;
    }
}
