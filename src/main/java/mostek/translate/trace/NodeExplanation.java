package mostek.translate.trace;

import java.util.List;
import mostek.rules.Basis;
import mostek.rules.SourcedRule;

/**
 * The origin of a node of the main decoder, for the debugger.
 *
 * @param detail the source words that stood in for an unseen one, or a left-out word that shows in the form of another
 * @param anchors the anchors that led to the rule
 * @param isNear the rule comes from a near match
 */
public record NodeExplanation(SourcedRule rule, String detail, List<Item.Anchor> anchors, boolean isNear) {
    public static NodeExplanation of(SourcedRule rule) {
        return new NodeExplanation(rule, "", List.of(), false);
    }

    public String describe() {
        return (isNear ? Basis.NEAR_MATCH : rule.basis()).describe(detail);
    }
}
