package mostek.rules;

import java.util.Locale;

/**
 * A user's decision on a rule.
 *
 * @param written whether the user wrote the rule
 */
public record Review(Rule rule, State state, String comment, boolean written) {
    /** What becomes of the rule. */
    public enum State {
        OPEN,
        APPROVED,
        /** The rule is applied wherever it matches, in place of all rivals. */
        PREFERRED,
        REJECTED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Review written(Rule rule) {
        return new Review(rule, State.PREFERRED, "", true);
    }

    /** This review in another state. Setting a written rule to {@code OPEN} withdraws the rule. */
    public Review with(State newState) {
        return new Review(rule, newState, comment, written && newState != State.OPEN);
    }

    public Review commented(String newComment) {
        return new Review(rule, state, newComment, written);
    }

    public static Review undecided(Rule rule) {
        return new Review(rule, State.OPEN, "", false);
    }

    /** A term is a written rule that translates words, and has no slot. */
    public boolean isTerm() {
        return written
                && rule.slotPositions().length == 0
                && !rule.isDiscard()
                && rule.directive().isEmpty();
    }

    public boolean saysNothing() {
        return state == State.OPEN && comment.isEmpty() && !written;
    }
}
