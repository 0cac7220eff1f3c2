package mostek.align;

/** What is weighed to tell whether two words should be linked, once the suggester has decided on all links of their pair. */
enum FaultFeature {
    BIAS,
    SUGGESTED,
    /** The log odds that the suggester gives the link. */
    ODDS,
    /** The suggester never considered it. */
    UNWEIGHED,
    /** The source word has no other link to a word with meaning. */
    SOURCE_FREE,
    TARGET_FREE,
    BOTH_FREE,
    /** The same, divided by the number of such free words that it could choose from. */
    ONLY_FREE,
    /** The target word is free, and hangs together with one that the source word is linked to. */
    COMPLETES_UNIT,
    /** The same for a compound that has more parts than links. */
    COMPLETES_COMPOUND,
    /** The source word is free, and hangs together with one that is linked to the target word. */
    JOINS_UNIT,
    /** How little the suggester trusts the words' other links. */
    WEAK_RIVAL,
    SAME_CLASS,
    BOTH_CONTENT,
    LISTED,
    ALIKE,
    /** How often the two words meet in other pairs. */
    DICE,
    OFF_DIAGONAL;

    static final int COUNT = values().length;

    @SuppressWarnings("EnumOrdinal") // Features index plain arrays.
    final int slot = ordinal();
}
