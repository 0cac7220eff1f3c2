package mostek.documents.inline;

import java.util.List;
import java.util.function.UnaryOperator;

/** A part of a paragraph: text, a standalone code, or a pair of codes around further parts. */
public sealed interface Inline {
    /** Characters as a reader sees them, with no escapes. */
    record Text(String text) implements Inline {}

    /**
     * A standalone code. {@code shown} is the text that the translator sees of program code, and is empty for other
     * kinds.
     */
    record Code(CodeKind kind, NativeCode code, String shown) implements Inline {}

    /** A pair of codes with their content. For a branch of a plural message, {@code count} is as in {@link Passage}. */
    record Span(SpanKind kind, NativeCode opening, NativeCode closing, List<Inline> content, int count)
            implements Inline {

        public Span(SpanKind kind, List<Inline> content) {
            this(kind, NativeCode.NONE, NativeCode.NONE, content, 0);
        }

        public Span with(List<Inline> other) {
            return new Span(kind, opening, closing, other, count);
        }

        public boolean isFormatting() {
            return kind == SpanKind.FORMAT || kind == SpanKind.EMPHASIS;
        }

        /** Whether the span's words are translated as part of the surrounding sentence. */
        boolean isTransparent() {
            return isFormatting() || kind == SpanKind.ELEMENT || kind == SpanKind.LINK;
        }
    }

    /** The content as plain text, with a space for each line break or boundary. */
    static String plain(List<Inline> content) {
        StringBuilder text = new StringBuilder();
        for (Inline inline : content) {
            if (inline instanceof Text own) {
                text.append(own.text);
            } else if (inline instanceof Code code) {
                text.append(code.kind == CodeKind.LINE_BREAK || code.kind == CodeKind.BOUNDARY ? " " : code.shown);
            } else {
                text.append(plain(((Span) inline).content));
            }
        }
        return text.toString();
    }

    /** The content as markup, in the way that suits most formats: each code as it was read, and the text escaped. */
    static String written(List<Inline> content, UnaryOperator<String> escape) {
        StringBuilder out = new StringBuilder();
        for (Inline inline : content) {
            if (inline instanceof Text own) {
                out.append(escape.apply(own.text));
            } else if (inline instanceof Code code) {
                out.append(code.code.written());
            } else if (inline instanceof Span span) {
                out.append(span.opening.written())
                        .append(written(span.content, escape))
                        .append(span.closing.written());
            }
        }
        return out.toString();
    }
}
