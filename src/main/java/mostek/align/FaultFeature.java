package mostek.align;

/** The features by which {@link FaultFinder} judges a link, once the suggester has decided on all links of the pair. */
enum FaultFeature {
    BIAS,
    SUGGESTED,
    /** The log odds that the suggester gives the link. */
    ODDS,
    /** The link was not among the suggester's candidates. */
    UNWEIGHED,
    /** The link is missing, and its source word is free: it has no other link to a content word. */
    SOURCE_FREE,
    TARGET_FREE,
    BOTH_FREE,
    /** {@link #BOTH_FREE}, divided by the number of free content words on the side that has more. */
    ONLY_FREE,
    /** The target word is free, and is the nearby head or dependent of a word that the source word is linked to. */
    COMPLETES_UNIT,
    /** {@link #COMPLETES_UNIT} holds, and the source word is a compound with more parts than links. */
    COMPLETES_COMPOUND,
    /** The source word is free, and is the nearby head or dependent of a word that is linked to the target word. */
    JOINS_UNIT,
    /** How little the suggester trusts the words' other links. */
    WEAK_RIVAL,
    SAME_CLASS,
    BOTH_CONTENT,
    LISTED,
    ALIKE,
    /** Dice's coefficient of the two stems, over the other pairs. */
    DICE,
    OFF_DIAGONAL;

    static final int COUNT = values().length;

    @SuppressWarnings("EnumOrdinal") // Features index plain arrays.
    final int slot = ordinal();
}
