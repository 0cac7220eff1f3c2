package mostek.documents.inline;

/** What a code that stands alone is to the sentence round it. */
public enum CodeKind {
    /** It may stand for a word, as a picture or a variable does. */
    WORD,
    /** Characters of a symbol font, which may be part of a short word, as in "µm". */
    SYMBOL,
    PROGRAM,
    /** It is no word, as a footnote's mark is none. */
    MARK,
    /** One half of a pair whose other half is elsewhere. Such halves keep their order. */
    UNPAIRED,
    LINE_BREAK,
    /** No sentence runs across it, as none runs across a tab. */
    BOUNDARY
}
