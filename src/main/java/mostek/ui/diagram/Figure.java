package mostek.ui.diagram;

import java.util.List;
import java.util.Optional;

/**
 * What to draw, without positions: blocks side by side, each a tree over a row of words.
 *
 * <p>A <i>mark</i> is one drawn element, such as a word or a phrase label. A <i>foot</i> is a mark in the bottom row,
 * usually a source word. A <i>tie</i> is a line from a leaf of a tree down to a foot, usually a word link. The style classes
 * in figure.css have the same names.
 */
public record Figure(List<Block> blocks, List<Tie> ties) {

    /** A part of the bottom row, with the tree above it if it has one. */
    public record Block(Optional<FigureMark> tree, List<FigureMark> feet) {
        List<FigureMark> leaves() {
            return tree.map(FigureMark::leaves).orElse(List.of());
        }
    }

    /** A line from a leaf to a foot. {@code styles} are its CSS classes. */
    public record Tie(FigureMark leaf, FigureMark foot, List<String> styles) {}
}
