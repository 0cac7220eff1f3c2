package mostek.translate.steps;

import static java.util.stream.Collectors.groupingBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mostek.corpus.Link;
import mostek.language.synthesis.Word;
import mostek.rules.Body;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.RuleSense;
import mostek.rules.Symbol;
import mostek.translate.model.Option;
import mostek.translate.model.ReadPair;

/**
 * A pattern, example or order of phrases as a rule, which a person can inspect and decide on.
 *
 * @param links from positions in the rule's input to positions in its output
 */
public record Learned(Rule rule, List<Link> links, List<Integer> pairs) {
    public static Body.Terminal shown(Word word) {
        return new Body.Terminal(word.form, word.lemma(), "");
    }

    /** Words against words. */
    public static Learned of(ReadPair pair, List<Integer> source, List<Integer> target, List<Integer> pairs) {
        return new Learned(
                new Rule(
                        source.stream()
                                .map(i ->
                                        Symbol.word(pair.source().get(i).token().form()))
                                .toList(),
                        new Body.Phrase(
                                target.isEmpty() ? "" : Option.ANY_LABEL,
                                target.stream()
                                        .<Body>map(j -> shown(pair.target().get(j)))
                                        .toList())),
                pair.links().links().stream()
                        .filter(link -> source.contains(link.source()) && target.contains(link.target()))
                        .map(link -> Link.sure(source.indexOf(link.source()), target.indexOf(link.target())))
                        .toList(),
                pairs);
    }

    /** One for each sense, with the pairs of all that have it. */
    public static List<Learned> merged(Stream<Learned> all) {
        return all
                .collect(groupingBy(each -> RuleSense.of(each.rule), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(same -> new Learned(
                        same.get(0).rule,
                        same.get(0).links,
                        same.stream()
                                .flatMap(each -> each.pairs.stream())
                                .distinct()
                                .toList()))
                .toList();
    }

    /** How people's decisions bear on a rule: 0 for none, and negative if it is rejected. */
    public static int standing(Reviews reviews, Supplier<Learned> learned) {
        if (reviews.all().isEmpty()) {
            return 0;
        }
        Rule rule = learned.get().rule();
        return reviews.rejectedPartOf(rule).isPresent()
                ? -1
                : switch (reviews.of(rule).state()) {
                    case PREFERRED -> 2;
                    case APPROVED -> 1;
                    default -> 0;
                };
    }
}
