package mostek.ui.align;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;
import mostek.corpus.Tree;
import mostek.rules.SpanMasks;
import mostek.ui.diagram.PairFigure;

/** The tree nodes of the open pair that the user has folded. Each is drawn as one box. */
record Folds(Set<Integer> nodes) {
    static final Folds NONE = new Folds(Set.of());

    static boolean canFold(Tree tree, int node) {
        return node > Tree.ROOT && tree.lastWord(node) > tree.firstWord(node);
    }

    /** Folds or unfolds a node. A new fold replaces the folds inside it, and a node inside a fold cannot be folded. */
    Folds toggled(Tree tree, int node) {
        Set<Integer> changed = new TreeSet<>(nodes);
        changed.removeIf(inner -> inner >= node && inner < tree.end(node));
        if (!nodes.contains(node) && nodes.stream().noneMatch(outer -> outer < node && node < tree.end(outer))) {
            changed.add(node);
        }
        return new Folds(changed);
    }

    /** The folded node that contains a target word, or else the smallest phrase around the word that can be folded. */
    Optional<Integer> around(Tree tree, int word) {
        List<Integer> above = IntStream.iterate(tree.wordNodes()[word], node -> node != Tree.NONE, tree::parent)
                .filter(node -> canFold(tree, node))
                .boxed()
                .toList();
        return above.stream()
                .filter(nodes::contains)
                .findFirst()
                .or(() -> above.stream().findFirst());
    }

    /** The folds to draw. A rule-inducing node also folds the source words of its span. */
    List<PairFigure.Fold> toFigureFolds(Pair pair, Alignment links) {
        SpanMasks vectors = new SpanMasks(pair.tree(), links);
        return nodes.stream()
                .map(node -> vectors.isInducing(node)
                        ? new PairFigure.Fold(node, vectors.sourceStart(node), vectors.sourceEnd(node))
                        : new PairFigure.Fold(node, 0, 0))
                .toList();
    }
}
