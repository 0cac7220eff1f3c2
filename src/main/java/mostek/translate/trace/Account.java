package mostek.translate.trace;

import java.util.List;
import mostek.corpus.Link;
import mostek.translate.model.Basis;

/**
 * What stands behind a node of the working translator.
 *
 * @param links the rule's own word links, from positions in its input to positions in its output
 * @param anchors those that led to the rule
 *
 */
public record Account(Basis basis, List<Link> links, List<Item.Anchor> anchors) {}
