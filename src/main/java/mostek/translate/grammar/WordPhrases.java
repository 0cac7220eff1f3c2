package mostek.translate.grammar;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Basis;
import mostek.rules.Rule;
import mostek.rules.RuleSense;
import mostek.rules.SourcedRule;
import mostek.support.Counts;
import mostek.translate.model.AnchorMatch;
import mostek.translate.model.Frame;
import mostek.translate.model.TranslationModel;

/**
 * Lists the frames and set phrases that contain a given word: those of the pairs, of the dictionary and of the built-in
 * grammar.
 */
public final class WordPhrases {
    private static final int MOST_OCCURRENCES = 60;

    private WordPhrases() {}

    /**
     * {@code readings} are the word's analyses in actual sentences. The frames of the pairs come first, by descending
     * frequency.
     */
    public static List<SourcedRule> of(String headword, Collection<SourceWord> readings, TranslationModel model) {
        String key = headword.toLowerCase(Locale.ROOT);
        Predicate<Rule> hasWord =
                rule -> rule.input().stream().anyMatch(symbol -> symbol.text().equals(headword));
        Map<RuleSense, SourcedRule> bySense = new HashMap<>();
        List<SourcedRule> learned = Counts.commonestFirst(readings.stream()
                .flatMap(word -> AnchorMatch.sample(model.occurrencesOf(word), MOST_OCCURRENCES).stream())
                .flatMap(occurrence ->
                        Frame.rulesOf(occurrence.example(), model.languages().target()).stream())
                .filter(frame -> hasWord.test(frame.rule()))
                .map(frame -> bySense.computeIfAbsent(RuleSense.of(frame.rule()), unseen -> frame))
                .toList());
        Stream<SourcedRule> listed = model.dictionary.builtIn(key).stream()
                .flatMap(entry -> entry.frames().keySet().stream().map(role -> DictionaryRules.frameOf(entry, role)));
        Stream<SourcedRule> expressions =
                model.dictionary.expressionsWith(key).stream().map(DictionaryRules::ruleOf);
        Stream<SourcedRule> idioms =
                Idioms.of(model.languages()).all().stream().map(idiom -> SourcedRule.of(idiom.rule(), Basis.IDIOM));
        Set<RuleSense> seen = new HashSet<>();
        return Stream.of(learned.stream(), listed, expressions, idioms)
                .flatMap(rules -> rules)
                .filter(each -> hasWord.test(each.rule()) && seen.add(RuleSense.of(each.rule())))
                .toList();
    }
}
