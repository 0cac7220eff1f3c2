package mostek.ui.diagram;

import java.util.List;
import java.util.Optional;

/** What to draw: blocks side by side, and the links from their trees' leaves down to their feet. */
public record Figure(List<Block> blocks, List<Tie> ties) {

    /** A tree, or none, over a stretch of the bottom row. */
    public record Block(Optional<Mark> tree, List<Mark> feet) {
        List<Mark> leaves() {
            return tree.map(Mark::leaves).orElse(List.of());
        }
    }

    /** A link; {@code styles} are its style classes. */
    public record Tie(Mark leaf, Mark foot, List<String> styles) {}
}
