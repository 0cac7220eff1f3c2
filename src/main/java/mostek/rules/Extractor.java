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
 * Finds the minimal rules of a pair (Jassem and Kowalski 2007, Listing 1): one for each rule-inducing node, with the
 * rule-inducing nodes below it reduced to slots, and a discard rule for each unlinked source word.
 */
public final class Extractor {
    private final Pair pair;
    private final Tree tree;
    private final Alignment alignment;
    private final SpanMasks vectors;
    /** By source word, the number of its first link; the last entry is the number of links. */
    private final int[] firstLinks;

    private final List<Occurrence> found = new ArrayList<>();

    private Extractor(Pair pair, Alignment alignment) {
        this.pair = pair;
        this.tree = pair.tree();
        this.alignment = alignment;
        vectors = new SpanMasks(tree, alignment);
        firstLinks = new int[pair.source().size() + 1];
        alignment.links().forEach(link -> firstLinks[link.source() + 1]++);
        for (int word = 1; word < firstLinks.length; word++) {
            firstLinks[word] += firstLinks[word - 1];
        }
    }

    private boolean isLinked(int word) {
        return firstLinks[word] < firstLinks[word + 1];
    }

    /** The rules from all the given links, children before parents and discard rules last; none without links. */
    public static List<Occurrence> extract(Pair pair, Alignment alignment) {
        return alignment.isEmpty() ? List.of() : new Extractor(pair, alignment).run();
    }

    /** The rules of a pair that several people aligned. What two of them found at the same place counts once. */
    public static List<Occurrence> extract(Pair pair, List<Alignment> alignments, LinkChoice choice) {
        if (alignments.size() == 1) {
            return extract(pair, choice.select(pair.tree(), alignments.get(0)));
        }
        Map<List<Object>, Occurrence> distinct = new LinkedHashMap<>();
        for (Alignment alignment : alignments) {
            for (Occurrence occurrence : extract(pair, choice.select(pair.tree(), alignment))) {
                distinct.putIfAbsent(List.of(occurrence.rule(), occurrence.place()), occurrence);
            }
        }
        return List.copyOf(distinct.values());
    }

    private List<Occurrence> run() {
        convertSubtree(Tree.ROOT);
        for (int word = 0; word < pair.source().size(); word++) {
            if (!isLinked(word)) {
                found.add(new Occurrence(
                        Rule.discard(pair.source().form(word)),
                        Tree.NONE,
                        word,
                        word + 1,
                        List.of(),
                        RuleShape.MINIMAL));
            }
        }
        return found;
    }

    private void convertSubtree(int node) {
        for (int child = node + 1; child < tree.end(node); child = tree.end(child)) {
            convertSubtree(child);
        }
        if (vectors.isInducing(node)) {
            found.add(convertToRule(node));
        }
    }

    private Occurrence convertToRule(int root) {
        List<Integer> leaves = leaves(root);
        List<Integer> slots = new ArrayList<>();
        for (Integer leaf : leaves) {
            if (!tree.isWord(leaf)) {
                slots.add(leaf);
            }
        }
        slots.sort(Comparator.comparingInt(vectors::sourceStart));

        List<Symbol> input = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        int nextSlot = 0;
        int word = vectors.sourceStart(root);
        while (word < vectors.sourceEnd(root)) {
            if (nextSlot < slots.size() && vectors.sourceStart(slots.get(nextSlot)) == word) {
                int slot = slots.get(nextSlot++);
                input.add(Symbol.slot(tree.label(slot)));
                word = vectors.sourceEnd(slot);
            } else {
                if (isLinked(word)) {
                    addLinks(word, input.size(), leaves, links);
                    input.add(Symbol.word(pair.source().form(word)));
                }
                word++;
            }
        }
        Rule rule = new Rule(input, phrase(root, slots));
        return new Occurrence(
                rule, root, vectors.sourceStart(root), vectors.sourceEnd(root), List.copyOf(links), RuleShape.MINIMAL);
    }

    /** The words and the nearest rule-inducing nodes below the root, in target order. */
    private List<Integer> leaves(int root) {
        List<Integer> leaves = new ArrayList<>();
        int node = root + 1;
        while (node < tree.end(root)) {
            if (tree.isWord(node) || vectors.isInducing(node)) {
                leaves.add(node);
                node = tree.end(node);
            } else {
                node++;
            }
        }
        return leaves;
    }

    private void addLinks(int sourceWord, int inputPosition, List<Integer> leaves, List<Link> links) {
        for (int number = firstLinks[sourceWord]; number < firstLinks[sourceWord + 1]; number++) {
            Link link = alignment.links().get(number);
            for (int i = 0; i < leaves.size(); i++) {
                if (tree.isWord(leaves.get(i)) && tree.word(leaves.get(i)) == link.target()) {
                    links.add(new Link(inputPosition, i, link.sure()));
                }
            }
        }
    }

    private Body.Phrase phrase(int node, List<Integer> slots) {
        List<Body> children = new ArrayList<>();
        for (int child = node + 1; child < tree.end(node); child = tree.end(child)) {
            if (tree.isWord(child)) {
                children.add(Body.Terminal.of(pair.target().tokens().get(tree.word(child))));
            } else if (vectors.isInducing(child)) {
                children.add(new Body.Slot(slots.indexOf(child), tree.label(child)));
            } else {
                children.add(phrase(child, slots));
            }
        }
        return new Body.Phrase(tree.label(node), children);
    }
}
