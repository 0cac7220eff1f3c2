package mostek.ui.translate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mostek.corpus.Tree;
import mostek.language.PhraseTrees;
import mostek.translate.trace.Derivation;
import mostek.translate.trace.Item;
import mostek.ui.diagram.Figure;
import mostek.ui.diagram.Mark;

/** The finished translation as one tree over its source words, as in the paper's Figure 7. */
record ResultFigure(Figure figure, Map<Mark, Item> items) {
    /** The words that translate the source word at {@code lit} are marked as new. */
    static ResultFigure of(Replay replay, Item.Generated translation, int lit) {
        List<Mark> feet = replay.words().stream()
                .map(word -> Mark.leaf(Mark.Kind.WORD, word).styled("foot"))
                .toList();
        Map<Mark, Item> items = new LinkedHashMap<>();
        List<Figure.Tie> ties = new ArrayList<>();
        for (int at = 0; at < translation.words().size(); at++) {
            Derivation.Output word = translation.words().get(at);
            int origin = translation.origins().get(at);
            String style = origin == lit ? "new" : "result";
            Mark leaf = Mark.leaf(Mark.Kind.WORD, word.form())
                    .styled(word.from() instanceof Item.Unknown ? "unknown" : style);
            // A word that grammar adds translates none, and only goes with one.
            ties.add(new Figure.Tie(
                    leaf,
                    feet.get(origin),
                    word.from() instanceof Item.Sequence ? List.of("dashed", style) : List.of(style)));
            items.put(leaf, word.from());
        }
        List<Mark> leaves = List.copyOf(items.keySet());
        Optional<Mark> root = PhraseTrees.of(translation.sentence()).map(tree -> markOf(tree, Tree.ROOT, leaves));
        return new ResultFigure(new Figure(List.of(new Figure.Block(root, feet)), ties), items);
    }

    ResultFigure withoutTree() {
        Mark row = new Mark(Mark.Kind.ROW, "", List.copyOf(items.keySet()));
        return new ResultFigure(
                new Figure(
                        List.of(new Figure.Block(
                                Optional.of(row), figure.blocks().get(0).feet())),
                        figure.ties()),
                items);
    }

    /** To keep the tree low, a head has one phrase with all its dependents, and a phrase of one word is drawn as that word. */
    private static Mark markOf(Tree tree, int node, List<Mark> leaves) {
        if (node != Tree.ROOT && tree.firstWord(node) == tree.lastWord(node)) {
            return leaves.get(tree.firstWord(node));
        }
        return new Mark(Mark.Kind.PHRASE, tree.label(node), partsOf(tree, node, leaves)).styled("result");
    }

    private static List<Mark> partsOf(Tree tree, int node, List<Mark> leaves) {
        List<Mark> parts = new ArrayList<>();
        for (int child : tree.children(node)) {
            boolean sameHead = tree.word(child) == tree.word(node) && tree.firstWord(child) < tree.lastWord(child);
            parts.addAll(sameHead ? partsOf(tree, child, leaves) : List.of(markOf(tree, child, leaves)));
        }
        return parts;
    }
}
