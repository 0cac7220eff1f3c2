package mostek.ui.tree;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;
import mostek.corpus.Tree;
import mostek.language.editing.TreeEdits;
import mostek.language.text.Capitals;
import mostek.language.text.LabelNames;
import mostek.ui.common.Tooltips;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.DragLine;
import mostek.ui.diagram.FigureView;
import mostek.ui.diagram.PairFigure;
import mostek.ui.diagram.ZoomPane;

/** The drawing in which phrases and words are selected, and dragged to another phrase. */
final class TreeCanvas {
    private static final PseudoClass PICKED = PseudoClass.getPseudoClass("picked");
    private static final PseudoClass INSIDE = PseudoClass.getPseudoClass("inside");
    private static final PseudoClass TARGET = PseudoClass.getPseudoClass("target");

    private final Tree tree;
    private final PairFigure figure;
    private final FigureView view;
    private final ZoomPane pane;
    private final DragLine dragLine;
    private final ObjectProperty<Selection> selection;
    private int dragged;

    /** {@code onDrop} receives the dragged node and its new parent. */
    TreeCanvas(
            Pair pair,
            Alignment links,
            PairFigure.Labels labels,
            Dimension2D room,
            ZoomPane pane,
            ObjectProperty<Selection> selection,
            BiConsumer<Integer, Integer> onDrop) {
        this.pane = pane;
        this.selection = selection;
        tree = pair.tree();
        figure = PairFigure.of(pair, labels);
        view = Widgets.styled(new FigureView(figure.arrange(room, pair, links), List.of()), "tree-editor");
        dragLine = new DragLine(view, pane, this::markTarget);
        links.links().forEach(link -> view.addTie(figure.tie(pair, link, "earlier")));
        IntStream.range(0, tree.size()).forEach(node -> listenToNode(node, onDrop));
        IntStream.range(0, figure.sourceWords().size())
                .forEach(word -> Widgets.withId(view.nodeOf(figure.sourceWords().get(word)), "source-" + word)
                        .setOnMouseClicked(event -> selection.set(
                                event.isShiftDown() ? selection.get().plusSource(word) : Selection.ofSource(word))));
        view.setOnMouseClicked(event -> {
            if (view.equals(event.getTarget()) && event.isStillSincePress()) {
                selection.set(Selection.EMPTY);
            }
        });
    }

    private void listenToNode(int node, BiConsumer<Integer, Integer> onDrop) {
        Node mark = nodeOf(node);
        int unit = TreeEdits.unit(tree, node);
        mark.setId(tree.isWord(node) ? "target-" + tree.word(node) : "node-" + node);
        if (!tree.isWord(node)) {
            Tooltips.install(mark, Capitals.upperFirst(LabelNames.of(tree.label(node))));
        }
        mark.setOnContextMenuRequested(event -> {
            if (selection.get().node() != unit && selection.get().other() != unit) {
                selection.set(Selection.ofNode(unit));
            }
        });
        mark.setOnMouseDragged(event -> {
            dragged = unit;
            dragLine.drag(mark, event);
        });
        mark.setOnMouseReleased(event -> {
            Optional<Integer> target = dropTarget();
            stop();
            if (target.isPresent()) {
                onDrop.accept(unit, target.get());
            } else if (event.getButton() == MouseButton.PRIMARY && dragLine.distanceTo(mark) <= DragLine.THRESHOLD) {
                selection.set(event.isShiftDown() ? selection.get().plusNode(unit) : Selection.ofNode(unit));
            }
        });
    }

    private Node nodeOf(int node) {
        return view.nodeOf(figure.nodes().get(node));
    }

    /** The phrase that a drop would move the dragged node into. A drop on a word counts as one on the word's phrase. */
    private Optional<Integer> dropTarget() {
        return dragLine.nearest(IntStream.range(0, tree.size()).boxed(), this::nodeOf)
                .map(node -> TreeEdits.isPhrase(tree, node) || node == Tree.ROOT
                        ? node
                        : tree.parent(TreeEdits.unit(tree, node)))
                .filter(phrase -> phrase != Tree.NONE && TreeEdits.canMove(tree, dragged, phrase));
    }

    private void markTarget() {
        int target = dropTarget().orElse(Tree.NONE);
        IntStream.range(0, tree.size()).forEach(node -> nodeOf(node).pseudoClassStateChanged(TARGET, node == target));
    }

    void stop() {
        dragLine.stop();
        markTarget();
    }

    FigureView view() {
        return view;
    }

    /** Highlights the selection and the words that it covers. */
    void paint() {
        Selection now = selection.get();
        int second = now.other() == Selection.NONE ? now.node() : now.other();
        for (int node = 0; node < tree.size(); node++) {
            int unit = TreeEdits.unit(tree, node);
            nodeOf(node).pseudoClassStateChanged(PICKED, unit == now.node() || unit == now.other());
            nodeOf(node)
                    .pseudoClassStateChanged(
                            INSIDE,
                            now.node() != Selection.NONE
                                    && tree.isWord(node)
                                    && node >= Math.min(now.node(), second)
                                    && node < Math.max(tree.end(now.node()), tree.end(second)));
        }
        for (int word = 0; word < figure.sourceWords().size(); word++) {
            view.nodeOf(figure.sourceWords().get(word)).pseudoClassStateChanged(PICKED, word == now.sourceWord());
        }
    }

    /** Arrows move over the words, up to the phrases, and down to the source words. Shift selects a second node. */
    void key(KeyEvent event) {
        if (event.isAltDown()
                || event.isShortcutDown()
                || !(event.getCode().isArrowKey() || event.getCode() == KeyCode.ESCAPE)) {
            return;
        }
        event.consume();
        Selection now = selection.get();
        Selection moved = event.getCode() == KeyCode.ESCAPE ? Selection.EMPTY : moved(now, event.getCode());
        selection.set(event.isShiftDown() && moved.node() != Selection.NONE ? now.plusNode(moved.node()) : moved);
        if (!moved.equals(Selection.EMPTY)) {
            pane.reveal((moved.node() == Selection.NONE
                            ? view.nodeOf(figure.sourceWords().get(moved.sourceWord()))
                            : nodeOf(moved.node()))
                    .getBoundsInParent());
        }
    }

    private Selection moved(Selection from, KeyCode arrow) {
        int sources = figure.sourceWords().size();
        int node = from.other() == Selection.NONE ? from.node() : from.other();
        if (from.equals(Selection.EMPTY)) {
            return word(0);
        }
        if (node == Selection.NONE) {
            int step = arrow == KeyCode.LEFT ? -1 : arrow == KeyCode.RIGHT ? 1 : 0;
            return arrow == KeyCode.UP
                    ? word(from.sourceWord() * tree.wordCount() / sources)
                    : Selection.ofSource(Math.max(0, Math.min(sources - 1, from.sourceWord() + step)));
        }
        return switch (arrow) {
            case LEFT -> word(tree.firstWord(node) - 1);
            case RIGHT -> word(tree.lastWord(node) + 1);
            case UP -> Selection.ofNode(Math.max(Tree.ROOT, tree.parent(node)));
            default ->
                TreeEdits.isPhrase(tree, node)
                        ? Selection.ofNode(node + 1)
                        : Selection.ofSource(tree.firstWord(node) * sources / tree.wordCount());
        };
    }

    private Selection word(int position) {
        return Selection.ofNode(TreeEdits.unit(
                tree, tree.wordNodes()[Math.max(0, Math.min(tree.wordCount() - 1, position))]));
    }
}
