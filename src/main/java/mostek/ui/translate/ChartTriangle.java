package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.VPos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import mostek.corpus.Span;
import mostek.rules.Symbol;
import mostek.translate.trace.Derivation;
import mostek.translate.trace.Item;
import mostek.ui.common.RuleText;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.Fonts;

/**
 * The chart: a cell for each span, centred over its words. Only the cells in view are drawn, and the words stay at the
 * foot of the view, so a long sentence is as quick and as legible as a short one.
 */
final class ChartTriangle extends Pane {
    private static final double ROW = 42;
    private static final double FOOT = 38;
    private static final double MARGIN = 10;
    private static final double CHIP = 16;

    private final Replay replay;
    private final RuleText names;
    private final Consumer<Span> onClick;
    private final Font wordFont = Fonts.plain(13);
    private final Font nodeFont = Fonts.bold(11);
    private final Font anchorFont = Fonts.plain(11);
    private final Group content = new Group();
    private final Map<List<Object>, Node> drawn = new HashMap<>();
    private final int size;
    private final int rows;
    private final double column;

    ChartTriangle(Replay replay, RuleText names, Consumer<Span> onClick) {
        this.replay = replay;
        this.names = names;
        this.onClick = onClick;
        size = replay.words().size();
        rows = replay.height();
        double widest = replay.words().stream()
                .mapToDouble(word -> Fonts.width(word, wordFont))
                .max()
                .orElse(0);
        column = Math.max(88, Math.min(104, widest + 10));
        setPrefSize(size * column + 2 * MARGIN, rows * ROW + FOOT + MARGIN);
        content.setManaged(false);
        getChildren().add(content);
        getStyleClass().addAll("figure", "triangle");
    }

    Bounds boundsOf(Span span) {
        int length = Math.min(rows, span.end() - span.start());
        return new BoundingBox(
                MARGIN + (span.start() + (length - 1) / 2.0) * column, MARGIN + (rows - length) * ROW, column, ROW);
    }

    void draw(int step, Bounds inView) {
        List<Derivation> focus = replay.focus(step);
        Set<Item> current = focus.stream().map(Derivation::item).collect(Collectors.toSet());
        Set<Item> parts = replay.mergedAt(step);
        Function<Item, String> style =
                item -> current.contains(item) ? "new" : parts.contains(item) ? "merged" : "earlier";
        Map<List<Object>, Supplier<Node>> wanted = new LinkedHashMap<>();
        for (int length = 1; length <= rows; length++) {
            for (int start = 0; start + length <= size; start++) {
                Span span = new Span(start, start + length);
                if (boundsOf(span).intersects(inView)) {
                    List<Item> items = replay.contents(span, step);
                    items.sort(Comparator.comparing(item -> !current.contains(item) && !parts.contains(item)));
                    boolean isCurrent = replay.cell(step).equals(Optional.of(span));
                    wanted.put(
                            List.of(span, items, items.stream().map(style).toList(), isCurrent),
                            () -> cell(span, items, style, isCurrent));
                }
            }
        }
        double footTop = Math.min(getPrefHeight(), Math.max(FOOT, inView.getMaxY())) - FOOT;
        wanted.put(List.of(), () -> inFront(Widgets.styled(new Rectangle(0, 0, getPrefWidth(), FOOT), "word-row"), -1));
        for (int word = 0; word < size; word++) {
            int position = word;
            boolean covered = step < replay.lastStep()
                    && current.stream().anyMatch(item -> item.start() <= position && position < item.end());
            wanted.put(List.of(position, covered), () -> inFront(word(position, covered), -2));
        }
        // Unchanged nodes are kept, so that JavaFX need not style them again.
        drawn.keySet().retainAll(wanted.keySet());
        content.getChildren().retainAll(new HashSet<>(drawn.values()));
        wanted.forEach((key, make) -> {
            Node node = drawn.computeIfAbsent(key, unseen -> make.get());
            node.setLayoutY(node.getViewOrder() < 0 ? footTop : 0);
            if (node.getParent() == null) {
                content.getChildren().add(node);
            }
        });
    }

    private static Node inFront(Node node, int order) {
        node.setViewOrder(order);
        return node;
    }

    private Node word(int position, boolean covered) {
        Text text = new Text(MARGIN + position * column + 2, 4, replay.words().get(position));
        text.setFont(Fonts.width(text.getText(), wordFont) > column - 4 ? anchorFont : wordFont);
        text.setTextOrigin(VPos.TOP);
        text.setWrappingWidth(column - 4);
        text.setTextAlignment(TextAlignment.CENTER);
        return Widgets.styled(text, "ink", covered ? "covered" : "uncovered");
    }

    private Node cell(Span span, List<Item> items, Function<Item, String> style, boolean isCurrent) {
        Bounds box = boundsOf(span);
        Rectangle shape = rounded(box.getMinX() + 1, box.getMinY() + 1, column - 2, ROW - 2);
        Group cell = Widgets.styled(new Group(Widgets.styled(shape, "floor")), "chart-cell");
        List<Item> anchors =
                items.stream().filter(Item.Anchor.class::isInstance).toList();
        List<Item> solid =
                items.stream().filter(item -> !(item instanceof Item.Anchor)).toList();
        double offset = anchors.isEmpty() || solid.isEmpty() ? 0 : CHIP / 2 + 1;
        if (!solid.isEmpty()) {
            addNodes(cell, solid, box.getCenterX(), box.getCenterY() - offset, style);
        }
        if (!anchors.isEmpty()) {
            cell.getChildren()
                    .add(chip(
                            anchorText(anchors),
                            anchorFont,
                            box.getCenterX(),
                            box.getCenterY() + offset,
                            "anchor",
                            style.apply(anchors.get(0))));
        }
        if (isCurrent) {
            cell.getStyleClass().add("current");
        }
        cell.setId("cell-" + span.start() + "-" + span.end());
        cell.setOnMouseClicked(event -> onClick.accept(span));
        return cell;
    }

    /** Draws as many of a cell's nodes as fit, followed by the number of the rest, as in "+3". */
    private void addNodes(Group cell, List<Item> items, double centre, double y, Function<Item, String> style) {
        int shown = items.size();
        while (shown > 1 && widthOf(items, shown) > column - 6) {
            shown--;
        }
        double left = centre - widthOf(items, shown) / 2;
        for (Item item : items.subList(0, shown)) {
            double width = chipWidth(nodeText(item));
            cell.getChildren().add(chip(nodeText(item), nodeFont, left + width / 2, y, "phrase", style.apply(item)));
            left += width;
        }
        if (shown < items.size()) {
            String more = "+" + (items.size() - shown);
            cell.getChildren()
                    .add(Widgets.styled(
                            Fonts.centred(more, anchorFont, left + Fonts.width(more, anchorFont) / 2, y), "more"));
        }
    }

    private double widthOf(List<Item> items, int shown) {
        double more = shown < items.size() ? Fonts.width("+" + (items.size() - shown), anchorFont) : 0;
        return more
                + items.stream()
                        .limit(shown)
                        .mapToDouble(item -> chipWidth(nodeText(item)))
                        .sum();
    }

    private double chipWidth(String text) {
        return Fonts.width(text, nodeFont) + 11;
    }

    private static String nodeText(Item item) {
        return item instanceof Item.Node node
                ? node.label()
                : item instanceof Item.Discard ? tr("skip") : tr("unknown");
    }

    private String anchorText(List<Item> anchors) {
        List<Symbol> input = ((Item.Anchor) anchors.get(0)).symbols();
        String symbols = names.symbols(input) + (input.size() == 1 ? " …" : "");
        return anchors.size() == 1 && Fonts.width(symbols, anchorFont) < column - 12
                ? symbols
                : tr("{0} {0|anchor|anchors}", anchors.size());
    }

    private static Node chip(String text, Font font, double x, double y, String kind, String state) {
        double width = Fonts.width(text, font) + 8;
        Rectangle box = Widgets.styled(rounded(x - width / 2, y - CHIP / 2, width, CHIP), "box");
        return Widgets.styled(new Group(box, Fonts.centred(text, font, x, y)), "figure-mark", kind, state);
    }

    private static Rectangle rounded(double x, double y, double width, double height) {
        Rectangle shape = new Rectangle(x, y, width, height);
        shape.setArcWidth(8);
        shape.setArcHeight(8);
        return shape;
    }
}
