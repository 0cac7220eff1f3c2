package mostek.ui.diagram;

import java.util.List;
import java.util.Optional;
import mostek.corpus.Pair;
import mostek.corpus.Tree;

/** A pair's tree over its source words, with the mark of each tree node and of each source word. */
public record PairFigure(Figure figure, List<Mark> nodes, List<Mark> feet) {

    public static PairFigure of(Pair pair) {
        Tree tree = pair.tree();
        Mark[] nodes = new Mark[tree.size()];
        for (int node = tree.size() - 1; node >= 0; node--) {
            nodes[node] = tree.isWord(node)
                    ? Mark.leaf(Mark.Kind.WORD, pair.target().form(tree.word(node)))
                    : new Mark(
                            Mark.Kind.PHRASE,
                            tree.label(node),
                            tree.children(node).stream()
                                    .map(child -> nodes[child])
                                    .toList());
        }
        List<Mark> feet = pair.source().forms().stream()
                .map(form -> Mark.leaf(Mark.Kind.WORD, form).styled("foot"))
                .toList();
        return new PairFigure(
                new Figure(List.of(new Figure.Block(Optional.of(nodes[Tree.ROOT]), feet)), List.of()),
                List.of(nodes),
                feet);
    }
}
