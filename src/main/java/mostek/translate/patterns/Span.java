package mostek.translate.patterns;

import java.util.List;
import java.util.stream.IntStream;

/** The words from {@code start} up to {@code end}. */
record Span(int start, int end) {
    IntStream positions() {
        return IntStream.range(start, end);
    }

    /** The positions of several spans, with {@link TranslationPattern#GAP} between two. */
    static int[] apart(List<Span> spans) {
        return spans.stream()
                .flatMapToInt(span -> IntStream.concat(IntStream.of(TranslationPattern.GAP), span.positions()))
                .skip(1)
                .toArray();
    }
}
