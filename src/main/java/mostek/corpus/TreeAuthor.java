package mostek.corpus;

/** Where a pair's tree came from. */
public enum TreeAuthor {
    /** There is no parser for the language, so the tree is flat. */
    NOBODY,
    FILE,
    /** It follows the words when they change. */
    PARSER,
    /** Someone corrected it, and the parser learns from it. */
    PERSON
}
