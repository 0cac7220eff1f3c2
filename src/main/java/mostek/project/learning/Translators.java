package mostek.project.learning;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import mostek.corpus.Annotation;
import mostek.corpus.Sentence;
import mostek.language.Dictionary;
import mostek.language.LanguagePair;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.project.contents.TrimmedPair;
import mostek.support.Derived;
import mostek.translate.LineTranslator;
import mostek.translate.decoder.DecoderSetup;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.engines.Engine;
import mostek.translate.examples.Thesaurus;
import mostek.translate.grammar.RuleInventory;
import mostek.translate.model.EnginePart;
import mostek.translate.model.ModelBuilder;
import mostek.translate.model.TrainingPair;
import mostek.translate.model.TranslationModel;
import mostek.translate.paper.Beam;
import mostek.translate.paper.PlainTranslator;
import mostek.translate.patterns.PatternOptions;
import mostek.translate.steps.StepTranslator;
import mostek.translate.steps.TrainingData;
import org.jspecify.annotations.Nullable;

/** Builds a project's translators and keeps them current. Each can also be built with some pairs left out, for evaluation. */
public final class Translators {
    private final Project project;
    private final LanguagePair languages;
    private final Supplier<Dictionary> dictionary;
    private final CurrentRules rules;
    private final Supplier<Object> revision;
    private final Supplier<ModelBuilder> builder;
    private final Supplier<Thesaurus> thesaurus;
    private final Map<Engine, Training> trainings = new ConcurrentHashMap<>();
    private @Nullable Built latest;
    private volatile Optional<WarmStartModel> warmStart = Optional.empty();

    private record Built(
            List<Object> from, ModelBuilder builder, List<AnnotatedPair> pairs, FullTranslator translator) {}

    /** One engine, which is trained again only when its material has changed. */
    private static final class Training {
        private final Engine.Trainer trainer;
        private volatile @Nullable Trained trained;

        private record Trained(List<Object> from, LineTranslator translator) {}

        Training(Engine engine) {
            trainer = engine.newTrainer();
        }

        synchronized LineTranslator on(Engine.Material material) {
            DecoderSetup setup = material.chart().setup();
            List<Object> now = List.of(setup.model(), setup.reviews(), setup.without(), material.options());
            Trained known = trained;
            if (known == null || !now.equals(known.from)) {
                known = new Trained(now, trainer.train(material));
                trained = known;
            }
            return known.translator;
        }
    }

    /** {@code pairsRevision} changes with the pairs, and {@code supplementsRevision} with the imported files and weights. */
    Translators(
            Project project,
            LanguagePair languages,
            Supplier<Dictionary> dictionary,
            CurrentRules rules,
            Supplier<Object> pairsRevision,
            Supplier<Object> supplementsRevision) {
        this.project = project;
        this.languages = languages;
        this.dictionary = dictionary;
        this.rules = rules;
        revision = () -> List.of(pairsRevision.get(), supplementsRevision.get());
        builder = new Derived<>(
                supplementsRevision,
                () -> new ModelBuilder(languages, project.supplements().text()));
        thesaurus = new Derived<>(
                supplementsRevision, () -> new Thesaurus(project.supplements().synonyms()));
    }

    /**
     * Returns an engine's translator. The options matter only to an engine that {@link Engine#takesPatternOptions takes
     * them}.
     */
    public LineTranslator of(Engine engine, PatternOptions options, Set<Integer> leftOut) {
        return of(engine, options, leftOut, true);
    }

    /** Returns an engine's translator. Without {@code remembers}, it does not use the translation memory. */
    public LineTranslator of(Engine engine, PatternOptions options, Set<Integer> leftOut, boolean remembers) {
        FullTranslator chart =
                engine.hasChart() ? without(leftOut) : reviewed(built(leftOut).translator());
        return trainings
                .computeIfAbsent(engine, Training::new)
                .on(new Engine.Material(
                        chart.with(chart.setup().weights(), remembers ? Set.of() : Set.of(EnginePart.MEMORY)),
                        () -> data(leftOut, remembers),
                        thesaurus,
                        options));
    }

    /** Returns the translator of an engine that has no chart: patterns, examples or phrases. */
    public StepTranslator stepTranslator(Engine engine, PatternOptions options, Set<Integer> leftOut) {
        return (StepTranslator) of(engine, options, leftOut);
    }

    public PlainTranslator plainWithout(Set<Integer> leftOut) {
        return new PlainTranslator(
                rules.ofSureLinks(leftOut),
                project.items().reviews(),
                languages.source().tokenizer(),
                multiwords(),
                Beam.DEFAULT);
    }

    public static TrainingPair trainingPairOf(AnnotatedPair pair) {
        boolean finished = pair.work().values().stream().anyMatch(work -> work.status() == Annotation.Status.DONE);
        TrainingPair whole = new TrainingPair(
                pair.pair(),
                pair.usedAlignments(),
                pair.isBad()
                        ? TrainingPair.Standing.BAD
                        : finished ? TrainingPair.Standing.FINISHED : TrainingPair.Standing.OPEN);
        TrimmedPair trimmed = pair.trimmed();
        return trimmed.pair().target().size() == pair.pair().target().size()
                ? whole
                : new TrainingPair(
                        trimmed.pair(), trimmed.moved(whole.alignments()), whole.standing(), Optional.of(whole));
    }

    /** All sources of rules, with only these of the project's pairs. */
    public RuleInventory inventory(Collection<AnnotatedPair> pairs) {
        return new RuleInventory(languages, dictionary, project.items().reviews(), trainingPairsOf(pairs));
    }

    public FullTranslator full() {
        return without(Set.of());
    }

    /** The chart engine's translator, as if the project lacked the pairs with these numbers. */
    public FullTranslator without(Set<Integer> leftOut) {
        return reviewed(warmStart
                .filter(any -> leftOut.isEmpty())
                .flatMap(WarmStartModel::translator)
                .orElseGet(() -> built(leftOut).translator()));
    }

    private FullTranslator reviewed(FullTranslator translator) {
        return translator.with(project.items().reviews(), DecoderSetup.USUAL_BEAM);
    }

    /** Makes the first translations use the cached model, and keeps that cache current in the background. */
    public void useCache(Duration pause) {
        warmStart = Optional.of(new WarmStartModel(
                project,
                revision,
                () -> ModelCache.stored(project, languages, dictionary),
                () -> built(Set.of()),
                pause));
    }

    /** Stops the work in the background. */
    public void end() {
        warmStart.ifPresent(WarmStartModel::end);
    }

    private synchronized Built built(Set<Integer> leftOut) {
        List<Object> now = List.of(revision.get(), leftOut);
        if (latest == null || !latest.from().equals(now)) {
            List<AnnotatedPair> pairs = pairsBut(leftOut);
            Optional<FullTranslator> relinked = relinked(pairs, true);
            // Two models of a large project would not fit side by side.
            latest = null;
            trainings.values().forEach(training -> training.trained = null);
            ModelBuilder reader = builder.get();
            Built made = new Built(now, reader, pairs, relinked.orElseGet(() -> build(reader, pairs)));
            latest = made;
            warmStart
                    .filter(any -> leftOut.isEmpty())
                    .ifPresent(cache -> cache.onModelBuilt(now.get(0), made.translator()));
        }
        return latest;
    }

    /** Builds a chart translator without these pairs, and leaves the current one in place. */
    public FullTranslator buildSeparately(Set<Integer> leftOut) {
        return reviewed(build(builder.get(), pairsBut(leftOut)));
    }

    /** The chart translator as it would be after an edit of pairs or links. The edit is not made. */
    public FullTranslator after(Edit edit) {
        Map<Integer, AnnotatedPair> changed = new TreeMap<>();
        edit.after().forEach(pair -> changed.put(pair.id(), pair));
        project.pairs().forEach(pair -> changed.putIfAbsent(pair.id(), pair));
        List<AnnotatedPair> pairs = List.copyOf(changed.values());
        return reviewed(relinked(pairs, false)
                .orElseGet(() -> translatorOf(
                        builder.get().buildForTrial(trainingPairsOf(pairs), dictionary.get()), multiwords())));
    }

    private List<AnnotatedPair> pairsBut(Set<Integer> leftOut) {
        return project.pairs().stream()
                .filter(pair -> !leftOut.contains(pair.id()))
                .toList();
    }

    private static List<TrainingPair> trainingPairsOf(Collection<AnnotatedPair> pairs) {
        return pairs.stream().map(Translators::trainingPairOf).toList();
    }

    private FullTranslator translatorOf(TranslationModel model, Map<String, List<String>> multiwords) {
        return new FullTranslator(new DecoderSetup(model, project.supplements().weights()), multiwords);
    }

    private FullTranslator build(ModelBuilder reader, List<AnnotatedPair> pairs) {
        return translatorOf(reader.build(trainingPairsOf(pairs), dictionary.get()), multiwords());
    }

    /** Updates the latest translator to these pairs. The result is empty unless they differ from its own in links alone. */
    @SuppressWarnings("ReferenceEquality") // A pair that no edit has touched is the same object.
    private synchronized Optional<FullTranslator> relinked(List<AnnotatedPair> pairs, boolean isLatest) {
        Built old = latest;
        if (old == null || old.builder() != builder.get() || old.pairs().size() != pairs.size()) {
            return Optional.empty();
        }
        List<AnnotatedPair> changed = new ArrayList<>();
        for (int at = 0; at < pairs.size(); at++) {
            AnnotatedPair before = old.pairs().get(at);
            AnnotatedPair now = pairs.get(at);
            if (now != before) {
                if (!now.pair().equals(before.pair()) || now.isBad() != before.isBad()) {
                    return Optional.empty();
                }
                changed.add(now);
            }
        }
        return old.builder()
                .relinked(old.translator().setup().model(), trainingPairsOf(changed), isLatest)
                .map(model -> translatorOf(model, old.translator().multiwords()));
    }

    private synchronized TrainingData data(Set<Integer> leftOut, boolean remembers) {
        Built built = built(leftOut);
        DecoderSetup setup = built.translator().setup();
        return new TrainingData(
                built.pairs().stream()
                        .filter(pair -> !pair.isBad())
                        .map(pair -> built.builder().pair(pair.id()))
                        .toList(),
                setup.model(),
                setup.weights(),
                built.builder().monolingualText(),
                multiwords(),
                project.items().reviews(),
                remembers);
    }

    Map<String, List<String>> multiwords() {
        Map<String, List<String>> known = new HashMap<>();
        for (AnnotatedPair each : project.pairs()) {
            Sentence source = each.pair().source();
            source.multiwords()
                    .forEach(token ->
                            known.putIfAbsent(token.form(), source.forms().subList(token.start(), token.end())));
        }
        return known;
    }
}
