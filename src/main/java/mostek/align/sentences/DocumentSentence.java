package mostek.align.sentences;

/** A sentence of a document. A heading, a list item or a cell is a paragraph too. */
public record DocumentSentence(String text, boolean opensParagraph, Flaw flaw) {
    /** What may keep it from being half of a pair. */
    public enum Flaw {
        NONE,
        /** It has no final mark, so it is a heading or a cell if its translation has none either. */
        UNENDED,
        /** A page's layout seems to have cut it. */
        FRAGMENT,
        /** It seems to be in another language. It still keeps its partner from pairing with a neighbour. */
        FOREIGN
    }

    public DocumentSentence(String text, boolean opensParagraph) {
        this(text, opensParagraph, Flaw.NONE);
    }
}
