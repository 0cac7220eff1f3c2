package mostek.translate.trace;

import java.util.List;
import mostek.rules.Basis;
import mostek.rules.SourcedRule;

/**
 * What stands behind a node of the working translator.
 *
 * @param detail the source words that stood in for an unseen one, or a left-out word that shows in the form of another
 * @param anchors those that led to the rule
 * @param isNear a pair that is nearly the sentence has the rule
 */
public record NodeExplanation(SourcedRule rule, String detail, List<Item.Anchor> anchors, boolean isNear) {
    public static NodeExplanation of(SourcedRule rule) {
        return new NodeExplanation(rule, "", List.of(), false);
    }

    public String describe() {
        return (isNear ? Basis.NEAR_MATCH : rule.basis()).describe(detail);
    }
}
