package mostek.ui.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.Tree;

/** A pair's tree over its source words, with the mark of each tree node and of each source word. Folded ones share a mark. */
public record PairFigure(Figure figure, List<Mark> nodes, List<Mark> feet) {
    /** A phrase that is drawn as one box, and a stretch of the source, perhaps empty, that is too. */
    public record Fold(int node, int sourceStart, int sourceEnd) {}

    public static PairFigure of(Pair pair) {
        return of(pair, List.of());
    }

    /** No fold is inside another. */
    public static PairFigure of(Pair pair, List<Fold> folds) {
        Tree tree = pair.tree();
        Mark[] nodes = new Mark[tree.size()];
        Mark[] feet = pair.source().forms().stream()
                .map(form -> Mark.leaf(Mark.Kind.WORD, form).styled("foot"))
                .toArray(Mark[]::new);
        for (Fold fold : folds) {
            Mark box = folded(pair.target(), tree.firstWord(fold.node()), tree.lastWord(fold.node()) + 1);
            Arrays.fill(nodes, fold.node() + 1, tree.end(fold.node()), box);
            if (fold.sourceEnd() > fold.sourceStart()) {
                Arrays.fill(
                        feet,
                        fold.sourceStart(),
                        fold.sourceEnd(),
                        folded(pair.source(), fold.sourceStart(), fold.sourceEnd()));
            }
        }
        for (int node = tree.size() - 1; node >= 0; node--) {
            if (nodes[node] == null) {
                nodes[node] = tree.isWord(node)
                        ? Mark.leaf(Mark.Kind.WORD, pair.target().form(tree.word(node)))
                        : new Mark(
                                Mark.Kind.PHRASE,
                                tree.label(node),
                                tree.children(node).stream()
                                        .map(child -> nodes[child])
                                        .distinct()
                                        .toList());
            }
        }
        return new PairFigure(
                new Figure(
                        List.of(new Figure.Block(
                                Optional.of(nodes[Tree.ROOT]),
                                Stream.of(feet).distinct().toList())),
                        List.of()),
                List.of(nodes),
                List.of(feet));
    }

    private static Mark folded(Sentence sentence, int start, int end) {
        return Mark.leaf(Mark.Kind.WORD, sentence.form(start) + (end - start > 1 ? " …" : ""))
                .styled("folded");
    }

    /** A link between the two sentences, with these style classes. */
    public Figure.Tie tie(Pair pair, Link link, String... styles) {
        return new Figure.Tie(
                nodes.get(pair.tree().wordNodes()[link.target()]), feet.get(link.source()), List.of(styles));
    }
}
