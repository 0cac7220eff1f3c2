package mostek.align.sentences;

/** A sentence of a document. A heading, a list item or a cell is a paragraph too. */
public record DocumentSentence(String text, boolean opensParagraph, Flaw flaw) {
    /** A reason why the sentence may be unfit for a training pair. */
    public enum Flaw {
        NONE,
        /** The sentence has no final punctuation, so it is a heading or a cell if its translation has none either. */
        UNENDED,
        /** A page's layout seems to have cut the sentence. */
        FRAGMENT,
        /**
         * The sentence seems to be in another language. It is still aligned, so that its partner does not pair with a
         * neighbour.
         */
        FOREIGN
    }

    public DocumentSentence(String text, boolean opensParagraph) {
        this(text, opensParagraph, Flaw.NONE);
    }
}
