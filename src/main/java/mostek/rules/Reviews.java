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

    /**
     * The decisions on parsing rules, keyed with each part of speech replaced by its phrase label, as the glue rules
     * have it.
     */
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

    /** The given decisions, preceded by decisions that withdraw each older preference with which one of them competes. */
    public List<Review> withWithdrawnRivals(List<Review> decisions) {
        Set<List<Object>> keys = decisions.stream()
                .filter(each -> each.state() == Review.State.PREFERRED)
                .map(each -> competitionKey(each.rule()))
                .collect(toSet());
        return Stream.concat(
                        all().stream()
                                .filter(old -> old.state() == Review.State.PREFERRED
                                        && keys.contains(competitionKey(old.rule())))
                                .map(old -> old.with(Review.State.OPEN)),
                        decisions.stream())
                .toList();
    }

    /** A key that competing rules share: they translate the same input, or are directives on the same topic for it. */
    private static List<Object> competitionKey(Rule rule) {
        return List.of(
                rule.input().stream()
                        .map(symbol -> symbol.slot() ? "" : symbol.text())
                        .toList(),
                rule.directive().map(directive -> directive.topic));
    }

    /**
     * The groups of written rules that contradict each other on the same input. Writing a rule replaces its rivals, so
     * such groups arise only from merging projects.
     */
    public List<List<Review>> competing() {
        return all().stream()
                .filter(review -> review.written() && review.state() == Review.State.PREFERRED)
                .collect(groupingBy(
                        review -> List.of(review.rule().input(), competitionKey(review.rule())),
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

    /** The rules whose decision differs from that in {@code before}. */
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

    /**
     * The decision on the rule itself, ignoring its parts. A decision on a minimal parsing rule also applies to the
     * glue rule over the same phrases.
     */
    public Review of(SourcedRule sourced) {
        Review own = of(sourced.rule());
        return own.state() == Review.State.OPEN
                        && sourced.basis().source() == Basis.Source.GRAMMAR
                        && !byPhrases.isEmpty()
                ? byPhrases.getOrDefault(RuleSense.of(sourced.rule()), own)
                : own;
    }

    /** The rule's effective state, which is {@code REJECTED} also if one of its parts is rejected. */
    public Review.State stateOf(SourcedRule sourced) {
        return bySense.isEmpty()
                ? Review.State.OPEN
                : rejects(sourced) ? Review.State.REJECTED : of(sourced).state();
    }

    /** The rejected rules whose first source word is {@code word}, which must be in lower case. */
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

    /**
     * A quick test of whether any rejected rule has only these source words. If none has, callers need not extract
     * rules to check.
     */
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

    /** Whether a minimal rule is rejected, itself or through a rejected rule that it contains. */
    public boolean rejects(Rule minimal) {
        return rejectsAny() && rejects(SourcedRule.of(minimal, Basis.MINIMAL));
    }

    /**
     * The rejected rule that bars this one: the rule itself, a rule that it rests on, or a rule that it contains word
     * for word. A written or preferred rule is never barred by its parts, and an approved one not by what it merely
     * contains. A pair from the translation memory has no parts.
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
                : rejectedRuleIn(sourced.rule());
    }

    private Optional<Rule> rejectedRuleIn(Rule rule) {
        return rule.input().stream()
                .flatMap(symbol ->
                        rejectedByWord.getOrDefault(symbol.text().toLowerCase(Locale.ROOT), List.of()).stream())
                .filter(sense -> sense.isPartOf(rule))
                .findFirst()
                .flatMap(this::find)
                .map(Review::rule);
    }
}
