package mostek.ui.diagram;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.geometry.Rectangle2D;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.PathElement;

/**
 * Places the marks of a figure. Leaves share one baseline and each subtree has columns of its own, so nothing overlaps.
 * A block's feet are spread under its tree, whatever the links, so words never move while someone links them.
 */
final class FigureLayout {
    private final Look look;
    private final Map<Mark, Rectangle2D> boxes = new LinkedHashMap<>();
    private final Map<Mark, Double> columns = new HashMap<>();
    private final double margin;
    private final double baseline;
    private final double width;
    private final double height;

    FigureLayout(Figure figure, Look look) {
        this.look = look;
        margin = look == Look.CARD ? 11 : 26;
        double tallest = figure.blocks().stream()
                .flatMap(block -> block.tree().stream())
                .mapToDouble(this::rise)
                .max()
                .orElse(0);
        baseline = margin + tallest;
        int mostFeet = figure.blocks().stream()
                .mapToInt(block -> block.feet().size())
                .max()
                .orElse(0);
        // Long links need more height, or they would lie flat on top of each other.
        double footline =
                baseline + look.linkHeight + look.stepToOnlyChild * 0.7 + Math.min(40, Math.max(0, mostFeet - 6) * 3);
        double left = margin / 2;
        for (Figure.Block block : figure.blocks()) {
            double treeWidth = block.tree().map(this::column).orElse(0.0);
            double feetWidth = block.feet().stream().mapToDouble(this::column).sum();
            double blockWidth = Math.max(treeWidth, feetWidth);
            double start = left;
            block.tree().ifPresent(tree -> place(tree, start, blockWidth));
            double spare = (blockWidth - feetWidth) / block.feet().size();
            for (Mark foot : block.feet()) {
                put(foot, left + (column(foot) + spare) / 2, footline);
                left += column(foot) + spare;
            }
        }
        width = left + margin / 2;
        height = footline + margin;
    }

    private double rise(Mark mark) {
        double step = mark.children().size() > 1 ? look.stepToChildren : look.stepToOnlyChild;
        return mark.children().stream()
                .mapToDouble(child -> rise(child) + step)
                .max()
                .orElse(0);
    }

    private double column(Mark mark) {
        Double known = columns.get(mark);
        if (known == null) {
            known = Math.max(
                    look.width(mark) + look.gap,
                    mark.children().stream().mapToDouble(this::column).sum());
            columns.put(mark, known);
        }
        return known;
    }

    /** Shares any spare width among the leaves. */
    private void place(Mark mark, double left, double room) {
        List<Mark> children = mark.children();
        double spare = (room - children.stream().mapToDouble(this::column).sum()) / leaves(mark);
        double at = left;
        for (Mark child : children) {
            double childRoom = column(child) + spare * leaves(child);
            place(child, at, childRoom);
            at += childRoom;
        }
        double centre = children.isEmpty()
                ? left + room / 2
                : (centreX(children.get(0)) + centreX(children.get(children.size() - 1))) / 2;
        double half = (look.width(mark) + look.gap) / 2;
        put(mark, Math.max(left + half, Math.min(left + room - half, centre)), baseline - rise(mark));
    }

    private static int leaves(Mark mark) {
        return Math.max(
                1, mark.children().stream().mapToInt(FigureLayout::leaves).sum());
    }

    private void put(Mark mark, double x, double y) {
        double markWidth = look.width(mark);
        double markHeight = look.height(mark);
        boxes.put(
                mark,
                new Rectangle2D(Math.round(x) - markWidth / 2, Math.round(y) - markHeight / 2, markWidth, markHeight));
    }

    Set<Mark> marks() {
        return boxes.keySet();
    }

    Rectangle2D box(Mark mark) {
        return requireNonNull(boxes.get(mark));
    }

    double centreX(Mark mark) {
        return box(mark).getMinX() + box(mark).getWidth() / 2;
    }

    /** The edge from a parent down to a child, in right angles. */
    List<PathElement> edge(Mark parent, Mark child) {
        double top = box(parent).getMaxY();
        double bar = Math.round(top + (look.stepToChildren - look.height(parent)) / 2);
        List<PathElement> edge = new ArrayList<>(List.of(new MoveTo(centreX(parent), top)));
        if (centreX(parent) != centreX(child)) {
            edge.add(new LineTo(centreX(parent), bar));
            edge.add(new LineTo(centreX(child), bar));
        }
        edge.add(new LineTo(centreX(child), box(child).getMinY()));
        return edge;
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }
}
