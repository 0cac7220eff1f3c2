package mostek.translate.decoder;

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
    private final Map<String, List<String>> multiwords;

    /** {@code multiwords} are the written source tokens that the corpus splits, with their words. */
    public FullTranslator(DecoderSetup setup, Map<String, List<String>> multiwords) {
        super(new InputReader(
                setup.model()::knowsWord, setup.model().languages().source().tokenizer(), multiwords));
        this.setup = setup;
        this.multiwords = multiwords;
        source = setup.model().languages().source();
    }

    public DecoderSetup setup() {
        return setup;
    }

    public FullTranslator with(FeatureWeights weights, Set<Part> without) {
        return new FullTranslator(
                new DecoderSetup(setup.model(), weights, without, setup.reviews(), setup.beam()), multiwords);
    }

    public FullTranslator with(Reviews reviews, int beam) {
        return new FullTranslator(
                new DecoderSetup(setup.model(), setup.weights(), setup.without(), reviews, beam), multiwords);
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
                : Optional.of(new Recorder(sentence.forms(), setup.weights(), listener));
        List<Hypothesis> found = new FullChart(
                        setup,
                        source.sourceWords(sentence),
                        recorder.isPresent() ? recorder.get() : FullChart.Observer.NONE,
                        Optional.empty())
                .search();
        OutputWriter writer =
                new OutputWriter(sentence, setup.model().languages().target());
        Set<String> texts = new HashSet<>();
        List<Hypothesis> distinct = found.stream()
                .filter(each -> texts.add(translation(each, writer).text()))
                .limit(count)
                .toList();
        List<Translation> translations =
                distinct.stream().map(each -> translation(each, writer)).toList();
        recorder.ifPresent(steps -> steps.finish(distinct, translations.get(0).partial()));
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
