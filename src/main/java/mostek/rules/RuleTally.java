package mostek.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers the occurrences of rules, each distinct rule once. */
public final class RuleTally {
    private final Reviews reviews;
    private final Map<Rule, Gathered> rules = new LinkedHashMap<>();

    private static final class Gathered {
        final List<RuleOrigin> origins = new ArrayList<>(1);
        SourcedRule shown;

        Gathered(SourcedRule first) {
            shown = first;
        }
    }

    public RuleTally(Reviews reviews) {
        this.reviews = reviews;
    }

    /** A rule stays in use while one of its occurrences has no rejected part, so such a one stands for it. */
    public void add(SourcedRule each) {
        Gathered known = rules.computeIfAbsent(each.rule(), unseen -> new Gathered(each));
        if (!known.shown.equals(each)) {
            int order = Boolean.compare(reviews.rejects(each), reviews.rejects(known.shown));
            known.shown =
                    order < 0 || (order == 0 && each.basis().compareTo(known.shown.basis()) < 0) ? each : known.shown;
        }
        known.origins.addAll(each.origins());
    }

    public List<SourcedRule> commonestFirst() {
        return rules.values().stream()
                .sorted(Comparator.comparingInt(each -> -each.origins.size()))
                .map(each -> each.shown.from(each.origins))
                .toList();
    }
}
