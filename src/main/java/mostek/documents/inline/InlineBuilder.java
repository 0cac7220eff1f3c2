package mostek.documents.inline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Builds a tree of {@link Inline} parts from a flat sequence of text and codes. A code with no partner stays unpaired.
 */
public final class InlineBuilder {
    /** Later work on the tree is recursive, so codes that nest deeper stay unpaired. */
    private static final int MOST_DEPTH = 100;

    private final List<Inline> parts = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final Deque<Opening> open = new ArrayDeque<>();

    /**
     * An opening code that awaits its partner. Until then it is in {@code parts} at {@code index}, as an unpaired code.
     */
    private record Opening(String key, SpanKind kind, NativeCode code, int index) {}

    public InlineBuilder text(String more) {
        text.append(more);
        return this;
    }

    public InlineBuilder code(CodeKind kind, NativeCode code) {
        return add(new Inline.Code(kind, code, ""));
    }

    public InlineBuilder add(Inline inline) {
        if (inline instanceof Inline.Text own) {
            return text(own.text());
        }
        endText();
        parts.add(inline);
        return this;
    }

    /**
     * Opens a pair that may never be closed, or may overlap another. An unclosed link becomes a boundary, because
     * moving it could put other links inside it.
     */
    public void open(String key, SpanKind kind, NativeCode code) {
        code(kind == SpanKind.LINK ? CodeKind.BOUNDARY : CodeKind.UNPAIRED, code);
        if (open.size() < MOST_DEPTH) {
            open.push(new Opening(key, kind, code, parts.size() - 1));
        }
    }

    /** Closes the innermost open pair if it has this key. Otherwise the closing code stays unpaired. */
    public void close(String key, NativeCode code) {
        if (open.isEmpty() || !open.peek().key.equals(key)) {
            code(CodeKind.UNPAIRED, code);
            return;
        }
        endText();
        Opening opening = open.pop();
        List<Inline> own = parts.subList(opening.index, parts.size());
        Inline span = new Inline.Span(opening.kind, opening.code, code, List.copyOf(own.subList(1, own.size())), 0);
        own.clear();
        parts.add(span);
    }

    /** Adds a pair that the format itself nests properly. */
    public void span(SpanKind kind, NativeCode opening, List<Inline> content, NativeCode closing) {
        add(new Inline.Span(kind, opening, closing, content, 0));
    }

    private void endText() {
        if (!text.isEmpty()) {
            parts.add(new Inline.Text(text.toString()));
            text.setLength(0);
        }
    }

    public List<Inline> build() {
        endText();
        return List.copyOf(parts);
    }
}
