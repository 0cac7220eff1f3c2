package mostek.project.review;

import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import mostek.project.learning.Learning;
import mostek.rules.Rule;
import mostek.rules.RuleIds;
import mostek.translate.engines.Engine;
import mostek.translate.patterns.PatternOptions;

/** Finds rules by their ids. */
public final class RuleLookup {
    private RuleLookup() {}

    /**
     * Searches the reviewed rules, then the chart engine's, and then the other engines'. An unknown id is left out of the
     * result.
     */
    public static Map<String, Rule> find(Learning learning, Collection<String> ids) {
        Map<String, Rule> found = new HashMap<>();
        Set<String> missing = ids.stream()
                .filter(id -> RuleIds.groupOfId(id).isPresent())
                .collect(Collectors.toCollection(HashSet::new));
        Consumer<Rule> offer = rule -> {
            if (missing.remove(rule.id())) {
                found.put(rule.id(), rule);
            }
        };
        learning.project().items().reviews().all().forEach(review -> offer.accept(review.rule()));
        if (!missing.isEmpty()) {
            Set<Integer> groups = missing.stream()
                    .map(id -> RuleIds.groupOfId(id).orElseThrow())
                    .collect(toSet());
            learning.translators()
                    .inventory(learning.project().pairs())
                    .forEachOccurrence(groups::contains, each -> offer.accept(each.rule()));
        }
        for (Engine engine : Engine.values()) {
            for (PatternOptions.Variant variant : engine.takesPatternOptions()
                    ? List.of(PatternOptions.Variant.values())
                    : List.of(PatternOptions.DEFAULT.variant())) {
                if (!missing.isEmpty() && !engine.hasChart()) {
                    PatternOptions options = new PatternOptions(
                            variant, PatternOptions.DEFAULT.threshold(), PatternOptions.DEFAULT.stopWords());
                    learning.translators()
                            .stepTranslator(engine, options, Set.of())
                            .learned()
                            .forEach(each -> offer.accept(each.rule()));
                }
            }
        }
        return found;
    }
}
