package mostek.translate.examples;

import java.util.List;
import java.util.Map;

/**
 * A basic correspondence matched against nodes of the input.
 *
 * @param nodes maps each input node to the example's node, with the top node first
 * @param similarity 1 for the same words, and less for a synonym or a broader term
 * @param sameFunctionWords whether the example's function words can be used too
 */
record ExampleMatch(Correspondence example, Map<Integer, Integer> nodes, double similarity, boolean sameFunctionWords) {
    int top() {
        return nodes.keySet().iterator().next();
    }

    /** The input nodes just below the match. */
    List<Integer> below(NodeTree input) {
        return nodes.keySet().stream()
                .flatMap(node -> input.children(node).stream())
                .filter(child -> !nodes.containsKey(child))
                .sorted()
                .toList();
    }
}
