package mostek.translate.paper;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mostek.rules.Body;
import mostek.rules.CountedRule;
import mostek.rules.Rule;
import mostek.rules.RuleIndex;
import mostek.rules.Symbol;

/** Every translation of a short sentence: each choice of words to skip, each rule at each place, with no chart. */
final class BruteForce {
    private final List<CountedRule> rules;
    private final RuleProbabilities scores;

    private record Result(List<String> parts, double score) {}

    BruteForce(RuleIndex index) {
        rules = index.all().toList();
        scores = new RuleProbabilities(index);
    }

    /** The best score of each complete translation. No label recurs in a chain of unary rules. */
    Map<String, Double> translations(List<String> words) {
        Map<String, Double> found = new HashMap<>();
        for (int skipped = 0; skipped < 1 << words.size(); skipped++) {
            List<String> kept = new ArrayList<>();
            double cost = 0;
            for (int i = 0; i < words.size(); i++) {
                if ((skipped >> i & 1) == 0) {
                    kept.add(words.get(i));
                } else {
                    cost += discardScore(words.get(i));
                }
            }
            if (cost > Double.NEGATIVE_INFINITY) {
                for (String label : rules.stream()
                        .map(each -> each.rule().root())
                        .distinct()
                        .toList()) {
                    double extra = cost + scores.sentence(label);
                    derive(label, kept, Set.of()).forEach((text, score) -> found.merge(text, score + extra, Math::max));
                }
            }
        }
        return found;
    }

    private double discardScore(String word) {
        return rules.stream()
                .filter(each -> each.rule().equals(Rule.discard(word)))
                .mapToDouble(scores::rule)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    private Map<String, Double> derive(String label, List<String> words, Set<String> above) {
        Map<String, Double> found = new HashMap<>();
        Set<String> chain = new HashSet<>(above);
        if (!chain.add(label)) {
            return found;
        }
        for (CountedRule each : rules) {
            Rule rule = each.rule();
            if (rule.root().equals(label) && !rule.isDiscard()) {
                for (Result match : match(rule.input(), words, rule.input().size() == 1 ? chain : Set.of())) {
                    String text = rule.output().stream()
                            .map(leaf -> leaf instanceof Body.Slot slot
                                    ? match.parts().get(slot.index())
                                    : ((Body.Terminal) leaf).form())
                            .collect(joining(" "));
                    found.merge(text, match.score() + scores.rule(each), Math::max);
                }
            }
        }
        return found;
    }

    private List<Result> match(List<Symbol> input, List<String> words, Set<String> chain) {
        if (input.isEmpty() || words.isEmpty()) {
            return input.isEmpty() && words.isEmpty() ? List.of(new Result(List.of(), 0)) : List.of();
        }
        Symbol first = input.get(0);
        List<Symbol> rest = input.subList(1, input.size());
        if (!first.slot()) {
            return first.text().equals(words.get(0)) ? match(rest, words.subList(1, words.size()), chain) : List.of();
        }
        List<Result> results = new ArrayList<>();
        for (int split = 1; split <= words.size() - rest.size(); split++) {
            for (Result tail : match(rest, words.subList(split, words.size()), chain)) {
                derive(first.text(), words.subList(0, split), chain)
                        .forEach((text, score) -> results.add(new Result(
                                Stream.concat(Stream.of(text), tail.parts().stream())
                                        .toList(),
                                score + tail.score())));
            }
        }
        return results;
    }

    /** Whether unary rules lead from some label back to itself. */
    boolean hasUnaryCycle() {
        List<Rule> unary = new ArrayList<>(rules.stream()
                .map(CountedRule::rule)
                .filter(rule -> rule.input().size() == 1 && rule.input().get(0).slot())
                .toList());
        boolean shrank = true;
        while (shrank) {
            Set<String> made = unary.stream().map(Rule::root).collect(Collectors.toSet());
            shrank = unary.removeIf(rule -> !made.contains(rule.input().get(0).text()));
        }
        return !unary.isEmpty();
    }
}
