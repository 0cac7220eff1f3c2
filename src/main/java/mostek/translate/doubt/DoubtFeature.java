package mostek.translate.doubt;

/** The evidence that the estimate weighs for one word of a translation. Counts enter as logarithms. */
enum DoubtFeature {
    BIAS,
    NOUN,
    VERB,
    ADJECTIVE,
    /** It names a button or a menu. */
    LABEL,
    UNKNOWN,
    /** It is kept as a name, though it has no capital inside, no figure and no hyphen. */
    PLAIN_NAME,
    NAME,

    /** It looks like a name, and was translated all the same: "Buddy" as "Budda". */
    CHANGED_NAME,
    COMPOUND,

    /** A compound with a part that stays as it is, such as "HEPA-Filter". */
    COMPOUND_WITH_NAME,
    OTHER_GUESS,
    FROM_DICTIONARY,
    VERB_FROM_DICTIONARY,
    FUNCTION_WORD,
    LEFT_OUT,
    /** Its rule has other words too. */
    IN_PHRASE,
    /** The pairs that translate it so. */
    AGREEING,
    DISAGREEING,
    /** The agreeing among all places of the word. */
    SHARE,
    UNSEEN,
    /** The pairs that have its translation's rarest word anywhere. */
    IN_TARGET_TEXT,
    NOT_IN_TARGET_TEXT,
    /** The pairs' Polish has another of the dictionary's senses more often. */
    RIVAL_IN_TARGET_TEXT,

    /** The dictionary's senses of the word. */
    SENSES,
    LISTED,
    FIRST_SENSE,
    /** The dictionary has the word, but not this translation. */
    UNLISTED,
    TARGET_WORDS,
    SOURCE_LETTERS,
    /** The log probability of its rule, among the places with the same neighbours. */
    IN_CONTEXT,
    /** Its rule comes from another use of the word, or gives another part of speech. */
    MISFIT;

    static final int COUNT = values().length;

    @SuppressWarnings("EnumOrdinal") // Features index plain arrays.
    final int slot = ordinal();
}
