package mostek.align.sentences;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Aligns the sentences of one range inside a {@link Band}. Viterbi finds the best path, and forward-backward gives the
 * confidence of each bead. A long gap costs little more than a short one, so nothing is paired by chance inside a
 * missing chapter.
 */
final class PairingPaths {
    static final int LONGEST_SIDE = 3;
    /** The numbers of source and target sentences in each kind of bead. {@code SHAPE_ODDS} has their log odds against 1:1. */
    private static final int[][] SHAPES = {{1, 1}, {1, 2}, {2, 1}, {2, 2}, {1, 3}, {3, 1}};

    private static final double[] SHAPE_ODDS = {0, -3.2, -3.2, -5.5, -5.2, -5.2};
    /** The word evidence is scaled down, as both directions count the same matches and words are not independent. */
    private static final double WEIGHT_OF_WORDS = 0.3;
    /** In a short text, words weigh more and bead shapes less: it has few known words, and no long run of 1:1 beads. */
    private static final double WORDS_IN_SHORT_TEXT = 0.5;

    private static final double SHAPES_IN_SHORT_TEXT = 0.35;

    /**
     * The state after a pair. States 1 and 2 are a short gap in the source and in the target, and 3 and 4 a long gap.
     * In a long gap, the source sentences are skipped first.
     */
    private static final int PAIRED = 0;

    private static final int STATES = 5;
    private static final int FIRST_LONG_GAP = 3;
    private static final double OPENS_GAP = -3;
    private static final double OPENS_GAP_IN_PARAGRAPH = -3.2;
    private static final double OPENS_LONG_GAP = -9;
    private static final double NEXT_PARAGRAPH = -1.3;
    private static final double NEXT_SENTENCE = -0.2;
    private static final double NEVER = -1e30;

    private final Evidence evidence;
    private final Bead stretch;
    private final Band band;
    private final int[] offsets;
    /** For each cell and bead shape, the score of the bead that starts there. */
    private final float[] scores;

    private double odds;

    /** The two texts, and what is known of how they translate each other. */
    record Evidence(
            StemmedText source,
            StemmedText target,
            ShapeEvidence shapes,
            WordEvidence sourceWords,
            WordEvidence targetWords,
            boolean isShort) {}

    /** Receives a transition. Both ends are indexes of the form {@code cell * STATES + state}. */
    private interface Transition {
        void take(int from, int to, double score);
    }

    PairingPaths(Evidence evidence, Bead stretch, Band band) {
        this.evidence = evidence;
        this.stretch = stretch;
        this.band = band;
        offsets = new int[band.first.length + 1];
        for (int row = 0; row < band.first.length; row++) {
            offsets[row + 1] = offsets[row] + band.last[row] - band.first[row] + 1;
        }
        scores = new float[offsets[band.first.length] * SHAPES.length];
        scorePairs();
    }

    private int cellOf(int row, int column) {
        return row < band.first.length && column >= band.first[row] && column <= band.last[row]
                ? offsets[row] + column - band.first[row]
                : -1;
    }

    private void scorePairs() {
        int rows = band.first.length - 1;
        int columns = stretch.targetEnd() - stretch.target();
        long[] inSource = new long[offsets[rows + 1]];
        long[] inTarget = new long[inSource.length];
        forEachCell(true, (row, column) -> {
            if (row < rows && column < columns) {
                inSource[cellOf(row, column)] =
                        evidence.sourceWords.found(stretch.source() + row, stretch.target() + column);
                inTarget[cellOf(row, column)] =
                        evidence.targetWords.found(stretch.target() + column, stretch.source() + row);
            }
        });
        forEachCell(true, (row, column) -> {
            for (int shape = 0; shape < SHAPES.length; shape++) {
                if (cellOf(row + SHAPES[shape][0], column + SHAPES[shape][1]) >= 0) {
                    scores[cellOf(row, column) * SHAPES.length + shape] = score(row, column, shape, inSource, inTarget);
                }
            }
        });
    }

    private float score(int row, int column, int shape, long[] inSource, long[] inTarget) {
        int count = SHAPES[shape][0];
        int otherCount = SHAPES[shape][1];
        int start = stretch.source() + row;
        int otherStart = stretch.target() + column;
        double words = 0;
        for (int at = 0; at < count; at++) {
            words += evidence.sourceWords.score(
                    start + at,
                    found(inSource, row + at, 1, column, otherCount),
                    evidence.target.stemsIn(otherStart, otherStart + otherCount));
        }
        for (int at = 0; at < otherCount; at++) {
            words += evidence.targetWords.score(
                    otherStart + at,
                    found(inTarget, row, count, column + at, 1),
                    evidence.source.stemsIn(start, start + count));
        }
        return (float) (SHAPE_ODDS[shape] * (evidence.isShort ? SHAPES_IN_SHORT_TEXT : 1)
                + evidence.shapes.score(start, count, otherStart, otherCount)
                + (evidence.isShort ? WORDS_IN_SHORT_TEXT : WEIGHT_OF_WORDS) * words);
    }

    private long found(long[] words, int row, int rows, int column, int columns) {
        long found = 0;
        for (int at = 0; at < rows * columns; at++) {
            int cell = cellOf(row + at / columns, column + at % columns);
            found |= cell < 0 ? 0 : words[cell];
        }
        return found;
    }

    private interface Visit {
        void at(int row, int column);
    }

    private void forEachCell(boolean forwards, Visit visit) {
        for (int count = 0; count < band.first.length; count++) {
            int row = forwards ? count : band.first.length - 1 - count;
            for (int step = 0; step <= band.last[row] - band.first[row]; step++) {
                visit.at(row, forwards ? band.first[row] + step : band.last[row] - step);
            }
        }
    }

    /** Ends a gap by a free transition to the paired state of the same cell. */
    private void endGaps(int row, int column, Transition step) {
        int here = cellOf(row, column) * STATES;
        for (int state = 1; state < STATES; state++) {
            step.take(here + state, here + PAIRED, 0);
        }
    }

    private void leave(int row, int column, Transition step) {
        int cell = cellOf(row, column);
        for (int shape = 0; shape < SHAPES.length; shape++) {
            int next = cellOf(row + SHAPES[shape][0], column + SHAPES[shape][1]);
            if (next >= 0) {
                step.take(cell * STATES, next * STATES, scores[cell * SHAPES.length + shape]);
            }
        }
        for (int side = 0; side < 2; side++) {
            int next = cellOf(row + 1 - side, column + side) * STATES + 1 + side;
            if (next > 0) {
                boolean opens = (side == 0
                                ? evidence.source.sentences.get(stretch.source() + row)
                                : evidence.target.sentences.get(stretch.target() + column))
                        .opensParagraph();
                int here = cell * STATES;
                step.take(here, next, opens ? OPENS_GAP : OPENS_GAP_IN_PARAGRAPH);
                step.take(here + 1 + side, next, opens ? NEXT_PARAGRAPH : NEXT_SENTENCE);
                step.take(here, next + 2, OPENS_LONG_GAP);
                for (int before = 0; before <= side; before++) {
                    step.take(here + FIRST_LONG_GAP + before, next + 2, NEXT_SENTENCE);
                }
            }
        }
    }

    private static double sum(double one, double other) {
        double high = Math.max(one, other);
        double gap = Math.min(one, other) - high;
        return gap < -9 || high < NEVER / 2 ? high : high + Math.log(1 + Math.exp(gap));
    }

    /** The beads of the best path. Each sentence with no partner has a bead of its own. */
    List<Bead> best() {
        int size = offsets[band.first.length] * STATES;
        double[] ahead = filled(size, 0);
        double[] best = filled(size, 0);
        double[] behind = filled(size, size - STATES);
        int[] cameFrom = new int[size];
        Transition forwards = (from, to, score) -> {
            ahead[to] = sum(ahead[to], ahead[from] + score);
            if (best[from] + score > best[to]) {
                best[to] = best[from] + score;
                cameFrom[to] = from;
            }
        };
        Transition backwards = (from, to, score) -> behind[from] = sum(behind[from], behind[to] + score);
        forEachCell(true, (row, column) -> {
            endGaps(row, column, forwards);
            leave(row, column, forwards);
        });
        forEachCell(false, (row, column) -> {
            leave(row, column, backwards);
            endGaps(row, column, backwards);
        });
        List<Bead> beads = new ArrayList<>();
        for (int to = size - STATES; to > 0; to = cameFrom[to]) {
            int from = cameFrom[to];
            if (from / STATES != to / STATES) {
                odds += to % STATES == PAIRED ? best[to] - best[from] : 0;
                beads.add(bead(
                        from / STATES,
                        to / STATES,
                        to % STATES == PAIRED
                                ? Math.exp(ahead[from] + best[to] - best[from] + behind[to] - behind[0])
                                : 0));
            }
        }
        Collections.reverse(beads);
        return beads;
    }

    /** The log odds against chance of the pairs on the best path. Call {@link #best} first. */
    double odds() {
        return odds;
    }

    private static double[] filled(int size, int start) {
        double[] values = new double[size];
        Arrays.fill(values, NEVER);
        values[start] = 0;
        return values;
    }

    private Bead bead(int from, int to, double confidence) {
        int row = rowOf(from);
        int end = rowOf(to);
        return new Bead(
                stretch.source() + row,
                stretch.source() + end,
                stretch.target() + band.first[row] + from - offsets[row],
                stretch.target() + band.first[end] + to - offsets[end],
                Math.min(1, confidence));
    }

    private int rowOf(int cell) {
        int found = Arrays.binarySearch(offsets, cell);
        return found >= 0 ? found : -found - 2;
    }
}
