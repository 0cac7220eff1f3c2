package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import mostek.corpus.Link;
import mostek.rules.Rule;
import mostek.translate.trace.Derivation;
import mostek.translate.trace.Item;
import mostek.ui.common.RuleText;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.Figure;
import mostek.ui.diagram.FigureMark;
import mostek.ui.diagram.RuleFigure;

/**
 * The alignment graph after a step, as in the paper's Figure 7: earlier nodes grey, the nodes that the step merges in a
 * thick outline, what it adds in colour, and anchors dashed.
 */
final class GraphFigure {
    private static final String EARLIER = "earlier";
    private static final String MERGED = "merged";
    private static final String NEW = "new";

    private final Style drawing;
    private final List<String> sentence;
    private final List<FigureMark> feet;
    private final List<Figure.Tie> ties = new ArrayList<>();
    private final List<Figure.Block> blocks = new ArrayList<>();

    private final boolean finished;
    private final Map<FigureMark, Item> items = new HashMap<>();
    /** Whether the subtrees in the slots of the step's rule are collapsed to their words. */
    private final boolean folds;
    /** The word forms that remain to be drawn in the current tree, from left to right. */
    private Iterator<String> forms = Collections.emptyIterator();

    /** How to name labels, and how to find a rule's links when its node has no explanation. */
    record Style(RuleText names, Function<Rule, List<Link>> linksOf) {}

    /** {@code focus} holds the trees of the forest that the step is about, and {@code words} holds their target words. */
    private GraphFigure(
            List<String> sentence,
            List<Derivation> forest,
            List<Derivation> focus,
            List<String> words,
            boolean finished,
            boolean folds,
            Style drawing) {
        this.folds = folds;
        this.drawing = drawing;
        this.finished = finished;
        feet = new ArrayList<>(sentence.stream()
                .map(word -> FigureMark.leaf(FigureMark.Kind.WORD, word).styled("foot"))
                .toList());
        this.sentence = sentence;
        Set<Item> current = focus.stream().map(Derivation::item).collect(Collectors.toSet());
        Iterator<String> focusForms = words.iterator();
        int position = 0;
        for (Derivation tree : forest) {
            addBareWords(position, tree.item().start());
            position = tree.item().end();
            boolean isCurrent = current.contains(tree.item()) && !finished;
            forms = current.contains(tree.item()) ? focusForms : tree.forms().iterator();
            FigureMark root = draw(tree, isCurrent);
            List<FigureMark> under = feet.subList(tree.item().start(), position).stream()
                    .distinct()
                    .toList();
            blocks.add(new Figure.Block(Optional.of(root), under));
        }
        addBareWords(position, feet.size());
    }

    static GraphFigure at(Replay replay, int step, Style drawing) {
        return new GraphFigure(
                replay.words(),
                replay.forest(step),
                replay.focus(step),
                replay.forms(step),
                step == replay.lastStep(),
                false,
                drawing);
    }

    /** Draws only the step's rule, over the words that it merges. It is used when the whole graph is too large. */
    static GraphFigure stepAlone(Replay replay, int step, Style drawing) {
        return new GraphFigure(
                replay.words(), replay.focus(step), replay.focus(step), replay.forms(step), false, true, drawing);
    }

    /** Draws the derivation of one item. */
    static GraphFigure of(List<String> sentence, Derivation item, Style drawing) {
        List<Derivation> trees = item.item() instanceof Item.Sequence ? item.pieces() : List.of(item);
        return new GraphFigure(sentence, trees, trees, item.formsOfPieces(), true, false, drawing);
    }

    static Node legend() {
        return Widgets.styled(
                Widgets.unsqueezed(new HBox(
                        Widgets.label(tr("earlier"), "key", "earlier"),
                        Widgets.label(tr("merged"), "key", "merged"),
                        Widgets.label(tr("new"), "key", "new"),
                        Widgets.label(tr("anchor"), "key", "anchor"))),
                "legend");
    }

    /** The figure without the source words that no tree covers. */
    Figure trees() {
        return new Figure(
                blocks.stream().filter(block -> block.tree().isPresent()).toList(), ties);
    }

    Figure figure() {
        return new Figure(blocks, ties);
    }

    private void addBareWords(int start, int end) {
        feet.subList(start, folds ? start : end)
                .forEach(foot -> blocks.add(new Figure.Block(Optional.empty(), List.of(foot))));
    }

    /** Maps each mark of the figure to the chart item that it belongs to. */
    Map<FigureMark, Item> items() {
        return items;
    }

    private FigureMark draw(Derivation derivation, boolean current) {
        FigureMark mark = folds && !current && derivation.item() instanceof Item.Node node
                ? drawFolded(derivation, node)
                : drawWhole(derivation, current);
        items.put(mark, derivation.item());
        return mark;
    }

    private FigureMark drawFolded(Derivation derivation, Item.Node node) {
        List<String> words =
                derivation.forms().stream().map(any -> forms.next()).toList();
        FigureMark leaf = FigureMark.leaf(FigureMark.Kind.WORD, words.isEmpty() ? tr("left out") : brief(words))
                .styled(EARLIER);
        FigureMark foot = FigureMark.leaf(FigureMark.Kind.WORD, brief(sentence.subList(node.start(), node.end())))
                .styled("foot")
                .styled(EARLIER);
        Collections.fill(feet.subList(node.start(), node.end()), foot);
        ties.add(new Figure.Tie(leaf, foot, List.of(EARLIER)));
        items.put(leaf, node);
        return new FigureMark(FigureMark.Kind.PHRASE, drawing.names.label(node.label()), List.of(leaf)).styled(EARLIER);
    }

    private static String brief(List<String> words) {
        return words.size() <= 4
                ? String.join(" ", words)
                : words.get(0) + " " + words.get(1) + " … " + words.get(words.size() - 1);
    }

    private FigureMark drawWhole(Derivation derivation, boolean current) {
        String style = current ? NEW : finished ? "result" : EARLIER;
        Item item = derivation.item();
        if (item instanceof Item.Node) {
            return drawMerge(derivation, style, current);
        }
        if (item instanceof Item.Anchor) {
            List<FigureMark> parts = new ArrayList<>();
            for (Derivation piece : derivation.inputs()) {
                parts.add(piece.item() instanceof Item.Input ? joint(piece.item(), style) : draw(piece, false));
            }
            strikeOutSkipped(derivation);
            return new FigureMark(FigureMark.Kind.ANCHOR, tr("anchor"), parts).styled(style);
        }
        FigureMark leaf = item instanceof Item.Unknown
                ? FigureMark.leaf(FigureMark.Kind.WORD, forms.next()).styled("unknown")
                : FigureMark.leaf(FigureMark.Kind.WORD, tr("left out")).styled("absent");
        ties.add(new Figure.Tie(leaf, feet.get(item.start()), List.of("dashed", style)));
        return leaf.styled(style);
    }

    private FigureMark joint(Item word, String style) {
        FigureMark joint = FigureMark.leaf(FigureMark.Kind.JOINT, "");
        ties.add(new Figure.Tie(joint, feet.get(word.start()), List.of("dashed", style)));
        return joint;
    }

    private FigureMark drawMerge(Derivation derivation, String style, boolean current) {
        Rule rule = derivation.way().rule().orElseThrow();
        List<Derivation> inputs = derivation.inputs();
        int[] slotPositions = rule.slotPositions();
        List<FigureMark> leaves = new ArrayList<>();
        FigureMark root = RuleFigure.body(
                RuleFigure.relabelled(rule.body(), drawing.names::label), style, leaves, word -> forms.next(), slot -> {
                    FigureMark filler = draw(inputs.get(slotPositions[slot.index()]), false);
                    return current ? filler.styled(MERGED) : filler;
                });
        leaves.forEach(leaf -> items.putIfAbsent(leaf, derivation.item()));
        // The explanation's links describe the item's best production, and do not fit another one packed into it.
        boolean isBestWay = derivation.way().equals(derivation.item().best());
        for (Link link : derivation
                .item()
                .explanation()
                .map(explanation -> isBestWay ? explanation.rule().links() : List.<Link>of())
                .orElseGet(() -> drawing.linksOf.apply(rule))) {
            ties.add(new Figure.Tie(
                    leaves.get(link.target()),
                    feet.get(inputs.get(link.source()).item().start()),
                    List.of(style)));
        }
        inputs.stream()
                .filter(input -> input.item() instanceof Item.Input)
                .forEach(word -> feet.get(word.item().start()).styled(current ? MERGED : style));
        strikeOutSkipped(derivation);
        return root;
    }

    private void strikeOutSkipped(Derivation derivation) {
        derivation.pieces().stream()
                .filter(piece -> piece.item() instanceof Item.Discard)
                .forEach(piece -> feet.get(piece.item().start()).styled("skipped"));
    }
}
