package mostek.ui.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import mostek.corpus.Tree;
import mostek.language.PhraseTrees;
import mostek.translate.trace.Derivation;
import mostek.translate.trace.Item;
import mostek.ui.common.RuleText;
import mostek.ui.diagram.Figure;
import mostek.ui.diagram.FigureMark;

/** A translation as one tree over its source words, as in the paper's Figure 7. */
record ResultFigure(Figure figure, Map<FigureMark, Item> items) {
    /** Draws the whole tree, and highlights the translation of the source word at position {@code highlighted}. */
    static ResultFigure of(Replay replay, Item.Generated translation, int highlighted, RuleText names) {
        return around(
                replay, translation, highlighted, names, translation.words().size());
    }

    /** Draws only the largest phrase of at most {@code most} words around the highlighted word, over its source words. */
    static ResultFigure around(Replay replay, Item.Generated translation, int highlighted, RuleText names, int most) {
        List<FigureMark> feet = replay.words().stream()
                .map(word -> FigureMark.leaf(FigureMark.Kind.WORD, word).styled("foot"))
                .toList();
        List<Integer> origins = translation.origins();
        Optional<Tree> tree = PhraseTrees.of(translation.sentence());
        int focus = Math.max(0, origins.indexOf(highlighted));
        boolean isWhole = origins.size() <= most || tree.isEmpty();
        int top = isWhole ? Tree.ROOT : phraseAround(tree.get(), focus, most);
        boolean isPhrase = isWhole || tree.get().firstWord(top) < tree.get().lastWord(top);
        // If no phrase around the word is short enough, the word is shown with two neighbours on each side.
        int start = isWhole ? 0 : isPhrase ? tree.get().firstWord(top) : Math.max(0, focus - 2);
        int end = isWhole
                ? origins.size()
                : isPhrase ? tree.get().lastWord(top) + 1 : Math.min(origins.size(), focus + 3);
        Map<FigureMark, Item> items = new LinkedHashMap<>();
        Map<Integer, FigureMark> leaves = new HashMap<>();
        List<Figure.Tie> ties = new ArrayList<>();
        for (int at = start; at < end; at++) {
            Derivation.Output word = translation.words().get(at);
            String style = origins.get(at) == highlighted ? "new" : "result";
            FigureMark leaf = FigureMark.leaf(FigureMark.Kind.WORD, word.form())
                    .styled(word.from() instanceof Item.Unknown ? "unknown" : style);
            // A word that the generator added translates no source word, so its tie is dashed.
            ties.add(new Figure.Tie(
                    leaf,
                    feet.get(origins.get(at)),
                    word.from() instanceof Item.Sequence ? List.of("dashed", style) : List.of(style)));
            items.put(leaf, word.from());
            leaves.put(at, leaf);
        }
        Optional<FigureMark> root = isPhrase
                ? tree.map(own -> markOf(own, top, leaves, names))
                : Optional.of(new FigureMark(FigureMark.Kind.ROW, "", List.copyOf(items.keySet())));
        List<FigureMark> shown = isWhole
                ? feet
                : origins.subList(start, end).stream()
                        .distinct()
                        .sorted()
                        .map(feet::get)
                        .toList();
        return new ResultFigure(new Figure(List.of(new Figure.Block(root, shown)), ties), items);
    }

    private static int phraseAround(Tree tree, int word, int most) {
        int node = tree.wordNodes()[word];
        while (tree.lastWord(tree.parent(node)) - tree.firstWord(tree.parent(node)) < most) {
            node = tree.parent(node);
        }
        return node;
    }

    ResultFigure withoutTree() {
        FigureMark row = new FigureMark(FigureMark.Kind.ROW, "", List.copyOf(items.keySet()));
        return new ResultFigure(
                new Figure(
                        List.of(new Figure.Block(
                                Optional.of(row), figure.blocks().get(0).feet())),
                        figure.ties()),
                items);
    }

    /** To keep the tree low, a head has one phrase with all its dependents, and a phrase of one word is drawn as that word. */
    private static FigureMark markOf(Tree tree, int node, Map<Integer, FigureMark> leaves, RuleText names) {
        if (node != Tree.ROOT && tree.firstWord(node) == tree.lastWord(node)) {
            return Objects.requireNonNull(leaves.get(tree.firstWord(node)));
        }
        return new FigureMark(FigureMark.Kind.PHRASE, names.label(tree.label(node)), partsOf(tree, node, leaves, names))
                .styled("result");
    }

    private static List<FigureMark> partsOf(Tree tree, int node, Map<Integer, FigureMark> leaves, RuleText names) {
        List<FigureMark> parts = new ArrayList<>();
        for (int child : tree.children(node)) {
            boolean sameHead = tree.word(child) == tree.word(node) && tree.firstWord(child) < tree.lastWord(child);
            parts.addAll(sameHead ? partsOf(tree, child, leaves, names) : List.of(markOf(tree, child, leaves, names)));
        }
        return parts;
    }
}
