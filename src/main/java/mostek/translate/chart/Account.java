package mostek.translate.chart;

import java.util.List;
import java.util.Map;
import mostek.corpus.Link;
import mostek.translate.model.Basis;
import mostek.translate.model.Feature;

/**
 * What stands behind a node of the working translator.
 *
 * @param links the rule's own word links, from positions in its input to positions in its output
 * @param anchors those that led to the rule
 * @param score what each feature adds to the node's score, the nodes below included
 */
public record Account(Basis basis, List<Link> links, List<Item.Anchor> anchors, Map<Feature, Float> score) {}
