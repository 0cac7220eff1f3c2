package mostek.align;

import java.util.Arrays;
import java.util.stream.IntStream;
import mostek.corpus.Dependency;

/** A dependency tree whose nodes are content words, each with its function words. A node is named by its word. */
final class ContentTree {
    private final Side side;
    private final int[] nodes;
    private final int[] parents;
    private final int[] depths;

    ContentTree(Side side) {
        this.side = side;
        nodes = new int[side.size];
        parents = new int[side.size];
        depths = new int[side.size];
        for (int word = 0; word < side.size; word++) {
            int node = word;
            while (side.heads[node] != Dependency.ROOT
                    && !side.classes[node].isContent()
                    && side.classes[node] != WordClass.PRONOUN) {
                node = side.heads[node];
            }
            nodes[word] = node;
        }
        Arrays.setAll(parents, word -> side.heads[word] == Dependency.ROOT ? Dependency.ROOT : nodes[side.heads[word]]);
        for (int word = 0; word < side.size; word++) {
            for (int above = parents[word]; above != Dependency.ROOT; above = parents[above]) {
                depths[word]++;
            }
        }
    }

    int nodeOf(int word) {
        return nodes[word];
    }

    boolean isNode(int word) {
        return nodes[word] == word;
    }

    int parent(int node) {
        return parents[node];
    }

    int root() {
        return IntStream.range(0, side.size)
                .filter(word -> parents[word] == Dependency.ROOT)
                .findFirst()
                .orElseThrow();
    }

    /** The number of arcs between two nodes; under different roots, by way of a common top. */
    int distance(int one, int other) {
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

    /** The noun that heads the base noun phrase of a node; the node itself outside one. */
    int baseNounPhrase(int node) {
        boolean modifies = side.relations[node].matches("amod|nummod.*|flat.*|compound|det.*");
        return modifies && parents[node] != Dependency.ROOT && side.classes[parents[node]] == WordClass.NOUN
                ? parents[node]
                : node;
    }
}
