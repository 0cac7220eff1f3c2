package mostek.ui.align;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.shape.Line;
import javafx.util.Duration;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.ZoomPane;

/** Turns drags, clicks and keys on the drawing into edits. */
final class LinkGestures {
    private static final PseudoClass CURSOR = PseudoClass.getPseudoClass("cursor");
    private static final double DRAG_DISTANCE = 6;
    private static final double SNAP_DISTANCE = 22;
    private static final double SCROLL_ZONE = 30;

    private final PairEditor editor;
    private final PairDrawing drawing;
    private final ZoomPane pane;
    private final Line rubberBand = Widgets.styled(new Line(), "rubber-band");
    private final Timeline edgeScroll = new Timeline(new KeyFrame(Duration.millis(30), event -> scrollAtEdge()));
    private Point2D pressed = Point2D.ZERO;
    private Point2D mouse = Point2D.ZERO;
    private Optional<WordRef> dragged = Optional.empty();
    private Optional<WordRef> cursor = Optional.empty();

    LinkGestures(PairEditor editor, PairDrawing drawing, ZoomPane pane) {
        this.editor = editor;
        this.drawing = drawing;
        this.pane = pane;
        rubberBand.setMouseTransparent(true);
        rubberBand.setManaged(false);
        edgeScroll.setCycleCount(Animation.INDEFINITE);
        drawing.words().forEach(this::listenTo);
        drawing.view().setOnMouseClicked(event -> {
            if (drawing.view().equals(event.getTarget())) {
                editor.picked().set(Set.of());
            }
        });
    }

    private void listenTo(WordRef word) {
        Node node = drawing.nodeOf(word);
        node.setOnMouseEntered(event -> editor.litWord().set(Optional.of(word)));
        node.setOnMouseExited(event -> editor.litWord().set(Optional.empty()));
        node.setOnMousePressed(event -> pressed = new Point2D(event.getSceneX(), event.getSceneY()));
        node.setOnMouseDragged(event -> {
            mouse = new Point2D(event.getSceneX(), event.getSceneY());
            if (event.isPrimaryButtonDown() && dragged.isEmpty() && mouse.distance(pressed) > DRAG_DISTANCE) {
                startDrag(word);
            }
            follow();
        });
        node.setOnMouseReleased(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                mouse = new Point2D(event.getSceneX(), event.getSceneY());
                release(word, event.isShiftDown() || event.isShortcutDown());
            }
        });
    }

    private void startDrag(WordRef word) {
        Bounds box = drawing.nodeOf(word).getBoundsInParent();
        dragged = Optional.of(word);
        rubberBand.setStartX(box.getCenterX());
        rubberBand.setStartY(word.source() ? box.getMinY() : box.getMaxY());
        drawing.view().getChildren().add(rubberBand);
        edgeScroll.play();
    }

    private void follow() {
        if (dragged.isPresent()) {
            Point2D at = drawing.view().sceneToLocal(mouse);
            Bounds limits = drawing.view().getLayoutBounds();
            rubberBand.setEndX(Math.max(4, Math.min(limits.getWidth() - 4, at.getX())));
            rubberBand.setEndY(Math.max(4, Math.min(limits.getHeight() - 4, at.getY())));
            editor.litWord().set(dropTarget());
        }
    }

    /** The nearest word on the other side, if the mouse is close to one. */
    private Optional<WordRef> dropTarget() {
        return dragged.flatMap(from -> editor.words(!from.source()).stream()
                .filter(word -> distanceTo(word) <= SNAP_DISTANCE)
                .min(Comparator.comparingDouble(this::distanceTo)));
    }

    private double distanceTo(WordRef word) {
        Point2D at = drawing.view().sceneToLocal(mouse);
        Bounds box = drawing.nodeOf(word).getBoundsInParent();
        return Math.hypot(
                Math.max(0, Math.abs(at.getX() - box.getCenterX()) - box.getWidth() / 2),
                Math.max(0, Math.abs(at.getY() - box.getCenterY()) - box.getHeight() / 2));
    }

    private void scrollAtEdge() {
        double x = pane.sceneToLocal(mouse).getX();
        double past = Math.min(0, x - SCROLL_ZONE) + Math.max(0, x - pane.getWidth() + SCROLL_ZONE);
        if (past != 0) {
            pane.scrollBy(Math.max(-40, Math.min(40, past / 2)));
            follow();
        }
    }

    private void release(WordRef word, boolean extend) {
        Optional<WordRef> target = dropTarget();
        stop();
        moveCursor(Optional.empty());
        if (target.isPresent()) {
            editor.litWord().set(Optional.empty());
            editor.drag(word, target.get());
        } else if (distanceTo(word) <= DRAG_DISTANCE) {
            editor.click(word, extend);
        }
    }

    /** Abandons a drag. */
    void stop() {
        dragged = Optional.empty();
        edgeScroll.stop();
        drawing.view().getChildren().remove(rubberBand);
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
            case ESCAPE -> editor.picked().set(Set.of());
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
                .orElse(WordRef.inSource(0))));
    }

    private void switchSide(boolean source) {
        double x = cursor.map(this::centreOf).orElse(0.0);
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
