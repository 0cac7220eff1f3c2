package mostek.ui.diagram;

import javafx.scene.text.Font;

/** Sets of font sizes and distances for a figure, in pixels. {@link Arrangement} tries them from FULL down to TIGHT. */
public enum FigureSizes {
    FULL(15, 12, 12, 30, 38, 76, 44),
    MEDIUM(14, 12, 8, 27, 32, 62, 36),
    SNUG(13, 12, 7, 24, 28, 62, 30),
    /** The smallest sizes that are still easy to read. */
    TIGHT(12, 12, 6, 21, 24, 52, 20),

    /** The sizes for a single rule on a card. */
    CARD(12.5, 10.5, 6, 26, 32, 40, 22);

    /** The width and height of the dot that stands for a phrase with no label. */
    static final double KNOB = 10;

    private final double wordSize;
    private final double labelSize;
    final double gap;
    final double stepToOnlyChild;
    final double stepToChildren;
    final double linkHeight;
    /** The sum of the margins on two opposite sides. */
    final double margins;

    FigureSizes(
            double wordSize,
            double labelSize,
            double gap,
            double stepToOnlyChild,
            double stepToChildren,
            double linkHeight,
            double margins) {
        this.wordSize = wordSize;
        this.labelSize = labelSize;
        this.gap = gap;
        this.stepToOnlyChild = stepToOnlyChild;
        this.stepToChildren = stepToChildren;
        this.linkHeight = linkHeight;
        this.margins = margins;
    }

    Font font(FigureMark.Kind kind) {
        return kind == FigureMark.Kind.WORD
                ? Fonts.plain(wordSize)
                : kind == FigureMark.Kind.NAME ? Fonts.plain(labelSize) : Fonts.bold(labelSize);
    }

    double width(FigureMark mark) {
        return switch (mark.kind()) {
            case JOINT, ROW -> 0;
            case SLOT -> height(mark);
            case WORD -> Math.max(wordSize + 2, Fonts.width(mark.text(), font(mark.kind())) + gap);
            case NAME -> Fonts.width(mark.text(), font(mark.kind())) + 4;
            case PHRASE, ANCHOR -> Fonts.width(mark.text(), font(mark.kind())) + 10;
        };
    }

    /** The width that a mark needs with its gap. Words get a smaller gap than labels, which need space for a rule's outline. */
    double columnWidth(FigureMark mark) {
        return mark.kind() == FigureMark.Kind.NAME
                ? KNOB + 12
                : width(mark) + (mark.kind() == FigureMark.Kind.WORD && this != FULL ? gap / 2 : gap);
    }

    double height(FigureMark mark) {
        return switch (mark.kind()) {
            case JOINT, ROW -> 0;
            case SLOT -> wordSize;
            case WORD -> wordHeight();
            case NAME -> labelSize + 2;
            case PHRASE, ANCHOR -> Math.round(labelSize * 1.5);
        };
    }

    double wordHeight() {
        return Math.round(wordSize * 1.6);
    }
}
