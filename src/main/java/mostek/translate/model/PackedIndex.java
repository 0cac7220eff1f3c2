package mostek.translate.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Dependency;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.corpus.Tree;
import mostek.language.LanguagePair;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Reading;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.support.LazyList;
import mostek.support.Views;

/**
 * The {@link WordIndex} and its examples as plain data, which {@link Packer} can store. Each distinct word is stored once, and
 * an example refers to it by number. A word or an example is unpacked only when it is needed.
 */
record PackedIndex(
        List<Supplier<PackedWord>> targetWords,
        List<Supplier<SourceWord>> sourceWords,
        List<Supplier<PackedExample>> examples,
        Map<String, Postings> byKey,
        Map<String, Postings> byForm,
        Map<String, Postings> frames,
        Set<String> spellings,
        Map<String, List<PackedPart>> compoundParts) {

    record PackedWord(
            String form, Reading reading, Inflection possible, boolean inflects, boolean clitic, String lexeme) {
        static PackedWord of(Word word) {
            return new PackedWord(word.form, word.reading, word.possible, word.inflects, word.clitic, word.lexeme());
        }

        Word unpacked(Synthesis synthesis) {
            return synthesis.make(form, reading, possible, inflects, clitic).withKnownLexeme(lexeme);
        }
    }

    record TargetSide(Tree tree, List<Token> tokens) {}

    record PackedPart(int word, int example, int position, float weight) {}

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record PackedExample(
            int pair,
            boolean isFinished,
            float weight,
            int[] source,
            int[] heads,
            int[] places,
            int[] target,
            int[] traits,
            Alignment originalLinks,
            List<Link> links,
            Supplier<List<Example.Filler>> fillers,
            Supplier<TargetSide> targetSide) {

        static PackedExample of(
                Example example, ToIntFunction<SourceWord> sourceNumber, ToIntFunction<Word> targetNumber) {
            return new PackedExample(
                    example.pair,
                    example.isFinished,
                    example.weight,
                    Stream.of(example.source).mapToInt(sourceNumber).toArray(),
                    Stream.of(example.source).mapToInt(SourceWord::head).toArray(),
                    Stream.of(example.source).mapToInt(SourceWord::place).toArray(),
                    Stream.of(example.target).mapToInt(targetNumber).toArray(),
                    example.traits,
                    example.originalLinks,
                    example.links,
                    example::fillers,
                    () -> {
                        Pair whole = example.whole.get();
                        return new TargetSide(whole.tree(), whole.target().tokens());
                    });
        }

        Example unpacked(List<SourceWord> sourceWords, List<Word> targetWords) {
            SourceWord[] placed = new SourceWord[source.length];
            Arrays.setAll(placed, at -> sourceWords.get(source[at]).placed(heads[at], places[at], Dependency.ROOT));
            Word[] words = new Word[target.length];
            Arrays.setAll(words, at -> targetWords.get(target[at]));
            return new Example(
                    new Example.Words(pair, isFinished, placed, words, wholePair(pair, placed, targetSide)),
                    originalLinks,
                    new Alignment(links),
                    traits,
                    weight,
                    fillers);
        }

        private static Supplier<Pair> wholePair(int id, SourceWord[] source, Supplier<TargetSide> targetSide) {
            return () -> {
                TargetSide target = targetSide.get();
                return Pair.of(
                        id,
                        Sentence.of(Stream.of(source)
                                .sorted(Comparator.comparingInt(SourceWord::place))
                                .map(SourceWord::token)
                                .toList()),
                        Sentence.of(target.tokens),
                        Optional.of(target.tree));
            };
        }
    }

    static PackedIndex of(WordIndex index) {
        Map<Word, Integer> targets = new LinkedHashMap<>();
        Map<UnplacedWord, Integer> sources = new LinkedHashMap<>();
        for (Example example : index.examples) {
            for (Word word : example.target) {
                targets.putIfAbsent(word, targets.size());
            }
            for (SourceWord word : example.source) {
                sources.putIfAbsent(new UnplacedWord(word), sources.size());
            }
        }
        ToIntFunction<Word> targetNumber = word -> requireNonNull(targets.get(word));
        ToIntFunction<SourceWord> sourceNumber = word -> requireNonNull(sources.get(new UnplacedWord(word)));
        return new PackedIndex(
                suppliers(List.copyOf(targets.keySet()), PackedWord::of),
                suppliers(List.copyOf(sources.keySet()), UnplacedWord::bare),
                suppliers(index.examples, example -> PackedExample.of(example, sourceNumber, targetNumber)),
                index.byKey,
                index.byForm,
                index.frames,
                index.spellings,
                Views.ofValues(
                        index.compoundParts(),
                        parts -> parts.stream()
                                .map(part -> new PackedPart(
                                        targetNumber.applyAsInt(part.word()),
                                        part.compound().number,
                                        part.compound().position(),
                                        part.weight()))
                                .toList()));
    }

    /** Converts each item only when it is written, so that a large corpus is never held twice. */
    private static <T, P> List<Supplier<P>> suppliers(List<T> items, Function<T, P> packed) {
        return Views.of(items.size(), at -> () -> packed.apply(items.get(at)));
    }

    WordIndex unpacked(LanguagePair languages) {
        Synthesis synthesis = languages.target().synthesis();
        List<Word> targets = new LazyList<>(
                targetWords.size(), at -> targetWords.get(at).get().unpacked(synthesis));
        List<SourceWord> sources =
                new LazyList<>(sourceWords.size(), at -> sourceWords.get(at).get());
        List<Example> all =
                new LazyList<>(examples.size(), at -> examples.get(at).get().unpacked(sources, targets));
        return new WordIndex(
                languages.source(),
                all,
                this,
                Views.ofValues(
                        compoundParts,
                        parts -> parts.stream()
                                .map(part -> new TranslationModel.PartTranslation(
                                        targets.get(part.word),
                                        new TranslationModel.WordOccurrence(all, part.example, part.position),
                                        part.weight))
                                .toList()));
    }
}
