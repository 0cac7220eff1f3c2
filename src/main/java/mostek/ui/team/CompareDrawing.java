package mostek.ui.team;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.shape.Line;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.WordRef;
import mostek.project.contents.AnnotatedPair;
import mostek.ui.common.ContextMenus;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.FigureView;
import mostek.ui.diagram.PairFigure;

/** Draws all annotators' links over the words of a pair. Disputed links have their annotator's colour and dash pattern. */
final class CompareDrawing {
    private static final PseudoClass HIGHLIGHTED = PseudoClass.getPseudoClass("lit");
    private static final PseudoClass PICKED = PseudoClass.getPseudoClass("picked");
    private static final int LINE_STYLES = 4;

    final FigureView view;

    private final Map<Link, Node> ties = new HashMap<>();
    private Optional<Map.Entry<WordRef, Node>> picked = Optional.empty();

    /** {@code onLinked} receives the link between two words that were clicked one after the other. */
    CompareDrawing(
            AnnotatedPair pair,
            Dimension2D room,
            Consumer<Link> onHover,
            Supplier<List<? extends MenuItem>> commands,
            Consumer<Link> onLinked) {
        PairFigure figure = PairFigure.of(pair.pair(), PairFigure.Labels.NONE);
        Alignment open = pair.disputed().with(pair.addedByVerdict().links());
        view = Widgets.styled(
                new FigureView(
                        figure.arrange(room, pair.pair(), pair.agreedLinks().with(open.links())), List.of()),
                "compare");
        pair.agreedLinks()
                .without(open::joins)
                .links()
                .forEach(link -> view.addTie(figure.tie(pair.pair(), link, "earlier")));
        for (Link link : open.links()) {
            String state = pair.verdict().links().joins(link)
                    ? "kept"
                    : pair.verdict().rejected().joins(link) ? "dropped" : "disputed";
            Node tie = view.addTie(figure.tie(
                    pair.pair(),
                    link,
                    state,
                    annotatorsOf(pair, link).stream()
                            .findFirst()
                            .map(name -> lineStyleOf(pair, name))
                            .orElse("added")));
            tie.setOnMouseMoved(event -> onHover.accept(link));
            ContextMenus.install(tie, () -> {
                onHover.accept(link);
                return commands.get();
            });
            ties.put(link, tie);
        }
        int[] wordNodes = pair.pair().tree().wordNodes();
        IntStream.range(0, wordNodes.length)
                .forEach(at ->
                        listen(WordRef.inTarget(at), view.nodeOf(figure.nodes().get(wordNodes[at])), onLinked));
        IntStream.range(0, figure.sourceWords().size())
                .forEach(at -> listen(
                        WordRef.inSource(at), view.nodeOf(figure.sourceWords().get(at)), onLinked));
    }

    static List<String> annotatorsOf(AnnotatedPair pair, Link link) {
        return pair.finishedLinks().entrySet().stream()
                .filter(each -> each.getValue().joins(link))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static String lineStyleOf(AnnotatedPair pair, String name) {
        return "person-" + List.copyOf(pair.finishedLinks().keySet()).indexOf(name) % LINE_STYLES;
    }

    /** An annotator's name beside a sample of their line style. */
    static Node legendEntry(AnnotatedPair pair, String name) {
        Label key = Widgets.styled(
                new Label(name, Widgets.styled(new Line(0, 0, 26, 0), "key-line", lineStyleOf(pair, name))),
                "user-text");
        key.setGraphicTextGap(6);
        return key;
    }

    private void listen(WordRef word, Node node, Consumer<Link> onLinked) {
        node.setId((word.source() ? "source-" : "target-") + word.position());
        node.setOnMouseClicked(event -> {
            Optional<WordRef> first = picked.map(Map.Entry::getKey);
            picked.ifPresent(old -> old.getValue().pseudoClassStateChanged(PICKED, false));
            picked = first.filter(other -> other.source() != word.source() || other.equals(word))
                            .isPresent()
                    ? Optional.empty()
                    : Optional.of(Map.entry(word, node));
            node.pseudoClassStateChanged(PICKED, picked.isPresent());
            first.filter(other -> other.source() != word.source())
                    .ifPresent(other -> onLinked.accept(other.linkTo(word)));
        });
    }

    void highlight(Optional<Link> link) {
        ties.forEach((each, tie) -> tie.pseudoClassStateChanged(HIGHLIGHTED, link.equals(Optional.of(each))));
    }
}
