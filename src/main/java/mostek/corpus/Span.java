package mostek.corpus;

import java.util.stream.IntStream;

/** The positions from {@code start} up to, but not including, {@code end}: of words in a sentence, or of characters in a text. */
public record Span(int start, int end) {
    public IntStream positions() {
        return IntStream.range(start, end);
    }
}
