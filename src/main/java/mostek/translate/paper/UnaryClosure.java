package mostek.translate.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import mostek.rules.Symbol;
import mostek.translate.trace.ChartEvent;
import mostek.translate.trace.Item;
import mostek.translate.trace.Production;

/**
 * Makes the nodes of one cell: from the rules whose input was found, then from rules over one node (the paper's {@code
 * expand_segment}). No rule raises a score, so taking the best node first, as Dijkstra's algorithm does, settles each
 * label once with its best way, and cycles such as NP → VP → NP end.
 */
final class UnaryClosure {
    private final Cell cell;
    private final IndexQuery emptyQuery;
    private final boolean keepAllWays;
    private final Consumer<ChartEvent> listener;
    private final Map<Symbol, Item.Node> nodes = new LinkedHashMap<>();
    private final List<Item.Node> open = new ArrayList<>();
    private final Map<Item.Node, List<Production>> losers = new HashMap<>();

    UnaryClosure(Cell cell, IndexQuery emptyQuery, boolean keepAllWays, Consumer<ChartEvent> listener) {
        this.cell = cell;
        this.emptyQuery = emptyQuery;
        this.keepAllWays = keepAllWays;
        this.listener = listener;
    }

    /** Applies each rule that has exactly this input. */
    void offer(Item input, IndexQuery query) {
        query.rejected()
                .forEach(rule ->
                        listener.accept(new ChartEvent.Rejected(new Item.Sequence(cell.start, cell.end), rule)));
        for (IndexQuery.ScoredRule each : query.exact()) {
            if (!each.rule().isDiscard()) {
                offer(input, each);
            }
        }
    }

    private void offer(Item input, IndexQuery.ScoredRule each) {
        Production way = Production.of(List.of(input), Optional.of(each.rule()), each.score());
        Item.Node known = nodes.get(each.root());
        if (known == null) {
            Item.Node node = new Item.Node(cell.start, cell.end, each.root(), way);
            nodes.put(each.root(), node);
            open.add(node);
            return;
        }
        Production former = known.best();
        boolean better = known.pack(way, keepAllWays && !restsOn(input, known));
        if (open.contains(known)) {
            losers.computeIfAbsent(known, node -> new ArrayList<>()).add(better ? former : way);
        } else {
            listener.accept(new ChartEvent.Packed(known, way));
        }
    }

    /** Whether an item is the node or is made from it in this cell; a way from there to the node would be a cycle. */
    private static boolean restsOn(Item item, Item.Node node) {
        return item instanceof Item.Node
                && (item.equals(node)
                        || item.ways().stream()
                                .anyMatch(way -> restsOn(way.parts().get(0), node)));
    }

    /** All the cell's nodes, best first. */
    List<Item.Node> close() {
        List<Item.Node> settled = new ArrayList<>();
        while (!open.isEmpty()) {
            Item.Node node = Collections.max(open, Comparator.comparingDouble(Item::score));
            open.remove(node);
            settled.add(node);
            listener.accept(new ChartEvent.Merged(node));
            losers.getOrDefault(node, List.of()).forEach(way -> listener.accept(new ChartEvent.Packed(node, way)));
            offer(node, emptyQuery.then(node.symbol()));
        }
        return settled;
    }
}
