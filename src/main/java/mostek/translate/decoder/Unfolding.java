package mostek.translate.decoder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mostek.rules.Layer;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;
import mostek.translate.grammar.Option;
import mostek.translate.trace.Account;
import mostek.translate.trace.ChartEvent;
import mostek.translate.trace.Item;
import mostek.translate.trace.Production;

/** Shows one step of the search as the merges of the minimal rules that its rule is made of. The top one has the score. */
final class Unfolding {
    private final Map<Item, List<ChartEvent>> stepsBelow = new HashMap<>();

    private final Reviews reviews;

    Unfolding(Reviews reviews) {
        this.reviews = reviews;
    }

    /** A rule that stands may have a frame that looks like a rejected one. It is then shown whole. */
    private boolean showsRejected(Layer layer) {
        return reviews.of(layer.rule().rule()).state() == Review.State.REJECTED
                || layer.inner().stream().anyMatch(this::showsRejected);
    }

    /** The merges and discards that an unfolded node stands on, parts first. */
    List<ChartEvent> stepsBelow(Item top) {
        return stepsBelow.getOrDefault(top, List.of());
    }

    /** Empty for a rule that has no smaller one inside. {@code inputs} has an item for each symbol of its input. */
    Optional<Item> of(Hypothesis hypothesis, Option option, List<Item> inputs, Account account) {
        Optional<Layer> layers = option.grounds().unfolded().get().filter(layer -> !showsRejected(layer));
        Optional<SourcedRule> lift = option.lift();
        if (layers.isEmpty() && lift.isEmpty()) {
            return Optional.empty();
        }
        Layer whole = layers.orElseGet(() -> new Layer(account.rule(), 0, inputs.size(), List.of()));
        Layer top = lift.filter(any -> !whole.rule().rule().root().equals(hypothesis.label))
                .map(unary -> new Layer(unary, 0, inputs.size(), List.of(whole)))
                .orElse(whole);
        List<ChartEvent> steps = new ArrayList<>();
        List<Item> parts = partsOf(top, inputs, account, steps);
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
        node.setAccount(new Account(top.rule(), account.detail(), account.anchors(), account.isNear()));
        stepsBelow.put(node, steps);
        return Optional.of(node);
    }

    private static List<Item> partsOf(Layer layer, List<Item> inputs, Account account, List<ChartEvent> steps) {
        List<Item> parts = new ArrayList<>();
        int at = layer.from();
        for (Layer inner : layer.inner()) {
            parts.addAll(inputs.subList(at, inner.from()));
            parts.add(itemOf(inner, inputs, account, steps));
            at = inner.to();
        }
        parts.addAll(inputs.subList(at, layer.to()));
        return parts;
    }

    private static Item itemOf(Layer layer, List<Item> inputs, Account account, List<ChartEvent> steps) {
        Rule rule = layer.rule().rule();
        int start = inputs.get(layer.from()).start();
        Production way = Production.of(
                rule.isDiscard() ? List.of() : partsOf(layer, inputs, account, steps), Optional.of(rule), 0);
        ChartEvent step = rule.isDiscard()
                ? new ChartEvent.Discarded(new Item.Discard(start, way))
                : new ChartEvent.Merged(
                        new Item.Node(start, inputs.get(layer.to() - 1).end(), Symbol.slot(rule.root()), way));
        step.item().setAccount(new Account(layer.rule(), account.detail(), List.of(), false));
        steps.add(step);
        return step.item();
    }
}
