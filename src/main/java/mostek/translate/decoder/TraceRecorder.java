package mostek.translate.decoder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import mostek.corpus.Span;
import mostek.language.generation.GrammarStep;
import mostek.language.generation.RuleWord;
import mostek.language.generation.TargetNode;
import mostek.language.generation.TargetTree;
import mostek.rules.Basis;
import mostek.rules.CountedRule;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;
import mostek.translate.Translation;
import mostek.translate.generation.GeneratedSentence;
import mostek.translate.grammar.ClauseRules;
import mostek.translate.grammar.DirectiveFit;
import mostek.translate.grammar.SentenceRules;
import mostek.translate.grammar.TranslationOption;
import mostek.translate.model.AnchorMatch;
import mostek.translate.model.FeatureWeights;
import mostek.translate.model.ScoreFeature;
import mostek.translate.trace.ChartEvent;
import mostek.translate.trace.Derivation;
import mostek.translate.trace.Item;
import mostek.translate.trace.NodeExplanation;
import mostek.translate.trace.Production;
import org.jspecify.annotations.Nullable;

/** Turns the steps of the main engine's search into the items and events that the debugger shows. */
final class TraceRecorder implements ChartObserver {
    private final ClauseRules.Ordered sentence;
    private final List<String> words;
    private final FeatureWeights weights;
    private final Consumer<ChartEvent> listener;
    private final Reranker reranker;
    private final Set<Hypothesis> announced = new HashSet<>();
    private final boolean unfolds;
    private final StepUnfolding unfolding;
    private final Map<Hypothesis, Item> items = new HashMap<>();
    private final Map<AnchorMatch, Item.Anchor> anchors = new HashMap<>();

    private record InPairs(AnchorMatch match) implements Item.Outlook {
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

    /** With {@code unfolds}, a large rule is shown as the minimal rules that it is made of. */
    TraceRecorder(
            ClauseRules.Ordered sentence,
            DecoderSetup setup,
            Reranker reranker,
            boolean unfolds,
            Consumer<ChartEvent> listener) {
        unfolding = new StepUnfolding(setup.reviews());
        this.reranker = reranker;
        this.unfolds = unfolds;
        this.sentence = sentence;
        words = sentence.forms();
        weights = setup.weights();
        this.listener = listener;
    }

    void begin() {
        sentence.moves().forEach(move -> listener.accept(built(move, 0, words.size())));
    }

    private static ChartEvent.Built built(GrammarStep change, int start, int end) {
        Item item = new Item.Sequence(start, end);
        item.setExplanation(NodeExplanation.of(ClauseRules.ruleOf(change.construction())));
        return new ChartEvent.Built(item, change);
    }

    @Override
    public void anchored(AnchorMatch match, List<Hypothesis> fillers) {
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
        announced.add(hypothesis);
        Item item = itemOf(hypothesis);
        unfolding.stepsBelow(item).forEach(listener);
        if (item instanceof Item.Node node) {
            listener.accept(new ChartEvent.Merged(node));
        } else if (item instanceof Item.Discard discard) {
            listener.accept(new ChartEvent.Discarded(discard));
        } else if (item instanceof Item.Unknown unknown) {
            listener.accept(new ChartEvent.PassedThrough(unknown));
        } else if (hypothesis.option == null) {
            listener.accept(new ChartEvent.Joined(item));
        }
    }

    @Override
    public void packed(Hypothesis winner, Hypothesis loser) {
        if (itemOf(winner) instanceof Item.Node node && itemOf(loser) instanceof Item.Node other) {
            listener.accept(new ChartEvent.Packed(node, other.best()));
        }
    }

    @Override
    public void refused(Span stretch, SentenceRules.Refusal refusal) {
        TranslationOption option = refusal.option();
        Item item = option.input().stream().anyMatch(Symbol::slot)
                        || option.output().size() == 0
                ? new Item.Sequence(stretch.start(), stretch.end())
                : new Item.Node(
                        stretch.start(),
                        stretch.end(),
                        Symbol.slot(option.label()),
                        Production.of(
                                inputs(option.input(), stretch.start(), List.of()),
                                Optional.of(option.sourced().rule()),
                                weights.score(option.features())));
        item.setExplanation(NodeExplanation.of(option.sourced()));
        listener.accept(new ChartEvent.Refused(
                item,
                option.output().content().stream().map(word -> word.form).toList(),
                refusal.reason().get()));
    }

    @Override
    public void pruned(List<Hypothesis> dropped, int kept) {
        listener.accept(new ChartEvent.Pruned(dropped.stream().map(this::itemOf).toList(), kept));
    }

    @Override
    public void lookedUp(AnchorMatch word) {
        listener.accept(new ChartEvent.LookedUp(new Item.Sequence(word.start, word.end), word.count()));
    }

    @Override
    public void abandoned(AnchorMatch anchor) {
        Optional.ofNullable(anchors.get(anchor)).map(ChartEvent.Abandoned::new).ifPresent(listener);
    }

    @Override
    public void rejected(Span stretch, Rule rule) {
        listener.accept(new ChartEvent.Rejected(new Item.Sequence(stretch.start(), stretch.end()), rule));
    }

    /** Reports the final candidates. A translation from memory comes before all that the search has found. */
    void finish(Optional<SourcedRule> recalled, List<Reranker.Result> bestFirst, boolean partial) {
        List<Derivation> candidates = new ArrayList<>();
        recalled.map(this::recall).ifPresent(candidates::add);
        bestFirst.forEach(
                result -> candidates.add(derivationOf(result, candidates.isEmpty() ? listener : event -> {})));
        listener.accept(new ChartEvent.Finished(
                candidates.get(0).item(),
                recalled.isPresent()
                        ? candidates.subList(0, 1)
                        : candidates.get(0).pieces(),
                partial,
                candidates,
                sentence.words()));
    }

    private Derivation recall(SourcedRule pair) {
        List<Symbol> input = words.stream().map(Symbol::word).toList();
        // The pair may be tokenised differently from the input.
        SourcedRule used = input.equals(pair.rule().input())
                ? pair
                : new SourcedRule(
                        new Rule(input, pair.rule().body()),
                        List.of(),
                        Basis.MEMORY,
                        pair.origins(),
                        () -> List.of(pair));
        Item.Node node = new Item.Node(
                0,
                words.size(),
                Symbol.slot(used.rule().root()),
                Production.of(inputs(input, 0, List.of()), Optional.of(used.rule()), Translation.RECALLED));
        node.setExplanation(NodeExplanation.of(used));
        listener.accept(new ChartEvent.Recalled(node));
        return Derivation.best(node);
    }

    /** The hypothesis with its words as the generator has left them. {@code steps} receives each frame and each change. */
    Derivation derivationOf(Reranker.Result result, Consumer<ChartEvent> steps) {
        Item joined = itemOf(result.hypothesis());
        if (announced.add(result.hypothesis())) {
            steps.accept(new ChartEvent.Joined(joined));
        }
        GeneratedSentence generated = reranker.generate(result.hypothesis(), true);
        Map<Integer, Item> frames = new HashMap<>();
        for (GeneratedSentence.FrameUse use : generated.frames()) {
            use.rule()
                    .get()
                    .map(rule -> new ChartEvent.Governed(
                            wordItem(use.requirement().filler(), rule),
                            use.requirement().government()))
                    .ifPresent(event -> {
                        frames.put(use.requirement().filler(), event.item());
                        steps.accept(event);
                    });
        }
        for (DirectiveFit fit : generated.directives()) {
            steps.accept(new ChartEvent.Directed(
                    wordItem(fit.position(), SourcedRule.of(fit.rule(), Basis.OWN)), fit.directive()));
        }
        TargetTree tree = generated.tree();
        List<ChartEvent.Built> changes = tree.steps.stream()
                .map(change -> built(change, change.source(), change.source() + 1))
                .toList();
        changes.forEach(steps);
        List<Item> passes = changes.stream().map(ChartEvent.Built::item).toList();
        List<Derivation.Output> given = new ArrayList<>(Derivation.best(joined).output());
        Iterator<RuleWord> spelled = result.hypothesis().spelledWords().iterator();
        given.removeIf(any -> spelled.next().has(RuleWord.GRAMMATICAL));
        Function<TargetNode, Item> makerOf = node -> node.index >= 0 && node.addedBy < 0
                ? given.get(node.index).from()
                : node.addedBy >= 0 && node.addedBy < passes.size()
                        ? passes.get(node.addedBy)
                        : frames.getOrDefault(node.origin, joined);
        Item whole = new Item.Sequence(
                joined.start(),
                joined.end(),
                new Production(
                        List.of(joined),
                        Optional.empty(),
                        result.translation().score() - joined.score(),
                        result.translation().score()));
        // A frame comes before all passes, so it has the first snapshot.
        whole.setGenerated(treeOf(
                tree.snapshot(),
                makerOf,
                step -> tree.snapshots.stream()
                        .skip(passes.indexOf(step) + 1L)
                        .findFirst()
                        .map(state -> treeOf(state, makerOf, any -> Optional.empty()))));
        whole.setScoreParts(() -> weights.parts(result.features()));
        return Derivation.best(whole);
    }

    private static Item.Generated treeOf(
            TargetTree.Snapshot state,
            Function<TargetNode, Item> makerOf,
            Function<Item, Optional<Item.Generated>> afterStep) {
        return new Item.Generated(
                IntStream.range(0, state.wordOrder().size())
                        .mapToObj(at -> new Derivation.Output(
                                state.words().get(at).form,
                                makerOf.apply(state.wordOrder().get(at))))
                        .toList(),
                GeneratedSentence.sentenceOf(state),
                state.wordOrder().stream().map(node -> node.origin).toList(),
                afterStep);
    }

    private static Item wordItem(int position, SourcedRule rule) {
        Item word = new Item.Sequence(position, position + 1, Production.of(List.of(), Optional.of(rule.rule()), 0));
        word.setExplanation(NodeExplanation.of(rule));
        return word;
    }

    /** A form for each word that the hypothesis's rules spell. */
    private List<String> formsOf(Hypothesis hypothesis) {
        Iterator<String> lemmas =
                reranker.generator.dictionaryForms(hypothesis.words()).iterator();
        List<String> forms = new ArrayList<>();
        hypothesis
                .spelledWords()
                .forEach(word ->
                        forms.add(word.has(RuleWord.GRAMMATICAL) ? "(" + word.word().form + ")" : lemmas.next()));
        return forms;
    }

    private Item itemOf(Hypothesis hypothesis) {
        Item known = items.get(hypothesis);
        if (known == null) {
            known = newItem(hypothesis);
            known.setForms(() -> formsOf(hypothesis));
            known.setScoreParts(() -> weights.parts(reranker.featuresOf(hypothesis)));
            items.put(hypothesis, known);
        }
        return known;
    }

    /** Makes the item for a hypothesis. A glue merge with only discarded words on one side becomes a sequence, not a node. */
    private Item newItem(Hypothesis hypothesis) {
        TranslationOption option = hypothesis.option;
        List<Hypothesis> parts = hypothesis.parts;
        double cost = hypothesis.score
                - parts.stream().mapToDouble(part -> part.score).sum();
        if (option == null || (option.output().words.isEmpty() && parts.stream().anyMatch(part -> part.size == 0))) {
            return new Item.Sequence(
                    hypothesis.start,
                    hypothesis.end,
                    new Production(
                            parts.stream().map(this::itemOf).toList(), Optional.empty(), cost, hypothesis.score));
        }
        if (option.evidence().basis() == Basis.UNKNOWN) {
            return new Item.Unknown(
                    hypothesis.start,
                    words.get(hypothesis.start),
                    new Production(List.of(), Optional.empty(), cost, hypothesis.score));
        }
        boolean discards = option.output().size() == 0 && hypothesis.end - hypothesis.start == 1;
        List<Item> inputs = inputs(option.input(), hypothesis.start, parts);
        boolean isEnding = option.evidence().basis() == Basis.FEATURE
                || !option.output().requirements.isEmpty();
        String detail = discards && isEnding
                ? words.get(hypothesis.start)
                : option.evidence().detail();
        NodeExplanation explanation = new NodeExplanation(
                option.sourced(),
                detail,
                anchorsBefore(hypothesis.anchor),
                option.features()[ScoreFeature.NEAR_WORDS.index] > 1);
        if (unfolds && !discards) {
            Optional<Item> unfolded = unfolding.of(hypothesis, option, inputs, explanation);
            if (unfolded.isPresent()) {
                return unfolded.get();
            }
        }
        Production way = new Production(
                discards ? List.of() : inputs, Optional.of(option.sourced().rule()), cost, hypothesis.score);
        Item item = discards
                ? new Item.Discard(hypothesis.start, way)
                : new Item.Node(hypothesis.start, hypothesis.end, Symbol.slot(hypothesis.label), way);
        item.setExplanation(explanation);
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

    private List<Item.Anchor> anchorsBefore(@Nullable AnchorMatch match) {
        List<Item.Anchor> earlier = new ArrayList<>();
        for (AnchorMatch before = match == null ? null : match.previous; before != null; before = before.previous) {
            Optional.ofNullable(anchors.get(before)).ifPresent(earlier::add);
        }
        return earlier;
    }
}
