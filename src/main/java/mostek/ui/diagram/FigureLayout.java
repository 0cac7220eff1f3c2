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
    private static final double STEP_TO_RUN_ON = 13;

    private static final double MOST_WIDENING = 1.25;
    private static final double MOST_MORE_LINK_HEIGHT = 60;

    private static final double MOST_LESS_LINK_HEIGHT = 22;

    private final Figure figure;
    private final FigureSizes sizes;
    private final double widest;

    private final double moreLinkHeight;
    private final Map<FigureMark, Rectangle2D> boxes = new LinkedHashMap<>();

    /** The width of the column that each leaf and each foot needs. */
    private final Map<FigureMark, Double> columns = new HashMap<>();

    private final Map<FigureMark, Stretch> homes = new HashMap<>();

    /** The phrases that are drawn as a dot, because they are unary or their label is too wide. */
    private final Set<FigureMark> knobs = new HashSet<>();

    private double width;
    private double height;
    private double linkRoom = Double.MAX_VALUE;

    /** The part of a block that falls in one line, which may be the whole block. */
    private static final class Stretch {
        final Optional<FigureMark> tree;
        final List<FigureMark> leaves;
        final List<FigureMark> feet;
        final double width;
        /** The height above the baseline of each mark that has leaves in this segment. */
        final Map<FigureMark, Double> rises = new HashMap<>();

        double left;
        double baseline;

        Stretch(Figure.Block block, LineBreaks.Break from, LineBreaks.Break to, double width) {
            tree = block.tree();
            leaves = block.leaves().subList(from.leaf(), to.leaf());
            feet = block.feet().subList(from.foot(), to.foot());
            this.width = width;
        }
    }

    /** Only the figure's own ties influence the line breaks. Ties that a view adds later move nothing. */
    FigureLayout(Figure figure, FigureSizes sizes, double widest) {
        this(figure, sizes, widest, 1, 0);
    }

    private FigureLayout(Figure figure, FigureSizes sizes, double widest, double widening, double moreLinkHeight) {
        this.figure = figure;
        this.sizes = sizes;
        this.widest = widest;

        this.moreLinkHeight = moreLinkHeight;
        double room = widest - sizes.margins / 2;
        List<Stretch> line = new ArrayList<>();
        height = sizes.margins / 2 - (sizes == FigureSizes.CARD ? 0 : 4);
        for (Figure.Block block : figure.blocks()) {
            block.tree().ifPresent(this::measure);
            block.feet().forEach(this::measure);
            LineBreaks cutter = new LineBreaks(block, figure.ties(), this::column);
            List<LineBreaks.Break> breaks = cutter.within(room);
            for (int i = 1; i < breaks.size(); i++) {
                Stretch next = new Stretch(
                        block,
                        breaks.get(i - 1),
                        breaks.get(i),
                        widening * cutter.width(breaks.get(i - 1), breaks.get(i)));
                if (!line.isEmpty()
                        && (i > 1
                                || line.stream().mapToDouble(each -> each.width).sum() + next.width
                                        > widening * room)) {
                    placeLine(line);
                    height += sizes.margins / 2 + Math.max(0, moreLinkHeight) / 2;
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
    FigureLayout filling(Dimension2D room, boolean giveWay) {
        double wider = Math.max(
                1, Math.min(MOST_WIDENING, (room.getWidth() - sizes.margins / 2 - 1) / (width - sizes.margins / 2)));
        return new FigureLayout(
                figure,
                sizes,
                widest,
                sizes == FigureSizes.FULL ? 1 : wider,
                moreLinkHeightFor(room.getHeight() - height, giveWay));
    }

    /** The height to add to each line's links. The gap between two lines grows by half of that. */
    private double moreLinkHeightFor(double spare, boolean giveWay) {
        return spare >= 0
                ? Math.min(MOST_MORE_LINK_HEIGHT, Math.floor(spare / (1.5 * lines() - 0.5)))
                : giveWay ? Math.max(-MOST_LESS_LINK_HEIGHT, Math.floor(spare / lines())) : 0;
    }

    /** Records the column widths under a mark, and returns their sum. A label wider than its words widens them evenly. */
    private double measure(FigureMark mark) {
        double below = mark.children().stream().mapToDouble(this::measure).sum();
        double own = Math.max(below, sizes.room(mark));
        List<FigureMark> leaves = mark.leaves();
        leaves.forEach(leaf -> columns.merge(leaf, (own - below) / leaves.size(), Double::sum));
        return own;
    }

    private double column(FigureMark leaf) {
        return requireNonNull(columns.get(leaf));
    }

    private void placeLine(List<Stretch> line) {
        double tallest = line.stream()
                .mapToDouble(each -> each.tree.map(tree -> rise(tree, each)).orElse(0.0))
                .max()
                .orElse(0);
        int mostFeet = line.stream().mapToInt(each -> each.feet.size()).max().orElse(0);
        double baseline = height + Math.max(0, tallest) + (sizes == FigureSizes.CARD ? 0 : 14);
        // Long links need more height, or they would lie flat on top of each other.
        double footline = baseline
                + sizes.linkHeight
                + moreLinkHeight
                + (sizes == FigureSizes.TIGHT ? 0 : Math.min(sizes.linkHeight / 3, Math.max(0, mostFeet - 6) * 3));
        double left = sizes.margins / 4;
        for (Stretch stretch : line) {
            stretch.left = left;
            stretch.baseline = baseline;
            Map<FigureMark, Column> places = spread(stretch.leaves, stretch);
            stretch.tree.ifPresent(tree -> place(tree, stretch, places));
            Map<FigureMark, Column> under = spread(stretch.feet, stretch);
            stretch.feet.forEach(
                    foot -> put(foot, requireNonNull(under.get(foot)).middle(), footline, stretch));
            left += stretch.width;
        }
        linkRoom = Math.min(linkRoom, footline - baseline - sizes.wordHeight());
        width = Math.max(width, left);
        height = footline + 10;
    }

    private record Column(double left, double right) {
        double middle() {
            return (left + right) / 2;
        }
    }

    private Map<FigureMark, Column> spread(List<FigureMark> words, Stretch stretch) {
        double spare = (stretch.width - words.stream().mapToDouble(this::column).sum()) / words.size();
        Map<FigureMark, Column> places = new HashMap<>();
        double at = stretch.left;
        for (FigureMark word : words) {
            places.put(word, new Column(at, at + column(word) + spare));
            at += column(word) + spare;
        }
        return places;
    }

    /** Records and returns the mark's height above the baseline, or -1 if it has no leaf in the segment. */
    private double rise(FigureMark mark, Stretch stretch) {
        double below = mark.children().stream()
                .mapToDouble(child -> rise(child, stretch))
                .max()
                .orElse(stretch.leaves.contains(mark) ? 0 : -1);
        if (below >= 0) {
            stretch.rises.put(mark, below + step(mark, stretch));
        }
        return stretch.rises.getOrDefault(mark, -1.0);
    }

    /** The vertical distance from a mark down to its highest child. */
    private double step(FigureMark mark, Stretch stretch) {
        if (mark.children().isEmpty() || mark.kind() == FigureMark.Kind.ROW) {
            return 0;
        }
        if (homes.containsKey(mark)) {
            List<FigureMark> here =
                    mark.children().stream().filter(stretch.rises::containsKey).toList();
            return here.stream().allMatch(homes::containsKey) ? 0 : STEP_TO_RUN_ON;
        }
        return mark.children().size() > 1
                ? sizes.stepToChildren
                : onlyRenames(mark) ? FigureSizes.KNOB + 9 : sizes.stepToOnlyChild;
    }

    private static boolean onlyRenames(FigureMark mark) {
        return mark.kind() == FigureMark.Kind.NAME
                && mark.children().size() == 1
                && !mark.children().get(0).children().isEmpty();
    }

    private Column place(FigureMark mark, Stretch stretch, Map<FigureMark, Column> places) {
        List<FigureMark> here =
                mark.children().stream().filter(stretch.rises::containsKey).toList();
        List<Column> below =
                here.stream().map(child -> place(child, stretch, places)).toList();
        Column own = below.isEmpty()
                ? places.getOrDefault(mark, new Column(0, 0))
                : new Column(below.get(0).left, below.get(below.size() - 1).right);
        if (!homes.containsKey(mark)) {
            if (onlyRenames(mark)
                    || (mark.kind() == FigureMark.Kind.NAME && sizes.width(mark) + 10 > own.right - own.left)) {
                knobs.add(mark);
            }
            double centre =
                    here.isEmpty() ? own.middle() : (centreX(here.get(0)) + centreX(here.get(here.size() - 1))) / 2;
            double half = Math.min(own.right - own.left, widthOf(mark) + sizes.gap) / 2;
            put(
                    mark,
                    Math.max(own.left + half, Math.min(own.right - half, centre)),
                    stretch.baseline - stretch.rises.getOrDefault(mark, 0.0),
                    stretch);
        }
        return own;
    }

    private double widthOf(FigureMark mark) {
        return knobs.contains(mark) ? FigureSizes.KNOB : sizes.width(mark);
    }

    private void put(FigureMark mark, double x, double y, Stretch home) {
        double high = knobs.contains(mark) ? FigureSizes.KNOB : sizes.height(mark);
        boxes.put(
                mark,
                new Rectangle2D(Math.round(x) - widthOf(mark) / 2, Math.round(y) - high / 2, widthOf(mark), high));
        homes.put(mark, home);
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
        Stretch own = requireNonNull(homes.get(parent));
        Stretch other = requireNonNull(homes.get(child));
        if (!own.equals(other)) {
            double runOn = Math.round(other.baseline - other.rises.getOrDefault(parent, 0.0));
            edge.addAll(List.of(
                    new LineTo(centreX(parent), bar),
                    new LineTo(own.left + own.width, bar),
                    new MoveTo(other.left, runOn),
                    new LineTo(centreX(child), runOn)));
        } else if (centreX(parent) != centreX(child)) {
            edge.addAll(List.of(new LineTo(centreX(parent), bar), new LineTo(centreX(child), bar)));
        }
        edge.add(new LineTo(centreX(child), box(child).getMinY()));
        return edge;
    }

    /** The smallest vertical gap between a line's leaves and its feet. */
    double linkRoom() {
        return linkRoom;
    }

    long lines() {
        return homes.values().stream().map(each -> each.baseline).distinct().count();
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
