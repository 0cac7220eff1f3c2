package mostek.corpus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mostek.support.PackedFields;
import org.jspecify.annotations.Nullable;

/**
 * A phrase tree over the words of a sentence, in their order.
 *
 * <p>Nodes are numbered in preorder from the root, 0, and the words are nodes too. So a subtree is a range of
 * numbers, and counting down visits every child before its parent.
 */
public final class Tree {
    public static final int ROOT = 0;
    public static final int NONE = -1;
    /** The deepest tree that is accepted, which keeps recursive walks within the stack. */
    public static final int MAX_DEPTH = 400;

    /** The bits for a head word's position. The other 20 bits of the int hold a node number. */
    private static final int HEAD_BITS = 12;

    private final String[] labels;

    /**
     * Two ints for each node, as a corpus has millions: its parent, then its {@link #end} in the high bits and its head
     * word in the low.
     */
    private final int[] nodes;

    private int wordCount;

    /**
     * A tree under construction. A word has an empty label and no children.
     *
     * @param head the position of the word itself, or of a phrase's head word, or {@link #NONE}
     */
    public record Draft(String label, int head, List<Draft> children) {
        public static Draft word(int position) {
            return new Draft("", position, List.of());
        }

        public static Draft tagged(String tag, int position) {
            return new Draft(tag, position, List.of(word(position)));
        }

        int size() {
            int size = 1;
            for (Draft child : children) {
                size += child.size();
            }
            return size;
        }
    }

    public Tree(Draft root) {
        int size = root.size();
        labels = new String[size];
        nodes = new int[2 * size];
        place(root, ROOT, NONE);
    }

    @PackedFields({"labels", "nodes", "wordCount"})
    @SuppressWarnings("UnusedMethod") // Unpacker calls it.
    private Tree(String[] labels, int[] nodes, int wordCount) {
        this.labels = labels;
        this.nodes = nodes;
        this.wordCount = wordCount;
    }

    /** The tree of a sentence that nobody has parsed: every word directly under the sentence. */
    public static Tree flat(Sentence sentence) {
        List<Draft> words = new ArrayList<>();
        for (Token token : sentence.tokens()) {
            words.add(Draft.tagged(token.tag().isEmpty() ? "X" : token.tag(), words.size()));
        }
        return new Tree(new Draft("S", NONE, words));
    }

    private int place(Draft draft, int node, int parent) {
        if (draft.label().isEmpty() && draft.head() != wordCount++) {
            throw new IllegalArgumentException("the words of the tree are out of order");
        }
        if (draft.head() < NONE || draft.head() - NONE >= 1 << HEAD_BITS) {
            throw new IllegalArgumentException("a head word of the tree is out of range");
        }
        labels[node] = draft.label();
        nodes[2 * node] = parent;
        int next = node + 1;
        for (Draft child : draft.children()) {
            next = place(child, next, node);
        }
        nodes[2 * node + 1] = next << HEAD_BITS | draft.head() - NONE;
        return next;
    }

    public int size() {
        return labels.length;
    }

    public int wordCount() {
        return wordCount;
    }

    public boolean isWord(int node) {
        return labels[node].isEmpty();
    }

    public String label(int node) {
        return labels[node];
    }

    /** The position of a word node, or of a phrase's head word; {@link #NONE} where the head is not known. */
    public int word(int node) {
        return (nodes[2 * node + 1] & (1 << HEAD_BITS) - 1) + NONE;
    }

    public int parent(int node) {
        return nodes[2 * node];
    }

    /** The first node after the subtree of {@code node}. */
    public int end(int node) {
        return nodes[2 * node + 1] >>> HEAD_BITS;
    }

    public List<Integer> children(int node) {
        List<Integer> children = new ArrayList<>(2);
        for (int child = node + 1; child < end(node); child = end(child)) {
            children.add(child);
        }
        return children;
    }

    /** The position of the first word under a node. */
    public int firstWord(int node) {
        int at = node;
        while (!isWord(at)) {
            at++;
        }
        return word(at);
    }

    public int lastWord(int node) {
        return word(end(node) - 1);
    }

    /** The node of each word, by position. */
    public int[] wordNodes() {
        int[] found = new int[wordCount];
        for (int node = 0; node < size(); node++) {
            if (isWord(node)) {
                found[word(node)] = node;
            }
        }
        return found;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tree tree && Arrays.equals(labels, tree.labels) && Arrays.equals(nodes, tree.nodes);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(labels) + Arrays.hashCode(nodes);
    }
}
