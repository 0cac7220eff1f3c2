package mostek.translate.model;

import java.util.ArrayList;
import java.util.List;
import mostek.corpus.Alignment;
import mostek.corpus.Tree;
import mostek.rules.SpanMasks;

/** The target tree of an example, with the phrases that its links let stand in a slot. */
final class ExampleTree {
    /** By the source word that they start with, and that they end before. */
    private final List<List<Example.Phrase>> startingAt = new ArrayList<>();

    private final List<List<Example.Phrase>> endingAt = new ArrayList<>();
    private final Example example;
    private final Tree tree;
    private final int[] wordNodes;

    /** A phrase may also take in the unlinked word before it, which is mostly its article. */
    ExampleTree(Example example, Tree tree) {
        this.example = example;
        this.tree = tree;
        wordNodes = tree.wordNodes();
        SpanMasks vectors = new SpanMasks(tree, new Alignment(example.links));
        for (int i = 0; i <= example.source.length; i++) {
            startingAt.add(new ArrayList<>(2));
            endingAt.add(new ArrayList<>(2));
        }
        for (int node = 1; node < tree.size(); node++) {
            if (vectors.isInducing(node) && tree.end(node) > node + 2) {
                int first = vectors.sourceStart(node);
                for (int start = first > 0 && !example.isLinked(first - 1) ? first - 1 : first;
                        start <= first;
                        start++) {
                    Example.Phrase phrase = new Example.Phrase(
                            tree.label(node),
                            start,
                            vectors.sourceEnd(node),
                            tree.firstWord(node),
                            tree.lastWord(node) + 1);
                    startingAt.get(start).add(phrase);
                    endingAt.get(phrase.end()).add(phrase);
                }
            }
        }
    }

    List<Example.Phrase> startingAt(int word) {
        return startingAt.get(word);
    }

    List<Example.Phrase> endingAt(int word) {
        return endingAt.get(word);
    }

    /** The lowest node over the target words from {@code start} up to {@code end}. */
    private int nodeOver(int start, int end) {
        int node = tree.parent(wordNodes[start]);
        while (tree.end(node) <= wordNodes[end - 1]) {
            node = tree.parent(node);
        }
        return node;
    }

    /** How the target words stand to the tree. */
    Basis.Kind kindOf(int start, int end) {
        int node = nodeOver(start, end);
        boolean starts = false;
        boolean ends = false;
        for (int child = node + 1; child < tree.end(node); child = tree.end(child)) {
            starts |= tree.firstWord(child) == start;
            ends |= tree.lastWord(child) == end - 1;
        }
        return tree.firstWord(node) == start && tree.lastWord(node) == end - 1
                ? Basis.Kind.PHRASE
                : starts && ends ? Basis.Kind.BINARISED : Basis.Kind.WORD_GROUP;
    }

    /** Some parts of a phrase that include its head are a phrase of the same kind. */
    String labelOf(int start, int end) {
        if (end - start == 1) {
            String tag = example.target[start].tag();
            return Option.labelOf(tag.isEmpty() ? tree.label(nodeOver(start, end)) : tag);
        }
        int node = nodeOver(start, end);
        Basis.Kind kind = kindOf(start, end);
        return kind == Basis.Kind.PHRASE
                        || (kind == Basis.Kind.BINARISED && tree.word(node) >= start && tree.word(node) < end)
                ? tree.label(node)
                : "XP";
    }
}
