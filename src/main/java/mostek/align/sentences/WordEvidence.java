package mostek.align.sentences;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Scores a bead by the words of one side, as log odds against chance. A word whose counterpart is on the other side
 * adds to the score, the more so the rarer it is, and a missing counterpart subtracts. It is not thread-safe.
 */
final class WordEvidence {
    /** The lengths of the other side, in stems, for which the odds are worked out. */
    private static final int[] LENGTHS = {2, 4, 8, 16, 32, 64};

    private static final double MOST_TRUST = 0.92;
    private static final int WEIGHT_OF_PRIOR = 3;

    private final StemmedText own;
    private final StemmedText other;
    private final int[][] counterparts;
    /** For each length and stem, the score for finding its counterpart minus the score for missing it. */
    private final float[][] gain = new float[LENGTHS.length][];
    /** For each length and sentence, the score if no counterpart is found. */
    private final float[][] noneFound = new float[LENGTHS.length][];
    /** For each stem of the other side, a bit mask of the current sentence's words that it translates. */
    private final long[] translates;

    private int currentSentence = -1;

    /** {@code pairs} are the beads to learn from, turned so that {@code own} is their source side. */
    WordEvidence(StemmedText own, StemmedText other, int[][] counterparts, double[] prior, List<Bead> pairs) {
        this.own = own;
        this.other = other;
        this.counterparts = counterparts;
        translates = new long[other.spellings.size()];
        double[] trust = trust(prior, pairs);
        for (int length = 0; length < LENGTHS.length; length++) {
            gain[length] = new float[trust.length];
            float[] loss = new float[trust.length];
            for (int stem = 0; stem < trust.length; stem++) {
                int places = 0;
                for (int each : counterparts[stem]) {
                    places += other.postings[each].length;
                }
                // The added 300 stems smooth the estimate, as every word would seem common in a short text.
                double byChance = 1 - Math.exp(-LENGTHS[length] * (places + 1.0) / (other.stemCount + 300));
                if (places > 0 && trust[stem] > byChance) {
                    loss[stem] = (float) Math.log((1 - trust[stem]) / (1 - byChance));
                    gain[length][stem] = (float) Math.log(trust[stem] / byChance) - loss[stem];
                }
            }
            noneFound[length] = new float[own.size()];
            for (int at = 0; at < own.size(); at++) {
                for (int stem : own.stems[at]) {
                    noneFound[length][at] += loss[stem];
                }
            }
        }
    }

    private double[] trust(double[] prior, List<Bead> pairs) {
        int[] seen = new int[prior.length];
        int[] met = new int[prior.length];
        for (Bead pair : pairs) {
            for (int at = pair.source(); at < pair.sourceEnd(); at++) {
                long found = 0;
                for (int partner = pair.target(); partner < pair.targetEnd(); partner++) {
                    found |= found(at, partner);
                }
                for (int word = 0; word < own.stems[at].length; word++) {
                    seen[own.stems[at][word]]++;
                    met[own.stems[at][word]] += (int) (found >>> word & 1);
                }
            }
        }
        return IntStream.range(0, prior.length)
                .mapToDouble(stem -> Math.min(
                        MOST_TRUST, (met[stem] + WEIGHT_OF_PRIOR * prior[stem]) / (seen[stem] + WEIGHT_OF_PRIOR)))
                .toArray();
    }

    /**
     * A bit mask of the sentence's words that have a counterpart in {@code partner}. Repeated calls for one sentence
     * are fastest.
     */
    long found(int sentence, int partner) {
        if (sentence != currentSentence) {
            for (int word = 0; currentSentence >= 0 && word < own.stems[currentSentence].length; word++) {
                for (int each : counterparts[own.stems[currentSentence][word]]) {
                    translates[each] = 0;
                }
            }
            for (int word = 0; word < own.stems[sentence].length; word++) {
                for (int each : counterparts[own.stems[sentence][word]]) {
                    translates[each] |= 1L << word;
                }
            }
            currentSentence = sentence;
        }
        long found = 0;
        for (int stem : other.stems[partner]) {
            found |= translates[stem];
        }
        return found;
    }

    float score(int sentence, long found, int otherLength) {
        int length = Math.min(LENGTHS.length - 1, Math.max(0, 30 - Integer.numberOfLeadingZeros(otherLength * 3 / 2)));
        float score = noneFound[length][sentence];
        for (long left = found; left != 0; left &= left - 1) {
            score += gain[length][own.stems[sentence][Long.numberOfTrailingZeros(left)]];
        }
        return score;
    }

    /** The gain for finding a stem's counterpart in a sentence of typical length. */
    float gainOf(int stem) {
        return gain[2][stem];
    }
}
