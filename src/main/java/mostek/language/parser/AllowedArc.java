package mostek.language.parser;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An arc that a grammar allows between two kinds of word. */
public record AllowedArc(String relation, String head, String dependent, boolean dependentFirst) {
    /**
     * Lists the arcs of those {@code allow} lines that name the kinds of both words. Conditions other than the side are
     * ignored.
     */
    public static List<AllowedArc> allowedBy(String grammar) {
        GrammarFile file = new GrammarFile(grammar.lines()
                .filter(line -> line.startsWith("class ") || line.startsWith("allow "))
                .collect(joining("\n")));
        List<AllowedArc> found = new ArrayList<>();
        for (GrammarRule rule : file.rules) {
            String relation = file.relations.get(Long.numberOfTrailingZeros(rule.relations()));
            Set<String> sides = answers(rule, ArcFacts.ARC, Trait.SIDE).orElse(Set.of("left", "right"));
            for (String head : answers(rule, ArcFacts.HEAD, Trait.KIND).orElse(Set.of())) {
                answers(rule, ArcFacts.DEPENDENT, Trait.KIND)
                        .orElse(Set.of())
                        .forEach(dependent -> sides.forEach(
                                side -> found.add(new AllowedArc(relation, head, dependent, side.equals("left")))));
            }
        }
        return found;
    }

    private static Optional<Set<String>> answers(GrammarRule rule, int about, Trait trait) {
        return rule.conditions().stream()
                .filter(condition ->
                        condition.question().equals(new ArcFacts.Question(about, trait)) && !condition.negated())
                .map(GrammarRule.Condition::values)
                .findFirst();
    }
}
