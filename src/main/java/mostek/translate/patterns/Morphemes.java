package mostek.translate.patterns;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.language.morphology.Inflection;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.translate.model.AnalysedPair;

/** The morphological patterns (the paper's section 4.2): which target endings go with a sequence of source endings. */
final class Morphemes {
    private static final int MOST_OCCURRENCES = 60;
    private final List<AnalysedPair> corpus;
    private final boolean inflects;
    private final Synthesis synthesis;
    /** The occurrences of short fragments, by their source tags and target parts of speech. */
    private final Map<List<Object>, List<TranslationPattern.Occurrence>> patterns = new HashMap<>();

    Morphemes(
            List<AnalysedPair> corpus,
            PatternOptions.Variant variant,
            Synthesis synthesis,
            Stream<TranslationPattern> fragments) {
        this.corpus = corpus;
        this.synthesis = synthesis;
        inflects = variant != PatternOptions.Variant.SURFACE;
        fragments
                .filter(pattern -> inflects && pattern.source.length <= 4)
                .flatMap(pattern -> pattern.occurrences.stream().limit(3))
                .forEach(occurrence -> {
                    List<TranslationPattern.Occurrence> known = patterns.computeIfAbsent(
                            List.of(tagsAt(occurrence), partsOfSpeech(occurrence)), key -> new ArrayList<>(1));
                    if (known.size() < MOST_OCCURRENCES) {
                        known.add(occurrence);
                    }
                });
    }

    /** The pattern's target words, without its gaps, in the forms for the input words at these positions. */
    List<Word> wordsFor(TranslationPattern pattern, List<SourceWord> sentence, int[] positions) {
        List<Word> words = wordsAt(pattern.occurrences.get(0));
        if (!inflects) {
            return words;
        }
        List<Object> tags = tags(sentence, positions);
        List<TranslationPattern.Occurrence> own = pattern.occurrences.stream()
                .filter(occurrence -> tagsAt(occurrence).equals(tags))
                .limit(MOST_OCCURRENCES)
                .toList();
        if (!own.isEmpty()) {
            return commonest(own);
        }
        List<TranslationPattern.Occurrence> others =
                patterns.getOrDefault(List.of(tags, partsOfSpeech(pattern.occurrences.get(0))), List.of());
        if (others.isEmpty()) {
            return commonest(pattern.occurrences.subList(0, Math.min(MOST_OCCURRENCES, pattern.occurrences.size())));
        }
        List<Word> models = commonest(others);
        return IntStream.range(0, words.size())
                .mapToObj(i -> layered(words.get(i), models.get(i)))
                .toList();
    }

    /** One word's lemma with another's ending. A noun keeps its gender. */
    private Word layered(Word lemma, Word model) {
        Inflection wanted = lemma.isNoun()
                ? Inflection.of(
                        Stream.concat(model.inflection().cases().stream(), model.inflection().numbers().stream())
                                .toList())
                : model.inflection();
        return model.inflects
                ? synthesis
                        .inflect(
                                lemma,
                                lemma.isVerb() ? model.reading.kind() : lemma.reading.kind(),
                                wanted,
                                model.reading.persons())
                        .orElse(lemma)
                : lemma;
    }

    /** The target words of an occurrence that has the commonest endings. */
    private List<Word> commonest(List<TranslationPattern.Occurrence> occurrences) {
        return Collections.max(
                        occurrences.stream()
                                .map(this::wordsAt)
                                .collect(groupingBy(
                                        words -> words.stream()
                                                .map(word -> word.shape()
                                                        + word.inflection().numbers()
                                                        + Capitals.startsUpper(word.form))
                                                .toList(),
                                        LinkedHashMap::new,
                                        Collectors.toList()))
                                .values(),
                        Comparator.comparingInt(List::size))
                .get(0);
    }

    private List<Word> wordsAt(TranslationPattern.Occurrence occurrence) {
        return IntStream.of(occurrence.target())
                .filter(j -> j != TranslationPattern.GAP)
                .mapToObj(corpus.get(occurrence.pair()).target()::get)
                .toList();
    }

    private List<String> partsOfSpeech(TranslationPattern.Occurrence occurrence) {
        return wordsAt(occurrence).stream()
                .map(word -> word.isPreposition() ? word.lemma() : word.tag())
                .toList();
    }

    private List<Object> tagsAt(TranslationPattern.Occurrence occurrence) {
        return tags(corpus.get(occurrence.pair()).source(), occurrence.source());
    }

    /**
     * The morphological tags of some source words. A German noun shows its case mostly by its preposition, so the tag
     * includes that.
     */
    private static List<Object> tags(List<SourceWord> sentence, int[] positions) {
        return IntStream.of(positions)
                .filter(i -> i != TranslationPattern.GAP
                        && !(sentence.get(i).light()
                                && sentence.get(i).token().tag().equals("DET")))
                .<Object>mapToObj(i -> {
                    SourceWord word = sentence.get(i);
                    int noun =
                            word.morph().mode() == MorphFeatures.Mode.ATTRIBUTE && word.head() >= 0 ? word.head() : i;
                    return word.morph().equals(MorphFeatures.NONE)
                            ? word.key()
                            : List.of(
                                    word.morph(),
                                    sentence.get(noun).morph(),
                                    sentence.stream()
                                            .filter(other -> other.head() == noun
                                                    && other.relation().equals("case"))
                                            .map(SourceWord::key)
                                            .findFirst()
                                            .orElse(""));
                })
                .toList();
    }
}
