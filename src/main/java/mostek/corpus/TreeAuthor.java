package mostek.corpus;

/** Where a pair's tree came from. */
public enum TreeAuthor {
    /** There is no parser for the language, so the tree is flat. */
    NOBODY,
    FILE,
    /** The parser made the tree, and makes it again when the words change. */
    PARSER,
    /** Someone corrected the tree, and the parser learns from it. */
    PERSON
}
