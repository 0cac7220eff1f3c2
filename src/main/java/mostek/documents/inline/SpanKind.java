package mostek.documents.inline;

/** What becomes of the content of a pair of codes. */
public enum SpanKind {
    /** Formatting that takes the place of the formatting round it, and is nothing without text. */
    FORMAT,
    /** Formatting that adds to the formatting round it, and is nothing without text. */
    EMPHASIS,
    ELEMENT,
    /** Links with no words between them are no sentence, so each is translated alone. */
    LINK,
    /** It is one word to the sentence round it, and its text is translated alone, as a cross-reference's is. */
    SEPARATE,
    /** It is one word to the sentence round it, and its own text stays. */
    OPAQUE,
    /** Its text stays, and is shown as code. */
    PROTECTED
}
