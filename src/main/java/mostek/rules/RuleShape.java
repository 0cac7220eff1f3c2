package mostek.rules;

import java.util.Locale;

/** How a rule is made from a pair. */
public enum RuleShape {
    MINIMAL,
    /** A minimal rule with some of its slots filled by the rules below it. */
    COMPOSED,
    /** Some neighbouring parts of a wider phrase. */
    BINARISED,
    /** Words that translate each other, and that the tree does not have as a phrase. */
    WORD_GROUP;

    private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

    public String label() {
        return label;
    }
}
