package mostek.rules;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** All decisions on a project's rules, and the one filter that every rule of every engine passes. It is immutable. */
public final class Reviews {
    public static final Reviews NONE = new Reviews(Map.of());

    private final Map<RuleSense, Review> bySense;
    private final Map<String, List<RuleSense>> rejectedByWord = new HashMap<>();

    /** The parsing rules that people decided on, with each part of speech read as its phrase, as the grammar has them. */
    private final Map<RuleSense, Review> byPhrases = new HashMap<>();

    private final boolean favoursAny;

    private Reviews(Map<RuleSense, Review> bySense) {
        this.bySense = bySense;
        favoursAny = bySense.values().stream()
                .anyMatch(
                        review -> review.state() == Review.State.APPROVED || review.state() == Review.State.PREFERRED);
        bySense.forEach((sense, review) -> {
            if (sense.input().size() > 1 && sense.inputWords().isEmpty()) {
                byPhrases.merge(
                        sense.overPhrases(),
                        review,
                        (one, other) -> one.state().compareTo(other.state()) >= 0 ? one : other);
            }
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

    /** The decisions, and before them those that take back each preference that one of them would compete with. */
    public List<Review> replacing(List<Review> decisions) {
        Set<List<Object>> questions = decisions.stream()
                .filter(each -> each.state() == Review.State.PREFERRED)
                .map(each -> questionOf(each.rule()))
                .collect(toSet());
        return Stream.concat(
                        all().stream()
                                .filter(old -> old.state() == Review.State.PREFERRED
                                        && questions.contains(questionOf(old.rule())))
                                .map(old -> old.with(Review.State.OPEN)),
                        decisions.stream())
                .toList();
    }

    /** Two rules compete if they translate the same input, or direct the same thing about it. */
    private static List<Object> questionOf(Rule rule) {
        return List.of(
                rule.input().stream()
                        .map(symbol -> symbol.slot() ? "" : symbol.text())
                        .toList(),
                rule.directive().map(directive -> directive.topic));
    }

    /** The groups of written rules that say different things of the very same input. Writing one replaces the others, so they come of merges. */
    public List<List<Review>> competing() {
        return all().stream()
                .filter(review -> review.written() && review.state() == Review.State.PREFERRED)
                .collect(groupingBy(
                        review -> List.of(review.rule().input(), questionOf(review.rule())),
                        LinkedHashMap::new,
                        toList()))
                .values()
                .stream()
                .filter(rivals -> rivals.size() > 1)
                .toList();
    }

    public Collection<Review> all() {
        return Collections.unmodifiableCollection(bySense.values());
    }

    /** The rules on which the decision is another than it was. */
    public List<Rule> changedSince(Reviews before) {
        return Stream.concat(
                        all().stream().filter(review -> !review.equals(before.of(review.rule()))),
                        before.all().stream().filter(review -> !review.equals(of(review.rule()))))
                .map(Review::rule)
                .distinct()
                .toList();
    }

    public Optional<Review> find(RuleSense sense) {
        return Optional.ofNullable(bySense.isEmpty() ? null : bySense.get(sense));
    }

    public Review of(Rule rule) {
        return (bySense.isEmpty() ? Optional.<Review>empty() : find(RuleSense.of(rule)))
                .orElseGet(() -> Review.undecided(rule));
    }

    public List<Rule> written() {
        return all().stream().filter(Review::written).map(Review::rule).toList();
    }

    /** The decision on the rule itself. One on a minimal parsing rule also holds for the grammar's rule over the same phrases. */
    public Review of(SourcedRule sourced) {
        Review own = of(sourced.rule());
        return own.state() == Review.State.OPEN
                        && sourced.basis().source() == Basis.Source.GRAMMAR
                        && !byPhrases.isEmpty()
                ? byPhrases.getOrDefault(RuleSense.of(sourced.rule()), own)
                : own;
    }

    /** What becomes of the rule, also through a rejected part. */
    public Review.State stateOf(SourcedRule sourced) {
        return bySense.isEmpty()
                ? Review.State.OPEN
                : rejects(sourced) ? Review.State.REJECTED : of(sourced).state();
    }

    /** The rejected rules whose first word is this one, in lower case. */
    public List<Rule> rejectedStartingWith(String word) {
        return rejectedByWord.getOrDefault(word, List.of()).stream()
                .map(sense -> requireNonNull(bySense.get(sense)).rule())
                .toList();
    }

    /** Whether any rule is approved or preferred. */
    public boolean favoursAny() {
        return favoursAny;
    }

    public boolean decidesOnParsingRules() {
        return !byPhrases.isEmpty();
    }

    public boolean rejectsAny() {
        return !rejectedByWord.isEmpty();
    }

    /** False where no rule that is made of these words can be rejected, which spares making the rules. */
    public boolean mayReject(Supplier<List<String>> words) {
        if (!rejectsAny() || rejectedByWord.containsKey("")) {
            return rejectsAny();
        }
        Set<String> lower =
                words.get().stream().map(word -> word.toLowerCase(Locale.ROOT)).collect(toSet());
        return lower.stream()
                .flatMap(word -> rejectedByWord.getOrDefault(word, List.of()).stream())
                .anyMatch(sense -> lower.containsAll(sense.inputWords()));
    }

    public boolean rejects(SourcedRule sourced) {
        return rejectionOf(sourced).isPresent();
    }

    /** For a minimal rule, which rests on no other. */
    public boolean rejects(Rule minimal) {
        return rejectsAny() && rejects(SourcedRule.of(minimal, Basis.MINIMAL));
    }

    /**
     * The rejected rule that this one is, rests on, or holds word for word. A rule that is written or preferred stands
     * whatever its parts, and an approved one whatever it only holds. A pair that comes back whole is made of no rules.
     */
    public Optional<Rule> rejectionOf(SourcedRule sourced) {
        if (!rejectsAny()) {
            return Optional.empty();
        }
        Review own = of(sourced);
        if (own.state() == Review.State.REJECTED) {
            return Optional.of(own.rule());
        }
        if (own.state() == Review.State.PREFERRED || own.written() || sourced.basis() == Basis.MEMORY) {
            return Optional.empty();
        }
        Optional<Rule> part = sourced.restsOn().stream()
                .map(this::of)
                .filter(each -> each.state() == Review.State.REJECTED)
                .findFirst()
                .map(Review::rule);
        return part.isPresent() || own.state() != Review.State.OPEN || sourced.basis() == Basis.OWN
                ? part
                : heldIn(sourced.rule());
    }

    private Optional<Rule> heldIn(Rule rule) {
        return rule.input().stream()
                .flatMap(symbol ->
                        rejectedByWord.getOrDefault(symbol.text().toLowerCase(Locale.ROOT), List.of()).stream())
                .filter(sense -> sense.isPartOf(rule))
                .findFirst()
                .flatMap(this::find)
                .map(Review::rule);
    }
}
