package mostek.translate.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.language.Dictionary;
import mostek.language.LanguagePair;
import mostek.language.synthesis.ClauseGrammar;
import mostek.language.synthesis.Habits;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import org.jspecify.annotations.Nullable;

/** Makes models of a corpus that changes. What it has read of a pair is kept, so a changed link costs little. */
public final class ModelBuilder {
    private final LanguagePair languages;
    private final Synthesis synthesis;
    private final Map<Integer, Read> known = new HashMap<>();
    private List<Word[]> lastText = List.of();
    private @Nullable TargetModel text;
    private List<Example> observed = List.of();
    private Habits habits = new Habits();
    private final List<Word[]> moreWords;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Read(
            Lesson lesson, SourceWord[] ordered, Word[] target, List<String> keys, List<Example> examples) {}

    /** {@code moreText} is parsed target text for the language model alone. */
    public ModelBuilder(LanguagePair languages, List<Sentence> moreText) {
        this.languages = languages;
        synthesis = languages.target().synthesis();
        moreWords = moreText.parallelStream().map(synthesis::wordsOf).toList();
    }

    /** A pair of the latest model. */
    public synchronized ReadPair pair(int id) {
        Read read = requireNonNull(known.get(id));
        return new ReadPair(
                read.lesson().pair(),
                SourceWord.asWritten(List.of(read.ordered())),
                List.of(read.target()),
                read.lesson().links(),
                read.examples());
    }

    /** The text for the language model alone. */
    public List<Word[]> moreWords() {
        return moreWords;
    }

    public synchronized Model build(List<Lesson> lessons, Dictionary dictionary) {
        List<Read> read = lessons.parallelStream().map(this::read).toList();
        read.forEach(each -> known.put(each.lesson().pair().id(), each));

        List<Word[]> sentences = Stream.concat(read.stream().map(Read::target), moreWords.stream())
                .toList();
        if (text == null || !sentences.equals(lastText)) {
            text = new TargetModel(sentences);
            lastText = sentences;
        }
        List<Example> examples =
                read.stream().flatMap(each -> each.examples().stream()).toList();
        return new Model(
                languages,
                dictionary,
                text,
                examples,
                new Memory(read.stream()
                        .filter(each -> each.lesson.standing() != Lesson.Standing.BAD)
                        .map(each -> Map.entry(Memory.Entry.of(each.lesson), each.keys))),
                habitsOf(examples));
    }

    /** Where pairs were only added, only those are looked at. */
    private Habits habitsOf(List<Example> examples) {
        int known = observed.size() <= examples.size()
                        && examples.subList(0, observed.size()).equals(observed)
                ? observed.size()
                : 0;
        habits = known == 0 ? new Habits() : habits.copy();
        ClauseGrammar grammar = languages.target().clauses();
        for (Example example : examples.subList(known, examples.size())) {
            grammar.observe(Arrays.asList(example.source), example.target, example.links, habits);
            languages.target().orthography().observe(example.target, habits);
        }
        observed = examples;
        return habits;
    }

    private Read read(Lesson lesson) {
        Read old = known.get(lesson.pair().id());
        if (old != null && old.lesson().equals(lesson)) {
            return old;
        }
        Pair pair = lesson.pair();
        Optional<Read> same =
                Optional.ofNullable(old).filter(each -> each.lesson().pair().equals(pair));
        SourceWord[] ordered = same.map(Read::ordered)
                .orElseGet(() -> languages.source().ordered(languages.source().sourceWords(pair.source())).stream()
                        .map(SourceWord::compact)
                        .toArray(SourceWord[]::new));
        Word[] target = same.map(Read::target)
                .orElseGet(() -> synthesis.wordsOf(languages.target().withTree(pair.target())));
        List<Alignment> alignments =
                lesson.alignments().stream().filter(links -> !links.isEmpty()).toList();
        return new Read(
                lesson,
                ordered,
                target,
                same.map(Read::keys).orElseGet(() -> Memory.allKeysOf(pair.source(), languages.source())),
                alignments.stream()
                        .map(links ->
                                new Example(pair.id(), ordered, target, links, 1f / alignments.size(), () -> pair))
                        .toList());
    }
}
