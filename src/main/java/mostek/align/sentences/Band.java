package mostek.align.sentences;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cells of the alignment grid that are searched, so that the work grows linearly with the texts. Cell (i, j) means
 * that i source and j target sentences are consumed. The band follows the best chain of anchors, which are sentence
 * pairs that share rare words, and it widens where anchors are far apart.
 */
final class Band {
    private static final int MOST_SENTENCES_OF_A_CLUE = 60;
    private static final int MOST_CANDIDATES = 12;
    private static final double LEAST_CLUES = 6;
    /** This many consecutive anchors may be wrong, and the band still contains the right path. */
    private static final int SLACK = 4;

    private static final int MARGIN = 6;
    private static final int LARGEST_AREA = 250_000;
    private static final int WIDEST_STRIP = 150;

    /** The first column of each row of the band. {@code last} has the last column. */
    final int[] first;

    final int[] last;

    private record Anchor(
            int source, int target, double total, @Nullable Anchor before) {}

    /**
     * The band for one range of both texts, with cells counted from its start. {@code chain} has positions in the whole
     * texts.
     */
    Band(List<int[]> chain, Bead stretch) {
        int rows = stretch.sourceEnd() - stretch.source();
        int columns = stretch.targetEnd() - stretch.target();
        first = new int[rows + 1];
        last = new int[rows + 1];
        Arrays.fill(first, columns);
        List<int[]> points = new ArrayList<>(List.of(new int[] {0, 0}));
        chain.stream()
                .map(point -> new int[] {point[0] - stretch.source(), point[1] - stretch.target()})
                .filter(point -> point[0] >= 0 && point[0] < rows && point[1] >= 0 && point[1] < columns)
                .forEach(points::add);
        points.add(new int[] {rows, columns});
        for (int at = 0; at + 1 < points.size(); at++) {
            cover(points.get(at), points.get(at + 1), columns);
            cover(points.get(at), points.get(Math.min(points.size() - 1, at + SLACK + 1)), columns);
        }
    }

    private void cover(int[] from, int[] to, int columns) {
        int height = to[0] - from[0];
        int width = to[1] - from[1];
        boolean whole = (long) height * width <= LARGEST_AREA;
        for (int row = Math.max(0, from[0] - MARGIN); row <= Math.min(first.length - 1, to[0] + MARGIN); row++) {
            int low = whole
                    ? 0
                    : Math.max(0, Math.min(width, (int) ((long) (row - from[0] - 1) * width / height)) - WIDEST_STRIP);
            int high = whole
                    ? width
                    : Math.min(width, Math.max(0, (int) ((long) (row - from[0] + 1) * width / height)) + WIDEST_STRIP);
            first[row] = Math.min(first[row], Math.max(0, from[1] + low - MARGIN));
            last[row] = Math.max(last[row], Math.min(columns, from[1] + high + MARGIN));
        }
    }

    /** The highest-scoring chain of anchors that increases on both sides, found with a Fenwick tree. */
    static List<int[]> chain(StemmedText source, StemmedText target, StemLexicon lexicon, WordEvidence words) {
        @Nullable Anchor[] bestUpTo = new Anchor[target.size() + 1];
        float[] clues = new float[target.size()];
        for (int sentence = 0; sentence < source.size(); sentence++) {
            List<Anchor> anchors = new ArrayList<>();
            List<Integer> touched = gather(source.stems[sentence], target, lexicon, words, clues);
            long diagonal = (long) sentence * target.size() / source.size();
            List<Integer> candidates = touched.stream()
                    .filter(other -> clues[other] > LEAST_CLUES)
                    .sorted(Comparator.<Integer>comparingDouble(other -> -clues[other])
                            .thenComparingLong(other -> Math.abs(other - diagonal)))
                    .limit(MOST_CANDIDATES)
                    .toList();
            for (int other : candidates) {
                Anchor before = best(bestUpTo, other);
                anchors.add(new Anchor(
                        sentence, other, clues[other] - LEAST_CLUES + (before == null ? 0 : before.total), before));
            }
            touched.forEach(other -> clues[other] = 0);
            for (Anchor anchor : anchors) {
                for (int at = anchor.target + 1; at < bestUpTo.length; at += at & -at) {
                    bestUpTo[at] = better(bestUpTo[at], anchor);
                }
            }
        }
        List<int[]> chain = new ArrayList<>();
        for (Anchor anchor = best(bestUpTo, target.size()); anchor != null; anchor = anchor.before) {
            chain.add(new int[] {anchor.source, anchor.target});
        }
        Collections.reverse(chain);
        return chain;
    }

    private static List<Integer> gather(
            int[] stems, StemmedText target, StemLexicon lexicon, WordEvidence words, float[] clues) {
        List<Integer> touched = new ArrayList<>();
        for (int stem : stems) {
            for (int other : lexicon.forward[stem]) {
                for (int at = 0;
                        at < target.postings[other].length
                                && target.postings[other].length <= MOST_SENTENCES_OF_A_CLUE
                                && words.gainOf(stem) > 1;
                        at++) {
                    int place = target.postings[other][at];
                    if (clues[place] == 0) {
                        touched.add(place);
                    }
                    clues[place] += words.gainOf(stem);
                }
            }
        }
        return touched;
    }

    private static @Nullable Anchor best(@Nullable Anchor[] bestUpTo, int end) {
        Anchor best = null;
        for (int at = end; at > 0; at -= at & -at) {
            best = better(best, bestUpTo[at]);
        }
        return best;
    }

    private static @Nullable Anchor better(@Nullable Anchor one, @Nullable Anchor other) {
        return one == null || (other != null && other.total > one.total) ? other : one;
    }
}
