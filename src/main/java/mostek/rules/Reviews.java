package mostek.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** All decisions on a project's rules. It is immutable. */
public final class Reviews {
    public static final Reviews NONE = new Reviews(Map.of());

    private final Map<RuleSense, Review> bySense;
    private final Map<String, List<RuleSense>> rejectedByWord = new HashMap<>();

    private Reviews(Map<RuleSense, Review> bySense) {
        this.bySense = bySense;
        bySense.forEach((sense, review) -> {
            if (review.state() == Review.State.REJECTED) {
                rejectedByWord
                        .computeIfAbsent(sense.inputWords().stream().findFirst().orElse(""), word -> new ArrayList<>())
                        .add(sense);
            }
        });
    }

    public Reviews with(Collection<Review> changed) {
        Map<RuleSense, Review> all = new LinkedHashMap<>(bySense);
        changed.forEach(review ->
                all.compute(RuleSense.of(review.rule()), (sense, old) -> review.saysNothing() ? null : review));
        return new Reviews(all);
    }

    public Collection<Review> all() {
        return Collections.unmodifiableCollection(bySense.values());
    }

    public Optional<Review> find(RuleSense sense) {
        return Optional.ofNullable(bySense.isEmpty() ? null : bySense.get(sense));
    }

    public Review of(Rule rule) {
        return (bySense.isEmpty() ? Optional.<Review>empty() : find(RuleSense.of(rule)))
                .orElseGet(() -> new Review(rule, Review.State.OPEN, "", false));
    }

    public List<Rule> written() {
        return all().stream().filter(Review::written).map(Review::rule).toList();
    }

    /** What becomes of the rule, also through a rejected part. */
    public Review.State stateOf(Rule rule) {
        return rejectedPartOf(rule).isPresent() ? Review.State.REJECTED : of(rule).state();
    }

    public boolean rejectsAny() {
        return !rejectedByWord.isEmpty();
    }

    /** The rejected rule that this one is, or is composed of. A decision on the rule itself comes first. */
    public Optional<Rule> rejectedPartOf(Rule rule) {
        if (!rejectsAny()) {
            return Optional.empty();
        }
        Review own = of(rule);
        if (own.state() != Review.State.OPEN) {
            return Optional.of(own.rule()).filter(any -> own.state() == Review.State.REJECTED);
        }
        return rule.input().stream()
                .flatMap(symbol ->
                        rejectedByWord.getOrDefault(symbol.text().toLowerCase(Locale.ROOT), List.of()).stream())
                .filter(sense -> sense.isPartOf(rule))
                .findFirst()
                .flatMap(this::find)
                .map(Review::rule);
    }
}
