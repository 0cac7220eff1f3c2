package mostek.ui.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import mostek.project.Project;
import mostek.project.review.PagedRuleQuery;
import mostek.project.review.RuleEntry;
import mostek.project.review.RuleFilter;
import mostek.project.review.SearchableRules;
import mostek.rules.Basis;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.RuleKind;
import mostek.rules.RuleSense;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;

/**
 * Filters and sorts lists of rules. It keeps each list's index, so that a changed filter is quick. One background
 * thread uses it.
 */
final class RuleSearch {
    private List<IndexedRules> parts = List.of();

    /** A sort order. Each entry's key is computed only once in a sort, because formatting a rule is slow. */
    record Order(Function<RuleEntry, Comparable<Object>> key, boolean descending) {
        List<RuleEntry> sort(List<RuleEntry> entries) {
            Comparator<Map.Entry<RuleEntry, Comparable<Object>>> byKey = Map.Entry.comparingByValue();
            return entries.stream()
                    .map(entry -> Map.entry(entry, key.apply(entry)))
                    .sorted(descending ? byKey.reversed() : byKey)
                    .map(Map.Entry::getKey)
                    .toList();
        }
    }

    /**
     * The filtered and sorted rules that the screen shows.
     *
     * @param kinds the number of minimal rules of each kind
     * @param wanted the index in {@code shown} of the rule that was asked for, or -1
     */
    record Page(
            PagedRuleQuery.Candidates candidates,
            List<RuleEntry> shown,
            Function<List<Symbol>, List<RuleEntry>> byInput,
            List<String> labels,
            Map<RuleKind, Long> kinds,
            int wanted) {}

    /** Filters and sorts the candidates. With {@code alwaysListed}, a wanted rule that would be missing is put on top. */
    Page page(
            PagedRuleQuery.Candidates candidates,
            Project project,
            RuleFilter filter,
            Order wantedOrder,
            Optional<RuleEntry> wanted,
            boolean alwaysListed) {
        Reviews reviews = project.items().reviews();
        List<IndexedRules> now = candidates.parts().stream().map(this::indexed).toList();
        parts = now;
        List<RuleEntry> unlisted = reviews.all().stream()
                .filter(review -> findListed(review.rule()).isEmpty()
                        && (review.written() || filter.scope() == RuleFilter.Scope.OWN))
                .map(review ->
                        RuleEntry.of(SourcedRule.of(review.rule(), review.written() ? Basis.OWN : Basis.LEARNED)))
                .toList();
        List<RuleEntry> shown = new ArrayList<>(filter.apply(new SearchableRules(unlisted), reviews, project::pair));
        List<RuleEntry> found = now.stream()
                .flatMap(part -> filter.apply(part.sortedBy(wantedOrder), reviews, project::pair).stream())
                .toList();
        shown.addAll(now.size() > 1 ? wantedOrder.sort(found) : found);
        Optional<RuleEntry> listed = wanted.map(entry -> findListed(entry.rule())
                .filter(like -> like.rule().equals(entry.rule())
                        || entry.sourced().restsOn().isEmpty())
                .orElse(entry));
        int row = listed.map(shown::indexOf).orElse(-1);
        if (row < 0 && alwaysListed && listed.isPresent()) {
            shown.add(0, listed.get());
            row = 0;
        }
        return new Page(
                candidates,
                shown,
                input -> withInput(now, input),
                now.stream()
                        .flatMap(part -> part.labels.stream())
                        .distinct()
                        .sorted()
                        .toList(),
                now.get(0).kinds,
                row);
    }

    /** Returns the list's index, and reuses the previous one if the list is the same object, which means it is unchanged. */
    @SuppressWarnings("ReferenceEquality")
    private IndexedRules indexed(List<RuleEntry> entries) {
        return parts.stream()
                .filter(part -> part.entries == entries)
                .findFirst()
                .orElseGet(() -> new IndexedRules(entries));
    }

    private static List<RuleEntry> withInput(List<IndexedRules> parts, List<Symbol> input) {
        return parts.stream().flatMap(part -> part.withInput(input).stream()).toList();
    }

    /** Finds the rule in the lists, or else the commonest listed rule with the same sense. */
    private Optional<RuleEntry> findListed(Rule rule) {
        RuleSense sense = RuleSense.of(rule);
        return withInput(parts, sense.input()).stream()
                .filter(entry -> entry.sense().equals(sense))
                .max(Comparator.<RuleEntry, Boolean>comparing(
                                entry -> entry.rule().equals(rule))
                        .thenComparingInt(RuleEntry::count));
    }
}
