package mostek.translate.decoder;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Covers the sentence with the chart's nodes from left to right, as a monotone phrase-based decoder does. Prefixes that
 * end in the same two words are recombined, as the language model cannot tell them apart. Whole translations are then
 * read off best first.
 */
final class FragmentCover {
    /** A bound on the work for one more translation, where many paths spell the same words. */
    private static final int MOST_STEPS = 2000;

    private final RuleMerger merger;
    private final List<List<Hypothesis>> prefixes = new ArrayList<>();

    /** For each prefix that was kept, itself and the prefixes that were recombined into it. */
    private final Map<Hypothesis, List<Hypothesis>> recombinedInto = new HashMap<>();

    private final PriorityQueue<Path> paths = new PriorityQueue<>();
    private final Set<Long> walked = new HashSet<>();
    private int pathCount;

    /** The nodes of the chart's cells, best first. */
    interface Cells {
        List<Hypothesis> over(int start, int end);
    }

    /**
     * A state of the backward search: a prefix and the pieces after it. {@code score} is that of the whole translation,
     * and {@code hash} covers the pieces' words.
     */
    private record Path(
            Hypothesis prefix,
            @Nullable Hypothesis arc,
            @Nullable Path rest,
            float score,
            long hash,
            long power,
            long demands,
            int order)
            implements Comparable<Path> {
        @Override
        public int compareTo(Path other) {
            return score != other.score ? Float.compare(other.score, score) : Integer.compare(other.order, order);
        }
    }

    FragmentCover(
            int length,
            Cells cells,
            RuleMerger merger,
            ChartObserver observer,
            int beam,
            @Nullable ForcedTarget expected) {
        this.merger = merger;
        prefixes.add(List.of(merger.emptyPrefix()));
        for (int end = 1; end <= length; end++) {
            CubePruning cubes = new CubePruning();
            for (int start = 0; start < end; start++) {
                if (!cells.over(start, end).isEmpty()) {
                    cubes.add(1, List.of(prefixes.get(start), cells.over(start, end)), (rank, parts) -> {
                        Hypothesis longer = merger.extend(parts.get(0), parts.get(1));
                        return expected == null || expected.reach(longer.words()) >= 0 ? longer : null;
                    });
                }
            }
            prefixes.add(recombined(
                    cubes.pop(expected == null ? 4 * beam : Integer.MAX_VALUE), beam, observer, expected != null));
        }
        List<Hypothesis> whole = prefixes.get(length);
        for (int at = whole.size() - 1; at >= 0; at--) {
            paths.add(new Path(whole.get(at), null, null, whole.get(at).score, 0, 1, 0, pathCount++));
        }
    }

    private List<Hypothesis> recombined(List<Hypothesis> bestFirst, int most, ChartObserver observer, boolean bySize) {
        List<Hypothesis> kept = new ArrayList<>();
        List<Hypothesis> dropped = new ArrayList<>();
        for (Hypothesis each : bestFirst) {
            Hypothesis winner = null;
            for (Hypothesis other : kept) {
                winner = other.last == each.last
                                && other.beforeLast == each.beforeLast
                                && (!bySize || other.size == each.size)
                        ? other
                        : winner;
            }
            if (winner != null) {
                requireNonNull(recombinedInto.get(winner)).add(each);
            } else if (kept.size() < most) {
                kept.add(each);
                recombinedInto.put(each, new ArrayList<>(List.of(each)));
                observer.kept(each);
            } else {
                dropped.add(each);
            }
        }
        if (!dropped.isEmpty()) {
            observer.pruned(dropped, kept.size());
        }
        return kept;
    }

    boolean isComplete() {
        return !prefixes.get(prefixes.size() - 1).isEmpty();
    }

    /** Every prefix of the translation that was kept. */
    Stream<Hypothesis> allPrefixes() {
        return prefixes.stream().flatMap(List::stream);
    }

    /** The next best translation. It is found by a backward A* search, with each prefix's score as an exact heuristic. */
    Optional<Hypothesis> next() {
        for (int step = 0; step < MOST_STEPS && !paths.isEmpty(); step++) {
            Path path = paths.remove();
            if (!walked.add((path.prefix.signature() * 31 + path.prefix.end) * 31 + path.hash + path.demands)) {
                continue;
            }
            if (path.prefix.end == 0) {
                return Optional.of(joined(path));
            }
            List<Hypothesis> arcs = requireNonNull(recombinedInto.get(path.prefix));
            for (int at = arcs.size() - 1; at >= 0; at--) {
                Hypothesis arc = arcs.get(at);
                Hypothesis piece = arc.parts.get(1);
                paths.add(new Path(
                        arc.parts.get(0),
                        arc,
                        path,
                        path.score + (arc.score - path.prefix.score),
                        piece.wordsHash * path.power + path.hash,
                        piece.power * path.power,
                        path.demands + piece.requirementsHash,
                        pathCount++));
            }
        }
        return Optional.empty();
    }

    private Hypothesis joined(Path whole) {
        Hypothesis made = whole.prefix;
        for (Path path = whole; path != null && path.arc != null; path = path.rest) {
            made = made.equals(path.prefix) ? path.arc : merger.extend(made, path.arc.parts.get(1));
        }
        return made;
    }
}
