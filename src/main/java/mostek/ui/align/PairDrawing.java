package mostek.ui.align;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import mostek.corpus.Link;
import mostek.corpus.Tree;
import mostek.corpus.WordRef;
import mostek.language.text.Capitals;
import mostek.language.text.LabelNames;
import mostek.ui.common.ContextMenus;
import mostek.ui.common.Tooltips;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.FigureView;
import mostek.ui.diagram.PairFigure;

/** Draws the target tree over the source words, with the links, and with an outline around each rule's subgraph. */
final class PairDrawing {
    static final PseudoClass HIGHLIGHTED = PseudoClass.getPseudoClass("lit");
    static final PseudoClass PICKED = PseudoClass.getPseudoClass("picked");
    static final PseudoClass UNFINISHED = PseudoClass.getPseudoClass("unfinished");
    static final PseudoClass ALONE = PseudoClass.getPseudoClass("alone");
    static final PseudoClass BLAMED = PseudoClass.getPseudoClass("blamed");
    private static final PseudoClass CURSOR = PseudoClass.getPseudoClass("cursor");
    private static final PseudoClass LACKING = PseudoClass.getPseudoClass("lacking");
    private static final PseudoClass DIM = PseudoClass.getPseudoClass("dim");
    private static final PseudoClass UNLINKED = PseudoClass.getPseudoClass("unlinked");

    private final PairViewModel viewModel;
    private final PairFigure figure;
    private final PairPlan plan;
    private final FigureView view;
    private final int[] wordNodes;
    private final BitSet foldedNodes = new BitSet();
    private final Set<WordRef> words = new LinkedHashSet<>();
    private final Map<ShownRule, FigureView.Outline> outlines = new HashMap<>();
    private final Map<StyledLink, Node> ties = new HashMap<>();

    private Function<Link, List<MenuItem>> onLink = link -> List.of();

    private record StyledLink(Link link, String colour, String style) {}

    PairDrawing(PairViewModel viewModel, PairPlan plan, IntConsumer unfold) {
        this.viewModel = viewModel;
        figure = plan.figure();
        this.plan = plan;
        wordNodes = viewModel.pair().tree().wordNodes();
        view = Widgets.styled(new FigureView(plan.arrangement(), List.of()), "editor");
        words.addAll(viewModel.words(false));
        words.addAll(viewModel.words(true));
        for (PairFigure.Fold fold : plan.folds()) {
            foldedNodes.set(fold.node() + 1, viewModel.pair().tree().end(fold.node()));
            List<WordRef> hidden = words.stream()
                    .filter(word -> word.source()
                            ? word.position() >= fold.sourceStart() && word.position() < fold.sourceEnd()
                            : foldedNodes.get(wordNodes[word.position()]))
                    .toList();
            hidden.forEach(words::remove);
            hidden.forEach(word -> nodeOf(word).setOnMouseClicked(event -> unfold.accept(fold.node())));
        }
        listen();
        redraw();
    }

    private void listen() {
        Tree tree = viewModel.pair().tree();
        phrases().forEach(node -> {
            Node phrase = Widgets.withId(view.nodeOf(figure.nodes().get(node)), "node-" + node);
            highlightOnHover(phrase, () -> viewModel.ruleAtNode(node));
            phrase.setOnMouseClicked(event -> {
                if (event.getButton() == MouseButton.PRIMARY) {
                    viewModel.diagnose(node);
                }
            });
            Tooltips.install(phrase, Capitals.upperFirst(LabelNames.of(tree.label(node))));
        });
        words.forEach(word -> {
            nodeOf(word).setId((word.source() ? "source-" : "target-") + word.position());
            highlightOnHover(nodeOf(word), () -> viewModel.ruleAtWord(word));
        });
        viewModel.state().addListener((changed, old, now) -> redraw());
        viewModel
                .diagnosed()
                .addListener((changed, old, now) -> Stream.of(old, now)
                        .flatMap(Optional::stream)
                        .map(PairViewModel.NodeDiagnosis::node)
                        .filter(node -> node != Tree.NONE)
                        .forEach(node -> view.nodeOf(figure.nodes().get(node))
                                .pseudoClassStateChanged(
                                        PICKED,
                                        now.filter(asked -> asked.node() == node)
                                                .isPresent())));
        viewModel.onChange(this::updateHighlights);
    }

    private IntStream phrases() {
        Tree tree = viewModel.pair().tree();
        return IntStream.range(0, tree.size())
                .filter(node -> plan.draws(node) && !tree.isWord(node) && !foldedNodes.get(node));
    }

    void offerMenus(LinkMenus menus) {
        words.forEach(word -> ContextMenus.install(nodeOf(word), () -> menus.onWord(word)));
        phrases()
                .forEach(node ->
                        ContextMenus.install(view.nodeOf(figure.nodes().get(node)), () -> menus.onPhrase(node)));
        onLink = menus::onLink;
    }

    /** Listens for mouse moves rather than entries, so that a resting mouse does not clear the highlight set by a jump. */
    private void highlightOnHover(Node node, Supplier<Optional<ShownRule>> rule) {
        node.addEventHandler(MouseEvent.MOUSE_MOVED, event -> viewModel.hover(rule.get()));
        node.addEventHandler(MouseEvent.MOUSE_EXITED, event -> viewModel.hover(Optional.empty()));
    }

    FigureView view() {
        return view;
    }

    /** The words of both sides that are not hidden in a fold. */
    Set<WordRef> words() {
        return words;
    }

    Node nodeOf(WordRef word) {
        return view.nodeOf(
                word.source()
                        ? figure.sourceWords().get(word.position())
                        : figure.nodes().get(wordNodes[word.position()]));
    }

    /** The bounds of a rule's root node, or of the source word for a discard rule. */
    Bounds boundsOf(ShownRule rule) {
        return (rule.nodes().isEmpty()
                        ? nodeOf(WordRef.inSource(rule.words().get(0)))
                        : view.nodeOf(figure.nodes().get(rule.nodes().get(0))))
                .getBoundsInParent();
    }

    private void redraw() {
        PairViewModel.State state = viewModel.state().get();
        String[] colours = new String[viewModel.pair().source().size()];
        Arrays.fill(colours, "colour-none");
        state.rules().forEach(rule -> rule.words().forEach(word -> colours[word] = rule.colourStyle()));
        redrawOutlines(state.rules().stream()
                .filter(rule -> plan.hasTree() && !rule.nodes().isEmpty())
                .toList());
        redrawTies(Stream.concat(
                        state.work().links().links().stream()
                                .map(link -> new StyledLink(
                                        link, colours[link.source()], link.sure() ? "solid" : "possible")),
                        state.pendingSuggestions().stream()
                                .map(each -> new StyledLink(
                                        each.link(),
                                        colours[each.link().source()],
                                        each.isDoubtful() ? "doubtful" : "suggested")))
                .toList());
        for (WordRef word : words) {
            Node node = nodeOf(word);
            node.pseudoClassStateChanged(UNLINKED, !state.work().links().touches(word));
            node.pseudoClassStateChanged(UNFINISHED, viewModel.isUndecided(word));
            node.pseudoClassStateChanged(LACKING, viewModel.needsLink(word));
            node.pseudoClassStateChanged(ALONE, state.work().alone().contains(word));
            String colour = word.source()
                    ? colours[word.position()]
                    : viewModel.ruleAtWord(word).map(ShownRule::colourStyle).orElse("colour-none");
            if (!node.getStyleClass().contains(colour)) {
                node.getStyleClass().removeIf(style -> style.startsWith("colour-"));
                node.getStyleClass().add(colour);
            }
        }
        updateHighlights();
    }

    private void redrawOutlines(List<ShownRule> rules) {
        Set<ShownRule> gone = new HashSet<>(outlines.keySet());
        rules.forEach(gone::remove);
        gone.stream().map(outlines::remove).forEach(outline -> view.remove(List.of(outline.band(), outline.badge())));
        int number = 0;
        for (ShownRule rule : rules) {
            number += rule.teaches() ? 1 : 0;
            if (isOutlined(rule)) {
                outlines.computeIfAbsent(rule, this::drawOutline).badge().setNumber(number);
            }
        }
    }

    /** Whether a rule gets an outline. If a reduced tree omits the root of a one-word rule, the word itself is outlined. */
    private boolean isOutlined(ShownRule rule) {
        int root = rule.nodes().get(0);
        Tree tree = viewModel.pair().tree();
        return !foldedNodes.get(root)
                && (plan.draws(root) || (rule.teaches() && tree.firstWord(root) == tree.lastWord(root)));
    }

    private FigureView.Outline drawOutline(ShownRule rule) {
        FigureView.Outline outline = view.addOutline(
                rule.nodes().stream().map(figure.nodes()::get).distinct().toList(), rule.colourStyle());
        if (!rule.teaches()) {
            view.remove(List.of(outline.badge()));
        }
        highlightOnHover(outline.band(), () -> Optional.of(rule));
        return outline;
    }

    private void redrawTies(List<StyledLink> links) {
        Set<StyledLink> gone = new HashSet<>(ties.keySet());
        links.forEach(gone::remove);
        view.remove(gone.stream().map(ties::remove).toList());
        links.forEach(link -> ties.computeIfAbsent(link, this::drawTie));
    }

    private Node drawTie(StyledLink styled) {
        Link link = styled.link();
        WordRef source = WordRef.inSource(link.source());
        Node tie = Widgets.withId(
                view.addTie(figure.tie(viewModel.pair(), link, styled.colour(), styled.style())),
                "link-" + link.source() + "-" + link.target());
        tie.setMouseTransparent(!words.contains(source) || !words.contains(WordRef.inTarget(link.target())));
        tie.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                viewModel.edits().remove(List.of(link));
            }
        });
        ContextMenus.install(tie, () -> onLink.apply(link));
        tie.setOnMouseMoved(event -> viewModel.highlightedLink().set(Optional.of(link)));
        tie.setOnMouseExited(event -> viewModel.highlightedLink().set(Optional.empty()));
        return tie;
    }

    private void updateHighlights() {
        Optional<ShownRule> highlighted = viewModel.highlightedRule().get();
        // Hovering over a word dims nothing, or the drawing would flicker all the time during linking.
        boolean dimOthers =
                highlighted.isPresent() && viewModel.highlightedWord().get().isEmpty();
        outlines.forEach((rule, outline) -> {
            boolean isHighlighted = highlighted.filter(rule::equals).isPresent();
            outline.band().pseudoClassStateChanged(HIGHLIGHTED, isHighlighted);
            outline.band().pseudoClassStateChanged(DIM, dimOthers && !isHighlighted);
        });
        List<Integer> ruleWords = highlighted.map(ShownRule::words).orElse(List.of());
        ties.forEach((tie, node) -> {
            boolean isHighlighted = viewModel
                    .highlightedLink()
                    .get()
                    .map(tie.link()::equals)
                    .or(() -> viewModel.highlightedWord().get().map(word -> word.isEndOf(tie.link())))
                    .orElse(ruleWords.contains(tie.link().source()));
            node.pseudoClassStateChanged(HIGHLIGHTED, isHighlighted || viewModel.isInvolved(tie.link()));
            node.pseudoClassStateChanged(
                    DIM,
                    dimOthers
                            && !isHighlighted
                            && !viewModel.isInvolved(tie.link())
                            && !viewModel.isBlamed(tie.link()));
            node.pseudoClassStateChanged(BLAMED, viewModel.isBlamed(tie.link()));
        });
        for (WordRef word : words) {
            boolean inHighlightedRule = dimOthers && word.source() && ruleWords.contains(word.position());
            nodeOf(word).pseudoClassStateChanged(HIGHLIGHTED, inHighlightedRule || viewModel.isHighlighted(word));
            nodeOf(word)
                    .pseudoClassStateChanged(PICKED, viewModel.picked().get().contains(word));
            nodeOf(word)
                    .pseudoClassStateChanged(CURSOR, viewModel.cursor().get().equals(Optional.of(word)));
        }
    }
}
