package mostek.rules;

import java.util.ArrayList;
import java.util.List;
import mostek.support.Recent;

/** Interns the parts of rules to save memory. A large corpus has hundreds of thousands of rules, but few distinct parts. */
public final class RuleInterner {
    private final Recent<Object, Object> known = Recent.interner(16);

    public Rule of(Rule rule) {
        return new Rule(listOf(rule.input()), (Body.Phrase) bodyOf(rule.body()));
    }

    public RuleSense of(RuleSense sense) {
        return new RuleSense(listOf(sense.input()), listOf(sense.output()));
    }

    /** The items must be immutable values. */
    public <T> List<T> listOf(List<T> items) {
        List<T> shared = new ArrayList<>(items);
        shared.replaceAll(this::shared);
        return shared(List.copyOf(shared));
    }

    private Body bodyOf(Body part) {
        if (part instanceof Body.Phrase phrase) {
            List<Body> children = new ArrayList<>(phrase.children());
            children.replaceAll(this::bodyOf);
            return shared(new Body.Phrase(phrase.label(), children));
        }
        return shared(part);
    }

    @SuppressWarnings("unchecked") // An equal value has the same type.
    private <T> T shared(T value) {
        return (T) known.of(value);
    }
}
