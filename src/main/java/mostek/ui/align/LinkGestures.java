package mostek.ui.align;

import java.util.Comparator;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import mostek.ui.diagram.DragLine;
import mostek.ui.diagram.ZoomPane;

/** Turns drags, clicks and keys on the drawing into edits. */
final class LinkGestures {
    private static final PseudoClass CURSOR = PseudoClass.getPseudoClass("cursor");

    private final PairEditor editor;
    private final PairDrawing drawing;
    private final ZoomPane pane;
    private final DragLine dragLine;
    private WordRef lastPressed = WordRef.inSource(0);
    private Optional<WordRef> cursor = Optional.empty();

    LinkGestures(PairEditor editor, PairDrawing drawing, ZoomPane pane) {
        this.editor = editor;
        this.drawing = drawing;
        this.pane = pane;
        dragLine = new DragLine(drawing.view(), pane, () -> editor.litWord().set(dropTarget()));
        drawing.words().forEach(this::listenTo);
        drawing.view().setOnMouseClicked(event -> {
            if (drawing.view().equals(event.getTarget())) {
                editor.cancel();
            }
        });
    }

    private void listenTo(WordRef word) {
        Node node = drawing.nodeOf(word);
        node.setOnMouseEntered(event -> editor.litWord().set(Optional.of(word)));
        node.setOnMouseExited(event -> editor.litWord().set(Optional.empty()));
        node.setOnMousePressed(event -> lastPressed = word);
        node.setOnMouseDragged(event -> dragLine.drag(node, event));
        node.setOnMouseReleased(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                release(word, event.isShiftDown() || event.isShortcutDown());
            }
        });
    }

    private Optional<WordRef> dropTarget() {
        return dragLine.nearest(editor.words(!lastPressed.source()).stream(), drawing::nodeOf);
    }

    private void release(WordRef word, boolean extend) {
        Optional<WordRef> target = dropTarget();
        stop();
        moveCursor(Optional.empty());
        if (target.isPresent()) {
            editor.litWord().set(Optional.empty());
            editor.drag(word, target.get());
        } else if (dragLine.distanceTo(drawing.nodeOf(word)) <= DragLine.THRESHOLD) {
            editor.click(word, extend);
        }
    }

    /** Abandons a drag. */
    void stop() {
        dragLine.stop();
    }

    /** Arrows move a cursor over the words, and Space does there what a click would. */
    void key(KeyEvent event) {
        if (event.isAltDown() || event.isShortcutDown()) {
            return;
        }
        switch (event.getCode()) {
            case LEFT -> step(-1);
            case RIGHT -> step(1);
            case UP -> switchSide(false);
            case DOWN -> switchSide(true);
            case SPACE, ENTER -> cursor.ifPresent(word -> editor.click(word, event.isShiftDown()));
            case ESCAPE -> editor.cancel();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void step(int by) {
        moveCursor(Optional.of(cursor.map(word -> new WordRef(
                        word.source(),
                        Math.max(0, Math.min(word.sentence(editor.pair()).size() - 1, word.position() + by))))
                .orElse(lastPressed)));
    }

    private void switchSide(boolean source) {
        double x = centreOf(cursor.orElse(lastPressed));
        moveCursor(editor.words(source).stream().min(Comparator.comparingDouble(word -> Math.abs(centreOf(word) - x))));
    }

    private double centreOf(WordRef word) {
        return drawing.nodeOf(word).getBoundsInParent().getCenterX();
    }

    private void moveCursor(Optional<WordRef> to) {
        cursor.ifPresent(word -> drawing.nodeOf(word).pseudoClassStateChanged(CURSOR, false));
        cursor = to;
        to.map(drawing::nodeOf).ifPresent(node -> {
            node.pseudoClassStateChanged(CURSOR, true);
            pane.reveal(node.getBoundsInParent());
        });
    }
}
