package mostek.ui.diagram;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Line;
import javafx.util.Duration;

/** The rubber band from a dragged mark to the mouse. Near the left or right edge of the pane, it scrolls the drawing. */
public final class DragLine {
    /** A press that moves no more than this many pixels is a click, not a drag. */
    public static final double THRESHOLD = 6;

    private static final double SCROLL_ZONE = 30;

    private final FigureView view;
    private final ZoomPane pane;
    private final Runnable onMove;
    private final Line line = new Line();
    private final Timeline edgeScroll = new Timeline(new KeyFrame(Duration.millis(30), event -> scrollAtEdge()));
    private Point2D pressed = Point2D.ZERO;
    private Point2D mouse = Point2D.ZERO;

    /** {@code onMove} is called whenever the end of the line has moved over the drawing. */
    public DragLine(FigureView view, ZoomPane pane, Runnable onMove) {
        this.view = view;
        this.pane = pane;
        this.onMove = onMove;
        line.getStyleClass().add("rubber-band");
        line.setMouseTransparent(true);
        line.setManaged(false);
        edgeScroll.setCycleCount(Animation.INDEFINITE);
        view.addEventFilter(MouseEvent.ANY, event -> {
            mouse = new Point2D(event.getSceneX(), event.getSceneY());
            pressed = event.getEventType().equals(MouseEvent.MOUSE_PRESSED) ? mouse : pressed;
        });
    }

    public boolean isActive() {
        return line.getParent() != null;
    }

    /** Starts the line once the mouse has moved far enough from the mark, and then follows it. */
    public void drag(Node from, MouseEvent event) {
        if (!isActive() && event.isPrimaryButtonDown() && mouse.distance(pressed) > THRESHOLD) {
            line.setStartX(from.getBoundsInParent().getCenterX());
            line.setStartY(from.getBoundsInParent().getCenterY());
            view.getChildren().add(line);
            edgeScroll.play();
        }
        follow();
    }

    private void follow() {
        if (isActive()) {
            Point2D at = view.sceneToLocal(mouse);
            line.setEndX(Math.max(4, Math.min(view.getWidth() - 4, at.getX())));
            line.setEndY(Math.max(4, Math.min(view.getHeight() - 4, at.getY())));
            onMove.run();
        }
    }

    /** The distance from the mouse to the mark's bounding box; 0 inside the box. */
    public double distanceTo(Node mark) {
        Point2D at = view.sceneToLocal(mouse);
        Bounds box = mark.getBoundsInParent();
        return Math.hypot(
                Math.max(0, Math.abs(at.getX() - box.getCenterX()) - box.getWidth() / 2),
                Math.max(0, Math.abs(at.getY() - box.getCenterY()) - box.getHeight() / 2));
    }

    /**
     * The candidate whose mark is nearest to the dragged end of the line. Empty if none is close, or nothing is being
     * dragged.
     */
    public <T> Optional<T> nearest(Stream<T> candidates, Function<T, Node> markOf) {
        return candidates
                .filter(candidate -> isActive() && distanceTo(markOf.apply(candidate)) <= 22)
                .min(Comparator.comparingDouble(candidate -> distanceTo(markOf.apply(candidate))));
    }

    private void scrollAtEdge() {
        double x = pane.sceneToLocal(mouse).getX();
        double past = Math.min(0, x - SCROLL_ZONE) + Math.max(0, x - pane.getWidth() + SCROLL_ZONE);
        if (past != 0) {
            pane.scrollBy(Math.max(-40, Math.min(40, past / 2)));
            follow();
        }
    }

    public void stop() {
        edgeScroll.stop();
        view.getChildren().remove(line);
    }
}
