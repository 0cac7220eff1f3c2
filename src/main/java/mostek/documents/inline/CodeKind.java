package mostek.documents.inline;

/** The role that a standalone inline code plays in its sentence. */
public enum CodeKind {
    /** A code that may stand for a word, such as a picture or a variable. */
    WORD,
    /** Characters of a symbol font, which may be part of a short word, as in "µm". */
    SYMBOL,
    /** Program code or template syntax, which the translator sees but must not change. */
    PROGRAM,
    /** A code that is no word, such as a footnote mark. */
    MARK,
    /** An opening or closing code whose partner is not in this block. Such codes keep their order. */
    UNPAIRED,
    LINE_BREAK,
    /** A code that ends a passage, such as a tab. */
    BOUNDARY
}
