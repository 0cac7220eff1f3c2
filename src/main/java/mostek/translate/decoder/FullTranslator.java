package mostek.translate.decoder;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mostek.language.Language;
import mostek.rules.Basis;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.RuleSense;
import mostek.translate.OutputWriter;
import mostek.translate.Translation;
import mostek.translate.comparison.AlignedTranslation;
import mostek.translate.grammar.ClauseRules;
import mostek.translate.grammar.SentenceRules;
import mostek.translate.grammar.TranslationOption;
import mostek.translate.grammar.UnusedRule;
import mostek.translate.line.InputLine;
import mostek.translate.line.InputReader;
import mostek.translate.model.EnginePart;
import mostek.translate.model.FeatureWeights;
import mostek.translate.model.ScoreFeature;
import mostek.translate.model.TranslationMemory;
import mostek.translate.model.TranslationModel;
import mostek.translate.trace.ChartEvent;
import mostek.translate.trace.ChartTranslator;
import mostek.translate.trace.Narrator;
import mostek.translate.tuning.Tuner;

/** The main engine. The chart chooses words, prepositions and their order, and the generator gives them their forms. */
public final class FullTranslator extends ChartTranslator {
    public static final int WIDE_BEAM = 32;

    private static final int TUNING_LIST = 40;

    private final DecoderSetup setup;

    private final Language source;
    private final ClauseRules clauses;
    private final boolean unfolds;
    private final Map<String, List<String>> multiwords;

    /** {@code multiwords} are the written source tokens that the corpus splits, with their words. */
    public FullTranslator(DecoderSetup setup, Map<String, List<String>> multiwords) {
        this(setup, multiwords, false);
    }

    private FullTranslator(DecoderSetup setup, Map<String, List<String>> multiwords, boolean unfolds) {
        super(InputReader.of(setup.model().languages().source(), setup.model()::knowsWord, multiwords));
        this.setup = setup;
        this.unfolds = unfolds;
        this.multiwords = multiwords;
        source = setup.model().languages().source();
        clauses = new ClauseRules(setup.model(), setup.reviews(), setup.without());
    }

    /** Prepares the search for a sentence. With {@code exhaustive}, rare translations are offered too. */
    SentenceSearch searchOf(InputLine sentence, boolean records, boolean exhaustive) {
        ClauseRules.Ordered ordered = clauses.order(source.sourceWords(sentence.words()), records);
        SentenceRules rules =
                new SentenceRules(setup.model(), ordered.words(), setup.without(), setup.reviews(), exhaustive);
        return new SentenceSearch(
                setup, ordered, rules, new Reranker(setup, clauses, ordered.words(), rules, sentence));
    }

    /** The words in the order in which the chart has them. */
    public ClauseRules.Ordered ordered(InputLine sentence) {
        return clauses.order(source.sourceWords(sentence.words()), false);
    }

    public Map<String, List<String>> multiwords() {
        return multiwords;
    }

    public DecoderSetup setup() {
        return setup;
    }

    public FullTranslator with(FeatureWeights weights, Set<EnginePart> without) {
        return new FullTranslator(
                new DecoderSetup(setup.model(), weights, without, setup.reviews(), setup.beam()), multiwords, unfolds);
    }

    public FullTranslator with(Reviews reviews, int beam) {
        return new FullTranslator(
                new DecoderSetup(setup.model(), setup.weights(), setup.without(), reviews, beam), multiwords, unfolds);
    }

    @Override
    public FullTranslator unfolding(boolean wanted) {
        return new FullTranslator(setup, multiwords, wanted);
    }

    @Override
    public Optional<TranslationMemory.Recalled> recall(InputLine sentence) {
        return setup.uses(EnginePart.MEMORY)
                ? setup.model()
                        .memory
                        .recall(sentence, setup.reviews(), setup.model().languages())
                : Optional.empty();
    }

    @Override
    public Narrator narrator(InputLine sentence) {
        return new Narrator(ordered(sentence).forms(), setup.model()::knowsWord);
    }

    @Override
    public List<Translation> translate(InputLine sentence, int count, Consumer<ChartEvent> listener) {
        Optional<TranslationMemory.Recalled> recalled = recall(sentence);
        List<Translation> translations = new ArrayList<>();
        recalled.ifPresent(pair -> translations.add(new OutputWriter(sentence, setup.model()).write(pair)));
        if (recalled.isPresent() && count == 1 && listener.equals(SILENT)) {
            return translations;
        }
        SentenceSearch search = searchOf(sentence, !listener.equals(SILENT), false);
        Optional<TraceRecorder> recorder =
                listener.equals(SILENT) ? Optional.empty() : Optional.of(search.recorder(unfolds, listener));
        recorder.ifPresent(TraceRecorder::begin);
        List<Reranker.Result> found = recalled.isPresent() && sentence.size() > longestSegment()
                ? List.of()
                : search.best(recorder.isPresent() ? recorder.get() : ChartObserver.NONE, count);
        List<Reranker.Result> results = found.stream()
                .filter(each -> recalled.isEmpty()
                        || !each.translation().text().equals(translations.get(0).text()))
                .limit(count - translations.size())
                .toList();
        results.forEach(each -> translations.add(each.translation()));
        recorder.ifPresent(steps -> steps.finish(
                recalled.map(TranslationMemory.Recalled::rule),
                results,
                translations.get(0).partial()));
        return translations;
    }

    /** Decodes a sentence by the rules alone, ignoring the translation memory. */
    public DecodingResult decode(InputLine sentence) {
        SentenceSearch search = searchOf(sentence, false, false);
        return DecodingResult.of(search.best(ChartObserver.NONE, 1).get(0), search);
    }

    public AlignedTranslation aligned(DecodingResult result) {
        return AlignedTranslation.of(result.source(), result.words(), setup.model().grammar);
    }

    /** The users' rules whose words are in the sentence, but which its translation does not obey. */
    public List<UnusedRule> unusedRules(InputLine sentence) {
        if (!setup.reviews().favoursAny() || sentence.size() > longestSegment()) {
            return List.of();
        }
        SentenceSearch search = searchOf(sentence, false, false);
        Reranker.Result best = search.best(ChartObserver.NONE, 1).get(0);
        SentenceRules rules = search.rules();
        Optional<String> recalled = recall(sentence).map(pair -> pair.target().text());
        if (recalled.isPresent()) {
            return ForcedTarget.same(recalled.get(), best.translation().text())
                    ? List.of()
                    : rules.obeyedRules().stream()
                            .filter(rule -> !after(
                                            List.of(setup.reviews().of(rule).with(Review.State.OPEN)))
                                    .decode(sentence)
                                    .forms()
                                    .equals(best.generated().forms()))
                            .map(rule -> new UnusedRule(rule, UnusedRule.Cause.MEMORY))
                            .toList();
        }
        return Stream.concat(
                        rules.unusedRules().stream(),
                        rules.directives().stream()
                                .filter(fit -> !best.generated().directives().contains(fit))
                                .map(fit -> new UnusedRule(fit.rule(), UnusedRule.Cause.NO_EFFECT)))
                .toList();
    }

    /**
     * Decodes each segment of a line by the rules alone. Pairs with this very line are held out, except for words that
     * no other pair has.
     */
    public List<DecodingResult> decodeSegments(String line) {
        InputLine sentence = read(line);
        return segmentsOf(sentence).stream()
                .map(withoutPairsOf(sentence, true)::decode)
                .toList();
    }

    /** A translator that works as if no pair had this sentence. */
    public FullTranslator holdingOut(InputLine sentence) {
        return withoutPairsOf(sentence, false);
    }

    private FullTranslator withoutPairsOf(InputLine sentence, boolean keepsRareWords) {
        TranslationModel model = setup.model().without(setup.model().memory.pairsWith(sentence), keepsRareWords);
        return model.equals(setup.model())
                ? this
                : new FullTranslator(
                        new DecoderSetup(model, setup.weights(), setup.without(), setup.reviews(), setup.beam()),
                        multiwords,
                        unfolds);
    }

    /**
     * The rules that translate one word by itself, best first, one for each sense. The position is in the order of the
     * chart.
     */
    public List<Rule> alternativesAt(InputLine sentence, int position) {
        Map<RuleSense, Rule> found = new LinkedHashMap<>();
        ChartObserver collector = new ChartObserver() {
            @Override
            public void kept(Hypothesis each) {
                TranslationOption option = each.option;
                if (option != null
                        && each.start == position
                        && each.end == position + 1
                        && each.size > 0
                        && option.evidence().basis() != Basis.UNKNOWN) {
                    found.putIfAbsent(
                            RuleSense.of(option.sourced().rule()),
                            option.sourced().rule());
                }
            }
        };
        // A preferred rule suppresses all others for its word, so the chart is also filled without the preferences.
        List<Review> undecided = setup.reviews().all().stream()
                .filter(review -> review.state() == Review.State.PREFERRED
                        && review.rule().input().size() == 1)
                .map(review -> review.with(Review.State.OPEN))
                .toList();
        for (Reviews reviews : undecided.isEmpty()
                ? List.of(setup.reviews())
                : List.of(setup.reviews(), setup.reviews().with(undecided))) {
            with(reviews, WIDE_BEAM).searchOf(sentence, false, false).cover(collector, null);
        }
        return List.copyOf(found.values());
    }

    /** A translator that also applies these review decisions. */
    public FullTranslator after(Collection<Review> decisions) {
        return with(setup.reviews().with(decisions), setup.beam());
    }

    /** The n-best list that tuning works on. */
    public List<Tuner.Entry> candidates(InputLine sentence) {
        return translate(sentence, TUNING_LIST, SILENT).stream()
                .map(each -> {
                    float[] features = new float[ScoreFeature.COUNT];
                    Stream.of(ScoreFeature.values())
                            .forEach(feature ->
                                    features[feature.index] = each.features().getOrDefault(feature.label(), 0f));
                    return new Tuner.Entry(each.text(), features);
                })
                .toList();
    }
}
