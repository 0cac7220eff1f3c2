package mostek.translate.steps;

import static java.util.stream.Collectors.groupingBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mostek.corpus.Link;
import mostek.corpus.PhraseLabels;
import mostek.language.synthesis.Word;
import mostek.rules.Basis;
import mostek.rules.Body;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.RuleOrigin;
import mostek.rules.RuleSense;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;
import mostek.translate.model.AnalysedPair;

/** Patterns, examples and orders of phrases as rules, which a person can inspect and decide on. */
public final class LearnedRules {
    private LearnedRules() {}

    public static Body.Terminal shown(Word word) {
        return new Body.Terminal(word.form, word.lemma(), "");
    }

    /** A learned rule that rests on no minimal rules, such as a pattern or an order of phrases. */
    public static SourcedRule of(Rule rule, List<Link> links, List<Integer> pairs) {
        return new SourcedRule(rule, links, Basis.LEARNED, RuleOrigin.ofPairs(pairs), List::of);
    }

    /** A rule from some source words of a pair to some target words. It rests on the minimal rules that contain those words. */
    public static SourcedRule of(AnalysedPair pair, List<Integer> source, List<Integer> target, List<Integer> pairs) {
        Rule rule = new Rule(
                source.stream()
                        .map(i -> Symbol.word(pair.source().get(i).token().form()))
                        .toList(),
                new Body.Phrase(
                        target.isEmpty() ? "" : PhraseLabels.ANY,
                        target.stream()
                                .<Body>map(j -> shown(pair.target().get(j)))
                                .toList()));
        return new SourcedRule(
                rule,
                pair.links().links().stream()
                        .filter(link -> source.contains(link.source()) && target.contains(link.target()))
                        .map(link -> Link.sure(source.indexOf(link.source()), target.indexOf(link.target())))
                        .toList(),
                Basis.LEARNED,
                RuleOrigin.ofPairs(pairs),
                () -> SourcedRule.distinct(pair.examples().stream()
                        .flatMap(example -> example.cuts
                                .decomposition()
                                .asWritten()
                                .rulesContaining(source::contains, target::contains))));
    }

    /** Merges the rules that have the same sense, and unites their source pairs. */
    public static List<SourcedRule> merged(Stream<SourcedRule> all) {
        return all
                .collect(groupingBy(each -> RuleSense.of(each.rule()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(same -> same.get(0)
                        .withOrigins(same.stream()
                                .flatMap(each -> each.origins().stream())
                                .distinct()
                                .toList()))
                .toList();
    }

    /** A rule's review state as a rank: -1 if it is rejected, 0 if it is open, 1 if it is approved and 2 if it is preferred. */
    public static int reviewRank(Reviews reviews, Supplier<SourcedRule> learned) {
        return reviews.all().isEmpty()
                ? 0
                : switch (reviews.stateOf(learned.get())) {
                    case REJECTED -> -1;
                    case OPEN -> 0;
                    case APPROVED -> 1;
                    case PREFERRED -> 2;
                };
    }
}
