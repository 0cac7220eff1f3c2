package mostek.align;

import mostek.corpus.Link;
import mostek.language.text.Resources;
import mostek.support.Logistic;

/** Turns evidence into probabilities by logistic regression, in two passes: the second sees the links of the first. */
final class LinkScorer {
    static final int PASSES = 2;

    /** The weights, indexed by column of the weights file and then by feature. */
    private final float[][] weights;

    LinkScorer(float[][] weights) {
        this.weights = weights;
    }

    static LinkScorer shipped() {
        return new LinkScorer(Resources.weightColumns("/mostek/align/link.weights", LinkFeature.values(), 2 * PASSES));
    }

    /** The column of weights for a pass. Pairs that are parsed on both sides have other weights than the rest. */
    static int column(Bitext text, int pass) {
        return (text.isParsed() ? 0 : PASSES) + pass;
    }

    /**
     * The link probabilities after so many passes, indexed [source][target]. It updates the context features in
     * {@code evidence}.
     */
    float[][] score(LinkEvidence evidence, int passes) {
        float[][] likely = new float[evidence.text.source.size][evidence.text.target.size];
        for (int pass = 0; pass < passes; pass++) {
            for (int k = 0; k < evidence.candidates.size(); k++) {
                Link link = evidence.candidates.get(k);
                likely[link.source()][link.target()] =
                        Logistic.probability(weights[column(evidence.text, pass)], evidence.features.get(k));
            }
            if (pass + 1 < PASSES) {
                evidence.describeContext(likely);
            }
        }
        return likely;
    }
}
