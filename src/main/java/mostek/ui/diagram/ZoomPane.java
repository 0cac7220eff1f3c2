package mostek.ui.diagram;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Group;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.transform.Scale;

/** Scrolls and zooms a drawing. Until the user zooms, it scales the drawing to fit, but never below a readable size. */
public final class ZoomPane extends ScrollPane {
    private static final double MIN_READABLE_ZOOM = 0.85;
    private static final double MIN_ZOOM = 0.08;
    private static final double ZOOM_STEP = 1.15;
    private static final double REVEAL_MARGIN = 40;

    private final Scale scale = new Scale(1, 1);
    private final Group scaled = new Group();
    private final StackPane holder = new StackPane(scaled);
    private final double maxFitZoom;
    private Region drawing = new Region();
    private final BooleanProperty allInView = new SimpleBooleanProperty();
    private String name = tr("Drawing");
    private boolean zoomedByUser;
    private boolean keepsBottomInView = true;
    private boolean shrinksToWhole;
    private Optional<Function<Dimension2D, Region>> drawingFactory = Optional.empty();
    private Dimension2D drawnFor = new Dimension2D(0, 0);

    /** {@code maxFitZoom} bounds how far a small drawing is enlarged to fit. */
    public ZoomPane(double maxFitZoom, Pos alignment) {
        this.maxFitZoom = maxFitZoom;
        holder.setAlignment(alignment);
        setContent(holder);
        setFitToWidth(true);
        repaintOnlyChanges(this);
        setFitToHeight(true);
        setVvalue(1);
        getStyleClass().add("zoom-pane");
        layoutBoundsProperty().addListener((changed, old, now) -> {
            fit();
            Platform.runLater(this::redrawIfResized);
        });
        // When the pane's height changes, the words at the bottom of the drawing must stay in view.
        heightProperty()
                .addListener(
                        (changed, old, now) -> Platform.runLater(() -> setVvalue(keepsBottomInView ? 1 : getVvalue())));
        holder.addEventHandler(ScrollEvent.SCROLL, this::scroll);
        onViewChange(this::hideWhatIsOutOfView);
    }

    /** Turns off a scroll pane's bitmap cache, with which any small change would repaint the whole view. */
    public static void repaintOnlyChanges(ScrollPane pane) {
        pane.skinProperty()
                .addListener(
                        (changed, old, skin) -> pane.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
    }

    /** Sets the name by which the export menu tells this pane from the others of its screen. */
    public ZoomPane named(String newName) {
        name = newName;
        return this;
    }

    public String name() {
        return name;
    }

    public Region drawing() {
        return drawing;
    }

    /** Runs {@code work} with the whole drawing treated as in view, so that an export includes the hidden parts. */
    <T> T withAllInView(Supplier<T> work) {
        allInView.set(true);
        try {
            drawing.applyCss();
            return work.get();
        } finally {
            allInView.set(false);
        }
    }

    public void keepBottomInView(boolean keep) {
        keepsBottomInView = keep;
    }

    public void show(Region newDrawing) {
        drawingFactory = Optional.empty();
        put(newDrawing);
    }

    /** Shows a drawing that {@code draw} lays out for the pane's size, and calls it again on a resize. It is not scaled down. */
    public void showFitted(Function<Dimension2D, Region> draw) {
        drawingFactory = Optional.of(draw);
        drawnFor = room();
        put(draw.apply(drawnFor));
    }

    /** The size that is available to a drawing. It is a guess until the pane has been laid out. */
    public Dimension2D room() {
        return getWidth() < 50 ? new Dimension2D(760, 500) : new Dimension2D(getWidth() - 6, getHeight() - 4);
    }

    private void redrawIfResized() {
        if (!room().equals(drawnFor)) {
            drawnFor = room();
            drawingFactory
                    .map(draw -> draw.apply(drawnFor))
                    .filter(made -> !made.equals(drawing))
                    .ifPresent(this::put);
        }
    }

    private void put(Region newDrawing) {
        drawing.getTransforms().clear();
        drawing = newDrawing;
        drawing.getTransforms().setAll(scale);
        fit();
        scaled.getChildren().setAll(drawing);
        Platform.runLater(this::hideWhatIsOutOfView);
    }

    private void hideWhatIsOutOfView() {
        if (drawing instanceof FigureView figure) {
            figure.paintOnly(inView());
        }
    }

    private void fit() {
        if (!zoomedByUser) {
            setZoom(Math.max(
                    shrinksToWhole ? MIN_ZOOM : drawingFactory.isPresent() ? 1 : MIN_READABLE_ZOOM,
                    Math.min(
                            maxFitZoom,
                            Math.min(
                                    (getWidth() - 4) / Math.max(1, drawing.prefWidth(-1)),
                                    (getHeight() - 4) / Math.max(1, drawing.prefHeight(-1))))));
        }
    }

    private void setZoom(double zoom) {
        scale.setX(zoom);
        scale.setY(zoom);
    }

    /** Zooms in for a positive number of steps, and out for a negative one, around the middle of the bottom edge. */
    public void zoom(double steps) {
        zoom(steps, new Point2D(viewport().getCenterX(), viewport().getMaxY()));
    }

    /** Zooms so that the point {@code at}, in the holder's coordinates, stays where it is on the screen. */
    private void zoom(double steps, Point2D at) {
        Point2D fixed = drawing.parentToLocal(scaled.parentToLocal(at));
        Point2D inViewport = at.subtract(viewport().getMinX(), viewport().getMinY());
        zoomedByUser = true;
        setZoom(Math.max(MIN_ZOOM, Math.min(3, scale.getX() * Math.pow(ZOOM_STEP, steps))));
        layout();
        Point2D corner = scaled.localToParent(drawing.localToParent(fixed)).subtract(inViewport);
        scrollBy(corner.getX() - viewport().getMinX());
        setVvalue(moved(0, corner.getY(), holder.getHeight() - viewport().getHeight()));
    }

    public void resetZoom() {
        refit(false);
    }

    /** Scales this drawing and later ones to fit completely, however small that makes them. */
    public void zoomToWhole() {
        refit(true);
    }

    private void refit(boolean toWhole) {
        shrinksToWhole = toWhole;
        zoomedByUser = false;
        fit();
    }

    private void scroll(ScrollEvent event) {
        if (event.isShortcutDown()) {
            zoom(Math.signum(event.getDeltaY()), new Point2D(event.getX(), event.getY()));
            event.consume();
        } else if (event.getDeltaX() == 0
                && holder.getHeight() <= getViewportBounds().getHeight() + 1) {
            scrollBy(-event.getDeltaY() * 2);
            event.consume();
        }
    }

    public void scrollBy(double pixels) {
        setHvalue(moved(
                getHvalue(), pixels, holder.getWidth() - getViewportBounds().getWidth()));
    }

    /** The part of the drawing that is in view, in its own coordinates. */
    public Bounds inView() {
        return allInView.get()
                ? new BoundingBox(0, 0, drawing.prefWidth(-1), drawing.prefHeight(-1))
                : drawing.parentToLocal(scaled.parentToLocal(viewport()));
    }

    /** Calls the listener whenever another part of the drawing may have come into view. */
    public void onViewChange(Runnable listener) {
        List.of(
                        allInView,
                        hvalueProperty(),
                        vvalueProperty(),
                        viewportBoundsProperty(),
                        scaled.boundsInParentProperty(),
                        holder.layoutBoundsProperty())
                .forEach(property -> property.addListener((changed, old, now) -> listener.run()));
    }

    private Bounds viewport() {
        Bounds size = getViewportBounds();
        return new BoundingBox(
                getHvalue() * Math.max(0, holder.getWidth() - size.getWidth()),
                getVvalue() * Math.max(0, holder.getHeight() - size.getHeight()),
                size.getWidth(),
                size.getHeight());
    }

    /** Scrolls to the bottom left, where the first words are. */
    public void scrollToStart() {
        ensureLaidOut();
        setHvalue(0);
        setVvalue(1);
        hideWhatIsOutOfView();
    }

    /** Scrolls to an area, with as much as possible of the words below it. An area near or beyond a side is centred. */
    public void focusOn(Bounds area) {
        ensureLaidOut();
        setVvalue(1);
        Bounds view = inView();
        if (area.getMinX() < view.getMinX() + view.getWidth() / 5
                || area.getMaxX() > view.getMaxX() - view.getWidth() / 5) {
            scrollBy((area.getCenterX() - view.getCenterX()) * scale.getX());
        }
        reveal(area);
        hideWhatIsOutOfView();
    }

    /** Scroll positions mean nothing until the new drawing has been laid out. */
    private void ensureLaidOut() {
        if (getSkin() == null || getViewportBounds().getWidth() == 0) {
            applyCss();
        }
        (getScene() == null || getViewportBounds().getWidth() > 0
                        ? this
                        : getScene().getRoot())
                .layout();
    }

    /** Scrolls as little as it takes to show an area of the drawing. If the area is too large, its bottom left is shown. */
    public void reveal(Bounds area) {
        layout();
        Bounds wanted = scaled.localToParent(drawing.localToParent(area));
        Bounds view = viewport();
        double right = Math.min(
                wanted.getMinX() - REVEAL_MARGIN - view.getMinX(),
                Math.max(0, wanted.getMaxX() + REVEAL_MARGIN - view.getMaxX()));
        double down = Math.max(
                wanted.getMaxY() + REVEAL_MARGIN - view.getMaxY(),
                Math.min(0, wanted.getMinY() - REVEAL_MARGIN - view.getMinY()));
        scrollBy(right);
        setVvalue(moved(getVvalue(), down, holder.getHeight() - view.getHeight()));
    }

    private static double moved(double value, double pixels, double range) {
        return range <= 0 ? value : Math.max(0, Math.min(1, value + pixels / range));
    }
}
