package mostek.project.words;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Basis;
import mostek.rules.RuleSense;
import mostek.rules.SourcedRule;
import mostek.translate.Translation;
import mostek.translate.decoder.DecodingResult;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.doubt.WordUse;
import mostek.translate.grammar.WordPhrases;
import mostek.translate.model.TranslationModel;

/**
 * What a reviewer sees on opening a word.
 *
 * @param rules those that translate the word in the sentences
 * @param phrases the frames and set phrases that have the word
 */
public record WordDetail(List<Example> sentences, List<SourcedRule> rules, List<SourcedRule> phrases) {
    private static final int MOST_SENTENCES = 6;

    /** A sentence with its translation, and the word's forms and translations there. */
    public record Example(String source, Translation translation, List<WordUse> uses) {}

    /** Chooses example sentences so that each translation in use is shown before any is repeated, the most doubtful first. */
    public static WordDetail of(WordRow row, FullTranslator translator) {
        Set<String> senses = new HashSet<>();
        List<TranslatedSentence> byDoubt = row.sentences().stream()
                .sorted(Comparator.comparing(TranslatedSentence::settled)
                        .thenComparing(sentence -> useIn(sentence, row).inSetPhrase())
                        .thenComparingDouble(sentence -> -useIn(sentence, row).doubt()))
                .toList();
        List<TranslatedSentence> different = byDoubt.stream()
                .filter(sentence ->
                        senses.add(useIn(sentence, row).translation().sense()))
                .toList();
        return of(
                row.word(),
                Stream.concat(different.stream(), byDoubt.stream())
                        .map(TranslatedSentence::source)
                        .distinct()
                        .limit(MOST_SENTENCES)
                        .toList(),
                translator);
    }

    private static WordUse useIn(TranslatedSentence sentence, WordRow row) {
        return sentence.words().stream()
                .filter(use -> use.word().equals(row.word()))
                .findFirst()
                .orElseThrow();
    }

    /** Translates the same example sentences with another translator. */
    public WordDetail by(FullTranslator translator, String word) {
        return of(word, sentences.stream().map(Example::source).toList(), translator);
    }

    private static WordDetail of(String word, List<String> sentences, FullTranslator translator) {
        TranslationModel model = translator.setup().model();
        List<Example> examples = new ArrayList<>();
        List<SourcedRule> rules = new ArrayList<>();
        Map<String, SourceWord> readings = new LinkedHashMap<>();
        for (String sentence : sentences) {
            for (DecodingResult outcome : translator.decodeSegments(sentence)) {
                List<WordUse> uses = WordUse.in(outcome, translator.setup()).stream()
                        .filter(use -> use.word().equals(word))
                        .toList();
                for (WordUse use : uses) {
                    SourceWord own = outcome.source().get(use.position());
                    readings.putIfAbsent(own.key(), own);
                    outcome.useAt(use.position()).ifPresent(used -> rules.add(used.rule()));
                }
                if (!uses.isEmpty()) {
                    examples.add(new Example(sentence, outcome.translation(), uses));
                    break;
                }
            }
        }
        Set<Object> seen = new HashSet<>();
        rules.removeIf(rule -> rule.basis() == Basis.UNKNOWN
                || !seen.add(List.of(
                        rule.rule().input().size(), RuleSense.of(rule.rule()).output())));
        return new WordDetail(examples, rules, WordPhrases.of(word, readings.values(), model));
    }
}
