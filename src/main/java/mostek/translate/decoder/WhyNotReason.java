package mostek.translate.decoder;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mostek.rules.Rule;
import mostek.translate.trace.Derivation;

/**
 * Why an expected translation is not the best one.
 *
 * @param rules the rejected rule, or the rules of the expected translation that the best one does not use
 * @param start with {@code end}, the source words that it is about; the two are equal if there are none
 * @param target the expected words that it is about
 * @param candidate the expected translation, if the rules can make it
 * @param scores if the expected translation was outscored, a sentence on the margin and the features
 */
public record WhyNotReason(
        Kind kind,
        String text,
        List<Rule> rules,
        int start,
        int end,
        String target,
        Optional<Derivation> candidate,
        String scores) {
    public WhyNotReason(
            Kind kind,
            String text,
            List<Rule> rules,
            int start,
            int end,
            String target,
            Optional<Derivation> candidate) {
        this(kind, text, rules, start, end, target, candidate, "");
    }

    /** The reasons, from the most basic to the finest. */
    public enum Kind {
        /** The expected translation is the best translation. */
        NONE,
        /** A pair has the sentence, with another translation. */
        MEMORY,
        NO_WORD,
        NO_ORDER,
        REJECTED,
        /** Agreement or government gives a word another ending. */
        AGREEMENT,
        /** Another construction of the generator changes a word. */
        GRAMMAR,
        PRUNED,
        LOST;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** A reason that names no rule and shows no derivation. */
    public static WhyNotReason withoutRules(Kind kind, String text, int start, int end, String target) {
        return new WhyNotReason(kind, text, List.of(), start, end, target, Optional.empty());
    }
}
