package mostek.ui.rules;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import mostek.rules.Body;
import mostek.rules.CountedRule;
import mostek.rules.Rule;
import mostek.ui.common.RuleWords;

/** A rule as a row of the table. */
record RuleRow(Rule rule, int count, String input, String output, String searchText) {

    static RuleRow of(CountedRule counted) {
        Rule rule = counted.rule();
        String input = RuleWords.input(rule);
        String output = RuleWords.output(rule);
        String lemmas = rule.words().stream().map(Body.Word::lemma).collect(joining(" "));
        return new RuleRow(
                rule,
                counted.count(),
                input,
                output,
                String.join(" ", input, output, rule.root(), lemmas).toLowerCase(Locale.ROOT));
    }
}
