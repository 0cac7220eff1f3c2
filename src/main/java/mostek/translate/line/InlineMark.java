package mostek.translate.line;

/**
 * A tag, a quotation mark, a sign of emphasis or a list marker, and where it stood among the words.
 *
 * @param gap the number of words before it; a quotation mark is a word too, and counts as inside its pair
 */
public record InlineMark(String text, Kind kind, Role role, int gap, String spaceBefore, String spaceAfter) {
    /** The kind of mark, which decides how it is written in the output. */
    public enum Kind {
        CODE,
        /** A double quotation mark, in the style of the target language. */
        QUOTE,
        /** A single quotation mark, which is written as it was typed. */
        SINGLE_QUOTE,
        /** The full stop before this gap was put in to end a heading or a cell, and is not written. */
        STOP
    }

    /** Whether the mark opens a pair, closes one or stands alone. The pairs of a line are properly nested. */
    public enum Role {
        OPENS,
        CLOSES,
        ALONE
    }

    public boolean isQuote() {
        return kind == Kind.QUOTE || kind == Kind.SINGLE_QUOTE;
    }

    InlineMark at(int newGap) {
        return new InlineMark(text, kind, role, newGap, spaceBefore, spaceAfter);
    }
}
