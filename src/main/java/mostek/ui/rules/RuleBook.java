package mostek.ui.rules;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import mostek.project.review.RuleCatalogue;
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

/** The view model of the rule list. One background thread uses it, and it keeps what a changed filter does not need again. */
final class RuleBook {
    private List<RuleEntry> entries = List.of();
    private Map<List<Symbol>, List<RuleEntry>> byInput = Map.of();
    private List<String> labels = List.of();
    private Map<RuleKind, Long> kinds = Map.of();
    private Optional<Order> order = Optional.empty();
    private SearchableRules sorted = new SearchableRules(List.of());

    /** A column to sort by. Its texts are made once for each sorting. */
    record Order(Function<RuleEntry, Comparable<Object>> key, boolean descending) {}

    /**
     * What the screen shows.
     *
     * @param kinds the number of minimal rules of each kind
     * @param wanted the place among the shown of the rule that was asked for, or -1
     */
    record Page(
            RuleCatalogue.Listing listing,
            List<RuleEntry> shown,
            Map<List<Symbol>, List<RuleEntry>> byInput,
            List<String> labels,
            Map<RuleKind, Long> kinds,
            int wanted) {}

    /** With {@code insist}, a wanted rule that the filter or the list lacks is put on top. */
    Page page(
            RuleCatalogue.Listing listing,
            Reviews reviews,
            RuleFilter filter,
            Order wantedOrder,
            Optional<RuleEntry> wanted,
            boolean insist) {
        if (entries != listing.entries()) {
            entries = listing.entries();
            byInput = entries.stream().collect(groupingBy(entry -> entry.sense().input()));
            labels = entries.stream()
                    .map(entry -> entry.rule().root())
                    .filter(label -> !label.isEmpty())
                    .distinct()
                    .sorted()
                    .toList();
            kinds = entries.stream()
                    .filter(RuleEntry::isMinimal)
                    .collect(groupingBy(entry -> entry.rule().kind(), TreeMap::new, Collectors.counting()));
            order = Optional.empty();
        }
        if (!order.equals(Optional.of(wantedOrder))) {
            Comparator<Map.Entry<RuleEntry, Comparable<Object>>> byKey = Map.Entry.comparingByValue();
            sorted = new SearchableRules(entries.stream()
                    .map(entry -> Map.entry(entry, wantedOrder.key().apply(entry)))
                    .sorted(wantedOrder.descending() ? byKey.reversed() : byKey)
                    .map(Map.Entry::getKey)
                    .toList());
            order = Optional.of(wantedOrder);
        }
        List<RuleEntry> unlisted = reviews.all().stream()
                .filter(review ->
                        likeOf(review.rule()).isEmpty() && (review.written() || filter.scope() == RuleFilter.Scope.OWN))
                .map(review ->
                        RuleEntry.of(SourcedRule.of(review.rule(), review.written() ? Basis.OWN : Basis.LEARNED)))
                .toList();
        List<RuleEntry> shown = new ArrayList<>(filter.apply(unlisted, reviews));
        shown.addAll(filter.apply(sorted, reviews));
        Optional<RuleEntry> listed = wanted.map(entry -> likeOf(entry.rule())
                .filter(like -> like.rule().equals(entry.rule())
                        || entry.harm().isPresent()
                        || entry.sourced().restsOn().isEmpty())
                .orElse(entry));
        int place = listed.map(shown::indexOf).orElse(-1);
        if (place < 0 && insist && listed.isPresent()) {
            shown.add(0, listed.get());
            place = 0;
        }
        return new Page(listing, shown, byInput, labels, kinds, place);
    }

    /** The listed rule itself, or the commonest one with its sense. */
    private Optional<RuleEntry> likeOf(Rule rule) {
        RuleSense sense = RuleSense.of(rule);
        return byInput.getOrDefault(sense.input(), List.of()).stream()
                .filter(entry -> entry.sense().equals(sense))
                .max(Comparator.<RuleEntry, Boolean>comparing(
                                entry -> entry.rule().equals(rule))
                        .thenComparingInt(RuleEntry::count));
    }
}
