package mostek.translate.doubt;

/** The features by which the doubt about one word's translation is estimated. Counts enter as logarithms. */
enum DoubtFeature {
    BIAS,
    NOUN,
    VERB,
    ADJECTIVE,
    /** The word names a button or a menu. */
    LABEL,
    UNKNOWN,
    /** The word is kept as a name, though it has no capital inside, no digit and no hyphen. */
    PLAIN_NAME,
    NAME,

    /** The word looks like a name, and was translated all the same: "Buddy" as "Budda". */
    CHANGED_NAME,
    COMPOUND,

    /** A compound with a part that stays as it is, such as "HEPA-Filter". */
    COMPOUND_WITH_NAME,
    OTHER_GUESS,
    FROM_DICTIONARY,
    VERB_FROM_DICTIONARY,
    FUNCTION_WORD,
    LEFT_OUT,
    /** The word's rule translates other words too. */
    IN_PHRASE,
    /** The number of pairs that translate the word in this way. */
    AGREEING,
    DISAGREEING,
    /** The agreeing pairs as a share of all occurrences of the word. */
    SHARE,
    UNSEEN,
    /** How often the rarest word of the translation occurs in the target text. */
    IN_TARGET_TEXT,
    NOT_IN_TARGET_TEXT,
    /** The target text has another of the dictionary's senses more often. */
    RIVAL_IN_TARGET_TEXT,

    /** The number of the word's senses in the dictionary. */
    SENSES,
    LISTED,
    FIRST_SENSE,
    /** The dictionary has the word, but not this translation. */
    UNLISTED,
    TARGET_WORDS,
    SOURCE_LETTERS,
    /** The log probability of the word's rule, among the occurrences with the same neighbours. */
    IN_CONTEXT,
    /** The rule comes from another use of the word, or gives another part of speech. */
    MISFIT;

    static final int COUNT = values().length;

    @SuppressWarnings("EnumOrdinal") // Features index plain arrays.
    final int slot = ordinal();
}
