package mostek.language;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import mostek.corpus.Dependency;

/**
 * A dependency tree whose nodes are content words, each merged with its function words. A node's number is the position
 * of its content word.
 */
public final class ContentTree {

    private final int[] nodes;
    private final int[] parents;
    private final int[] depths;

    public ContentTree(int[] heads, IntPredicate isContent) {
        nodes = new int[heads.length];
        parents = new int[heads.length];
        depths = new int[heads.length];
        for (int word = 0; word < heads.length; word++) {
            int node = word;
            while (heads[node] != Dependency.ROOT && !isContent.test(node)) {
                node = heads[node];
            }
            nodes[word] = node;
        }
        Arrays.setAll(parents, word -> heads[word] == Dependency.ROOT ? Dependency.ROOT : nodes[heads[word]]);
        for (int word = 0; word < heads.length; word++) {
            for (int above = parents[word]; above != Dependency.ROOT; above = parents[above]) {
                depths[word]++;
            }
        }
    }

    public int nodeOf(int word) {
        return nodes[word];
    }

    public boolean isNode(int word) {
        return nodes[word] == word;
    }

    public int parent(int node) {
        return parents[node];
    }

    public int root() {
        return IntStream.range(0, nodes.length)
                .filter(word -> parents[word] == Dependency.ROOT)
                .findFirst()
                .orElseThrow();
    }

    /** Counts the arcs between two nodes. Nodes of different trees are joined through an imaginary common root. */
    public int distance(int one, int other) {
        int steps = 0;
        int first = one;
        int second = other;
        while (first != second) {
            if (second == Dependency.ROOT || (first != Dependency.ROOT && depths[first] >= depths[second])) {
                first = parents[first];
            } else {
                second = parents[second];
            }
            steps++;
        }
        return steps;
    }

    public int depth(int node) {
        return depths[node];
    }
}
