package mostek.project.review;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import mostek.project.contents.AnnotatedPair;
import mostek.rules.LinkChoice;
import mostek.rules.RuleSense;

/** Passes the rules that one annotator's links give. It remembers what it extracts, so it serves one query. */
final class AnnotatorFilter implements Predicate<RuleEntry> {
    private final String annotator;
    private final IntFunction<Optional<AnnotatedPair>> pairs;
    private final Map<Integer, Set<RuleSense>> ownRules = new HashMap<>();

    AnnotatorFilter(String annotator, IntFunction<Optional<AnnotatedPair>> pairs) {
        this.annotator = annotator;
        this.pairs = pairs;
    }

    @Override
    public boolean test(RuleEntry entry) {
        return entry.sourced().origins().stream()
                .anyMatch(origin -> pairs.apply(origin.pair())
                        .filter(pair -> gives(pair, entry))
                        .isPresent());
    }

    /** Where several people have linked the pair, a minimal rule counts only for those whose own links give it. */
    private boolean gives(AnnotatedPair pair, RuleEntry entry) {
        return !pair.linksOf(annotator).isEmpty()
                && (!entry.isMinimal()
                        || pair.links().size() == 1
                        || ownRules.computeIfAbsent(pair.id(), id -> ownRulesOf(pair))
                                .contains(entry.sense()));
    }

    private Set<RuleSense> ownRulesOf(AnnotatedPair pair) {
        return pair.trimmed().rules(List.of(pair.usedLinksOf(annotator)), LinkChoice.HARMLESS).stream()
                .map(each -> RuleSense.of(each.rule()))
                .collect(toSet());
    }
}
