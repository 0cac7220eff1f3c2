package mostek.ui.diagram;

import java.util.List;
import java.util.Optional;

/** What to draw: blocks side by side, and the links from their trees' leaves down to their feet. */
public record Figure(List<Block> blocks, List<Tie> ties) {

    /** A tree, or none, over a stretch of the bottom row. */
    public record Block(Optional<FigureMark> tree, List<FigureMark> feet) {
        List<FigureMark> leaves() {
            return tree.map(FigureMark::leaves).orElse(List.of());
        }
    }

    /** A link; {@code styles} are its style classes. */
    public record Tie(FigureMark leaf, FigureMark foot, List<String> styles) {}
}
