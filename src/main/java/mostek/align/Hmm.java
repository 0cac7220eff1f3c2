package mostek.align;

import java.util.Arrays;

/**
 * The hidden Markov model of word order in one direction (Vogel, Ney and Tillmann 1996): each emitted word comes from a
 * word on the other side, or from none, and jumps are weighed by their length and by the class of the word that they
 * leave. Costs emitted × sources² steps.
 */
final class Hmm {
    private static final int LONGEST_JUMP = 8;
    private static final int WIDTH = 2 * LONGEST_JUMP + 1;
    /** The pseudo-count of the initial jump distribution. */
    private static final double PRIOR = 30;

    private final double[][] jumps = new double[WordClass.COUNT][WIDTH];

    /** The initial model, which prefers a jump to the next word, and then short jumps. */
    Hmm() {
        for (double[] row : jumps) {
            Arrays.setAll(row, jump -> (jump == LONGEST_JUMP ? 0.3 : 1) / (1 + Math.abs(jump - LONGEST_JUMP - 1)));
        }
    }

    /** Estimates the model from the jumps that {@link #posteriors} counted. A rare word class backs off to all classes. */
    Hmm(double[] counts) {
        double[] all = new Hmm().jumps[0];
        scaleTo(all, PRIOR);
        for (int i = 0; i < counts.length; i++) {
            all[i % WIDTH] += counts[i];
        }
        scaleTo(all, PRIOR * 3);
        for (int from = 0; from < WordClass.COUNT; from++) {
            int offset = from * WIDTH;
            Arrays.setAll(jumps[from], jump -> all[jump] + counts[offset + jump]);
        }
    }

    static double[] noCounts() {
        return new double[WordClass.COUNT * WIDTH];
    }

    private static double scaleTo(double[] values, double total) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        for (int i = 0; i < values.length; i++) {
            values[i] *= total / sum;
        }
        return sum;
    }

    private static void addTimes(double factor, double[] values, double[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * values[i];
        }
    }

    private static int bucket(int from, int to) {
        return LONGEST_JUMP + Math.max(-LONGEST_JUMP, Math.min(LONGEST_JUMP, to - from));
    }

    /** The transition probabilities, indexed [from + 1][to]. Row 0 is the start state, before the first word. */
    double[][] transitions(int[] classes) {
        int size = classes.length;
        double[][] table = new double[size + 1][size];
        for (int from = -1; from < size; from++) {
            double[] weights = jumps[from < 0 ? WordClass.PUNCTUATION.slot : classes[from]];
            for (int to = 0; to < size; to++) {
                int sharing = to - from >= LONGEST_JUMP
                        ? size - from - LONGEST_JUMP
                        : from - to >= LONGEST_JUMP ? from - LONGEST_JUMP + 1 : 1;
                table[from + 1][to] = weights[bucket(from, to)] / sharing;
            }
            scaleTo(table[from + 1], 1);
        }
        return table;
    }

    /**
     * Runs forward-backward, and returns the probability that each emitted word comes from each source word. The rest
     * of a row's mass belongs to the null word.
     *
     * @param fit by emitted word and source word, how much likelier the word is from that source than by chance
     * @param nullOdds by emitted word, the odds that it comes from the null word
     * @param counts the expected jumps are added to this array
     */
    float[][] posteriors(float[][] fit, float[] nullOdds, int[] classes, double[] counts) {
        int size = classes.length;
        double[][] moves = transitions(classes);
        // A state is the last source word used; emitting from the null word keeps the state.
        double[][] before = new double[fit.length + 1][size + 1];
        double[][] arriving = new double[fit.length][size];
        double[] scales = new double[fit.length];
        before[0][0] = 1;
        for (int j = 0; j < fit.length; j++) {
            for (int from = 0; from <= size; from++) {
                double weight = before[j][from];
                before[j + 1][from] = weight * nullOdds[j];
                addTimes(weight, moves[from], arriving[j]);
            }
            for (int to = 0; to < size; to++) {
                before[j + 1][to + 1] += arriving[j][to] * fit[j][to];
            }
            scales[j] = scaleTo(before[j + 1], 1);
        }
        float[][] posteriors = new float[fit.length][size];
        double[] after = new double[size + 1];
        double[] onward = new double[size];
        double[][] taken = new double[size + 1][size];
        Arrays.fill(after, 1);
        for (int j = fit.length - 1; j >= 0; j--) {
            for (int to = 0; to < size; to++) {
                onward[to] = fit[j][to] * after[to + 1] / scales[j];
                posteriors[j][to] = (float) (arriving[j][to] * onward[to]);
            }
            for (int from = 0; from <= size; from++) {
                double sum = after[from] * nullOdds[j] / scales[j];
                // The rows are hoisted by hand, as the C1 compiler would index them again in each iteration.
                double weight = before[j][from];
                double[] move = moves[from];
                double[] flows = taken[from];
                for (int to = 0; to < size; to++) {
                    double flow = move[to] * onward[to];
                    sum += flow;
                    flows[to] += weight * flow;
                }
                after[from] = sum;
            }
        }
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                counts[classes[from] * WIDTH + bucket(from, to)] += taken[from + 1][to];
            }
        }
        return posteriors;
    }
}
