package mostek.project.contents;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.Rule;

/** What people have said of a project's rules and translations. */
public record Notes(Reviews reviews, List<Pin> pins) {
    /** A sentence with its right translation. */
    public record Pin(String source, String target) {}

    /** The notes before and after an edit. */
    public record Change(Notes before, Notes after) {}

    /** The edit that changes the decision on each rule. */
    public Edit reviewing(String description, Collection<Rule> rules, UnaryOperator<Review> change) {
        return to(
                description,
                new Notes(
                        reviews.with(rules.stream().map(reviews::of).map(change).toList()), pins));
    }

    public Edit deciding(Collection<Rule> rules, Review.State state) {
        Map<Rule, Review.State> states = new LinkedHashMap<>();
        rules.forEach(rule -> states.put(rule, state));
        return deciding(states);
    }

    public Edit deciding(Map<Rule, Review.State> states) {
        return to(
                tr("the decision on {0} {0|rule|rules}", states.size()),
                new Notes(
                        reviews.with(states.entrySet().stream()
                                .map(each -> reviews.of(each.getKey()).with(each.getValue()))
                                .toList()),
                        pins));
    }

    /** Comments on the rules stay. */
    public Edit taking(List<Review> decisions) {
        return to(
                tr("the decision on {0} {0|rule|rules}", decisions.size()),
                new Notes(
                        reviews.with(decisions.stream()
                                .map(each ->
                                        each.commented(reviews.of(each.rule()).comment()))
                                .toList()),
                        pins));
    }

    public Edit writing(Rule rule) {
        return taking(reviews.replacing(List.of(Review.written(rule)))).named(tr("writing a rule"));
    }

    public Optional<Pin> pinOf(String source) {
        return pins.stream().filter(pin -> pin.source().equals(source)).findFirst();
    }

    /** An empty translation takes the pin away. */
    public Edit pinning(String source, String target) {
        List<Pin> changed = new ArrayList<>(pins);
        changed.removeIf(pin -> pin.source().equals(source));
        if (!target.isEmpty()) {
            changed.add(new Pin(source, target));
        }
        return to(
                target.isEmpty() ? tr("unpinning a sentence") : tr("pinning a sentence"),
                new Notes(reviews, List.copyOf(changed)));
    }

    private Edit to(String description, Notes after) {
        return new Edit(description, List.of(), List.of(), Optional.of(new Change(this, after)));
    }
}
