package mostek.translate.patterns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Aligns two sequences of fragments in two passes (the paper's section 2.2.3). */
final class SequenceAligner {
    private static final double DELETION = 0.6;
    private static final double MERGING = 0.3;
    private static final double SWAPPING = 0.05;
    private static final double FAR_THRESHOLD = 0.4;
    /** The items that each operation of equation 8 takes from the two sides; 2:2 is the swap. */
    private static final int[][] OPERATIONS = {{1, 1}, {0, 1}, {1, 0}, {1, 2}, {2, 1}, {2, 2}, {1, 3}, {3, 1}};

    private final Similarity similarity;
    private final Map<List<List<Integer>>, Local> known = new HashMap<>();

    /** The similarity, from 0 to 1, of some source and target items, which are given by their indexes. */
    interface Similarity {
        double of(List<Integer> source, List<Integer> target);
    }

    /** Items that translate each other. One side may have none. */
    record Local(List<Integer> source, List<Integer> target, double score) {
        boolean isTwoSided() {
            return !source.isEmpty() && !target.isEmpty();
        }

        private double distance() {
            return isTwoSided() ? 1 - score + MERGING * (source.size() + target.size() - 2) : DELETION;
        }
    }

    private record Production(double distance, List<Local> locals) {}

    SequenceAligner(Similarity similarity) {
        this.similarity = similarity;
    }

    List<Local> align(int sources, int targets) {
        List<Integer> source =
                new ArrayList<>(IntStream.range(0, sources).boxed().toList());
        List<Integer> target =
                new ArrayList<>(IntStream.range(0, targets).boxed().toList());
        List<Local> first = adjacent(source, target);
        List<Local> far = new ArrayList<>();
        for (Local candidate : farCandidates(sources, targets)) {
            Integer i = candidate.source().get(0);
            Integer j = candidate.target().get(0);
            boolean beatsBoth = first.stream()
                    .filter(local ->
                            local.source().contains(i) || local.target().contains(j))
                    .allMatch(local -> candidate.score() > local.score()
                            && !(local.source().contains(i) && local.target().contains(j)));
            if (beatsBoth && source.contains(i) && target.contains(j)) {
                far.add(candidate);
                source.remove(i);
                target.remove(j);
            }
        }
        return far.isEmpty()
                ? first
                : Stream.concat(far.stream(), adjacent(source, target).stream()).toList();
    }

    private List<Local> farCandidates(int sources, int targets) {
        return IntStream.range(0, sources)
                .boxed()
                .flatMap(i -> IntStream.range(0, targets)
                        .filter(j -> Math.abs(i - j) > 1)
                        .mapToObj(j -> local(List.of(i), List.of(j))))
                .filter(local -> local.score() > FAR_THRESHOLD)
                .sorted(Comparator.comparingDouble(local -> -local.score()))
                .toList();
    }

    /** The first pass: dynamic programming. */
    List<Local> adjacent(List<Integer> source, List<Integer> target) {
        Production[][] best = new Production[source.size() + 1][target.size() + 1];
        for (int i = 0; i <= source.size(); i++) {
            for (int j = 0; j <= target.size(); j++) {
                best[i][j] = new Production(i + j == 0 ? 0 : Double.MAX_VALUE, List.of());
                for (int[] taken : OPERATIONS) {
                    if (taken[0] <= i && taken[1] <= j) {
                        List<Local> locals = locals(source.subList(i - taken[0], i), target.subList(j - taken[1], j));
                        Production before = best[i - taken[0]][j - taken[1]];
                        double distance = before.distance()
                                + locals.get(0).distance()
                                + (locals.size() > 1 ? locals.get(1).distance() + SWAPPING : 0);
                        best[i][j] = distance < best[i][j].distance()
                                ? new Production(
                                        distance,
                                        Stream.concat(before.locals().stream(), locals.stream())
                                                .toList())
                                : best[i][j];
                    }
                }
            }
        }
        return best[source.size()][target.size()].locals();
    }

    private List<Local> locals(List<Integer> source, List<Integer> target) {
        return source.size() == 2 && target.size() == 2
                ? List.of(
                        local(source.subList(0, 1), target.subList(1, 2)),
                        local(source.subList(1, 2), target.subList(0, 1)))
                : List.of(local(source, target));
    }

    private Local local(List<Integer> source, List<Integer> target) {
        return known.computeIfAbsent(
                List.of(List.copyOf(source), List.copyOf(target)),
                key -> new Local(
                        key.get(0),
                        key.get(1),
                        source.isEmpty() || target.isEmpty() ? 0 : similarity.of(source, target)));
    }
}
