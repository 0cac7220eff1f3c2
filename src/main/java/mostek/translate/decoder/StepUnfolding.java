package mostek.translate.decoder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;
import mostek.rules.UnfoldedRule;
import mostek.translate.grammar.TranslationOption;
import mostek.translate.trace.ChartEvent;
import mostek.translate.trace.Item;
import mostek.translate.trace.NodeExplanation;
import mostek.translate.trace.Production;

/**
 * Shows one step of the search as the merges of the minimal rules that its rule is made of. The topmost merge carries
 * the whole score.
 */
final class StepUnfolding {
    private final Map<Item, List<ChartEvent>> stepsBelow = new HashMap<>();

    private final Reviews reviews;

    StepUnfolding(Reviews reviews) {
        this.reviews = reviews;
    }

    /**
     * Whether unfolding would show a rejected rule. An allowed rule may have a layer that looks like one, and is then
     * shown whole.
     */
    private boolean showsRejected(UnfoldedRule layer) {
        return reviews.of(layer.rule().rule()).state() == Review.State.REJECTED
                || layer.inner().stream().anyMatch(this::showsRejected);
    }

    /** The merges and discards that an unfolded node stands on, parts first. */
    List<ChartEvent> stepsBelow(Item top) {
        return stepsBelow.getOrDefault(top, List.of());
    }

    /**
     * The top node of the unfolded step, or empty if the rule has no smaller rule inside. {@code inputs} has an item
     * for each input symbol.
     */
    Optional<Item> of(Hypothesis hypothesis, TranslationOption option, List<Item> inputs, NodeExplanation explanation) {
        Optional<UnfoldedRule> layers = option.evidence().unfolded().get().filter(layer -> !showsRejected(layer));
        Optional<SourcedRule> lift = option.unaryRule();
        if (layers.isEmpty() && lift.isEmpty()) {
            return Optional.empty();
        }
        UnfoldedRule whole = layers.orElseGet(() -> new UnfoldedRule(explanation.rule(), 0, inputs.size(), List.of()));
        UnfoldedRule top = lift.filter(any -> !whole.rule().rule().root().equals(hypothesis.label))
                .map(unary -> new UnfoldedRule(unary, 0, inputs.size(), List.of(whole)))
                .orElse(whole);
        List<ChartEvent> steps = new ArrayList<>();
        List<Item> parts = partsOf(top, inputs, explanation, steps);
        Item node = new Item.Node(
                hypothesis.start,
                hypothesis.end,
                Symbol.slot(hypothesis.label),
                new Production(
                        parts,
                        Optional.of(top.rule().rule()),
                        hypothesis.score
                                - parts.stream().mapToDouble(Item::score).sum(),
                        hypothesis.score));
        node.setExplanation(
                new NodeExplanation(top.rule(), explanation.detail(), explanation.anchors(), explanation.isNear()));
        stepsBelow.put(node, steps);
        return Optional.of(node);
    }

    private static List<Item> partsOf(
            UnfoldedRule layer, List<Item> inputs, NodeExplanation explanation, List<ChartEvent> steps) {
        List<Item> parts = new ArrayList<>();
        int at = layer.from();
        for (UnfoldedRule inner : layer.inner()) {
            parts.addAll(inputs.subList(at, inner.from()));
            parts.add(itemOf(inner, inputs, explanation, steps));
            at = inner.to();
        }
        parts.addAll(inputs.subList(at, layer.to()));
        return parts;
    }

    private static Item itemOf(
            UnfoldedRule layer, List<Item> inputs, NodeExplanation explanation, List<ChartEvent> steps) {
        Rule rule = layer.rule().rule();
        int start = inputs.get(layer.from()).start();
        Production way = Production.of(
                rule.isDiscard() ? List.of() : partsOf(layer, inputs, explanation, steps), Optional.of(rule), 0);
        ChartEvent step = rule.isDiscard()
                ? new ChartEvent.Discarded(new Item.Discard(start, way))
                : new ChartEvent.Merged(
                        new Item.Node(start, inputs.get(layer.to() - 1).end(), Symbol.slot(rule.root()), way));
        step.item().setExplanation(new NodeExplanation(layer.rule(), explanation.detail(), List.of(), false));
        steps.add(step);
        return step.item();
    }
}
