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
 * How the open pair is drawn in the room that there is.
 *
 * @param phrases the only ones that are drawn, where the whole tree would leave the links too little room
 */
record PairPlan(
        PairFigure figure,
        Arrangement arrangement,
        PairFigure.Labels labels,
        List<PairFigure.Fold> folds,
        Optional<Set<Integer>> phrases) {
    /** In less height, crossing links are hard to follow and to click. */
    static final double LEAST_LINK_ROOM = 56;

    private static final int MOST_LEVELS = 4;

    static PairPlan of(
            Pair pair, Alignment links, PairFigure.Labels labels, List<PairFigure.Fold> folds, Dimension2D room) {
        List<PairFigure.Fold> kept = labels == PairFigure.Labels.NONE ? List.of() : folds;
        PairFigure figure = PairFigure.of(pair, labels, kept);
        return new PairPlan(figure, figure.within(room, pair, links), labels, kept, Optional.empty());
    }

    /** Linking needs every word in view and room for the links. So the tree folds as far as it must, and at last gives way. */
    static PairPlan withAllWords(Pair pair, Alignment links, PairFigure.Labels labels, Dimension2D room) {
        PairPlan plan = of(pair, links, labels, List.of(), room);
        for (int levels = MOST_LEVELS; levels > 0 && plan.hasTree() && !plan.isRoomy(); levels--) {
            Set<Integer> phrases = phrasesWithRules(pair.tree(), links, levels);
            PairFigure figure = PairFigure.ofPhrases(pair, labels, phrases);
            plan = new PairPlan(figure, figure.within(room, pair, links), labels, List.of(), Optional.of(phrases));
        }
        return plan.isRoomy() ? plan : of(pair, links, PairFigure.Labels.NONE, List.of(), room);
    }

    private boolean isRoomy() {
        return arrangement.isWhole() && arrangement.linkRoom() >= LEAST_LINK_ROOM;
    }

    /** The root, and the lowest levels of the branching phrases that make rules. With no links yet, any phrase may. */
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

    /** Whether a phrase has a mark of its own. */
    boolean draws(int node) {
        return hasTree() && phrases.map(some -> some.contains(node)).orElse(true);
    }
}
