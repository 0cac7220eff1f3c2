package mostek.translate.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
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

/** Makes models of a corpus that changes. What it has read of a pair is kept, so a changed link costs little. */
public final class ModelBuilder {
    private final LanguagePair languages;
    private final Synthesis synthesis;
    private final Map<Integer, Read> known = new HashMap<>();
    private final StoredExample.Cache cache = new StoredExample.Cache();
    private List<Word[]> lastText = List.of();
    private @Nullable TargetModel text;
    private List<StoredExample> observed = List.of();
    private StyleCounts habits = new StyleCounts();
    private Set<String> lastUnlisted = Set.of();
    /** Those that the pairs together show for the nouns that the dictionary lacks, by form. */
    private Map<String, String> lemmas = Map.of();

    private final List<Word[]> moreWords;

    /** {@code unlisted} has the lemma in use for each form of a noun that the dictionary lacks. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Read(
            TrainingPair trainingPair,
            SourceColumns ordered,
            Word[] target,
            Map<String, String> unlisted,
            List<String> keys,
            List<StoredExample> examples) {
        Map.Entry<TranslationMemory.Entry, List<String>> remembered() {
            return Map.entry(TranslationMemory.Entry.of(trainingPair), keys);
        }
    }

    /** {@code moreText} is parsed target text for the language model alone. */
    public ModelBuilder(LanguagePair languages, List<Sentence> moreText) {
        this.languages = languages;
        synthesis = languages.target().synthesis();
        moreWords = moreText.parallelStream().map(synthesis::wordsOf).toList();
    }

    /** A pair of the latest model. */
    public synchronized AnalysedPair pair(int id) {
        Read read = requireNonNull(known.get(id));
        return new AnalysedPair(
                read.trainingPair().pair(),
                SourceWord.asWritten(List.of(read.ordered().words())),
                List.of(read.target()),
                read.trainingPair().links(),
                StoredExample.examplesOf(read.examples()));
    }

    /** The text for the language model alone. */
    public List<Word[]> moreWords() {
        return moreWords;
    }

    /** A model of pairs that the project does not have yet. It does not count as the latest. */
    public synchronized TranslationModel buildAside(List<TrainingPair> trainingPairs, Dictionary dictionary) {
        Map<Integer, Read> latest = new HashMap<>(known);
        TranslationModel model = build(trainingPairs, dictionary);
        known.putAll(latest);
        return model;
    }

    public synchronized TranslationModel build(List<TrainingPair> trainingPairs, Dictionary dictionary) {
        cache.fit(trainingPairs.size());
        List<Read> guessed = trainingPairs.parallelStream().map(this::read).toList();
        Set<String> unlisted = guessed.stream()
                .flatMap(each -> each.unlisted.keySet().stream())
                .collect(toSet());
        lemmas = unlisted.equals(lastUnlisted) ? lemmas : synthesis.lemmasOfUnlisted(unlisted);
        lastUnlisted = unlisted;
        List<Read> read = guessed.stream().map(this::withLemmas).toList();
        read.forEach(each -> known.put(each.trainingPair().pair().id(), each));

        List<Word[]> sentences = Stream.concat(read.stream().map(Read::target), moreWords.stream())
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
                .map(Read::remembered));
        TranslationModel model = new TranslationModel(
                languages,
                dictionary,
                StoredExample.examplesOf(examples),
                memory,
                habitsOf(examples),
                () -> Background.join(newText));
        text = model.text;
        lastText = sentences;
        return model;
    }

    /**
     * A model that {@link #build} made, after some of its pairs were given other links. It costs the size of those pairs. It is empty
     * where more has changed, such as a word or the number of alignments.
     *
     * @param isLatest false for links that the project does not have yet
     */
    @SuppressWarnings("ReferenceEquality") // The same arrays show that the words were not read again.
    public synchronized Optional<TranslationModel> relinked(
            TranslationModel model, List<TrainingPair> trainingPairs, boolean isLatest) {
        SortedMap<Integer, Example> examples = new TreeMap<>();
        List<Example> removed = new ArrayList<>();
        List<Read> changed =
                trainingPairs.stream().map(this::read).map(this::withLemmas).toList();
        for (Read read : changed) {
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
                model.memory.replacing(changed.stream().map(Read::remembered).toList()),
                model.habits.replacing(habitsIn(removed), habitsIn(examples.values()))));
    }

    /** Where pairs were only added, only those are looked at. */
    private StyleCounts habitsOf(List<StoredExample> examples) {
        boolean onlyAdded = !observed.isEmpty()
                && observed.size() <= examples.size()
                && examples.subList(0, observed.size()).equals(observed);
        habits = onlyAdded
                ? habits.replacing(
                        new StyleCounts(),
                        habitsIn(StoredExample.examplesOf(examples.subList(observed.size(), examples.size()))))
                : habitsIn(StoredExample.examplesOf(examples));
        observed = examples;
        return habits;
    }

    private StyleCounts habitsIn(Collection<Example> examples) {
        StyleCounts seen = new StyleCounts();
        for (Example example : examples) {
            observeClauses(example, seen);
            languages.target().orthography().observe(example.target, seen);
        }
        return seen;
    }

    private Read read(TrainingPair trainingPair) {
        Read old = known.get(trainingPair.pair().id());
        if (old != null && old.trainingPair().equals(trainingPair)) {
            return old;
        }
        Pair pair = trainingPair.pair();
        Optional<Read> same = Optional.ofNullable(old)
                .filter(each -> each.trainingPair().pair().equals(pair));
        SourceColumns ordered = same.map(Read::ordered)
                .orElseGet(() -> new SourceColumns(
                        languages.source().ordered(languages.source().sourceWords(pair.source()))));
        Word[] target = same.map(Read::target)
                .orElseGet(() -> synthesis.wordsOf(languages.target().withTree(pair.target())));
        Map<String, String> unlisted = same.map(Read::unlisted)
                .orElseGet(() -> Stream.of(target)
                        .filter(synthesis::isUnlistedNoun)
                        .collect(toMap(word -> word.form, Word::lemma, (one, other) -> one)));
        return read(
                trainingPair,
                ordered,
                target,
                unlisted,
                same.map(Read::keys).orElseGet(() -> TranslationMemory.allKeysOf(pair.source(), languages.source())));
    }

    private Read read(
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
        return new Read(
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

    /** The pair is read again where the other pairs show another lemma for one of its words. */
    private Read withLemmas(Read read) {
        Map<String, String> due = new HashMap<>(read.unlisted);
        due.replaceAll((form, lemma) -> lemmas.getOrDefault(form, lemma));
        return due.equals(read.unlisted)
                ? read
                : read(
                        read.trainingPair,
                        read.ordered,
                        synthesis.wordsOf(
                                languages
                                        .target()
                                        .withTree(read.trainingPair.pair().target()),
                                due),
                        due,
                        read.keys);
    }

    /** Each clause shows its style in its first target verb. */
    private void observeClauses(Example example, StyleCounts seen) {
        for (int verb = 0; verb < example.source.length; verb++) {
            if (example.source[verb].morph().headsClause()) {
                int modal = SourceWord.dependent(example.source, verb, "aux:modal");
                for (int at : example.unitOf(modal >= 0 && example.isLinked(modal) ? modal : verb)) {
                    if (example.target[at].isVerbal()) {
                        languages
                                .target()
                                .targetGrammar()
                                .observe(example.source[verb].morph(), example.target, at, example.traits[at], seen);
                        break;
                    }
                }
            }
        }
    }
}
