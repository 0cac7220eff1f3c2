package mostek.rules;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Tree;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;

/** The paper's alignment graph: the target tree, the source words, and an edge from target to source for each link. */
public final class AlignmentGraph {
    private final Graph<Vertex, DefaultEdge> graph = new SimpleDirectedGraph<>(DefaultEdge.class);
    private final SpanMasks spanMasks;

    /** A node of the alignment graph. */
    public sealed interface Vertex {}

    /** A node of the target tree, by its number there. */
    public record TreeVertex(int node) implements Vertex {}

    /** A source word, by its position. */
    public record SourceVertex(int position) implements Vertex {}

    public AlignmentGraph(Pair pair, Alignment alignment) {
        Tree tree = pair.tree();
        spanMasks = new SpanMasks(tree, alignment);
        graph.addVertex(new TreeVertex(Tree.ROOT));
        for (int node = 1; node < tree.size(); node++) {
            Graphs.addEdgeWithVertices(graph, new TreeVertex(tree.parent(node)), new TreeVertex(node));
        }
        for (int position = 0; position < pair.source().size(); position++) {
            graph.addVertex(new SourceVertex(position));
        }
        int[] wordNodes = tree.wordNodes();
        for (Link link : alignment.links()) {
            graph.addEdge(new TreeVertex(wordNodes[link.target()]), new SourceVertex(link.source()));
        }
    }

    public Graph<Vertex, DefaultEdge> graph() {
        return new AsUnmodifiableGraph<>(graph);
    }

    /** A view of everything below a node. For a rule-inducing node, this is the paper's rule-inducing subgraph. */
    public Graph<Vertex, DefaultEdge> subgraph(int node) {
        return view(node, vertex -> false);
    }

    /** The subgraph with each rule-inducing subgraph inside it reduced to its root: what the node's rule holds. */
    public Graph<Vertex, DefaultEdge> reducedSubgraph(int node) {
        return view(node, vertex -> vertex instanceof TreeVertex inner && spanMasks.isInducing(inner.node()));
    }

    private Graph<Vertex, DefaultEdge> view(int root, Predicate<Vertex> stopsAt) {
        Set<Vertex> vertices = new LinkedHashSet<>(List.of(new TreeVertex(root)));
        Set<DefaultEdge> edges = new LinkedHashSet<>();
        Deque<Vertex> open = new ArrayDeque<>(vertices);
        while (!open.isEmpty()) {
            for (DefaultEdge edge : graph.outgoingEdgesOf(open.pop())) {
                Vertex below = graph.getEdgeTarget(edge);
                edges.add(edge);
                if (vertices.add(below) && !stopsAt.test(below)) {
                    open.push(below);
                }
            }
        }
        return new AsSubgraph<>(graph, vertices, edges);
    }
}
