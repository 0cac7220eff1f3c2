package mostek.ui.align;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import mostek.corpus.Alignment;
import mostek.corpus.WordRef;
import mostek.ui.diagram.DragLine;
import mostek.ui.diagram.ZoomPane;

/** Turns drags, clicks and keys on the tree drawing into edits. */
final class LinkGestures implements LinkView {
    private final PairViewModel viewModel;
    private final PairDrawing drawing;
    private final ZoomPane pane;
    private final DragLine dragLine;

    private WordRef lastPressed = WordRef.inSource(0);

    LinkGestures(PairViewModel viewModel, PairDrawing drawing, ZoomPane pane, LinkMenus menus) {
        this.viewModel = viewModel;
        this.drawing = drawing;

        this.pane = pane;
        dragLine = new DragLine(
                drawing.view(), pane, () -> viewModel.highlightedWord().set(dropTarget()));
        drawing.words().forEach(this::listenTo);
        drawing.offerMenus(menus);
        drawing.view().setOnMouseClicked(event -> {
            if (drawing.view().equals(event.getTarget())) {
                viewModel.cancel();
            }
        });
    }

    private void listenTo(WordRef word) {
        Node node = drawing.nodeOf(word);
        node.setOnMouseMoved(event -> viewModel.highlightedWord().set(Optional.of(word)));
        node.setOnMouseExited(event -> viewModel
                .highlightedWord()
                .set(viewModel.highlightedWord().get().filter(highlighted -> !highlighted.equals(word))));
        node.setOnMousePressed(event -> lastPressed = word);
        node.setOnMouseDragged(event -> dragLine.drag(node, event));
        node.setOnMouseReleased(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                release(word, event.isShiftDown() || event.isShortcutDown());
            }
        });
    }

    private Stream<WordRef> unfolded(boolean source) {
        return drawing.words().stream().filter(word -> word.source() == source);
    }

    private Optional<WordRef> dropTarget() {
        return dragLine.nearest(unfolded(!lastPressed.source()), drawing::nodeOf);
    }

    private void release(WordRef word, boolean extend) {
        Optional<WordRef> target = dropTarget();
        stop();
        if (target.isPresent()) {
            viewModel.highlightedWord().set(Optional.empty());
            viewModel.drag(word, target.get());
        } else if (dragLine.distanceTo(drawing.nodeOf(word)) <= DragLine.THRESHOLD) {
            viewModel.click(word, extend);
        }
    }

    @Override
    public void stop() {
        dragLine.stop();
    }

    /** Arrows move a cursor over the words, and Space does there what a click would. */
    @Override
    public void key(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> step(-1);
            case RIGHT -> step(1);
            case HOME -> goToEnd(-1);
            case END -> goToEnd(1);
            case UP -> switchSide(false);
            case DOWN -> switchSide(true);
            case SPACE -> viewModel.cursor().get().ifPresent(word -> viewModel.click(word, event.isShiftDown()));
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void step(int by) {
        WordRef from = viewModel.cursor().get().orElse(WordRef.inSource(-1));
        unfolded(from.source())
                .filter(word -> (word.position() - from.position()) * by > 0 || from.position() < 0)
                .min(Comparator.comparingInt(word -> Math.abs(word.position() - from.position())))
                .ifPresent(this::moveCursorTo);
    }

    private void goToEnd(int direction) {
        unfolded(viewModel.cursor().get().map(WordRef::source).orElse(true))
                .max(Comparator.comparingInt(word -> word.position() * direction))
                .ifPresent(this::moveCursorTo);
    }

    /**
     * Moves the cursor to the given side. It prefers a word that is linked to the present one, or an unlinked word while a
     * word is picked, and among those takes the nearest.
     */
    private void switchSide(boolean source) {
        WordRef from = viewModel.cursor().get().orElse(WordRef.inSource(0));
        Alignment drawn = viewModel.state().get().shownLinks();
        boolean linking = !viewModel.picked().get().isEmpty();
        unfolded(source)
                .min(Comparator.<WordRef, Boolean>comparing(word -> source != from.source()
                                && (linking ? drawn.touches(word) : !drawn.joins(word.linkTo(from))))
                        .thenComparingDouble(word -> centreOf(word).distance(centreOf(from))))
                .ifPresent(this::moveCursorTo);
    }

    private Point2D centreOf(WordRef word) {
        Bounds box = drawing.nodeOf(word).getBoundsInParent();
        return new Point2D(box.getCenterX(), box.getCenterY());
    }

    private void moveCursorTo(WordRef word) {
        viewModel.moveCursorTo(word);
        reveal(word);
    }

    @Override
    public void reveal(WordRef word) {
        pane.reveal(drawing.nodeOf(word).getBoundsInParent());
    }

    @Override
    public Region view() {
        return drawing.view();
    }

    @Override
    public Bounds boundsOf(ShownRule rule) {
        return drawing.boundsOf(rule);
    }
}
