package mostek.ui.diagram;

import java.util.ArrayList;
import java.util.List;

/** One element of a figure, such as a word or a phrase label, with its children. Marks are compared by identity. */
public final class FigureMark {
    private final Kind kind;
    private final String text;
    private final List<FigureMark> children;
    private final List<String> styles = new ArrayList<>();

    /** How a mark is drawn. */
    public enum Kind {
        /** A phrase that is labelled with its code, such as "NP". */
        PHRASE,
        /** A phrase that is labelled in plain words, such as "noun phrase". It shrinks to a dot where the label does not fit. */
        NAME,
        /** An invisible parent, which holds a row of words when no tree is drawn. */
        ROW,
        WORD,
        /** A rule's slot, drawn as an empty circle. */
        SLOT,
        /** An anchor of the chart, drawn as a dashed box. */
        ANCHOR,
        /** An invisible leaf, at which a tree edge continues as a tie. */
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
