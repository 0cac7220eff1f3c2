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
import mostek.rules.Rule;
import mostek.rules.RuleOccurrence;
import mostek.rules.SenseLimit;

/** Makes the figure of a rule: its output tree over its input symbols, with slots as empty circles. */
public final class RuleFigure {
    private RuleFigure() {}

    /** {@code links} are the rule's word links, as in {@link RuleOccurrence#links}. {@code naming} gives each label's text. */
    public static Figure of(Rule limited, List<Link> links, UnaryOperator<String> naming) {
        // A sense limit such as [+markieren] is a condition, not an input word, so it is not drawn.
        Rule rule = SenseLimit.removedFrom(limited);
        List<FigureMark> feet = rule.input().stream()
                .map(symbol -> FigureMark.leaf(
                                symbol.slot() ? FigureMark.Kind.PHRASE : FigureMark.Kind.WORD,
                                symbol.slot() ? naming.apply(symbol.text()) : symbol.text())
                        .styled("foot"))
                .toList();
        if (rule.isDiscard() || rule.directive().isPresent()) {
            FigureMark placeholder = FigureMark.leaf(
                            FigureMark.Kind.WORD,
                            rule.directive().map(Directive::title).orElse(tr("left out")))
                    .styled("absent");
            return new Figure(
                    List.of(new Figure.Block(Optional.of(placeholder), feet)),
                    List.of(new Figure.Tie(placeholder, feet.get(0), List.of("dashed"))));
        }
        List<Figure.Tie> ties = new ArrayList<>();
        int[] slotPositions = rule.slotPositions();
        List<FigureMark> leaves = new ArrayList<>();
        FigureMark tree = body(relabelled(rule.body(), naming), "own", leaves, Body.Terminal::form, slot -> {
            FigureMark circle = FigureMark.leaf(FigureMark.Kind.SLOT, "");
            ties.add(new Figure.Tie(circle, feet.get(slotPositions[slot.index()]), List.of()));
            return circle;
        });
        links.forEach(link -> ties.add(new Figure.Tie(leaves.get(link.target()), feet.get(link.source()), List.of())));
        return new Figure(List.of(new Figure.Block(Optional.of(tree), feet)), ties);
    }

    /** A copy of a rule's body in which {@code naming} has replaced each phrase label. */
    public static Body relabelled(Body part, UnaryOperator<String> naming) {
        return part instanceof Body.Phrase phrase
                ? new Body.Phrase(
                        naming.apply(phrase.label()),
                        phrase.children().stream()
                                .map(child -> relabelled(child, naming))
                                .toList())
                : part;
    }

    /** The marks of a rule's body, in the given style; its words and filled slots are added to {@code leaves}. */
    public static FigureMark body(
            Body part,
            String style,
            List<FigureMark> leaves,
            Function<Body.Terminal, String> form,
            Function<Body.Slot, FigureMark> fillSlot) {
        if (part instanceof Body.Phrase phrase) {
            List<FigureMark> children = new ArrayList<>();
            phrase.children().forEach(child -> children.add(body(child, style, leaves, form, fillSlot)));
            return new FigureMark(FigureMark.Kind.PHRASE, phrase.label(), children).styled(style);
        }
        FigureMark leaf = part instanceof Body.Slot slot
                ? fillSlot.apply(slot)
                : FigureMark.leaf(FigureMark.Kind.WORD, form.apply((Body.Terminal) part))
                        .styled(style);
        leaves.add(leaf);
        return leaf;
    }
}
