package mostek.translate.paper;

import mostek.rules.CountedRule;
import mostek.rules.RuleIndex;

/**
 * The model: a derivation scores the log probability that the corpus's rules generate it, each rule by its share among
 * the rules with its root. Leaving a word out and starting a new fragment cost extra.
 */
public final class RuleProbabilities {
    static final double UNKNOWN_WORD = -40;
    private static final double DISCARD = -2;
    private static final double FRAGMENT = -2;
    private static final double NOT_A_SENTENCE = -10;

    private final RuleIndex index;

    public RuleProbabilities(RuleIndex index) {
        this.index = index;
    }

    public double rule(CountedRule counted) {
        return counted.rule().isDiscard()
                ? DISCARD + logShare(counted.count(), index.occurrences())
                : logShare(
                        counted.count(),
                        index.occurrencesWithRoot(counted.rule().root()));
    }

    /** The score that is added when a node with this label covers the whole sentence. */
    public double sentence(String label) {
        return index.sentencesWithRoot(label) > 0 ? 0 : NOT_A_SENTENCE;
    }

    double fragment(String label) {
        return FRAGMENT + logShare(index.occurrencesWithRoot(label), index.occurrences());
    }

    /** The log of a ratio. It stays finite and never positive, even if the index is being updated meanwhile. */
    private static double logShare(long part, long whole) {
        long atLeastOne = Math.max(1, part);
        return Math.log((double) atLeastOne / Math.max(atLeastOne, whole));
    }
}
