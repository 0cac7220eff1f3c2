package mostek.ui.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import mostek.project.review.RuleEntry;
import mostek.project.review.SearchableRules;
import mostek.rules.RuleKind;
import mostek.rules.RuleSense;
import mostek.rules.Symbol;
import mostek.ui.common.RuleText;

/** A list of rules with its index by input, its labels and its latest sorted order. One thread uses it. */
final class IndexedRules {
    final List<RuleEntry> entries;

    /** The table's rows. Entries that differ only in their inner tree or morphology would look alike, and share a row. */
    private final List<RuleEntry> rows;

    final Set<String> labels = new TreeSet<>();
    /** The number of minimal rules of each kind. */
    final Map<RuleKind, Long> kinds = new EnumMap<>(RuleKind.class);

    private final Map<List<Symbol>, List<RuleEntry>> byInput = new HashMap<>();
    private Optional<RuleSearch.Order> order = Optional.empty();
    private SearchableRules sorted = new SearchableRules(List.of());

    IndexedRules(List<RuleEntry> entries) {
        this.entries = entries;
        rows = withLookAlikesJoined(entries);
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

    /** Joins the entries that look alike. Formatting is slow, so only rules that share a {@link RuleSense} are formatted. */
    private static List<RuleEntry> withLookAlikesJoined(List<RuleEntry> entries) {
        List<RuleEntry> rows = new ArrayList<>(entries.size());
        Map<RuleSense, Integer> firstRows = new HashMap<>();
        Map<List<Object>, Integer> rowsByDisplayKey = new HashMap<>();
        BitSet formatted = new BitSet();
        for (RuleEntry entry : entries) {
            Integer first = firstRows.putIfAbsent(entry.sense(), rows.size());
            if (first != null && !formatted.get(first)) {
                formatted.set(first);
                rowsByDisplayKey.put(displayKeyOf(rows.get(first), first), first);
            }
            Integer alike =
                    first == null ? null : rowsByDisplayKey.putIfAbsent(displayKeyOf(entry, first), rows.size());
            if (alike == null) {
                rows.add(entry);
            } else {
                rows.set(alike, rows.get(alike).joinedWith(entry));
            }
        }
        return rows;
    }

    /** The key by which look-alikes are found. {@code firstRow}, the first row with the entry's sense, identifies the sense. */
    private static List<Object> displayKeyOf(RuleEntry entry, int firstRow) {
        return List.of(
                firstRow,
                RuleText.PLAIN.whole(entry.rule()),
                RuleText.PLAIN.label(entry.rule().root()));
    }

    /** The rows with this input. Unlike the rest of the class, this method is safe on any thread. */
    List<RuleEntry> withInput(List<Symbol> input) {
        return byInput.getOrDefault(input, List.of());
    }

    SearchableRules sortedBy(RuleSearch.Order wanted) {
        if (!order.equals(Optional.of(wanted))) {
            sorted = new SearchableRules(wanted.sort(rows));
            order = Optional.of(wanted);
        }
        return sorted;
    }
}
