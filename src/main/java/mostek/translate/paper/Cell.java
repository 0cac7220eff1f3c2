package mostek.translate.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mostek.rules.Symbol;
import mostek.translate.trace.Item;

/** What the chart holds for one span. */
final class Cell {
    final int start;
    final int end;
    final List<Item.Node> nodes = new ArrayList<>();
    final List<Item.Anchor> anchors = new ArrayList<>();
    /** What may continue an input from the left: the nodes, and the word of a one-word cell. */
    final List<Operand> operands = new ArrayList<>();
    /** What an input may begin with: the anchors, and the operands that begin some longer input. */
    final List<Opening> openings = new ArrayList<>();

    Optional<Item.Discard> discard = Optional.empty();

    record Operand(Item item, Symbol symbol) {}

    record Opening(Item item, IndexQuery query) {}

    Cell(int start, int end) {
        this.start = start;
        this.end = end;
    }

    void addOperand(Item item, Symbol symbol, IndexQuery alone) {
        operands.add(new Operand(item, symbol));
        if (alone.continues()) {
            openings.add(new Opening(item, alone));
        }
    }
}
