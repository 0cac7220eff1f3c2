package mostek.align;

/** The features of one candidate link, which {@link LinkEvidence} computes. Their names are the keys of link.weights. */
enum LinkFeature {
    BIAS,
    FORWARD,
    BACKWARD,
    BOTH_WAYS,
    LOG_FORWARD,
    LOG_BACKWARD,
    LOG_FIT,
    DICE,
    SEEN_TOGETHER,
    LISTED,
    LISTED_RELATED,
    ALIKE,
    IDENTICAL,
    PHRASE_ALIGNER,

    PEOPLE_LINKED,
    PEOPLE_FORWARD,
    PEOPLE_BACKWARD,
    PEOPLE_REJECTED,
    PEOPLE_SOURCE_ELSEWHERE,
    PEOPLE_TARGET_ELSEWHERE,
    PEOPLE_SOURCE_ALONE,
    PEOPLE_TARGET_ALONE,
    SAME_CLASS,
    BOTH_CONTENT,
    CONTENT_WITH_FUNCTION,
    PUNCTUATION,
    PUNCTUATION_WITH_WORD,
    ARTICLE,
    PRONOUN,
    HELPER,
    COMPOUND,
    OFF_DIAGONAL,
    // The features from here on mostly depend on other links, as the previous pass scored them.
    ITSELF,
    SOURCE_RIVAL,
    TARGET_RIVAL,
    BOTH_FREE,
    COMPOUND_RIVAL,
    IN_ORDER,
    CROSSED,
    BESIDE_IN_SOURCE,
    BESIDE_IN_TARGET,
    HEADS,
    CHILDREN,
    FREE_UNDER_LINKED_HEADS,
    PREFIX_OF_LINKED_VERB,
    VERB_OF_LINKED_PREFIX,
    HELPER_OF_LINKED_VERB,
    UNDER_LINKED_SOURCE,
    FIXED_TO_LINKED_TARGET,
    UNDER_LINKED_TARGET,
    COMPOUND_NEIGHBOUR,
    NEGATION_IN_TARGET_WORD,
    NEGATION_IN_SOURCE_WORD,
    REFLEXIVE_OF_LINKED_VERB,

    LISTED_ELSEWHERE;

    static final int COUNT = values().length;

    @SuppressWarnings("EnumOrdinal") // Features index plain arrays in the inner loop.
    final int slot = ordinal();
}
