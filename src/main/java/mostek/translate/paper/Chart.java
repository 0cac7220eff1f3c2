package mostek.translate.paper;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import mostek.translate.trace.ChartEvent;
import mostek.translate.trace.Item;
import mostek.translate.trace.Production;

/**
 * Fills the chart, short spans first (Listings 2 and 3 of the paper). Batch translation
 * and the debugger differ only in their listener.
 *
 * <p>A node always begins and ends with a word that it uses. A skipped word inside a rule's input is taken up by the
 * anchor on its left, and one outside every rule by {@link PlainCover}, so each skip is made in exactly one way. Costs
 * words × span² × anchors × nodes steps.
 */
final class Chart {
    private static final Comparator<Item> BEST_FIRST =
            Comparator.comparingDouble(Item::score).reversed();

    private final List<String> words;
    private final IndexQuery emptyQuery;
    private final Beam beam;
    private final boolean keepAllWays;
    private final Consumer<ChartEvent> listener;
    private final Set<Item> continued = new HashSet<>();
    private final List<List<Cell>> rows = new ArrayList<>();

    Chart(List<String> words, IndexQuery emptyQuery, Beam beam, boolean keepAllWays, Consumer<ChartEvent> listener) {
        this.words = words;
        this.emptyQuery = emptyQuery;
        this.beam = beam;
        this.keepAllWays = keepAllWays;
        this.listener = listener;
    }

    void fill() {
        for (int length = 1; length <= height(); length++) {
            List<Cell> row = new ArrayList<>();
            rows.add(row);
            for (int start = 0; start + length <= words.size(); start++) {
                Cell cell = new Cell(start, start + length);
                row.add(cell);
                fill(cell);
            }
        }
        rows.stream()
                .flatMap(List::stream)
                .flatMap(cell -> cell.anchors.stream())
                .filter(anchor -> !continued.contains(anchor))
                .forEach(anchor -> listener.accept(new ChartEvent.Abandoned(anchor)));
    }

    int height() {
        return Math.min(words.size(), beam.span());
    }

    Cell cell(int start, int end) {
        return rows.get(end - start - 1).get(start);
    }

    private void fill(Cell cell) {
        UnaryClosure closure = new UnaryClosure(cell, emptyQuery, keepAllWays, listener);
        if (cell.end - cell.start == 1) {
            lookUpWord(cell, closure);
        }
        for (Item.Anchor run : joinSegments(cell)) {
            closure.offer(run, queryOf(run));
            if (queryOf(run).continues()) {
                cell.anchors.add(run);
            }
        }
        cell.nodes.addAll(closure.close());
        cell.anchors.sort(BEST_FIRST);
        cell.anchors.forEach(anchor -> listener.accept(new ChartEvent.Anchored(anchor)));
        prune(cell.nodes, beam.nodes());
        prune(cell.anchors, beam.anchors());
        cell.nodes.forEach(node -> cell.addOperand(node, node.symbol(), emptyQuery.then(node.symbol())));
        cell.anchors.forEach(anchor -> cell.openings.add(new Cell.Opening(anchor, queryOf(anchor))));
    }

    private static IndexQuery queryOf(Item.Anchor anchor) {
        return (IndexQuery) anchor.outlook();
    }

    private void lookUpWord(Cell cell, UnaryClosure closure) {
        Item.Input word = new Item.Input(cell.start, words.get(cell.start));
        IndexQuery query = emptyQuery.then(word.symbol());
        listener.accept(new ChartEvent.LookedUp(
                new Item.Sequence(cell.start, cell.end),
                query.exact().size()
                        + query.continuations().values().stream()
                                .mapToInt(Integer::intValue)
                                .sum()));
        cell.addOperand(word, word.symbol(), query);
        closure.offer(word, query);
        cell.discard = query.exact().stream()
                .filter(each -> each.rule().isDiscard())
                .findFirst()
                .map(each ->
                        new Item.Discard(cell.start, Production.of(List.of(), Optional.of(each.rule()), each.score())));
        cell.discard.ifPresent(discard -> listener.accept(new ChartEvent.Discarded(discard)));
    }

    /** Every run over the cell's span that some rule's input is, or begins with. */
    private Collection<Item.Anchor> joinSegments(Cell cell) {
        Map<IndexQuery, Item.Anchor> runs = new LinkedHashMap<>();
        for (int split = cell.start + 1; split < cell.end; split++) {
            Cell right = cell(split, cell.end);
            for (Cell.Opening left : cell(cell.start, split).openings) {
                for (Cell.Operand operand : right.operands) {
                    IndexQuery query = left.query().then(operand.symbol());
                    if (query.matches()) {
                        join(runs, query, left.item(), operand.item());
                    }
                }
                if (right.discard.isPresent()) {
                    join(runs, left.query().waiting(), left.item(), right.discard.get());
                }
            }
        }
        return runs.values();
    }

    private void join(Map<IndexQuery, Item.Anchor> runs, IndexQuery query, Item left, Item right) {
        continued.add(left);
        Item.Anchor known = runs.get(query);
        if (known == null) {
            runs.put(
                    query,
                    new Item.Anchor(
                            left.start(), right.end(), query.symbols(), query, Production.joining(left, right, 0)));
        } else if (keepAllWays || left.score() + right.score() > known.score()) {
            known.pack(Production.joining(left, right, 0), keepAllWays);
        }
    }

    private void prune(List<? extends Item> bestFirst, int most) {
        if (bestFirst.size() > most) {
            List<? extends Item> weakest = bestFirst.subList(most, bestFirst.size());
            listener.accept(new ChartEvent.Pruned(List.copyOf(weakest), most));
            weakest.clear();
        }
    }
}
