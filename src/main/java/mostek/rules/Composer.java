package mostek.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Tree;

/** Finds the rules of a pair that are larger than minimal, or cut across its phrases. */
public final class Composer {
    public static final int MOST_WORDS = 5;
    public static final int MOST_SLOTS = 2;
    public static final int MOST_OUTPUT = 8;

    private final Pair pair;
    private final Tree tree;
    private final List<Link> links;
    private final SpanMasks vectors;
    private final int[] wordNodes;
    private final Set<List<Integer>> targetRuns = new HashSet<>();
    private final List<Occurrence> found = new ArrayList<>();

    /** Source and target words that are linked to nothing but each other; ends are exclusive. */
    private record Block(int start, int end, int targetStart, int targetEnd) {}

    private Composer(Pair pair, Alignment alignment) {
        this.pair = pair;
        tree = pair.tree();
        links = alignment.links();
        vectors = new SpanMasks(tree, alignment);
        wordNodes = tree.wordNodes();
    }

    /** The minimal rules, and then the others. What two alignments give at the same place counts once. */
    public static List<Occurrence> withMinimal(Pair pair, List<Alignment> alignments) {
        Map<List<Object>, Occurrence> distinct = new LinkedHashMap<>();
        Stream.concat(
                        Extractor.extract(pair, alignments, LinkChoice.HARMLESS).stream(),
                        alignments.stream()
                                .flatMap(links -> new Composer(pair, LinkChoice.HARMLESS.select(pair.tree(), links))
                                        .run().stream()))
                .forEach(each -> distinct.putIfAbsent(List.of(each.rule(), each.place(), each.start()), each));
        return List.copyOf(distinct.values());
    }

    private List<Occurrence> run() {
        for (int node = tree.size() - 1; node >= 0; node--) {
            List<Integer> children = tree.children(node);
            for (int first = 0; first < children.size(); first++) {
                for (int last = first + 1; last < children.size(); last++) {
                    addRun(node, children.subList(first, last + 1), last - first + 1 == children.size());
                }
            }
        }
        for (int start = 0; start < wordNodes.length; start++) {
            for (int end = start + 2; end <= Math.min(wordNodes.length, start + MOST_OUTPUT); end++) {
                if (!targetRuns.contains(List.of(start, end)) && isLinked(start) && isLinked(end - 1)) {
                    List<Integer> words = IntStream.range(start, end)
                            .mapToObj(word -> tree.parent(wordNodes[word]))
                            .toList();
                    block(start, end)
                            .ifPresent(block -> add(block, words.get(0), "XP", words, List.of(), RuleShape.WORD_GROUP));
                }
            }
        }
        return found;
    }

    private boolean isLinked(int target) {
        return vectors.hasLinks(wordNodes[target]);
    }

    private Optional<Block> block(int targetStart, int targetEnd) {
        int start = Integer.MAX_VALUE;
        int end = 0;
        for (Link link : links) {
            if (link.target() >= targetStart && link.target() < targetEnd) {
                start = Math.min(start, link.source());
                end = link.source() + 1;
            }
        }
        for (Link link : links) {
            if (link.source() >= start
                    && link.source() < end
                    && (link.target() < targetStart || link.target() >= targetEnd)) {
                return Optional.empty();
            }
        }
        return end == 0 ? Optional.empty() : Optional.of(new Block(start, end, targetStart, targetEnd));
    }

    private void addRun(int node, List<Integer> parts, boolean whole) {
        int last = parts.get(parts.size() - 1);
        int targetStart = tree.firstWord(parts.get(0));
        int targetEnd = tree.lastWord(last) + 1;
        targetRuns.add(List.of(targetStart, targetEnd));
        String label =
                whole || (tree.word(node) >= targetStart && tree.word(node) < targetEnd) ? tree.label(node) : "XP";
        RuleShape shape = whole ? RuleShape.COMPOSED : RuleShape.BINARISED;
        block(targetStart, targetEnd).ifPresent(block -> {
            int[] phrases = IntStream.range(parts.get(0), tree.end(last))
                    .filter(inner -> vectors.isInducing(inner) && tree.end(inner) > inner + 2)
                    .toArray();
            add(block, node, label, parts, List.of(), shape);
            for (int one : phrases) {
                add(block, node, label, parts, List.of(one), shape);
                for (int other : phrases) {
                    // Slots side by side would need no word, and such rules come from the grammar.
                    if (vectors.sourceEnd(one) < vectors.sourceStart(other)) {
                        add(block, node, label, parts, List.of(one, other), shape);
                    }
                }
            }
        });
    }

    /** The slots are in source order. */
    private void add(Block block, int node, String label, List<Integer> parts, List<Integer> slots, RuleShape shape) {
        int words = block.end() - block.start();
        int output = block.targetEnd() - block.targetStart();
        for (int slot : slots) {
            words -= vectors.sourceEnd(slot) - vectors.sourceStart(slot);
            output -= tree.lastWord(slot) - tree.firstWord(slot);
        }
        if (words == 0 || words > MOST_WORDS || output > MOST_OUTPUT) {
            return;
        }
        List<Integer> leaves = new ArrayList<>();
        Body.Phrase body = new Body.Phrase(
                label, parts.stream().map(part -> body(part, slots, leaves)).toList());
        List<Symbol> input = new ArrayList<>();
        List<Link> own = new ArrayList<>();
        int next = 0;
        int word = block.start();
        while (word < block.end()) {
            if (next < slots.size() && vectors.sourceStart(slots.get(next)) == word) {
                input.add(Symbol.slot(tree.label(slots.get(next))));
                word = vectors.sourceEnd(slots.get(next++));
            } else {
                for (Link link : links) {
                    if (link.source() == word) {
                        own.add(new Link(input.size(), leaves.indexOf(wordNodes[link.target()]), link.sure()));
                    }
                }
                input.add(Symbol.word(pair.source().form(word++)));
            }
        }
        if (!own.isEmpty()) {
            found.add(new Occurrence(new Rule(input, body), node, block.start(), block.end(), own, shape));
        }
    }

    private Body body(int node, List<Integer> slots, List<Integer> leaves) {
        if (!tree.isWord(node) && !slots.contains(node)) {
            return new Body.Phrase(
                    tree.label(node),
                    tree.children(node).stream()
                            .map(child -> body(child, slots, leaves))
                            .toList());
        }
        leaves.add(node);
        return tree.isWord(node)
                ? Body.Terminal.of(pair.target().tokens().get(tree.word(node)))
                : new Body.Slot(slots.indexOf(node), tree.label(node));
    }
}
