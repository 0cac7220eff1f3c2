package mostek.translate.decoder;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BiFunction;
import mostek.translate.model.Match;

/**
 * Cube pruning (Chiang 2007). A cube is some rules and a list of fillers for each of their slots, all best first. Only the
 * best corner of each is built at first, and then the neighbours of whichever built one is best.
 */
final class Cubes {
    private final Assembler assembler;
    private final Match.Stretch stretch;
    private final PriorityQueue<Corner> queue = new PriorityQueue<>();

    private int built;

    /** {@code steps} gives the step that the rule of a rank makes with the fillers, or none if that rule is rejected. */
    record Cube(
            int ranks,
            BiFunction<Integer, List<Hypothesis>, Optional<Hypothesis.Step>> steps,
            List<List<Hypothesis>> fillers,
            Set<Integer> seen) {
        Cube(
                int ranks,
                BiFunction<Integer, List<Hypothesis>, Optional<Hypothesis.Step>> steps,
                List<List<Hypothesis>> fillers) {
            this(ranks, steps, fillers, new HashSet<>());
        }
    }

    /** {@code place} has a byte for each dimension: the rule's rank, and each filler's. */
    private record Corner(Cube cube, int place, List<Hypothesis> ways, float score, int order)
            implements Comparable<Corner> {
        @Override
        public int compareTo(Corner other) {
            return score != other.score ? Float.compare(other.score, score) : Integer.compare(order, other.order);
        }
    }

    Cubes(Assembler assembler, Match.Stretch stretch) {
        this.assembler = assembler;
        this.stretch = stretch;
    }

    void add(Cube cube) {
        if (cube.ranks() > 0 && !cube.fillers().contains(List.of())) {
            build(cube, 0);
        }
    }

    private static int rank(int place, int dimension) {
        return (place >> (Byte.SIZE * dimension)) & 0xFF;
    }

    private void build(Cube cube, int place) {
        if (!cube.seen().add(place)) {
            return;
        }
        List<Hypothesis> parts = new ArrayList<>(cube.fillers().size());
        for (int slot = 0; slot < cube.fillers().size(); slot++) {
            parts.add(cube.fillers().get(slot).get(rank(place, slot + 1)));
        }
        List<Hypothesis> ways = cube.steps()
                .apply(rank(place, 0), parts)
                .map(step -> assembler.assemble(stretch, step.label(), step))
                .orElse(List.of());
        float best = Float.NEGATIVE_INFINITY;
        for (Hypothesis way : ways) {
            best = Math.max(best, way.score);
        }
        queue.add(new Corner(cube, place, ways, best, built++));
    }

    /** All the ways of the best corners, best first. */
    List<Hypothesis> pop(int corners) {
        List<Hypothesis> found = new ArrayList<>();
        for (int i = 0; i < corners && !queue.isEmpty(); i++) {
            Corner corner = queue.remove();
            found.addAll(corner.ways());
            for (int dimension = 0; dimension <= corner.cube().fillers().size(); dimension++) {
                int size = dimension == 0
                        ? corner.cube().ranks()
                        : corner.cube().fillers().get(dimension - 1).size();
                if (rank(corner.place(), dimension) + 1 < Math.min(size, 0xFF)) {
                    build(corner.cube(), corner.place() + (1 << (Byte.SIZE * dimension)));
                }
            }
        }
        found.sort((one, other) -> Float.compare(other.score, one.score));
        return found;
    }
}
