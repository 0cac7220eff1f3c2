package mostek.ui.align;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Dimension2D;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;
import mostek.corpus.Tree;
import mostek.rules.SpanMasks;
import mostek.ui.diagram.Arrangement;
import mostek.ui.diagram.PairFigure;

/**
 * Says how much of the open pair's tree is drawn, and holds the resulting figure and its layout.
 *
 * @param phrases the only phrases that are drawn, if the tree had to be reduced; empty for the full tree
 */
record PairPlan(
        PairFigure figure,
        Arrangement arrangement,
        PairFigure.Labels labels,
        List<PairFigure.Fold> folds,
        Optional<Set<Integer>> phrases) {
    /** The least height for the links, in pixels. In less, crossing links are hard to follow and to click. */
    static final double MIN_LINK_HEIGHT = 56;

    private static final int MOST_LEVELS = 4;

    static PairPlan of(
            Pair pair, Alignment links, PairFigure.Labels labels, List<PairFigure.Fold> folds, Dimension2D room) {
        List<PairFigure.Fold> kept = labels == PairFigure.Labels.NONE ? List.of() : folds;
        PairFigure figure = PairFigure.of(pair, labels, kept);
        return new PairPlan(figure, figure.arrange(room, pair, links), labels, kept, Optional.empty());
    }

    /** A plan with every word in view and enough height for the links. The tree is reduced as far as needed, or left out. */
    static PairPlan fitted(Pair pair, Alignment links, PairFigure.Labels labels, Dimension2D room) {
        PairPlan plan = of(pair, links, labels, List.of(), room);
        for (int levels = MOST_LEVELS; levels > 0 && plan.hasTree() && !plan.hasRoomForLinks(); levels--) {
            Set<Integer> phrases = phrasesWithRules(pair.tree(), links, levels);
            PairFigure figure = PairFigure.ofPhrases(pair, labels, phrases);
            plan = new PairPlan(figure, figure.arrange(room, pair, links), labels, List.of(), Optional.of(phrases));
        }
        return plan.hasRoomForLinks() ? plan : of(pair, links, PairFigure.Labels.NONE, List.of(), room);
    }

    private boolean hasRoomForLinks() {
        return arrangement.fitsRoom() && arrangement.minLinkHeight() >= MIN_LINK_HEIGHT;
    }

    /**
     * The root and the lowest {@code levels} of branching, rule-inducing phrases. With no links, any branching phrase
     * counts.
     */
    private static Set<Integer> phrasesWithRules(Tree tree, Alignment links, int levels) {
        SpanMasks vectors = new SpanMasks(tree, links);
        Set<Integer> phrases = new HashSet<>(Set.of(Tree.ROOT));
        int[] heights = new int[tree.size()];
        for (int node = tree.size() - 1; node > Tree.ROOT; node--) {
            boolean isWholeSentence = tree.lastWord(node) - tree.firstWord(node) + 1 == tree.wordCount();
            if (tree.children(node).size() > 1
                    && !isWholeSentence
                    && heights[node] < levels
                    && (links.isEmpty() || vectors.isInducing(node))) {
                phrases.add(node);
                heights[node]++;
            }
            heights[tree.parent(node)] = Math.max(heights[tree.parent(node)], heights[node]);
        }
        return phrases;
    }

    boolean hasTree() {
        return labels != PairFigure.Labels.NONE;
    }

    /** Whether the node is drawn with a mark of its own. */
    boolean draws(int node) {
        return hasTree() && phrases.map(some -> some.contains(node)).orElse(true);
    }
}
