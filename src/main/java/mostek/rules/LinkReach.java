package mostek.rules;

import java.util.Arrays;
import mostek.corpus.Alignment;
import mostek.corpus.Link;

/** For each word of a pair, the first and the last word that it is linked to. With no link, the first is after the last. */
public final class LinkReach {
    private final int[] firstTarget;
    private final int[] lastTarget;
    private final int[] firstSource;
    private final int[] lastSource;

    public LinkReach(Alignment alignment, int sourceSize, int targetSize) {
        firstTarget = filled(sourceSize, Integer.MAX_VALUE);
        lastTarget = filled(sourceSize, -1);
        firstSource = filled(targetSize, Integer.MAX_VALUE);
        lastSource = filled(targetSize, -1);
        for (Link link : alignment.links()) {
            firstTarget[link.source()] = Math.min(firstTarget[link.source()], link.target());
            lastTarget[link.source()] = Math.max(lastTarget[link.source()], link.target());
            firstSource[link.target()] = Math.min(firstSource[link.target()], link.source());
            lastSource[link.target()] = Math.max(lastSource[link.target()], link.source());
        }
    }

    private static int[] filled(int size, int value) {
        int[] values = new int[size];
        Arrays.fill(values, value);
        return values;
    }

    public int firstTarget(int source) {
        return firstTarget[source];
    }

    public int lastTarget(int source) {
        return lastTarget[source];
    }

    public int firstSource(int target) {
        return firstSource[target];
    }

    public int lastSource(int target) {
        return lastSource[target];
    }

    public boolean isLinked(int source) {
        return lastTarget[source] >= 0;
    }

    public boolean isTargetLinked(int target) {
        return lastSource[target] >= 0;
    }
}
