package mostek.ui.diagram;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.PathElement;

/**
 * Places the marks of a figure, in as many lines as it needs. Leaves share a baseline and each subtree has columns of its
 * own, so nothing overlaps. A phrase is labelled in the line of its first word, and its edge continues in the next lines.
 */
final class FigureLayout {
    /** How far an edge that continues from the line before runs above the children that it leads to. */
    private static final double STEP_TO_CONTINUED_EDGE = 13;

    private static final double MAX_WIDENING = 1.25;
    private static final double MAX_LINK_GROWTH = 60;

    private static final double MAX_LINK_SHRINKAGE = 22;

    private final Figure figure;
    private final FigureSizes sizes;
    private final double maxWidth;

    private final double extraLinkHeight;
    private final Map<FigureMark, Rectangle2D> boxes = new LinkedHashMap<>();

    /** The width of the column that each leaf and each foot needs. */
    private final Map<FigureMark, Double> columns = new HashMap<>();

    private final Map<FigureMark, Segment> segmentOf = new HashMap<>();

    /** The phrases that are drawn as a dot, because they are unary or their label is too wide. */
    private final Set<FigureMark> knobs = new HashSet<>();

    private double width;
    private double height;
    private double minLinkHeight = Double.MAX_VALUE;

    /** The part of a block that falls in one line, which may be the whole block. */
    private static final class Segment {
        final Optional<FigureMark> tree;
        final List<FigureMark> leaves;
        final List<FigureMark> feet;
        final double width;
        /** The height above the baseline of each mark that has leaves in this segment. */
        final Map<FigureMark, Double> rises = new HashMap<>();

        double left;
        double baseline;

        Segment(Figure.Block block, LineBreaks.Break from, LineBreaks.Break to, double width) {
            tree = block.tree();
            leaves = block.leaves().subList(from.leaf(), to.leaf());
            feet = block.feet().subList(from.foot(), to.foot());
            this.width = width;
        }
    }

    /** Only the figure's own ties influence the line breaks. Ties that a view adds later move nothing. */
    FigureLayout(Figure figure, FigureSizes sizes, double maxWidth) {
        this(figure, sizes, maxWidth, 1, 0);
    }

    private FigureLayout(Figure figure, FigureSizes sizes, double maxWidth, double widening, double extraLinkHeight) {
        this.figure = figure;
        this.sizes = sizes;
        this.maxWidth = maxWidth;

        this.extraLinkHeight = extraLinkHeight;
        double room = maxWidth - sizes.margins / 2;
        List<Segment> line = new ArrayList<>();
        height = sizes.margins / 2 - (sizes == FigureSizes.CARD ? 0 : 4);
        for (Figure.Block block : figure.blocks()) {
            block.tree().ifPresent(this::measure);
            block.feet().forEach(this::measure);
            LineBreaks breaker = new LineBreaks(block, figure.ties(), this::column);
            List<LineBreaks.Break> breaks = breaker.breaksWithin(room);
            for (int i = 1; i < breaks.size(); i++) {
                Segment next = new Segment(
                        block,
                        breaks.get(i - 1),
                        breaks.get(i),
                        widening * breaker.width(breaks.get(i - 1), breaks.get(i)));
                if (!line.isEmpty()
                        && (i > 1
                                || line.stream().mapToDouble(each -> each.width).sum() + next.width
                                        > widening * room)) {
                    placeLine(line);
                    height += sizes.margins / 2 + Math.max(0, extraLinkHeight) / 2;
                    line.clear();
                }
                line.add(next);
            }
        }
        placeLine(line);
        width += sizes.margins / 4;
        height += sizes == FigureSizes.CARD ? 1 : sizes.margins / 4;
    }

    /**
     * A layout with the same line breaks, which spends the spare room on wider gaps between words and on longer links. With
     * {@code mayShortenLinks}, a figure that is too high gets shorter links.
     */
    FigureLayout stretchedTo(Dimension2D room, boolean mayShortenLinks) {
        double wider = Math.max(
                1, Math.min(MAX_WIDENING, (room.getWidth() - sizes.margins / 2 - 1) / (width - sizes.margins / 2)));
        return new FigureLayout(
                figure,
                sizes,
                maxWidth,
                sizes == FigureSizes.FULL ? 1 : wider,
                extraLinkHeightFor(room.getHeight() - height, mayShortenLinks));
    }

    /** The height to add to each line's links. The gap between two lines grows by half of that. */
    private double extraLinkHeightFor(double spare, boolean mayShortenLinks) {
        return spare >= 0
                ? Math.min(MAX_LINK_GROWTH, Math.floor(spare / (1.5 * lines() - 0.5)))
                : mayShortenLinks ? Math.max(-MAX_LINK_SHRINKAGE, Math.floor(spare / lines())) : 0;
    }

    /** Records the column widths under a mark, and returns their sum. A label wider than its words widens them evenly. */
    private double measure(FigureMark mark) {
        double below = mark.children().stream().mapToDouble(this::measure).sum();
        double own = Math.max(below, sizes.columnWidth(mark));
        List<FigureMark> leaves = mark.leaves();
        leaves.forEach(leaf -> columns.merge(leaf, (own - below) / leaves.size(), Double::sum));
        return own;
    }

    private double column(FigureMark leaf) {
        return requireNonNull(columns.get(leaf));
    }

    private void placeLine(List<Segment> line) {
        double tallest = line.stream()
                .mapToDouble(each -> each.tree.map(tree -> rise(tree, each)).orElse(0.0))
                .max()
                .orElse(0);
        int mostFeet = line.stream().mapToInt(each -> each.feet.size()).max().orElse(0);
        double baseline = height + Math.max(0, tallest) + (sizes == FigureSizes.CARD ? 0 : 14);
        // Long links need more height, or they would lie flat on top of each other.
        double footline = baseline
                + sizes.linkHeight
                + extraLinkHeight
                + (sizes == FigureSizes.TIGHT ? 0 : Math.min(sizes.linkHeight / 3, Math.max(0, mostFeet - 6) * 3));
        double left = sizes.margins / 4;
        for (Segment segment : line) {
            segment.left = left;
            segment.baseline = baseline;
            Map<FigureMark, Column> places = spread(segment.leaves, segment);
            segment.tree.ifPresent(tree -> place(tree, segment, places));
            Map<FigureMark, Column> under = spread(segment.feet, segment);
            segment.feet.forEach(
                    foot -> put(foot, requireNonNull(under.get(foot)).middle(), footline, segment));
            left += segment.width;
        }
        minLinkHeight = Math.min(minLinkHeight, footline - baseline - sizes.wordHeight());
        width = Math.max(width, left);
        height = footline + 10;
    }

    private record Column(double left, double right) {
        double middle() {
            return (left + right) / 2;
        }
    }

    private Map<FigureMark, Column> spread(List<FigureMark> words, Segment segment) {
        double spare = (segment.width - words.stream().mapToDouble(this::column).sum()) / words.size();
        Map<FigureMark, Column> places = new HashMap<>();
        double at = segment.left;
        for (FigureMark word : words) {
            places.put(word, new Column(at, at + column(word) + spare));
            at += column(word) + spare;
        }
        return places;
    }

    /** Records and returns the mark's height above the baseline, or -1 if it has no leaf in the segment. */
    private double rise(FigureMark mark, Segment segment) {
        double below = mark.children().stream()
                .mapToDouble(child -> rise(child, segment))
                .max()
                .orElse(segment.leaves.contains(mark) ? 0 : -1);
        if (below >= 0) {
            segment.rises.put(mark, below + step(mark, segment));
        }
        return segment.rises.getOrDefault(mark, -1.0);
    }

    /** The vertical distance from a mark down to its highest child. */
    private double step(FigureMark mark, Segment segment) {
        if (mark.children().isEmpty() || mark.kind() == FigureMark.Kind.ROW) {
            return 0;
        }
        if (segmentOf.containsKey(mark)) {
            List<FigureMark> here =
                    mark.children().stream().filter(segment.rises::containsKey).toList();
            return here.stream().allMatch(segmentOf::containsKey) ? 0 : STEP_TO_CONTINUED_EDGE;
        }
        return mark.children().size() > 1
                ? sizes.stepToChildren
                : isUnaryPhrase(mark) ? FigureSizes.KNOB + 9 : sizes.stepToOnlyChild;
    }

    private static boolean isUnaryPhrase(FigureMark mark) {
        return mark.kind() == FigureMark.Kind.NAME
                && mark.children().size() == 1
                && !mark.children().get(0).children().isEmpty();
    }

    private Column place(FigureMark mark, Segment segment, Map<FigureMark, Column> places) {
        List<FigureMark> here =
                mark.children().stream().filter(segment.rises::containsKey).toList();
        List<Column> below =
                here.stream().map(child -> place(child, segment, places)).toList();
        Column own = below.isEmpty()
                ? places.getOrDefault(mark, new Column(0, 0))
                : new Column(below.get(0).left, below.get(below.size() - 1).right);
        if (!segmentOf.containsKey(mark)) {
            if (isUnaryPhrase(mark)
                    || (mark.kind() == FigureMark.Kind.NAME && sizes.width(mark) + 10 > own.right - own.left)) {
                knobs.add(mark);
            }
            double centre =
                    here.isEmpty() ? own.middle() : (centreX(here.get(0)) + centreX(here.get(here.size() - 1))) / 2;
            double half = Math.min(own.right - own.left, widthOf(mark) + sizes.gap) / 2;
            put(
                    mark,
                    Math.max(own.left + half, Math.min(own.right - half, centre)),
                    segment.baseline - segment.rises.getOrDefault(mark, 0.0),
                    segment);
        }
        return own;
    }

    private double widthOf(FigureMark mark) {
        return knobs.contains(mark) ? FigureSizes.KNOB : sizes.width(mark);
    }

    private void put(FigureMark mark, double x, double y, Segment segment) {
        double high = knobs.contains(mark) ? FigureSizes.KNOB : sizes.height(mark);
        boxes.put(
                mark,
                new Rectangle2D(Math.round(x) - widthOf(mark) / 2, Math.round(y) - high / 2, widthOf(mark), high));
        segmentOf.put(mark, segment);
    }

    FigureSizes sizes() {
        return sizes;
    }

    Set<FigureMark> marks() {
        return boxes.keySet();
    }

    boolean isKnob(FigureMark mark) {
        return knobs.contains(mark);
    }

    Rectangle2D box(FigureMark mark) {
        return requireNonNull(boxes.get(mark));
    }

    double centreX(FigureMark mark) {
        return box(mark).getMinX() + box(mark).getWidth() / 2;
    }

    /** The edge from a parent down to a child, drawn with right angles. */
    List<PathElement> edge(FigureMark parent, FigureMark child) {
        double top = box(parent).getMaxY();
        double bar = Math.round(box(parent).getMinY() + (box(parent).getHeight() + sizes.stepToChildren) / 2);
        List<PathElement> edge = new ArrayList<>(List.of(new MoveTo(centreX(parent), top)));
        Segment own = requireNonNull(segmentOf.get(parent));
        Segment other = requireNonNull(segmentOf.get(child));
        if (!own.equals(other)) {
            double continuedY = Math.round(other.baseline - other.rises.getOrDefault(parent, 0.0));
            edge.addAll(List.of(
                    new LineTo(centreX(parent), bar),
                    new LineTo(own.left + own.width, bar),
                    new MoveTo(other.left, continuedY),
                    new LineTo(centreX(child), continuedY)));
        } else if (centreX(parent) != centreX(child)) {
            edge.addAll(List.of(new LineTo(centreX(parent), bar), new LineTo(centreX(child), bar)));
        }
        edge.add(new LineTo(centreX(child), box(child).getMinY()));
        return edge;
    }

    /** The smallest vertical gap between a line's leaves and its feet. */
    double minLinkHeight() {
        return minLinkHeight;
    }

    long lines() {
        return segmentOf.values().stream().map(each -> each.baseline).distinct().count();
    }

    boolean fits(Dimension2D room) {
        return width <= room.getWidth() && height <= room.getHeight();
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }
}
