package mostek.language.editing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Tree;
import org.jspecify.annotations.Nullable;

/** A mutable node of a phrase tree. {@link #toTree} renumbers the words, and finds a new head for a phrase that lost its own. */
final class Branch {
    /** The labels that may head a phrase, best first. */
    private static final Map<String, List<String>> HEADS = Map.of(
            "NP", List.of("NOUN", "N", "PROPN", "PRON", "NP", "NUM", "QP"),
            "PP", List.of("NP", "NOUN", "N", "PROPN", "PRON", "PP", "QP", "AP"),
            "AP", List.of("ADJ", "A", "AP", "DET"),
            "ADVP", List.of("ADV", "ADVP"),
            "QP", List.of("NUM", "QP"));

    private static final List<String> ANY_HEAD = List.of(
            "VERB", "V", "VP", "S", "NOUN", "N", "PROPN", "NP", "ADJ", "A", "AP", "PRON", "PP", "ADV", "ADVP", "NUM",
            "QP");

    final List<Branch> children = new ArrayList<>();
    String label;

    @Nullable
    Branch parent;

    /** The leaf of its head word. A leaf is its own head. */
    @Nullable
    Branch head;

    private int position;

    /** Makes a node, which is a leaf if its label is empty. */
    Branch(String label) {
        this.label = label;
        head = label.isEmpty() ? this : null;
    }

    /** Returns mutable copies of the tree's nodes, indexed by their numbers. */
    static List<Branch> of(Tree tree) {
        List<Branch> nodes = IntStream.range(0, tree.size())
                .mapToObj(node -> new Branch(tree.label(node)))
                .toList();
        int[] wordNodes = tree.wordNodes();
        for (int node = 0; node < tree.size(); node++) {
            nodes.get(node).head = tree.word(node) == Tree.NONE ? null : nodes.get(wordNodes[tree.word(node)]);
            if (node != Tree.ROOT) {
                Branch parent = nodes.get(tree.parent(node));
                parent.adopt(parent.children.size(), List.of(nodes.get(node)));
            }
        }
        return nodes;
    }

    Branch above() {
        return requireNonNull(parent);
    }

    int index() {
        return above().children.indexOf(this);
    }

    boolean contains(Branch other) {
        return other.equals(this) || (other.parent != null && contains(other.parent));
    }

    /** Inserts the nodes as children at an index, detaching them from their old parents. */
    void adopt(int at, List<Branch> nodes) {
        List<Branch> moved = List.copyOf(nodes);
        moved.forEach(Branch::detach);
        moved.forEach(node -> node.parent = this);
        children.addAll(at, moved);
    }

    void detach() {
        if (parent != null) {
            parent.children.remove(this);
            parent = null;
        }
    }

    Tree toTree() {
        dropEmptyPhrases();
        return new Tree(draft(new AtomicInteger()));
    }

    private void dropEmptyPhrases() {
        children.forEach(Branch::dropEmptyPhrases);
        children.removeIf(child -> !child.label.isEmpty() && child.children.isEmpty());
    }

    private Tree.Draft draft(AtomicInteger words) {
        if (label.isEmpty()) {
            position = words.getAndIncrement();
            return Tree.Draft.word(position);
        }
        List<Tree.Draft> drafts = new ArrayList<>();
        children.forEach(child -> drafts.add(child.draft(words)));
        if (children.stream().noneMatch(child -> Objects.equals(child.head, head))) {
            head = headChild(label, children).head;
        }
        return new Tree.Draft(label, requireNonNull(head).position, drafts);
    }

    static Branch headChild(String label, List<Branch> children) {
        return Stream.concat(HEADS.getOrDefault(label, List.of()).stream(), ANY_HEAD.stream())
                .flatMap(wanted -> children.stream().filter(child -> child.label.equals(wanted)))
                .findFirst()
                .or(() -> children.stream()
                        .filter(child -> !child.label.equals("PUNCT"))
                        .findFirst())
                .orElse(children.get(0));
    }
}
