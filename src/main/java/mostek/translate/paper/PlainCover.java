package mostek.translate.paper;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import mostek.translate.trace.Item;
import mostek.translate.trace.Production;

/** Covers the sentence from a filled chart: with one node and any discarded words round it if it can, else with fragments. */
final class PlainCover {
    private final Chart chart;
    private final List<String> words;
    private final RuleProbabilities probabilities;
    private final boolean keepAllWays;

    PlainCover(Chart chart, List<String> words, RuleProbabilities probabilities, boolean keepAllWays) {
        this.chart = chart;
        this.words = words;
        this.probabilities = probabilities;
        this.keepAllWays = keepAllWays;
    }

    Optional<Item> complete() {
        Map<Integer, Item> beforeNode = start();
        Map<Integer, Item> afterNode = new HashMap<>();
        for (int end = 1; end <= words.size(); end++) {
            for (Item.Node node : nodesEndingAt(end)) {
                append(beforeNode, node, probabilities.sentence(node.label()), afterNode);
            }
            chart.cell(end - 1, end).discard.ifPresent(discard -> {
                append(beforeNode, discard, 0, beforeNode);
                append(afterNode, discard, 0, afterNode);
            });
        }
        return Optional.ofNullable(afterNode.get(words.size()));
    }

    Item fragments() {
        Map<Integer, Item> upTo = start();
        for (int end = 1; end <= words.size(); end++) {
            for (Item.Node node : nodesEndingAt(end)) {
                append(upTo, node, probabilities.fragment(node.label()), upTo);
            }
            Cell word = chart.cell(end - 1, end);
            word.discard.ifPresent(discard -> append(upTo, discard, 0, upTo));
            if (word.nodes.isEmpty() && word.discard.isEmpty()) {
                Production passing = Production.of(List.of(), Optional.empty(), RuleProbabilities.UNKNOWN_WORD);
                append(upTo, new Item.Unknown(word.start, words.get(word.start), passing), 0, upTo);
            }
        }
        return requireNonNull(upTo.get(words.size()));
    }

    private static Map<Integer, Item> start() {
        return new HashMap<>(Map.of(0, new Item.Sequence(0, 0, Production.GIVEN)));
    }

    private List<Item.Node> nodesEndingAt(int end) {
        return IntStream.range(Math.max(0, end - chart.height()), end)
                .boxed()
                .flatMap(start -> chart.cell(start, end).nodes.stream())
                .toList();
    }

    /** Extends the sequence that ends where the piece starts, if there is one. Both maps are keyed by end. */
    private void append(Map<Integer, Item> from, Item piece, double cost, Map<Integer, Item> into) {
        Item before = from.get(piece.start());
        if (before != null) {
            Production way = Production.joining(before, piece, cost);
            Item known = into.putIfAbsent(piece.end(), new Item.Sequence(0, piece.end(), way));
            if (known != null) {
                known.pack(way, keepAllWays);
            }
        }
    }
}
