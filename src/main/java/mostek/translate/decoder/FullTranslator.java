package mostek.translate.decoder;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mostek.corpus.Sentence;
import mostek.language.Language;
import mostek.rules.Reviews;
import mostek.translate.InputReader;
import mostek.translate.OutputWriter;
import mostek.translate.Translation;
import mostek.translate.model.Feature;
import mostek.translate.model.FeatureWeights;
import mostek.translate.model.Memory;
import mostek.translate.model.Part;
import mostek.translate.trace.ChartEvent;
import mostek.translate.trace.ChartTranslator;
import mostek.translate.trace.Narrator;
import mostek.translate.tuning.Tuner;

/** The working translator: all kinds of rule, agreement, inflection and the language model. */
public final class FullTranslator extends ChartTranslator {
    private static final int TUNING_LIST = 40;

    private final DecoderSetup setup;

    private final Language source;
    private final boolean unfolds;
    private final Map<String, List<String>> multiwords;

    /** {@code multiwords} are the written source tokens that the corpus splits, with their words. */
    public FullTranslator(DecoderSetup setup, Map<String, List<String>> multiwords) {
        this(setup, multiwords, false);
    }

    private FullTranslator(DecoderSetup setup, Map<String, List<String>> multiwords, boolean unfolds) {
        super(new InputReader(
                setup.model()::knowsWord, setup.model().languages().source().tokenizer(), multiwords));
        this.setup = setup;
        this.unfolds = unfolds;
        this.multiwords = multiwords;
        source = setup.model().languages().source();
    }

    public DecoderSetup setup() {
        return setup;
    }

    public FullTranslator with(FeatureWeights weights, Set<Part> without) {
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
    public Optional<Memory.Recalled> recall(Sentence sentence) {
        return setup.uses(Part.MEMORY) ? setup.model().memory.recall(sentence, setup.reviews()) : Optional.empty();
    }

    @Override
    public int longestStretch() {
        return 80;
    }

    @Override
    public Narrator narrator(Sentence sentence) {
        return new Narrator(sentence.forms(), setup.model()::knowsWord);
    }

    @Override
    public List<Translation> translate(Sentence sentence, int count, Consumer<ChartEvent> listener) {
        Optional<Recorder> recorder = listener.equals(SILENT)
                ? Optional.empty()
                : Optional.of(new Recorder(sentence.forms(), setup.weights(), unfolds, listener));
        Optional<Memory.Recalled> recalled = recall(sentence);
        List<Translation> translations = new ArrayList<>();
        recalled.ifPresent(pair -> translations.add(Translation.recalled(pair.target())));
        boolean settled =
                recalled.isPresent() && ((count == 1 && recorder.isEmpty()) || sentence.size() > longestStretch());
        List<Hypothesis> found = settled
                ? List.of()
                : new FullChart(
                                setup,
                                source.sourceWords(sentence),
                                recorder.isPresent() ? recorder.get() : FullChart.Observer.NONE,
                                Optional.empty())
                        .search();
        OutputWriter writer =
                new OutputWriter(sentence, setup.model().languages().target());
        Set<String> texts =
                new HashSet<>(translations.stream().map(Translation::text).toList());
        List<Hypothesis> distinct = found.stream()
                .filter(each -> texts.add(translation(each, writer).text()))
                .limit(count - translations.size())
                .toList();
        distinct.forEach(each -> translations.add(translation(each, writer)));
        recorder.ifPresent(steps -> steps.finish(
                recalled.map(Memory.Recalled::rule),
                distinct,
                translations.get(0).partial()));
        return translations;
    }

    /** The n-best list that tuning works on. */
    public List<Tuner.Entry> candidates(Sentence sentence) {
        return translate(sentence, TUNING_LIST, SILENT).stream()
                .map(each -> {
                    float[] features = new float[Feature.COUNT];
                    Stream.of(Feature.values())
                            .forEach(feature ->
                                    features[feature.slot] = each.features().getOrDefault(feature.label(), 0f));
                    return new Tuner.Entry(each.text(), features);
                })
                .toList();
    }

    static Translation translation(Hypothesis hypothesis, OutputWriter writer) {
        BitSet unknown = new BitSet();
        hypothesis.collectUnknown(unknown);
        Map<String, Float> features = new LinkedHashMap<>();
        Stream.of(Feature.values())
                .forEach(feature -> features.put(feature.label(), hypothesis.features[feature.slot]));
        return new Translation(
                writer.write(hypothesis.words, i -> hypothesis.origins[i] >= 0 && unknown.get(hypothesis.origins[i])),
                hypothesis.score,
                !unknown.isEmpty(),
                features);
    }
}
