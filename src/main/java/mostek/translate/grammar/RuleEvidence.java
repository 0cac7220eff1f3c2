package mostek.translate.grammar;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import mostek.rules.Basis;
import mostek.rules.SourcedRule;
import mostek.rules.UnfoldedRule;

/**
 * Why an option is offered.
 *
 * @param pairs some of the pairs that teach it, the closest match first
 * @param detail the source words that stood in for an unseen one, if any
 * @param listed the listed rules that it is made from; it may be the first of them
 * @param unfolded the first of them as a tree of minimal rules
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

    /** For what is no rule: a word that passes through, or a left-out word beside a phrase. */
    static RuleEvidence none(Basis basis) {
        return new RuleEvidence(basis, List.of(), "", List::of);
    }
}
