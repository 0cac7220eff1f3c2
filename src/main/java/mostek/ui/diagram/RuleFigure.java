package mostek.ui.diagram;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import mostek.corpus.Directive;
import mostek.corpus.Link;
import mostek.rules.Body;
import mostek.rules.Occurrence;
import mostek.rules.Rule;
import mostek.rules.SenseLimit;

/** A rule as a small tree over its input, with slots as empty circles. */
public final class RuleFigure {
    private RuleFigure() {}

    /** {@code links} are the rule's word links, as in {@link Occurrence#links}. */
    public static Figure of(Rule rule, List<Link> links) {
        return of(rule, links, label -> label);
    }

    public static Figure of(Rule limited, List<Link> links, UnaryOperator<String> naming) {
        // A sense limit is no word of the input, and a directive has no tree.
        Rule rule = SenseLimit.removedFrom(limited);
        List<Mark> feet = rule.input().stream()
                .map(symbol -> Mark.leaf(
                                symbol.slot() ? Mark.Kind.PHRASE : Mark.Kind.WORD,
                                symbol.slot() ? naming.apply(symbol.text()) : symbol.text())
                        .styled("foot"))
                .toList();
        if (rule.isDiscard() || rule.directive().isPresent()) {
            Mark nothing = Mark.leaf(
                            Mark.Kind.WORD,
                            rule.directive().map(Directive::title).orElse(tr("left out")))
                    .styled("absent");
            return new Figure(
                    List.of(new Figure.Block(Optional.of(nothing), feet)),
                    List.of(new Figure.Tie(nothing, feet.get(0), List.of("dashed"))));
        }
        List<Figure.Tie> ties = new ArrayList<>();
        int[] slotPositions = rule.slotPositions();
        List<Mark> leaves = new ArrayList<>();
        Mark tree = body(renamed(rule.body(), naming), "own", leaves, Body.Terminal::form, slot -> {
            Mark circle = Mark.leaf(Mark.Kind.SLOT, "");
            ties.add(new Figure.Tie(circle, feet.get(slotPositions[slot.index()]), List.of()));
            return circle;
        });
        links.forEach(link -> ties.add(new Figure.Tie(leaves.get(link.target()), feet.get(link.source()), List.of())));
        return new Figure(List.of(new Figure.Block(Optional.of(tree), feet)), ties);
    }

    public static Body renamed(Body part, UnaryOperator<String> naming) {
        return part instanceof Body.Phrase phrase
                ? new Body.Phrase(
                        naming.apply(phrase.label()),
                        phrase.children().stream()
                                .map(child -> renamed(child, naming))
                                .toList())
                : part;
    }

    /** The marks of a rule's body, in the given style; its words and filled slots are added to {@code leaves}. */
    public static Mark body(
            Body part,
            String style,
            List<Mark> leaves,
            Function<Body.Terminal, String> form,
            Function<Body.Slot, Mark> fillSlot) {
        if (part instanceof Body.Phrase phrase) {
            List<Mark> children = new ArrayList<>();
            phrase.children().forEach(child -> children.add(body(child, style, leaves, form, fillSlot)));
            return new Mark(Mark.Kind.PHRASE, phrase.label(), children).styled(style);
        }
        Mark leaf = part instanceof Body.Slot slot
                ? fillSlot.apply(slot)
                : Mark.leaf(Mark.Kind.WORD, form.apply((Body.Terminal) part)).styled(style);
        leaves.add(leaf);
        return leaf;
    }
}
