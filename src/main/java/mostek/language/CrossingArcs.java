package mostek.language;

import java.util.List;
import mostek.corpus.Dependency;

/**
 * Removes crossing arcs, which no phrase tree can show, by lifting: the shortest crossing arc is moved up to its
 * head's head until none is left. The words keep their order.
 */
final class CrossingArcs {
    private CrossingArcs() {}

    /** Returns the head of each word after lifting. Any further roots are attached to the first one. */
    static int[] projectiveHeads(List<Dependency> dependencies) {
        int[] heads = dependencies.stream().mapToInt(Dependency::head).toArray();
        int root = Dependency.ROOT;
        for (int word = 0; word < heads.length; word++) {
            if (heads[word] == Dependency.ROOT) {
                heads[word] = root;
                root = root == Dependency.ROOT ? word : root;
            }
        }
        for (int word = shortestCrossing(heads); word >= 0; word = shortestCrossing(heads)) {
            heads[word] = heads[heads[word]];
        }
        return heads;
    }

    private static int shortestCrossing(int[] heads) {
        int shortest = -1;
        for (int word = 0; word < heads.length; word++) {
            boolean shorter = shortest < 0 || Math.abs(heads[word] - word) < Math.abs(heads[shortest] - shortest);
            if (heads[word] != Dependency.ROOT && shorter && crosses(heads, word)) {
                shortest = word;
            }
        }
        return shortest;
    }

    private static boolean crosses(int[] heads, int word) {
        int head = heads[word];
        for (int between = Math.min(word, head) + 1; between < Math.max(word, head); between++) {
            int ancestor = between;
            while (ancestor != Dependency.ROOT && ancestor != head) {
                ancestor = heads[ancestor];
            }
            if (ancestor != head) {
                return true;
            }
        }
        return false;
    }
}
