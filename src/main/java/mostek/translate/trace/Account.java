package mostek.translate.trace;

import java.util.List;
import mostek.rules.SourcedRule;

/**
 * What stands behind a node of the working translator.
 *
 * @param detail the source words that stood in for an unseen one, if any
 * @param anchors those that led to the rule
 */
public record Account(SourcedRule rule, String detail, List<Item.Anchor> anchors) {
    public static Account of(SourcedRule rule) {
        return new Account(rule, "", List.of());
    }

    public String describe() {
        return rule.basis().describe(detail);
    }
}
