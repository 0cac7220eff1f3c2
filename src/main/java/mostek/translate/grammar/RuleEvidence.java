package mostek.translate.grammar;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import mostek.rules.Basis;
import mostek.rules.SourcedRule;
import mostek.rules.UnfoldedRule;

/**
 * The provenance of a translation option. It is lazy, since only traces and the review filter need the rules.
 *
 * @param pairs the ids of some pairs that have the rule, the closest match first
 * @param detail the known source words that an unseen word was guessed from, if any
 * @param listed the listed rules that the option is made from; the first may be the option's own rule
 * @param unfolded the first listed rule as a tree of minimal rules
 */
public record RuleEvidence(
        Basis basis,
        List<Integer> pairs,
        String detail,
        Supplier<List<SourcedRule>> listed,
        Supplier<Optional<UnfoldedRule>> unfolded) {
    RuleEvidence(Basis basis, List<Integer> pairs, String detail, Supplier<List<SourcedRule>> listed) {
        this(basis, pairs, detail, listed, Optional::empty);
    }

    static RuleEvidence of(Basis basis, Supplier<SourcedRule> listed) {
        return new RuleEvidence(basis, List.of(), "", () -> List.of(listed.get()));
    }

    /** The evidence for a step that uses no rule: an unknown word is passed through, or a dropped word is joined to a phrase. */
    static RuleEvidence none(Basis basis) {
        return new RuleEvidence(basis, List.of(), "", List::of);
    }
}
