package mostek.ui.align;

import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;
import mostek.corpus.Tree;
import mostek.rules.AlignmentGraph;
import mostek.rules.RuleOccurrence;

/** Assigns colours to all but the minor rules. A rule's node keeps its colour while links change, and nearby rules differ. */
final class RuleColours {
    private static final int COLOURS = 8;

    private final Map<Integer, Integer> byNode = new HashMap<>();

    List<ShownRule> assign(Pair pair, Alignment alignment, List<RuleOccurrence> rules) {
        List<Integer> roots = rules.stream()
                .filter(each -> RuleExplanation.teaches(each.rule()))
                .map(RuleOccurrence::node)
                .toList();
        byNode.keySet().retainAll(new HashSet<>(roots));
        for (int i = 0; i < roots.size(); i++) {
            if (!byNode.containsKey(roots.get(i))) {
                byNode.put(roots.get(i), leastUsed(neighbours(pair.tree(), roots, i)));
            }
        }
        AlignmentGraph graph = new AlignmentGraph(pair, alignment);
        Set<Integer> inducing = rules.stream().map(RuleOccurrence::node).collect(toSet());
        return rules.stream().map(each -> shown(each, graph, inducing)).toList();
    }

    private ShownRule shown(RuleOccurrence occurrence, AlignmentGraph graph, Set<Integer> inducing) {
        if (occurrence.rule().isDiscard()) {
            return new ShownRule(occurrence.rule(), List.of(), List.of(), List.of(occurrence.start()), 0);
        }
        SortedSet<Integer> nodes = new TreeSet<>();
        SortedSet<Integer> words = new TreeSet<>();
        for (AlignmentGraph.Vertex vertex :
                graph.reducedSubgraph(occurrence.node()).vertexSet()) {
            if (vertex instanceof AlignmentGraph.SourceVertex word) {
                words.add(word.position());
            } else if (vertex instanceof AlignmentGraph.TreeVertex inner && !inducing.contains(inner.node())) {
                nodes.add(inner.node());
            }
        }
        nodes.add(occurrence.node());
        return new ShownRule(
                occurrence.rule(),
                occurrence.links(),
                List.copyOf(nodes),
                List.copyOf(words),
                byNode.getOrDefault(occurrence.node(), 0));
    }

    /** The colours of the rules just before and after in the list, of the rule above, and of those just below. */
    private Set<Integer> neighbours(Tree tree, List<Integer> roots, int index) {
        int root = roots.get(index);
        Set<Integer> near = new HashSet<>(roots.subList(Math.max(0, index - 2), Math.min(roots.size(), index + 3)));
        near.add(ruleAbove(tree, roots, root));
        roots.stream().filter(other -> ruleAbove(tree, roots, other) == root).forEach(near::add);
        return near.stream().filter(byNode::containsKey).map(byNode::get).collect(Collectors.toSet());
    }

    private static int ruleAbove(Tree tree, List<Integer> roots, int node) {
        int above = tree.parent(node);
        while (above != Tree.NONE && !roots.contains(above)) {
            above = tree.parent(above);
        }
        return above;
    }

    private int leastUsed(Set<Integer> avoided) {
        return IntStream.range(0, COLOURS)
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(avoided::contains)
                        .thenComparing(colour -> Collections.frequency(byNode.values(), colour)))
                .orElseThrow();
    }
}
