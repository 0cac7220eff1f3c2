package mostek.translate.decoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Cube pruning (Chiang 2007). A cube is some rules and a list of fillers for each of their slots, all best first. Only
 * the best corner of each is built at first, and then the neighbours of whichever built one is best.
 */
final class CubePruning {
    private static final int MOST_RANKS = 0xFF;

    private final PriorityQueue<Corner> queue = new PriorityQueue<>();
    private int built;

    /** Builds the hypothesis for the rule of a given rank and one filler for each slot. */
    interface Merge {
        /** The hypothesis, or null if the merge is not allowed. */
        @Nullable
        Hypothesis of(int rank, List<Hypothesis> parts);
    }

    private record Cube(int ranks, List<List<Hypothesis>> fillers, Merge merge) {}

    /** A point of a cube. {@code place} packs one byte for each dimension: the rule's rank, and then each filler's. */
    private record Corner(Cube cube, long place, @Nullable Hypothesis made, float score, int order)
            implements Comparable<Corner> {
        @Override
        public int compareTo(Corner other) {
            return score != other.score ? Float.compare(other.score, score) : Integer.compare(order, other.order);
        }
    }

    void add(int ranks, List<List<Hypothesis>> fillers, Merge merge) {
        for (List<Hypothesis> each : fillers) {
            if (each.isEmpty()) {
                return;
            }
        }
        if (ranks > 0) {
            build(new Cube(ranks, fillers, merge), 0);
        }
    }

    private static int rank(long place, int dimension) {
        return dimension < Long.BYTES ? (int) (place >> (Byte.SIZE * dimension)) & MOST_RANKS : 0;
    }

    private void build(Cube cube, long place) {
        Hypothesis[] parts = new Hypothesis[cube.fillers.size()];
        for (int slot = 0; slot < parts.length; slot++) {
            parts[slot] = cube.fillers.get(slot).get(rank(place, slot + 1));
        }
        Hypothesis made = cube.merge.of(rank(place, 0), Arrays.asList(parts));
        queue.add(new Corner(cube, place, made, made == null ? Float.NEGATIVE_INFINITY : made.score, built++));
    }

    /** The hypotheses of the best corners, best first. */
    List<Hypothesis> pop(int corners) {
        List<Hypothesis> found = new ArrayList<>();
        for (int count = 0; count < corners && !queue.isEmpty(); count++) {
            Corner corner = queue.remove();
            if (corner.made != null) {
                found.add(corner.made);
            }
            // A corner is reached by one path only: a dimension grows while all earlier ones are at their start.
            for (int dimension = 0; dimension <= corner.cube.fillers.size() && dimension < Long.BYTES; dimension++) {
                int size = dimension == 0
                        ? corner.cube.ranks
                        : corner.cube.fillers.get(dimension - 1).size();
                if (rank(corner.place, dimension) + 1 < Math.min(size, MOST_RANKS)) {
                    build(corner.cube, corner.place + (1L << (Byte.SIZE * dimension)));
                }
                if (rank(corner.place, dimension) > 0) {
                    break;
                }
            }
        }
        found.sort((one, other) -> Float.compare(other.score, one.score));
        return found;
    }
}
