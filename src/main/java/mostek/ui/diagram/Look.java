package mostek.ui.diagram;

import javafx.scene.text.Font;

/** The sizes of a drawing. */
public enum Look {
    FULL(15, 11.5, 12, 35, 47, 76),
    CARD(12.5, 10.5, 6, 26, 32, 22),
    MEDIUM(14, 11.5, 8, 31, 39, 40);

    private final double wordSize;
    private final double labelSize;
    final double gap;
    final double stepToOnlyChild;
    final double stepToChildren;
    final double linkHeight;

    Look(
            double wordSize,
            double labelSize,
            double gap,
            double stepToOnlyChild,
            double stepToChildren,
            double linkHeight) {
        this.wordSize = wordSize;
        this.labelSize = labelSize;
        this.gap = gap;
        this.stepToOnlyChild = stepToOnlyChild;
        this.stepToChildren = stepToChildren;
        this.linkHeight = linkHeight;
    }

    Font font(Mark.Kind kind) {
        return kind == Mark.Kind.WORD ? Fonts.plain(wordSize) : Fonts.bold(labelSize);
    }

    double width(Mark mark) {
        return switch (mark.kind()) {
            case JOINT -> 0;
            case SLOT -> height(mark);
            case WORD -> Math.max(height(mark), Fonts.width(mark.text(), font(mark.kind())) + gap);
            case PHRASE, ANCHOR -> Fonts.width(mark.text(), font(mark.kind())) + 10;
        };
    }

    double height(Mark mark) {
        return switch (mark.kind()) {
            case JOINT -> 0;
            case SLOT -> wordSize;
            case WORD -> Math.round(wordSize * 1.6);
            case PHRASE, ANCHOR -> Math.round(labelSize * 1.6);
        };
    }
}
