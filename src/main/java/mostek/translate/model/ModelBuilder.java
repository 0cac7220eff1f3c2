package mostek.translate.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.language.Dictionary;
import mostek.language.LanguagePair;
import mostek.language.generation.TargetGrammar;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.StyleCounts;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.support.Background;
import org.jspecify.annotations.Nullable;

/** Trains models on a corpus that changes. The analysis of each pair is cached, so retraining after an edit is cheap. */
public final class ModelBuilder {
    private final LanguagePair languages;
    private final Synthesis synthesis;
    private final Map<Integer, Analysis> known = new HashMap<>();
    private final StoredExample.Cache cache = new StoredExample.Cache();
    private List<Word[]> lastText = List.of();
    private @Nullable TargetModel text;
    private List<StoredExample> observed = List.of();
    private StyleCounts styleCounts = new StyleCounts();
    private Set<String> lastUnlisted = Set.of();
    /** For each form of a noun that the morphology lacks, the lemma that its forms in all pairs suggest. */
    private Map<String, String> lemmas = Map.of();

    private final List<Word[]> monolingualText;

    /**
     * The cached analysis of a pair. {@code unlisted} maps each form of a noun that the morphology lacks to the lemma
     * in use.
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Analysis(
            TrainingPair trainingPair,
            SourceColumns ordered,
            Word[] target,
            Map<String, String> unlisted,
            List<String> keys,
            List<StoredExample> examples) {}

    /** {@code moreText} is parsed target text for the language model alone. */
    public ModelBuilder(LanguagePair languages, List<Sentence> moreText) {
        this.languages = languages;
        synthesis = languages.target().synthesis();
        monolingualText = moreText.parallelStream().map(synthesis::wordsOf).toList();
    }

    /** A pair of the latest model. */
    public synchronized AnalysedPair pair(int id) {
        Analysis read = requireNonNull(known.get(id));
        return new AnalysedPair(
                read.trainingPair().pair(),
                SourceWord.asWritten(List.of(read.ordered().words())),
                List.of(read.target()),
                read.trainingPair().links(),
                StoredExample.examplesOf(read.examples()));
    }

    /** The monolingual target text, which trains only the language model. */
    public List<Word[]> monolingualText() {
        return monolingualText;
    }

    /** Trains a model for a trial edit, and keeps the cached analyses of the project's real pairs. */
    public synchronized TranslationModel buildForTrial(List<TrainingPair> trainingPairs, Dictionary dictionary) {
        Map<Integer, Analysis> latest = new HashMap<>(known);
        TranslationModel model = build(trainingPairs, dictionary);
        known.putAll(latest);
        return model;
    }

    public synchronized TranslationModel build(List<TrainingPair> trainingPairs, Dictionary dictionary) {
        cache.fit(trainingPairs.size());
        List<Analysis> guessed = trainingPairs.parallelStream().map(this::read).toList();
        Set<String> unlisted = guessed.stream()
                .flatMap(each -> each.unlisted.keySet().stream())
                .collect(toSet());
        lemmas = unlisted.equals(lastUnlisted) ? lemmas : synthesis.lemmasOfUnlisted(unlisted);
        lastUnlisted = unlisted;
        List<Analysis> read = guessed.stream().map(this::withLemmas).toList();
        read.forEach(each -> known.put(each.trainingPair().pair().id(), each));

        List<Word[]> sentences = Stream.concat(read.stream().map(Analysis::target), monolingualText.stream())
                .toList();
        TargetModel kept = sentences.equals(lastText) ? text : null;
        // The language model needs nothing that follows, so another core makes it meanwhile.
        CompletableFuture<TargetModel> newText = kept != null
                ? CompletableFuture.completedFuture(kept)
                : Background.start(
                        () -> new TargetModel(sentences, languages.target().targetGrammar()));
        List<StoredExample> examples =
                read.stream().flatMap(each -> each.examples().stream()).toList();
        TranslationMemory memory = new TranslationMemory(read.stream()
                .filter(each -> each.trainingPair.standing() != TrainingPair.Standing.BAD)
                .map(each -> Map.entry(TranslationMemory.Entry.of(each.trainingPair), each.keys)));
        TranslationModel model = new TranslationModel(
                languages,
                dictionary,
                StoredExample.examplesOf(examples),
                memory,
                styleCountsOf(examples),
                () -> Background.join(newText));
        text = model.languageModel;
        lastText = sentences;
        return model;
    }

    /**
     * Updates a model from {@link #build} after the links of some pairs have changed, in time proportional to those
     * pairs. Empty if more has changed, such as a word or the number of alignments.
     *
     * @param isLatest false for a trial with links that the project does not have yet
     */
    @SuppressWarnings("ReferenceEquality") // The same arrays show that the words were not read again.
    public synchronized Optional<TranslationModel> relinked(
            TranslationModel model, List<TrainingPair> trainingPairs, boolean isLatest) {
        SortedMap<Integer, Example> examples = new TreeMap<>();
        List<Example> removed = new ArrayList<>();
        List<Analysis> changed =
                trainingPairs.stream().map(this::read).map(this::withLemmas).toList();
        for (Analysis read : changed) {
            SortedMap<Integer, Example> old =
                    model.examplesOf(read.trainingPair.pair().id());
            if (old.isEmpty()
                    || old.size() != read.examples.size()
                    || old.values().stream().anyMatch(each -> each.target != read.target)) {
                return Optional.empty();
            }
            Iterator<Example> newer = StoredExample.examplesOf(read.examples).iterator();
            old.keySet().forEach(number -> examples.put(number, newer.next()));
            removed.addAll(old.values());
        }
        if (isLatest) {
            changed.forEach(each -> known.put(each.trainingPair.pair().id(), each));
        }
        return Optional.of(model.relinked(
                examples,
                model.memory.replacing(changed.stream()
                        .map(each -> TranslationMemory.Entry.of(each.trainingPair))
                        .toList()),
                model.styleCounts.replacing(
                        ExampleStyles.count(languages.target(), removed),
                        ExampleStyles.count(languages.target(), examples.values()))));
    }

    /** The style counts of the examples. If examples were only appended since the last build, only the new ones are counted. */
    private StyleCounts styleCountsOf(List<StoredExample> examples) {
        boolean onlyAdded = !observed.isEmpty()
                && observed.size() <= examples.size()
                && examples.subList(0, observed.size()).equals(observed);
        styleCounts = onlyAdded
                ? styleCounts.replacing(
                        new StyleCounts(),
                        ExampleStyles.count(
                                languages.target(),
                                StoredExample.examplesOf(examples.subList(observed.size(), examples.size()))))
                : ExampleStyles.count(languages.target(), StoredExample.examplesOf(examples));
        observed = examples;
        return styleCounts;
    }

    private Analysis read(TrainingPair trainingPair) {
        Analysis old = known.get(trainingPair.pair().id());
        if (old != null && old.trainingPair().equals(trainingPair)) {
            return old;
        }
        Pair pair = trainingPair.pair();
        Optional<Analysis> same = Optional.ofNullable(old)
                .filter(each -> each.trainingPair().pair().equals(pair));
        SourceColumns ordered = same.map(Analysis::ordered)
                .orElseGet(() -> new SourceColumns(
                        languages.source().ordered(languages.source().sourceWords(pair.source()))));
        Word[] target = same.map(Analysis::target)
                .orElseGet(() -> synthesis.wordsOf(languages.target().withTree(pair.target())));
        Map<String, String> unlisted = same.map(Analysis::unlisted)
                .orElseGet(() -> Stream.of(target)
                        .filter(synthesis::isUnlistedNoun)
                        .collect(toMap(word -> word.form, Word::lemma, (one, other) -> one)));
        return read(
                trainingPair,
                ordered,
                target,
                unlisted,
                same.map(Analysis::keys)
                        .orElseGet(() -> TranslationMemory.allKeysOf(pair.source(), languages.source())));
    }

    private Analysis read(
            TrainingPair trainingPair,
            SourceColumns ordered,
            Word[] target,
            Map<String, String> unlisted,
            List<String> keys) {
        Pair pair = trainingPair.pair();
        Example.Words words = new Example.Words(
                pair.id(),
                trainingPair.standing() == TrainingPair.Standing.FINISHED,
                ordered.words(),
                target,
                () -> pair);
        List<Alignment> alignments = trainingPair.alignments().stream()
                .filter(links -> !links.isEmpty())
                .toList();
        TargetGrammar grammar = languages.target().targetGrammar();
        return new Analysis(
                trainingPair,
                ordered,
                target,
                Map.copyOf(unlisted),
                keys,
                alignments.stream()
                        .map(links -> {
                            Example example = Example.of(words, links, 1f / alignments.size(), grammar);
                            // The index needs the frames, and here they are found on all cores.
                            example.frames(grammar);
                            return new StoredExample(example, ordered, cache);
                        })
                        .toList());
    }

    /** Analyses the pair again if the other pairs suggest a different lemma for one of its unknown nouns. */
    private Analysis withLemmas(Analysis read) {
        Map<String, String> wanted = new HashMap<>(read.unlisted);
        wanted.replaceAll((form, lemma) -> lemmas.getOrDefault(form, lemma));
        return wanted.equals(read.unlisted)
                ? read
                : read(
                        read.trainingPair,
                        read.ordered,
                        synthesis.wordsOf(
                                languages
                                        .target()
                                        .withTree(read.trainingPair.pair().target()),
                                wanted),
                        wanted,
                        read.keys);
    }
}
