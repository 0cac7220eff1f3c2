package mostek.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mostek.corpus.Link;

/** A rule with its provenance. Listings, traces, screens and the review filter all take rules in this form. */
public final class SourcedRule {
    private final Rule rule;
    private final List<Link> links;
    private final Basis basis;
    private final List<RuleOrigin> origins;
    private final Supplier<List<SourcedRule>> restsOn;

    /** {@code restsOn} is lazy: it is evaluated only for display, or when a rejection may affect the rule. */
    public SourcedRule(
            Rule rule, List<Link> links, Basis basis, List<RuleOrigin> origins, Supplier<List<SourcedRule>> restsOn) {
        this.rule = rule;
        this.links = links;
        this.basis = basis;
        this.origins = origins;
        this.restsOn = restsOn;
    }

    /** A rule that comes from no pair and rests on no other. Its words are linked if one side has a single symbol. */
    public static SourcedRule of(Rule rule, Basis basis) {
        List<Link> links = new ArrayList<>();
        List<Body> output = rule.output();
        for (int i = 0; i < rule.input().size() && (rule.input().size() == 1 || output.size() == 1); i++) {
            for (int j = 0; j < output.size(); j++) {
                if (!rule.input().get(i).slot() && output.get(j) instanceof Body.Terminal) {
                    links.add(Link.sure(i, j));
                }
            }
        }
        return new SourcedRule(rule, links, basis, List.of(), List::of);
    }

    public Rule rule() {
        return rule;
    }

    /** The word links inside the rule, from positions in its input to positions in its output. */
    public List<Link> links() {
        return links;
    }

    public Basis basis() {
        return basis;
    }

    /** Where the pairs have the rule, the closest match first. */
    public List<RuleOrigin> origins() {
        return origins;
    }

    public List<Integer> pairs() {
        return origins.stream().map(RuleOrigin::pair).distinct().toList();
    }

    /** The listed rules that this rule is composed of, or was guessed from. */
    public List<SourcedRule> restsOn() {
        return restsOn.get();
    }

    /** A key that is equal for the same rule with the same origins. */
    public List<Object> occurrenceKey() {
        return List.of(rule, origins);
    }

    public SourcedRule withOrigins(List<RuleOrigin> others) {
        return new SourcedRule(rule, links, basis, others, restsOn);
    }

    /** Removes duplicate rules, keeping the first of each. */
    public static List<SourcedRule> distinct(Stream<SourcedRule> all) {
        Set<Rule> seen = new HashSet<>();
        return all.filter(each -> seen.add(each.rule)).toList();
    }

    @Override
    public String toString() {
        return rule.toString();
    }
}
