package mostek.ui.diagram;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.CubicCurve;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.shape.Rectangle;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/** Draws a figure. Links and outlines can be replaced without drawing the marks again. */
public final class FigureView extends Pane {
    private final FigureLayout layout;
    private final FigureSizes sizes;
    private final Group outlines = new Group();
    private final Group edges = new Group();
    private final Group marks = new Group();
    private final Group ties = new Group();
    private final Group badges = new Group();
    private final Map<FigureMark, Node> markNodes = new HashMap<>();

    /** In a {@link #lazy} view, the nodes that have not come into view yet, each with the layer that it will be added to. */
    private final Map<Node, Group> deferred = new LinkedHashMap<>();

    /** Draws the figure in one line, however wide, with its own ties. */
    public FigureView(Figure figure, FigureSizes sizes) {
        this(new FigureLayout(figure, sizes, Double.MAX_VALUE), figure.ties());
    }

    public FigureView(Arrangement arrangement, List<Figure.Tie> links) {
        this(arrangement.layout, links);
    }

    private FigureView(FigureLayout layout, List<Figure.Tie> links) {
        this.layout = layout;
        sizes = layout.sizes();
        for (FigureMark mark : layout.marks()) {
            if (!mark.children().isEmpty() && mark.kind() != FigureMark.Kind.ROW) {
                edges.getChildren().add(drawEdges(mark));
            }
            Node node = drawMark(mark);
            markNodes.put(mark, node);
            marks.getChildren().add(node);
        }
        // Everything is placed already, so a change in one layer need not lay out the window again.
        List.of(outlines, edges, ties, marks, badges).forEach(layer -> layer.setManaged(false));
        edges.setMouseTransparent(true);
        badges.setMouseTransparent(true);
        links.forEach(this::addTie);
        getChildren().addAll(outlines, edges, ties, marks, badges);
        getStyleClass().add("figure");
        setPrefSize(layout.width(), layout.height());
        setMinSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    }

    /**
     * A view that adds its nodes only as a {@link ZoomPane} shows them. That saves CSS work for a figure that is often
     * replaced.
     */
    public static FigureView lazy(Arrangement arrangement, List<Figure.Tie> links) {
        FigureView view = new FigureView(arrangement, links);
        for (Group layer : List.of(view.edges, view.ties, view.marks)) {
            layer.getChildren().forEach(node -> view.deferred.put(node, layer));
            layer.getChildren().clear();
        }
        return view;
    }

    private Node drawEdges(FigureMark parent) {
        Path path = new Path();
        parent.children().forEach(child -> path.getElements().addAll(layout.edge(parent, child)));
        path.getStyleClass().addAll("edge", styleOf(parent.kind()));
        path.getStyleClass().addAll(parent.styles());
        return path;
    }

    private Node drawMark(FigureMark mark) {
        Rectangle2D box = layout.box(mark);
        Rectangle shape = new Rectangle(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
        double arc = mark.kind() == FigureMark.Kind.SLOT ? box.getWidth() : 8;
        shape.setArcWidth(arc);
        shape.setArcHeight(arc);
        shape.getStyleClass().add("box");
        Group node = new Group(shape);
        if (layout.isKnob(mark)) {
            node.getStyleClass().add("knob");
        } else if (!mark.text().isEmpty()) {
            node.getChildren()
                    .add(Fonts.centred(
                            mark.text(),
                            sizes.font(mark.kind()),
                            layout.centreX(mark),
                            box.getMinY() + box.getHeight() / 2));
        }
        node.getStyleClass().addAll("figure-mark", styleOf(mark.kind()));
        node.getStyleClass().addAll(mark.styles());
        node.setAccessibleText(mark.text());
        return node;
    }

    private static String styleOf(FigureMark.Kind kind) {
        return kind == FigureMark.Kind.NAME ? "phrase" : kind.name().toLowerCase(Locale.ROOT);
    }

    public Node nodeOf(FigureMark mark) {
        return requireNonNull(markNodes.get(mark));
    }

    /** Draws a link: a thin line inside a wide invisible one that the mouse can hit. */
    public Node addTie(Figure.Tie tie) {
        Group link = new Group(curve(tie, "grip"), curve(tie, "stroke"));
        link.setUserData(tie);
        link.getStyleClass().add("tie");
        link.getStyleClass().addAll(tie.styles());
        ties.getChildren().add(link);
        return link;
    }

    private CubicCurve curve(Figure.Tie tie, String style) {
        double x1 = layout.centreX(tie.leaf());
        // A link to an earlier line leaves upwards.
        boolean up = layout.box(tie.foot()).getMinY() < layout.box(tie.leaf()).getMinY();
        double y1 =
                up ? layout.box(tie.leaf()).getMinY() : layout.box(tie.leaf()).getMaxY();
        double x2 = layout.centreX(tie.foot());
        double y2 =
                up ? layout.box(tie.foot()).getMaxY() : layout.box(tie.foot()).getMinY();
        double bend = (y2 - y1) * 0.4;
        CubicCurve curve = new CubicCurve(x1, y1, x1, y1 + bend, x2, y2 - bend, x2, y2);
        curve.setFill(null);
        // Without a stroke the curve has no bounds until CSS is applied, and would count as out of view.
        curve.setStroke(Color.TRANSPARENT);
        curve.getStyleClass().add(style);
        return curve;
    }

    /**
     * Outlines a part of the figure as one shape: a stroke in its colour, mostly covered by a narrower pale one.
     *
     * @param inner the marks inside the outline, its root first; it also follows their edges down to any other mark
     */
    public Outline addOutline(List<FigureMark> inner, String colour) {
        List<PathElement> shape = new ArrayList<>();
        for (FigureMark mark : inner) {
            shape.addAll(rectangle(layout.box(mark)));
            for (FigureMark child : mark.children()) {
                List<PathElement> edge = layout.edge(mark, child);
                LineTo end = (LineTo) edge.get(edge.size() - 1);
                end.setY(end.getY() - (inner.contains(child) ? 0 : 7));
                shape.addAll(edge);
            }
        }
        Group band = new Group(stroke(shape, "rim"), stroke(shape, "tint"));
        for (FigureMark mark : inner) {
            Rectangle2D box = layout.box(mark);
            Rectangle fill = new Rectangle(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
            fill.getStyleClass().add("inside");
            band.getChildren().add(fill);
        }
        band.getStyleClass().addAll("outline", colour);
        outlines.getChildren().add(band);
        Rectangle2D root = layout.box(inner.get(0));
        Badge badge = new Badge(colour, root.getMaxX() + 5, root.getMinY() - 12);
        badges.getChildren().add(badge);
        return new Outline(band, badge);
    }

    /** A drawn outline, and the badge at its root. */
    public record Outline(Node band, Badge badge) {}

    private static List<PathElement> rectangle(Rectangle2D box) {
        Rectangle2D inset =
                new Rectangle2D(box.getMinX() + 2, box.getMinY() + 2, box.getWidth() - 4, box.getHeight() - 4);
        return List.of(
                new MoveTo(inset.getMinX(), inset.getMinY()),
                new LineTo(inset.getMaxX(), inset.getMinY()),
                new LineTo(inset.getMaxX(), inset.getMaxY()),
                new LineTo(inset.getMinX(), inset.getMaxY()),
                new ClosePath());
    }

    private static Path stroke(List<PathElement> shape, String style) {
        Path path = new Path(shape);
        path.getStyleClass().add(style);
        return path;
    }

    /** The figure as a graph for export: a vertex for each mark, and an edge for each tree edge and each tie. */
    Graph<FigureMark, DefaultEdge> graph() {
        Graph<FigureMark, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
        layout.marks().forEach(graph::addVertex);
        layout.marks().forEach(mark -> mark.children().forEach(child -> graph.addEdge(mark, child)));
        ties.getChildren().stream()
                .map(link -> (Figure.Tie) link.getUserData())
                .forEach(tie -> graph.addEdge(tie.leaf(), tie.foot()));
        return graph;
    }

    /** Hides the nodes outside the given area, which a scroll pane would otherwise still paint. */
    public void paintOnly(Bounds inView) {
        // Adding to a layer changes the bounds, which calls this method again. So the nodes leave the map first.
        Map<Group, List<Node>> arriving = deferred.keySet().stream()
                .filter(part -> part.getBoundsInParent().intersects(inView))
                .collect(groupingBy(part -> requireNonNull(deferred.get(part))));
        arriving.values().forEach(parts -> parts.forEach(deferred::remove));
        arriving.forEach((layer, parts) -> layer.getChildren().addAll(parts));
        for (Group layer : List.of(outlines, edges, ties, marks, badges)) {
            layer.getChildren()
                    .forEach(node -> node.setVisible(node.getBoundsInParent().intersects(inView)));
        }
    }

    /** Removes ties, outlines and badges that {@link #addTie} or {@link #addOutline} returned. */
    public void remove(Collection<? extends Node> added) {
        List.of(outlines, ties, badges).forEach(layer -> layer.getChildren().removeAll(added));
    }
}
