package mostek.ui.rules;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import mostek.project.review.RuleEntry;
import mostek.project.review.SearchableRules;
import mostek.rules.RuleKind;
import mostek.rules.Symbol;
import mostek.ui.common.RuleText;

/** One list of rules, with what is worked out from it once. One thread uses it. */
final class IndexedRules {
    final List<RuleEntry> entries;

    /** The same, with those that differ only in their inner tree or their grammar as one, since they would look alike. */
    private final List<RuleEntry> rows;

    final Set<String> labels = new TreeSet<>();
    /** Of the minimal rules. */
    final Map<RuleKind, Long> kinds = new EnumMap<>(RuleKind.class);

    private final Map<List<Symbol>, List<RuleEntry>> byInput = new HashMap<>();
    private Optional<RuleBook.Order> order = Optional.empty();
    private SearchableRules sorted = new SearchableRules(List.of());

    IndexedRules(List<RuleEntry> entries) {
        this.entries = entries;
        Map<List<Object>, RuleEntry> byLook = new LinkedHashMap<>();
        entries.forEach(entry -> byLook.merge(
                List.of(
                        entry.sense(),
                        RuleText.PLAIN.whole(entry.rule()),
                        RuleText.PLAIN.label(entry.rule().root())),
                entry,
                RuleEntry::joinedWith));
        rows = List.copyOf(byLook.values());
        for (RuleEntry entry : rows) {
            byInput.computeIfAbsent(entry.sense().input(), input -> new ArrayList<>(1))
                    .add(entry);
            labels.add(entry.rule().root());
            if (entry.isMinimal()) {
                kinds.merge(entry.rule().kind(), 1L, Long::sum);
            }
        }
        labels.remove("");
    }

    /** Any thread may ask this. */
    List<RuleEntry> withInput(List<Symbol> input) {
        return byInput.getOrDefault(input, List.of());
    }

    SearchableRules in(RuleBook.Order wanted) {
        if (!order.equals(Optional.of(wanted))) {
            sorted = new SearchableRules(wanted.sort(rows));
            order = Optional.of(wanted);
        }
        return sorted;
    }
}
