package mostek.rules;

import java.util.List;
import mostek.corpus.Link;
import mostek.corpus.Tree;

/**
 * A rule as found in one pair.
 *
 * @param node the tree node at its top, or at its first word for a word group; {@link Tree#NONE} for a discard rule
 * @param start the first source word under the node, or the discarded word
 * @param end the position after the last one
 * @param links the rule's own word links, from positions in its input to positions in its output
 */
public record RuleOccurrence(Rule rule, int node, int start, int end, List<Link> links, Basis basis) {

    /** Identifies the occurrence within its pair: the tree node, or for a discard rule the word's position. */
    public int location() {
        return rule.isDiscard() ? start : node;
    }

    /** This occurrence as a rule that comes from the given pair and rests on no other rule. */
    public SourcedRule asSourcedRule(int pair) {
        return new SourcedRule(rule, links, basis, List.of(new RuleOrigin(pair, location())), List::of);
    }
}
