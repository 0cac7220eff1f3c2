package mostek.translate.decoder;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mostek.corpus.Link;
import mostek.language.synthesis.Joint;
import mostek.rules.CountedRule;
import mostek.rules.Rule;
import mostek.rules.Symbol;
import mostek.translate.model.Basis;
import mostek.translate.model.FeatureWeights;
import mostek.translate.model.Match;
import mostek.translate.model.Option;
import mostek.translate.trace.Account;
import mostek.translate.trace.ChartEvent;
import mostek.translate.trace.Derivation;
import mostek.translate.trace.Item;
import mostek.translate.trace.Production;

/** Turns the steps of the working translator's search into the items and events that the debugger shows. */
final class Recorder implements FullChart.Observer {
    private final List<String> words;
    private final FeatureWeights weights;
    private final Consumer<ChartEvent> listener;
    private final Map<Hypothesis, Item> items = new HashMap<>();
    private final Map<Match, Item.Anchor> anchors = new HashMap<>();

    private record InPairs(Match match) implements Item.Outlook {
        @Override
        public Map<Symbol, Integer> continuations() {
            return match.continuations();
        }

        @Override
        public List<CountedRule> awaitedRules() {
            return match.awaitedRules();
        }

        @Override
        public boolean countsRules() {
            return false;
        }
    }

    Recorder(List<String> words, FeatureWeights weights, Consumer<ChartEvent> listener) {
        this.words = words;
        this.weights = weights;
        this.listener = listener;
    }

    @Override
    public void anchored(Match match, List<Hypothesis> fillers) {
        Item.Anchor anchor = new Item.Anchor(
                match.start,
                match.end,
                match.symbols,
                new InPairs(match),
                Production.of(inputs(match.symbols, match.start, fillers), Optional.empty(), 0));
        anchors.put(match, anchor);
        listener.accept(new ChartEvent.Anchored(anchor));
    }

    @Override
    public void kept(Hypothesis hypothesis) {
        Item item = itemOf(hypothesis);
        if (item instanceof Item.Node node) {
            listener.accept(new ChartEvent.Merged(node));
        } else if (item instanceof Item.Discard discard) {
            listener.accept(new ChartEvent.Discarded(discard));
        } else if (item instanceof Item.Unknown unknown) {
            listener.accept(new ChartEvent.PassedThrough(unknown));
        } else if (hypothesis.step.option() == null) {
            listener.accept(new ChartEvent.Joined(item));
        }
        Joint.Demand repair = hypothesis.joint.repair();
        if (repair != null) {
            int[] changed = IntStream.range(0, hypothesis.words.length)
                    .filter(i -> !hypothesis.words[i].form.equals(hypothesis.given[i].form))
                    .toArray();
            listener.accept(new ChartEvent.Inflected(
                    item,
                    IntStream.of(changed)
                            .mapToObj(i -> hypothesis.given[i].form)
                            .toList(),
                    IntStream.of(changed)
                            .mapToObj(i -> hypothesis.words[i].form)
                            .toList(),
                    repair));
        }
    }

    @Override
    public void packed(Hypothesis winner, Hypothesis loser) {
        if (itemOf(winner) instanceof Item.Node node && itemOf(loser) instanceof Item.Node other) {
            listener.accept(new ChartEvent.Packed(node, other.best()));
        }
    }

    @Override
    public void refused(Hypothesis hypothesis) {
        listener.accept(new ChartEvent.Refused(itemOf(hypothesis), requireNonNull(hypothesis.joint.clash())));
    }

    @Override
    public void pruned(List<Hypothesis> dropped, int kept) {
        listener.accept(new ChartEvent.Pruned(dropped.stream().map(this::itemOf).toList(), kept));
    }

    @Override
    public void lookedUp(Match word) {
        listener.accept(new ChartEvent.LookedUp(new Item.Sequence(word.start, word.end), word.count()));
    }

    @Override
    public void abandoned(Match anchor) {
        Optional.ofNullable(anchors.get(anchor)).map(ChartEvent.Abandoned::new).ifPresent(listener);
    }

    @Override
    public void rejected(Match.Stretch stretch, Rule rule) {
        listener.accept(new ChartEvent.Rejected(new Item.Sequence(stretch.start(), stretch.end()), rule));
    }

    void finish(List<Hypothesis> bestFirst, boolean partial) {
        Derivation best = derivationOf(bestFirst.get(0));
        listener.accept(new ChartEvent.Finished(
                best.item(),
                best.pieces(),
                partial,
                bestFirst.stream().map(this::derivationOf).toList()));
    }

    Derivation derivationOf(Hypothesis hypothesis) {
        return Derivation.best(itemOf(hypothesis));
    }

    private Item itemOf(Hypothesis hypothesis) {
        Item known = items.get(hypothesis);
        if (known == null) {
            known = newItem(hypothesis);
            known.setForms(hypothesis.forms());
            known.setScoreParts(() -> weights.parts(hypothesis.features));
            items.put(hypothesis, known);
        }
        return known;
    }

    /** A merge with nothing but left-out words on one side builds no new node. */
    private Item newItem(Hypothesis hypothesis) {
        Option option = hypothesis.step.option();
        List<Hypothesis> parts = hypothesis.step.parts();
        double cost = hypothesis.score
                - parts.stream().mapToDouble(part -> part.score).sum();
        if (option == null || parts.stream().anyMatch(part -> part.words.length == 0)) {
            return new Item.Sequence(
                    hypothesis.start,
                    hypothesis.end,
                    new Production(
                            parts.stream().map(this::itemOf).toList(), Optional.empty(), cost, hypothesis.score));
        }
        if (option.basis().kind() == Basis.Kind.UNKNOWN) {
            return new Item.Unknown(
                    hypothesis.start,
                    words.get(hypothesis.start),
                    new Production(List.of(), Optional.empty(), cost, hypothesis.score));
        }
        boolean discards = hypothesis.words.length == 0;
        List<Item> inputs = inputs(option.input(), hypothesis.start, parts);
        Production way =
                new Production(discards ? List.of() : inputs, Optional.of(option.rule()), cost, hypothesis.score);
        Item item = discards
                ? new Item.Discard(hypothesis.start, way)
                : new Item.Node(hypothesis.start, hypothesis.end, Symbol.slot(hypothesis.label), way);
        item.setAccount(account(hypothesis, option, inputs));
        return item;
    }

    private List<Item> inputs(List<Symbol> symbols, int start, List<Hypothesis> fillers) {
        List<Item> inputs = new ArrayList<>();
        Iterator<Hypothesis> next = fillers.iterator();
        for (Symbol symbol : symbols) {
            int position =
                    inputs.isEmpty() ? start : inputs.get(inputs.size() - 1).end();
            inputs.add(symbol.slot() ? itemOf(next.next()) : new Item.Input(position, symbol.text()));
        }
        return inputs;
    }

    private Account account(Hypothesis hypothesis, Option option, List<Item> inputs) {
        List<Link> links = new ArrayList<>();
        for (int output = 0; output < option.words().length; output++) {
            for (int input = 0; input < inputs.size() && option.words()[output] != null; input++) {
                if (inputs.get(input) instanceof Item.Input word && word.start() == option.origins()[output]) {
                    links.add(Link.sure(input, output));
                }
            }
        }
        Match match = hypothesis.step.anchor();
        List<Item.Anchor> earlier = new ArrayList<>();
        for (Match before = match == null ? null : match.previous; before != null; before = before.previous) {
            Optional.ofNullable(anchors.get(before)).ifPresent(earlier::add);
        }
        return new Account(option.basis(), links, earlier);
    }
}
