package mostek.ui.diagram;

import java.util.ArrayList;
import java.util.List;

/** One thing in a figure. Marks are equal only to themselves. */
public final class FigureMark {
    private final Kind kind;
    private final String text;
    private final List<FigureMark> children;
    private final List<String> styles = new ArrayList<>();

    /** How a mark is drawn. */
    public enum Kind {
        PHRASE,
        /** A phrase in plain words, which shrinks to a knob where they would make the tree wider. */
        NAME,
        /** An unseen parent that only keeps words in a row. */
        ROW,
        WORD,
        /** An empty circle. */
        SLOT,
        /** A dashed box. */
        ANCHOR,
        /** A point where an edge goes on as a link. */
        JOINT
    }

    public FigureMark(Kind kind, String text, List<FigureMark> children) {
        this.kind = kind;
        this.text = text;
        this.children = List.copyOf(children);
    }

    public static FigureMark leaf(Kind kind, String text) {
        return new FigureMark(kind, text, List.of());
    }

    /** Adds a style class. */
    public FigureMark styled(String style) {
        styles.add(style);
        return this;
    }

    Kind kind() {
        return kind;
    }

    String text() {
        return text;
    }

    List<FigureMark> children() {
        return children;
    }

    List<FigureMark> leaves() {
        return children.isEmpty()
                ? List.of(this)
                : children.stream().flatMap(child -> child.leaves().stream()).toList();
    }

    List<String> styles() {
        return styles;
    }
}
