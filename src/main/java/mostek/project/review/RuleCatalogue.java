package mostek.project.review;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import mostek.project.learning.CurrentRules;
import mostek.rules.Basis;
import mostek.rules.Rule;
import mostek.rules.RuleIndex;
import mostek.rules.RuleInterner;
import mostek.rules.RuleSense;
import mostek.rules.SourcedRule;
import org.jspecify.annotations.Nullable;

/** Lists the {@link RuleIndex} for the Rules screen. After an edit, it reads only the rules that the index reports as changed. */
public final class RuleCatalogue {
    private final CurrentRules rules;
    private final Map<Rule, RuleEntry> entries = new LinkedHashMap<>();
    private final Set<Rule> changed = ConcurrentHashMap.newKeySet();
    private final RuleInterner parts = new RuleInterner();
    private @Nullable List<RuleEntry> latest;

    /** Some rules, the number of pairs with links, and the number of those that are stored whole or nearly so. */
    public record Listing(List<RuleEntry> entries, int linkedPairs, int storedWhole) {}

    public RuleCatalogue(CurrentRules rules) {
        this.rules = rules;
    }

    /** Waits until the index is open. The list of entries stays the same object while no rule changes. */
    public synchronized Listing listing() {
        RuleIndex index = rules.index();
        if (latest == null) {
            index.addListener(changed::add);
            index.entries().forEach(this::put);
        }
        List<Rule> stale = List.copyOf(changed);
        for (Rule rule : stale) {
            // The mark goes before the rule is read, so that an edit in between is seen next time.
            changed.remove(rule);
            index.entry(rule).ifPresentOrElse(this::put, () -> entries.remove(rule));
        }
        if (latest == null || !stale.isEmpty()) {
            latest = List.copyOf(entries.values());
        }
        return new Listing(latest, index.linkedPairs(), index.pairsStoredWhole());
    }

    private void put(RuleIndex.Entry entry) {
        Rule rule = parts.of(entry.rule());
        entries.put(
                rule,
                new RuleEntry(
                        new SourcedRule(
                                rule, parts.listOf(entry.first().links()), Basis.MINIMAL, entry.origins(), List::of),
                        parts.of(RuleSense.of(rule)),
                        RuleEntry.wordsOf(rule, List.of(entry.first().sourceLemmas()))));
    }
}
