package mostek.ui.translate;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Dimension2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import mostek.corpus.Span;
import mostek.translate.trace.Derivation;
import mostek.translate.trace.Item;
import mostek.ui.common.RuleText;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.Fonts;

/**
 * The whole derivation as bars over the words. A bar with words is a rule that gives them, and a thin one joins the
 * bars below it.
 */
final class SpanChart extends Pane {
    private static final List<PseudoClass> STATES =
            Stream.of("later", "merged", "new").map(PseudoClass::getPseudoClass).toList();
    private static final PseudoClass COVERED = PseudoClass.getPseudoClass("covered");

    private final Replay replay;
    private final Map<Item, Node> bars = new LinkedHashMap<>();
    private final List<Node> words = new ArrayList<>();

    SpanChart(Replay replay, Dimension2D room, LinkedHighlighting highlighting, Consumer<Span> onWord) {
        this.replay = replay;
        List<Derivation> steps = replay.derivation();
        Font font = Fonts.plain(14);
        SpanLayout layout = layOut(steps, font, room);
        if (layout.words.get(0).y() != layout.words.get(layout.words.size() - 1).y()) {
            font = Fonts.plain(12);
            layout = layOut(steps, font, room);
        }
        for (int i = 0; i < steps.size(); i++) {
            addBar(steps.get(i), layout.bars.get(i), font, highlighting);
        }
        for (int i = 0; i < layout.words.size(); i++) {
            Span cell = new Span(i, i + 1);
            SpanLayout.Box box = layout.words.get(i);
            Node word = Widgets.withId(
                    Widgets.styled(new Group(shape(box), text(replay.words().get(i), box, font)), "span-word"),
                    "word-" + i);
            word.setOnMouseClicked(event -> onWord.accept(cell));
            words.add(word);
        }
        getChildren().addAll(words);
        getChildren().forEach(part -> part.setManaged(false));
        getStyleClass().add("figure");
        setPrefSize(layout.width, layout.height);
        setMinSize(USE_PREF_SIZE, USE_PREF_SIZE);
    }

    private SpanLayout layOut(List<Derivation> steps, Font font, Dimension2D room) {
        return SpanLayout.of(
                replay.words().stream()
                        .mapToDouble(word -> Fonts.width(word, font) + 7)
                        .toArray(),
                steps.stream()
                        .map(step -> new SpanLayout.Bar(
                                step.item().start(),
                                step.item().end(),
                                labelOf(step).isEmpty() ? 0 : Fonts.width(labelOf(step), font) + 4))
                        .toList(),
                room.getWidth(),
                room.getHeight());
    }

    /** The label of a bar: the words that the step's own rule produces, with "…" for each run of words from its slots. */
    private static String labelOf(Derivation step) {
        List<Derivation.Output> output = step.output();
        return output.stream().noneMatch(word -> word.from().equals(step.item()))
                ? ""
                : output.stream()
                        .map(word -> word.from().equals(step.item()) ? word.form() : "…")
                        .collect(joining(" "))
                        .replaceAll("…( …)+", "…");
    }

    private void addBar(Derivation step, List<SpanLayout.Box> parts, Font font, LinkedHighlighting highlighting) {
        Item item = step.item();
        Group bar = Widgets.styled(
                new Group(),
                "span-bar",
                item instanceof Item.Unknown ? "unknown" : step.forms().isEmpty() ? "left-out" : "made");
        parts.forEach(part -> bar.getChildren().add(shape(part)));
        if (!labelOf(step).isEmpty()) {
            bar.getChildren()
                    .add(text(
                            labelOf(step),
                            Collections.max(parts, Comparator.comparingDouble(SpanLayout.Box::width)),
                            font));
        }
        bar.setId("bar-" + item.start() + "-" + item.end());
        bar.setAccessibleText(ItemDetail.textOf(step, RuleText.PLAIN));
        highlighting.follow(bar, item);
        bars.put(item, bar);
        getChildren().add(bar);
    }

    private static Node shape(SpanLayout.Box box) {
        Rectangle shape = Widgets.styled(
                new Rectangle(Math.round(box.x()), box.y(), Math.round(box.width()), box.height()), "box");
        shape.setArcWidth(6);
        shape.setArcHeight(6);
        return shape;
    }

    /** Draws a label, shortened if need be: a bar that wraps onto two lines may have no segment wide enough for it. */
    private static Node text(String label, SpanLayout.Box box, Font font) {
        String shown = label;
        while (shown.length() > 2 && Fonts.width(shown, font) > box.width() + 2) {
            shown = shown.substring(0, shown.length() - 2) + "…";
        }
        return Fonts.centred(shown, font, box.x() + box.width() / 2, box.y() + box.height() / 2);
    }

    void show(int step) {
        boolean finished = step == replay.lastStep();
        List<Derivation> focus = finished ? List.of() : replay.focus(step);
        Set<Item> current = focus.stream().map(Derivation::item).collect(toSet());
        Set<Item> parts = replay.mergedAt(step);
        bars.forEach((item, bar) -> {
            int state = current.contains(item)
                    ? 2
                    : parts.contains(item) ? 1 : replay.stepOf(item).orElse(replay.lastStep()) > step ? 0 : -1;
            IntStream.range(0, STATES.size()).forEach(i -> bar.pseudoClassStateChanged(STATES.get(i), i == state));
        });
        Optional<Span> cell = replay.cell(step);
        IntStream.range(0, words.size())
                .forEach(i -> words.get(i)
                        .pseudoClassStateChanged(
                                COVERED,
                                cell.filter(span -> span.start() <= i && i < span.end())
                                        .isPresent()));
    }
}
