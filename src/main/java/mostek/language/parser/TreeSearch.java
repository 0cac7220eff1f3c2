package mostek.language.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Eisner's algorithm over readings. It builds a word's left and right halves separately, short spans first, and so
 * chooses readings and attachments together. Only the best half is kept for each reading and span, so rules about whole
 * phrases make the search approximate. It takes words³ × readings² steps.
 */
final class TreeSearch {
    /** The beam: a derivation is scored in full only if its estimate is this close to the best one. */
    private static final float SLACK = 2.5f;

    private final SurfaceFeatures surface;
    private final Grammar grammar;
    private final ArcScorer scorer;
    /** The chart, indexed by candidate and edge. At a candidate's own position is the bare word, which counts as either half. */
    private final HalfSpan[][] halves;

    /** The candidate arcs, indexed by dependent and then by head. */
    private final @Nullable Arc[][] arcs;
    /** For each head, the incomplete spans found so far on its left. The next field has those on its right. */
    private final Bridges[] leftBridges;

    private final Bridges[] rightBridges;

    /**
     * An incomplete span of Eisner's algorithm: an arc with the words between its ends, but without the dependent's
     * outer half.
     */
    private record Bridge(Arc arc, HalfSpan inner, HalfSpan facing, float estimate) {}

    /** A growable array, which spares the inner loop the thousands of iterators that a list would allocate. */
    private static final class Bridges {
        Bridge[] all = new Bridge[4];
        int size;

        void add(Bridge bridge) {
            all = size < all.length ? all : Arrays.copyOf(all, 2 * size);
            all[size++] = bridge;
        }
    }

    TreeSearch(SurfaceFeatures surface, Grammar grammar, ArcScorer scorer) {
        this.surface = surface;
        this.grammar = grammar;
        this.scorer = scorer;
        halves = new HalfSpan[surface.candidateCount()][surface.size()];
        arcs = new Arc[surface.candidateCount()][];
        leftBridges = new Bridges[surface.candidateCount()];
        rightBridges = new Bridges[surface.candidateCount()];
        for (WordCandidate[] word : scorer.candidates) {
            for (WordCandidate candidate : word) {
                halves[candidate.index][candidate.position] = HalfSpan.bare(candidate, scorer.score(candidate) / 2);
                arcs[candidate.index] = scorer.arcsInto(candidate);
                leftBridges[candidate.index] = new Bridges();
                rightBridges[candidate.index] = new Bridges();
            }
        }
    }

    /** Returns the best tree, as the attachment of its root to {@link Grammar#top}. */
    HalfSpan.Attachment best() {
        int last = surface.size() - 1;
        for (int length = 1; length <= last; length++) {
            for (int start = 0; start + length <= last; start++) {
                fill(start, start + length);
            }
        }
        HalfSpan top = HalfSpan.bare(grammar.top, 0);
        HalfSpan.Attachment best = null;
        float bestScore = Float.NEGATIVE_INFINITY;
        for (WordCandidate candidate :
                Stream.of(scorer.candidates).flatMap(Stream::of).toList()) {
            HalfSpan left = halves[candidate.index][0];
            HalfSpan right = halves[candidate.index][last];
            float score = left.score() + right.score() + scorer.score(scorer.arcFromTop(candidate), top, left, right);
            if (score > bestScore) {
                bestScore = score;
                best = new HalfSpan.Attachment(top, scorer.bestRelation(), left, right);
            }
        }
        return requireNonNull(best);
    }

    private void fill(int start, int end) {
        for (WordCandidate first : scorer.candidates[start]) {
            for (WordCandidate second : scorer.candidates[end]) {
                bridge(first, second);
                bridge(second, first);
            }
        }
        for (WordCandidate head : scorer.candidates[start]) {
            complete(head, end, rightBridges[head.index]);
        }
        for (WordCandidate head : scorer.candidates[end]) {
            complete(head, start, leftBridges[head.index]);
        }
    }

    private void bridge(WordCandidate head, WordCandidate dependent) {
        Arc arc = arcs[dependent.index][head.index];
        if (arc == null) {
            return;
        }
        boolean rightwards = head.position < dependent.position;
        int step = rightwards ? 1 : -1;
        HalfSpan[] inner = halves[head.index];
        HalfSpan[] facing = halves[dependent.index];
        int bestEdge = head.position;
        for (int edge = head.position + step; edge != dependent.position; edge += step) {
            if (inner[edge].score() + facing[edge + step].score()
                    > inner[bestEdge].score() + facing[bestEdge + step].score()) {
                bestEdge = edge;
            }
        }
        HalfSpan bare = facing[dependent.position];
        Bridge best = bridge(arc, inner[bestEdge], facing[bestEdge + step], bare);
        // Prepositions, conjunctions and commas lie in a phrase's left half, so only a rightward arc's score depends
        // much on the split point.
        float floor = best.inner().score() + best.facing().score() - SLACK;
        for (int edge = head.position; rightwards && edge != dependent.position; edge++) {
            if (edge != bestEdge && inner[edge].score() + facing[edge + 1].score() > floor) {
                Bridge other = bridge(arc, inner[edge], facing[edge + 1], bare);
                best = other.estimate() > best.estimate() ? other : best;
            }
        }
        (rightwards ? rightBridges : leftBridges)[head.index].add(best);
    }

    private Bridge bridge(Arc arc, HalfSpan inner, HalfSpan facing, HalfSpan outer) {
        return new Bridge(arc, inner, facing, inner.score() + facing.score() + scoreArc(arc, inner, facing, outer));
    }

    private float scoreArc(Arc arc, HalfSpan inner, HalfSpan facing, HalfSpan outer) {
        return arc.head.position < arc.dependent.position
                ? scorer.score(arc, inner, facing, outer)
                : scorer.score(arc, inner, outer, facing);
    }

    private void complete(WordCandidate head, int edge, Bridges bridges) {
        boolean rightwards = edge > head.position;
        float floor = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < bridges.size; i++) {
            Bridge bridge = bridges.all[i];
            float estimate = bridge.estimate() + halves[bridge.arc().dependent.index][edge].score();
            floor = estimate > floor ? estimate : floor;
        }
        // A leftward estimate has not seen the dependent's left half, so it gets a wider beam.
        floor -= rightwards ? SLACK : 2 * SLACK;
        HalfSpan.Attachment best = null;
        float bestScore = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < bridges.size; i++) {
            Bridge bridge = bridges.all[i];
            HalfSpan outer = halves[bridge.arc().dependent.index][edge];
            if (bridge.estimate() + outer.score() < floor) {
                continue;
            }
            HalfSpan facing = bridge.facing();
            float score = bridge.inner().score()
                    + facing.score()
                    + outer.score()
                    + scoreArc(bridge.arc(), bridge.inner(), facing, outer);
            if (score > bestScore) {
                bestScore = score;
                best = new HalfSpan.Attachment(
                        bridge.inner(),
                        scorer.bestRelation(),
                        rightwards ? facing : outer,
                        rightwards ? outer : facing);
            }
        }
        long relation = 1L << requireNonNull(best).relation();
        WordCandidate marker = (relation & grammar.markers) != 0
                ? best.left().head()
                : best.inner().marker();
        halves[head.index][edge] =
                new HalfSpan(head, edge, bestScore, best.inner().relations() | relation, marker, best);
    }

    /** Every attachment of a tree, each head before its dependents. */
    static List<HalfSpan.Attachment> attachments(HalfSpan.Attachment top) {
        List<HalfSpan.Attachment> all = new ArrayList<>(List.of(top));
        for (int i = 0; i < all.size(); i++) {
            for (HalfSpan half : List.of(all.get(i).left(), all.get(i).right())) {
                for (HalfSpan.Attachment each = half.outermost();
                        each != null;
                        each = each.inner().outermost()) {
                    all.add(each);
                }
            }
        }
        return all;
    }
}
