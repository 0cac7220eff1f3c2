package mostek.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Tree;

/**
 * Makes the rules of a pair. The minimal ones (Jassem and Kowalski 2007, Listing 1) are one for each rule-inducing node,
 * with the rule-inducing nodes below it reduced to slots, and a discard rule for each unlinked source word. Any
 * {@link Cut} becomes a rule in the same way.
 */
public final class Extractor {
    private static final Comparator<Cut.Slot> IN_SOURCE_ORDER = Comparator.comparingInt(Cut.Slot::start);

    private final Pair pair;
    private final Tree tree;
    private final Alignment alignment;
    final SpanMasks spanMasks;
    /** For each source word, the index of its first link. The last entry is the number of links. */
    private final int[] firstLinks;

    private final List<RuleOccurrence> found = new ArrayList<>();

    Extractor(Pair pair, Alignment alignment) {
        this.pair = pair;
        this.tree = pair.tree();
        this.alignment = alignment;
        spanMasks = new SpanMasks(tree, alignment);
        firstLinks = new int[pair.source().size() + 1];
        alignment.links().forEach(link -> firstLinks[link.source() + 1]++);
        for (int word = 1; word < firstLinks.length; word++) {
            firstLinks[word] += firstLinks[word - 1];
        }
    }

    boolean isLinked(int word) {
        return firstLinks[word] < firstLinks[word + 1];
    }

    /**
     * The minimal rules of an aligned pair: children before parents, and discard rules last. A pair with no links gives
     * none.
     */
    public static List<RuleOccurrence> extract(Pair pair, Alignment alignment) {
        return alignment.isEmpty() ? List.of() : new Extractor(pair, alignment).run();
    }

    /** The minimal rules of a pair with several alignments. A rule that two of them give at the same node counts once. */
    public static List<RuleOccurrence> extract(Pair pair, List<Alignment> alignments, LinkChoice choice) {
        if (alignments.size() == 1) {
            return extract(pair, choice.select(pair.tree(), alignments.get(0)));
        }
        Map<List<Object>, RuleOccurrence> distinct = new LinkedHashMap<>();
        for (Alignment alignment : alignments) {
            for (RuleOccurrence occurrence : extract(pair, choice.select(pair.tree(), alignment))) {
                distinct.putIfAbsent(List.of(occurrence.rule(), occurrence.location()), occurrence);
            }
        }
        return List.copyOf(distinct.values());
    }

    List<RuleOccurrence> run() {
        convertSubtree(Tree.ROOT);
        for (int word = 0; word < pair.source().size(); word++) {
            if (!isLinked(word)) {
                found.add(new RuleOccurrence(
                        Rule.discard(pair.source().form(word)), Tree.NONE, word, word + 1, List.of(), Basis.MINIMAL));
            }
        }
        return found;
    }

    private void convertSubtree(int node) {
        for (int child = node + 1; child < tree.end(node); child = tree.end(child)) {
            convertSubtree(child);
        }
        if (spanMasks.isInducing(node)) {
            found.add(convertToRule(minimalCut(node), node, tree.label(node), tree.children(node), Basis.MINIMAL));
        }
    }

    /** A rule-inducing node as a slot. */
    Cut.Slot slotAt(int node) {
        return slotAt(tree, spanMasks, node);
    }

    static Cut.Slot slotAt(Tree tree, SpanMasks vectors, int node) {
        return new Cut.Slot(
                node,
                tree.label(node),
                vectors.sourceStart(node),
                vectors.sourceEnd(node),
                tree.firstWord(node),
                tree.lastWord(node) + 1);
    }

    /** The cut of a node's minimal rule, whose slots are the nearest rule-inducing nodes below it. */
    Cut minimalCut(int root) {
        List<Cut.Slot> slots = new ArrayList<>();
        int node = root + 1;
        while (node < tree.end(root)) {
            if (spanMasks.isInducing(node)) {
                slots.add(slotAt(node));
            }
            node = spanMasks.isInducing(node) ? tree.end(node) : node + 1;
        }
        slots.sort(IN_SOURCE_ORDER);
        return new Cut(
                spanMasks.sourceStart(root),
                spanMasks.sourceEnd(root),
                tree.firstWord(root),
                tree.lastWord(root) + 1,
                slots,
                0);
    }

    /**
     * Builds a cut's rule, whose body is {@code label} over the tree nodes {@code parts}. A minimal rule omits unlinked
     * source words, since they get discard rules.
     */
    RuleOccurrence convertToRule(Cut cut, int place, String label, List<Integer> parts, Basis basis) {
        List<Integer> leaves = new ArrayList<>();
        Body.Phrase body = phrase(label, parts, cut.slots(), leaves);
        List<Symbol> input = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        int nextSlot = 0;
        int word = cut.start();
        while (word < cut.end()) {
            if (nextSlot < cut.slots().size() && cut.slots().get(nextSlot).start() == word) {
                input.add(Symbol.slot(cut.slots().get(nextSlot).label()));
                word = cut.slots().get(nextSlot++).end();
            } else {
                if (basis != Basis.MINIMAL || isLinked(word)) {
                    addLinks(word, input.size(), leaves, links);
                    input.add(Symbol.word(pair.source().form(word)));
                }
                word++;
            }
        }
        return new RuleOccurrence(new Rule(input, body), place, cut.start(), cut.end(), List.copyOf(links), basis);
    }

    private void addLinks(int sourceWord, int inputPosition, List<Integer> leaves, List<Link> links) {
        for (int number = firstLinks[sourceWord]; number < firstLinks[sourceWord + 1]; number++) {
            Link link = alignment.links().get(number);
            int leaf = leaves.indexOf(link.target());
            if (leaf >= 0) {
                links.add(new Link(inputPosition, leaf, link.sure()));
            }
        }
    }

    /** Copies the subtrees into a body, and appends to {@code leaves} each word's position, or {@link Tree#NONE} for a slot. */
    private Body.Phrase phrase(String label, List<Integer> parts, List<Cut.Slot> slots, List<Integer> leaves) {
        List<Body> children = new ArrayList<>(parts.size());
        for (int part : parts) {
            int slot = slots.size() - 1;
            while (slot >= 0 && slots.get(slot).node() != part) {
                slot--;
            }
            if (slot >= 0) {
                leaves.add(Tree.NONE);
                children.add(new Body.Slot(slot, tree.label(part)));
            } else if (tree.isWord(part)) {
                leaves.add(tree.word(part));
                children.add(Body.Terminal.of(pair.target().tokens().get(tree.word(part))));
            } else {
                children.add(phrase(tree.label(part), tree.children(part), slots, leaves));
            }
        }
        return new Body.Phrase(label, children);
    }
}
