package mostek.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Groups rule occurrences by rule, and collects the origins of each. */
public final class RuleTally {
    private final Reviews reviews;
    private final Map<Rule, Gathered> rules = new LinkedHashMap<>();

    private static final class Gathered {
        final List<RuleOrigin> origins = new ArrayList<>(1);
        SourcedRule representative;

        Gathered(SourcedRule first) {
            representative = first;
        }
    }

    public RuleTally(Reviews reviews) {
        this.reviews = reviews;
    }

    /** Adds an occurrence. A rule is in use while any occurrence has no rejected part, so such an occurrence represents it. */
    public void add(SourcedRule each) {
        Gathered known = rules.computeIfAbsent(each.rule(), unseen -> new Gathered(each));
        if (!known.representative.equals(each)) {
            int order = Boolean.compare(reviews.rejects(each), reviews.rejects(known.representative));
            known.representative = order < 0 || (order == 0 && each.basis().compareTo(known.representative.basis()) < 0)
                    ? each
                    : known.representative;
        }
        known.origins.addAll(each.origins());
    }

    public List<SourcedRule> commonestFirst() {
        return rules.values().stream()
                .sorted(Comparator.comparingInt(each -> -each.origins.size()))
                .map(each -> each.representative.withOrigins(each.origins))
                .toList();
    }
}
