package mostek.project.drafts;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Sentence;
import mostek.language.Language;
import mostek.language.generation.TargetGrammar;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Word;
import mostek.language.text.Capitals;
import mostek.metrics.Difference;
import mostek.project.glossary.Glossary;
import mostek.rules.SenseLimit;
import mostek.translate.decoder.DecodingResult;
import mostek.translate.model.Headwords;
import mostek.translate.model.TranslationModel;

/**
 * Finds the nouns that a person has translated differently, in a sentence that is otherwise nearly as the engine made it.
 * One more pair would not outweigh the many that taught the old translation, so these nouns become terms.
 */
final class CorrectedTerms {
    private static final int MOST_WORDS = 3;
    private static final int MOST_OTHER_CHANGES = 1;

    private final DecodingResult outcome;
    private final TranslationModel model;
    private final Word[] typed;
    private final TargetGrammar grammar;
    private final List<Difference> differences;

    CorrectedTerms(DecodingResult outcome, Sentence parsed, TranslationModel model) {
        this.model = model;
        Language target = model.languages().target();
        this.outcome = outcome;
        grammar = target.targetGrammar();
        typed = target.synthesis().wordsOf(parsed);
        differences = Difference.between(
                outcome.words().stream().map(each -> each.word().lemma()).toList(),
                Stream.of(typed).map(Word::lemma).toList());
    }

    List<Glossary.Term> terms() {
        List<Glossary.Term> terms = new ArrayList<>();
        Set<Difference> explained = new HashSet<>();
        for (int position = 0; position < outcome.source().size(); position++) {
            int noun = position;
            SourceWord source = outcome.source().get(noun);
            IntSummaryStatistics own = IntStream.range(0, outcome.words().size())
                    .filter(at -> outcome.words().get(at).origin() == noun)
                    .summaryStatistics();
            List<Difference> inside = differences.stream()
                    .filter(place -> place.start() >= own.getMin()
                            && place.end() <= own.getMax() + 1L
                            && place.start() < place.end())
                    .toList();
            if (source.token().tag().equals("NOUN")
                    && !source.morph().has(MorphFeatures.Flag.LABEL)
                    && !source.morph().has(MorphFeatures.Flag.VERBAL)
                    && !inside.isEmpty()
                    && own.getCount() == own.getMax() - own.getMin() + 1L) {
                int start = inside.get(0).otherStart() - (inside.get(0).start() - own.getMin());
                int end = inside.get(inside.size() - 1).otherEnd()
                        + own.getMax()
                        + 1
                        - inside.get(inside.size() - 1).end();
                Optional.of(end - start)
                        .filter(size -> size > 0
                                && size <= Math.min(MOST_WORDS, own.getCount() + 1)
                                && start >= 0
                                && end <= typed.length)
                        .filter(any -> IntStream.range(start, end)
                                .noneMatch(at -> typed[at]
                                                .lemma()
                                                .equals(outcome.words()
                                                        .get(own.getMin())
                                                        .word()
                                                        .lemma())
                                        && inside.get(0).start() == own.getMin()))
                        .flatMap(any -> asListed(Arrays.copyOfRange(typed, start, end), source))
                        .ifPresent(target -> {
                            terms.add(new Glossary.Term(limited(noun), target));
                            explained.addAll(inside);
                        });
            }
        }
        return differences.size() - explained.size() <= MOST_OTHER_CHANGES && terms.size() <= 2 ? terms : List.of();
    }

    /**
     * The term's source side. If the pairs translate the noun in several ways, it is limited to its neighbour here, as in
     * "Bereich [+markieren]".
     */
    private String limited(int noun) {
        SourceWord source = outcome.source().get(noun);
        boolean hasSenses = model.translationsOf(source).choices().stream()
                        .filter(choice -> choice.pairs().size() > 1)
                        .count()
                > 1;
        return Headwords.of(source, model)
                + Headwords.neighboursOf(outcome.source(), noun, model).stream()
                        .filter(other ->
                                hasSenses && !model.languages().source().canBe(other, "ADP"))
                        .findFirst()
                        .map(other -> " " + SenseLimit.format(other))
                        .orElse("");
    }

    /**
     * Puts typed words into the nominative singular. A plural for a singular source word is more likely a rewording than a
     * term, so it gives nothing, unless the word has no singular.
     */
    private Optional<String> asListed(Word[] words, SourceWord source) {
        Optional<String> singular = inNominative(words, "sing");
        return source.morph().number().equals("plur") || singular.equals(inNominative(words, ""))
                ? singular
                : Optional.empty();
    }

    private Optional<String> inNominative(Word[] words, String number) {
        return grammar.asTerm(List.of(words), number)
                .map(listed -> listed.stream()
                        .map(word -> Capitals.startsUpper(word.lemma()) ? word.form : Capitals.lowerFirst(word.form))
                        .collect(joining(" ")));
    }
}
