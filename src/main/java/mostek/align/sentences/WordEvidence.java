package mostek.align.sentences;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What the words of one side say about a pairing: a word whose counterpart is there speaks for it, and the more so the rarer that
 * is; one whose counterpart is missing speaks against it. Scores are log odds against chance. One thread uses it.
 */
final class WordEvidence {
    /** The lengths of the other side, in stems, for which the odds are worked out. */
    private static final int[] LENGTHS = {2, 4, 8, 16, 32, 64};

    private static final double MOST_TRUST = 0.92;
    private static final int WEIGHT_OF_PRIOR = 3;

    private final StemmedText own;
    private final StemmedText other;
    private final int[][] counterparts;
    /** By length and stem, how much better it is to find its counterpart than not to. */
    private final float[][] gain = new float[LENGTHS.length][];
    /** By length and sentence, its score if none is found. */
    private final float[][] noneFound = new float[LENGTHS.length][];
    /** By stem of the other side, the words of the sentence in hand that it would translate. */
    private final long[] translates;

    private int inHand = -1;

    /** {@code pairs} have this side as their source. */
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
                    places += other.places[each].length;
                }
                // In a short text any word is common, so it is taken to be part of a longer one.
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

    /** As bits, the words of a sentence that have a counterpart in one of the other side. It is quickest for one sentence after another. */
    long found(int sentence, int partner) {
        if (sentence != inHand) {
            for (int word = 0; inHand >= 0 && word < own.stems[inHand].length; word++) {
                for (int each : counterparts[own.stems[inHand][word]]) {
                    translates[each] = 0;
                }
            }
            for (int word = 0; word < own.stems[sentence].length; word++) {
                for (int each : counterparts[own.stems[sentence][word]]) {
                    translates[each] |= 1L << word;
                }
            }
            inHand = sentence;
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

    /** For a sentence of usual length. */
    float gainOf(int stem) {
        return gain[2][stem];
    }
}
