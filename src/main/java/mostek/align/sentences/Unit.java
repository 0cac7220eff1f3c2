package mostek.align.sentences;

/** A sentence of a document. A heading, a list item or a cell is a paragraph too. */
public record Unit(String text, boolean opensParagraph, Wholeness wholeness) {
    /** Whether a page's layout may have cut it. */
    public enum Wholeness {
        WHOLE,
        /** It has no final mark, so it is a heading or a cell if its translation has none either. */
        UNENDED,
        FRAGMENT
    }

    public Unit(String text, boolean opensParagraph) {
        this(text, opensParagraph, Wholeness.WHOLE);
    }
}
