package mostek.documents.inline;

/** How the content of a pair of codes is translated. */
public enum SpanKind {
    /** Formatting that replaces the surrounding formatting, as a Word run does. It is dropped if it loses its text. */
    FORMAT,
    /**
     * Formatting that adds to the surrounding formatting, as Markdown's emphasis does. It is dropped if it loses its
     * text.
     */
    EMPHASIS,
    /** An element whose text is part of the sentence, and which is kept even if it becomes empty. */
    ELEMENT,
    /**
     * A link, which is like {@link #ELEMENT}. But links with no words between them, as in a menu, are translated one by
     * one.
     */
    LINK,
    /**
     * A span that counts as one word of its sentence, and whose text is translated separately, such as a
     * cross-reference.
     */
    SEPARATE,
    /**
     * A span that counts as one word of its sentence, and whose own text is not translated, such as a page number
     * field.
     */
    OPAQUE,
    /** A span whose text the translator sees as program code, and must not change. */
    PROTECTED
}
