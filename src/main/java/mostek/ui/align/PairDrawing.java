package mostek.ui.align;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import mostek.corpus.Link;
import mostek.corpus.Tree;
import mostek.language.Capitals;
import mostek.language.LabelNames;
import mostek.ui.common.Tooltips;
import mostek.ui.diagram.Figure;
import mostek.ui.diagram.FigureView;
import mostek.ui.diagram.Look;
import mostek.ui.diagram.Mark;
import mostek.ui.diagram.PairFigure;

/** The tree over the source words, with the links, and an outline round each rule's subgraph. */
final class PairDrawing {
    static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");
    static final PseudoClass PICKED = PseudoClass.getPseudoClass("picked");
    private static final PseudoClass DIM = PseudoClass.getPseudoClass("dim");
    private static final PseudoClass UNLINKED = PseudoClass.getPseudoClass("unlinked");
    private static final PseudoClass BLAMED = PseudoClass.getPseudoClass("blamed");

    private final PairEditor editor;
    private final FigureView view;
    private final Mark[] treeMarks;
    private final Map<WordRef, Mark> wordMarks = new LinkedHashMap<>();
    private final Map<ShownRule, FigureView.Outline> outlines = new HashMap<>();
    private final Map<ColouredLink, Node> ties = new HashMap<>();

    private record ColouredLink(Link link, String colour) {}

    PairDrawing(PairEditor editor) {
        this.editor = editor;
        PairFigure figure = PairFigure.of(editor.pair());
        int[] wordNodes = editor.pair().tree().wordNodes();
        treeMarks = figure.nodes().toArray(Mark[]::new);
        editor.words(false).forEach(word -> wordMarks.put(word, treeMarks[wordNodes[word.position()]]));
        editor.words(true).forEach(word -> wordMarks.put(word, figure.feet().get(word.position())));
        view = new FigureView(figure.figure(), Look.FULL);
        view.getStyleClass().add("editor");
        listen();
        redraw();
    }

    private void listen() {
        Tree tree = editor.pair().tree();
        IntStream.range(0, tree.size()).filter(node -> !tree.isWord(node)).forEach(node -> {
            Node phrase = view.nodeOf(treeMarks[node]);
            lightsOnHover(phrase, () -> editor.ruleAtNode(node));
            Tooltips.install(phrase, Capitals.upperFirst(LabelNames.of(tree.label(node))));
        });
        wordMarks.keySet().forEach(word -> {
            nodeOf(word).setId((word.source() ? "source-" : "target-") + word.position());
            lightsOnHover(nodeOf(word), () -> editor.ruleAtWord(word));
        });
        editor.state().addListener((changed, old, now) -> redraw());
        List.of(editor.litRule(), editor.litWord(), editor.picked())
                .forEach(property -> property.addListener((changed, old, now) -> relight()));
    }

    /** By moving, not by entering: a screen that appears under a resting mouse must not lose its lit rule. */
    private void lightsOnHover(Node node, Supplier<Optional<ShownRule>> rule) {
        node.addEventHandler(MouseEvent.MOUSE_MOVED, event -> editor.hover(rule.get()));
        node.addEventHandler(MouseEvent.MOUSE_EXITED, event -> editor.hover(Optional.empty()));
    }

    FigureView view() {
        return view;
    }

    Set<WordRef> words() {
        return wordMarks.keySet();
    }

    Node nodeOf(WordRef word) {
        return view.nodeOf(markOf(word));
    }

    private Mark markOf(WordRef word) {
        return requireNonNull(wordMarks.get(word));
    }

    /** Where a rule's root is drawn, or its discarded word. */
    Bounds boundsOf(ShownRule rule) {
        Mark mark = rule.nodes().isEmpty()
                ? markOf(WordRef.inSource(rule.words().get(0)))
                : treeMarks[rule.nodes().get(0)];
        return view.nodeOf(mark).getBoundsInParent();
    }

    private void redraw() {
        PairEditor.State state = editor.state().get();
        String[] colours = new String[editor.pair().source().size()];
        Arrays.fill(colours, "colour-none");
        state.rules().forEach(rule -> rule.words().forEach(word -> colours[word] = rule.colourStyle()));
        redrawOutlines(
                state.rules().stream().filter(rule -> !rule.nodes().isEmpty()).toList());
        redrawTies(state.links().links().stream()
                .map(link -> new ColouredLink(link, colours[link.source()]))
                .toList());
        ties.forEach((tie, node) ->
                node.pseudoClassStateChanged(BLAMED, state.blamed().contains(tie.link())));
        for (WordRef word : words()) {
            Node node = nodeOf(word);
            node.pseudoClassStateChanged(UNLINKED, !editor.isLinked(word));
            if (word.source() && !node.getStyleClass().contains(colours[word.position()])) {
                node.getStyleClass().removeIf(style -> style.startsWith("colour-"));
                node.getStyleClass().add(colours[word.position()]);
            }
        }
        relight();
    }

    private void redrawOutlines(List<ShownRule> rules) {
        Set<ShownRule> gone = new HashSet<>(outlines.keySet());
        rules.forEach(gone::remove);
        gone.stream().map(outlines::remove).forEach(outline -> view.remove(List.of(outline.band(), outline.badge())));
        for (int i = 0; i < rules.size(); i++) {
            outlines.computeIfAbsent(rules.get(i), this::drawOutline).badge().setNumber(i + 1);
        }
    }

    private FigureView.Outline drawOutline(ShownRule rule) {
        FigureView.Outline outline = view.addOutline(
                rule.nodes().stream().map(node -> treeMarks[node]).toList(), rule.colourStyle());
        lightsOnHover(outline.band(), () -> Optional.of(rule));
        return outline;
    }

    private void redrawTies(List<ColouredLink> links) {
        Set<ColouredLink> gone = new HashSet<>(ties.keySet());
        links.forEach(gone::remove);
        view.remove(gone.stream().map(ties::remove).toList());
        links.forEach(link -> ties.computeIfAbsent(link, this::drawTie));
    }

    private Node drawTie(ColouredLink coloured) {
        Link link = coloured.link();
        WordRef source = WordRef.inSource(link.source());
        Node tie = view.addTie(new Figure.Tie(
                markOf(WordRef.inTarget(link.target())),
                markOf(source),
                List.of(coloured.colour(), link.sure() ? "solid" : "dashed")));
        tie.setId("link-" + link.source() + "-" + link.target());
        tie.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                editor.unlink(link);
            }
        });
        lightsOnHover(tie, () -> editor.ruleAtWord(source));
        return tie;
    }

    private void relight() {
        Optional<ShownRule> lit = editor.litRule().get();
        // Passing over words is part of linking, so it must not make the rest of the drawing flicker.
        boolean dimOthers = lit.isPresent() && editor.litWord().get().isEmpty();
        outlines.forEach((rule, outline) -> {
            boolean isLit = lit.filter(rule::equals).isPresent();
            outline.band().pseudoClassStateChanged(LIT, isLit);
            outline.band().pseudoClassStateChanged(DIM, dimOthers && !isLit);
        });
        List<Integer> litWords = lit.map(ShownRule::words).orElse(List.of());
        ties.forEach((tie, node) -> {
            boolean isLit = editor.litWord()
                    .get()
                    .map(word -> word.isEndOf(tie.link()))
                    .orElse(litWords.contains(tie.link().source()));
            node.pseudoClassStateChanged(LIT, isLit);
            node.pseudoClassStateChanged(DIM, dimOthers && !isLit);
        });
        for (WordRef word : words()) {
            boolean ofLitRule = dimOthers && word.source() && litWords.contains(word.position());
            nodeOf(word).pseudoClassStateChanged(LIT, ofLitRule || editor.isLit(word));
            nodeOf(word).pseudoClassStateChanged(PICKED, editor.picked().get().contains(word));
        }
    }
}
