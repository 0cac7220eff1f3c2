package mostek.ui.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.Tree;
import mostek.language.text.LabelNames;

/**
 * The figure of a pair: its target tree over its source words. Nodes or words that are folded together share one mark.
 *
 * @param nodes the mark of each tree node, by node number
 * @param sourceWords the mark of each source word, by position
 */
public record PairFigure(Figure figure, List<FigureMark> nodes, List<FigureMark> sourceWords) {
    /** A phrase that is collapsed into one box. The source words in the range, which may be empty, are collapsed too. */
    public record Fold(int node, int sourceStart, int sourceEnd) {}

    /** How phrases are labelled: with codes such as "NP", in plain words, or not at all. */
    public enum Labels {
        CODES,
        PLAIN,
        /** No tree is drawn, and each phrase maps to the mark of its first word. */
        NONE;

        public static Labels of(boolean codes) {
            return codes ? CODES : PLAIN;
        }
    }

    public static PairFigure of(Pair pair, Labels labels) {
        return of(pair, labels, List.of());
    }

    /** The folds must not be nested. */
    public static PairFigure of(Pair pair, Labels labels, List<Fold> folds) {
        Tree tree = pair.tree();
        FigureMark[] nodes = new FigureMark[tree.size()];
        FigureMark[] feet = pair.source().forms().stream()
                .map(form -> FigureMark.leaf(FigureMark.Kind.WORD, form).styled("foot"))
                .toArray(FigureMark[]::new);
        for (Fold fold : folds) {
            FigureMark box = folded(pair.target(), tree.firstWord(fold.node()), tree.lastWord(fold.node()) + 1);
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
                        ? FigureMark.leaf(FigureMark.Kind.WORD, pair.target().form(tree.word(node)))
                        : labels == Labels.NONE
                                ? nodes[node + 1]
                                : phrase(
                                        tree.label(node),
                                        labels,
                                        tree.children(node).stream()
                                                .map(child -> nodes[child])
                                                .distinct()
                                                .toList());
            }
        }
        FigureMark top = labels != Labels.NONE
                ? nodes[Tree.ROOT]
                : new FigureMark(
                        FigureMark.Kind.ROW,
                        "",
                        Stream.of(nodes)
                                .distinct()
                                .map(word -> word.styled("foot"))
                                .toList());
        return new PairFigure(
                new Figure(
                        List.of(new Figure.Block(
                                Optional.of(top), Stream.of(feet).distinct().toList())),
                        List.of()),
                List.of(nodes),
                List.of(feet));
    }

    /**
     * A figure with a flatter tree, which draws only the root and the given phrases. Any other node maps to the one mark
     * below it if there is just one, and otherwise to the nearest drawn phrase above it.
     */
    public static PairFigure ofPhrases(Pair pair, Labels labels, Set<Integer> phrases) {
        Tree tree = pair.tree();
        PairFigure words = of(pair, Labels.NONE);
        FigureMark[] nodes = new FigureMark[tree.size()];
        List<List<FigureMark>> tops = new ArrayList<>(Collections.nCopies(tree.size(), List.of()));
        for (int node = tree.size() - 1; node >= 0; node--) {
            List<FigureMark> below = tree.isWord(node)
                    ? List.of(
                            FigureMark.leaf(FigureMark.Kind.WORD, pair.target().form(tree.word(node))))
                    : tree.children(node).stream()
                            .flatMap(child -> tops.get(child).stream())
                            .toList();
            boolean isDrawn = (phrases.contains(node) || node == Tree.ROOT) && below.size() > 1;
            tops.set(node, isDrawn ? List.of(phrase(tree.label(node), labels, below)) : below);
            if (tops.get(node).size() == 1) {
                nodes[node] = tops.get(node).get(0);
            }
        }
        for (int node = 1; node < tree.size(); node++) {
            nodes[node] = nodes[node] == null ? nodes[tree.parent(node)] : nodes[node];
        }
        return new PairFigure(
                new Figure(List.of(new Figure.Block(Optional.of(nodes[Tree.ROOT]), words.sourceWords)), List.of()),
                List.of(nodes),
                words.sourceWords);
    }

    private static FigureMark phrase(String label, Labels labels, List<FigureMark> parts) {
        return labels == Labels.CODES
                ? new FigureMark(FigureMark.Kind.PHRASE, label, parts)
                : new FigureMark(FigureMark.Kind.NAME, LabelNames.brief(label), parts);
    }

    private static FigureMark folded(Sentence sentence, int start, int end) {
        return FigureMark.leaf(FigureMark.Kind.WORD, sentence.form(start) + (end - start > 1 ? " …" : ""))
                .styled("folded");
    }

    /** Lays the figure out for the room, breaking its lines where few of the given links cross. */
    public Arrangement arrange(Dimension2D room, Pair pair, Alignment links) {
        return Arrangement.of(
                new Figure(
                        figure.blocks(),
                        links.links().stream().map(link -> tie(pair, link)).toList()),
                room);
    }

    /** The tie that draws a word link, with the given CSS classes. */
    public Figure.Tie tie(Pair pair, Link link, String... styles) {
        return new Figure.Tie(
                nodes.get(pair.tree().wordNodes()[link.target()]), sourceWords.get(link.source()), List.of(styles));
    }
}
