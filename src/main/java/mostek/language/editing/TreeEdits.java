package mostek.language.editing;

import java.util.List;
import java.util.stream.IntStream;
import mostek.corpus.PhraseLabels;
import mostek.corpus.Tree;

/**
 * Changes to a phrase tree. Words never change order and a phrase has no gaps, so a moved node takes along any nodes
 * that lie between it and its new parent.
 */
public final class TreeEdits {
    private TreeEdits() {}

    /** Returns the node that is selected and moved for this one: a word's part-of-speech node, or else the node itself. */
    public static int unit(Tree tree, int node) {
        return tree.isWord(node) && tree.parent(node) != Tree.ROOT && isTag(tree, tree.parent(node))
                ? tree.parent(node)
                : node;
    }

    public static boolean isTag(Tree tree, int node) {
        return tree.end(node) == node + 2;
    }

    public static boolean isPhrase(Tree tree, int node) {
        return tree.end(node) > node + 2;
    }

    public static boolean canMove(Tree tree, int node, int parent) {
        return node != Tree.ROOT
                && isPhrase(tree, parent)
                && parent != tree.parent(node)
                && (parent < node || parent >= tree.end(node));
    }

    public static Tree move(Tree tree, int node, int parent) {
        List<Branch> nodes = Branch.of(tree);
        Branch moved = nodes.get(node);
        Branch target = nodes.get(parent);
        if (target.contains(moved)) {
            while (!moved.above().equals(target)) {
                raise(moved, leavesLeftwards(moved));
            }
            return nodes.get(Tree.ROOT).toTree();
        }
        boolean leftwards = parent < node;
        while (!moved.above().contains(target)) {
            raise(moved, leftwards);
        }
        // Climbing from the target, adopt whatever lies between it and the moved node.
        for (Branch at = target; !target.contains(moved); at = at.above()) {
            List<Branch> siblings = at.above().children;
            int far = siblings.contains(moved) ? moved.index() : leftwards ? siblings.size() - 1 : 0;
            target.adopt(
                    leftwards ? target.children.size() : 0,
                    leftwards ? siblings.subList(at.index() + 1, far + 1) : siblings.subList(far, at.index()));
        }
        return nodes.get(Tree.ROOT).toTree();
    }

    /** A node leaves its phrase on the side away from the head; a head leaves on the nearer side. */
    private static boolean leavesLeftwards(Branch node) {
        List<Branch> siblings = node.above().children;
        return siblings.stream()
                .filter(sibling ->
                        !sibling.equals(node) && sibling.head != null && sibling.head.equals(node.above().head))
                .findFirst()
                .map(head -> node.index() < head.index())
                .orElse(node.index() * 2 < siblings.size());
    }

    /** Moves a node up one level, with its siblings on that side. */
    private static void raise(Branch node, boolean leftwards) {
        Branch parent = node.above();
        List<Branch> siblings = parent.children;
        parent.above()
                .adopt(
                        parent.index() + (leftwards ? 0 : 1),
                        leftwards
                                ? siblings.subList(0, node.index() + 1)
                                : siblings.subList(node.index(), siblings.size()));
    }

    /** Makes a phrase of two nodes and all between them, labelled after its head. Neither node is the root. */
    public static Tree group(Tree tree, int one, int other) {
        List<Branch> nodes = Branch.of(tree);
        Branch first = nodes.get(Math.min(one, other));
        Branch last = first.contains(nodes.get(Math.max(one, other))) ? first : nodes.get(Math.max(one, other));
        while (!first.above().contains(last)) {
            raise(first, false);
        }
        while (!last.above().equals(first.above())) {
            raise(last, true);
        }
        Branch parent = first.above();
        int at = first.index();
        List<Branch> members = parent.children.subList(at, last.index() + 1).stream()
                .filter(member -> member.label.isEmpty() || !member.children.isEmpty())
                .toList();
        Branch phrase = new Branch(
                first.label.equals("ADP") ? "PP" : PhraseLabels.phraseOf(Branch.headChild("", members).label));
        phrase.head = parent.head;
        phrase.adopt(0, members);
        parent.adopt(at, List.of(phrase));
        return nodes.get(Tree.ROOT).toTree();
    }

    /** Removes a phrase other than the root, and gives its children to its parent. */
    public static Tree ungroup(Tree tree, int node) {
        List<Branch> nodes = Branch.of(tree);
        Branch phrase = nodes.get(node);
        phrase.above().adopt(phrase.index(), phrase.children);
        return nodes.get(Tree.ROOT).toTree();
    }

    /** Changes a node's label, and chooses its head again to suit the new label. */
    public static Tree relabel(Tree tree, int node, String label) {
        List<Branch> nodes = Branch.of(tree);
        nodes.get(node).label = label;
        nodes.get(node).head = null;
        return nodes.get(Tree.ROOT).toTree();
    }

    /** Replaces the words from {@code start} up to {@code end} by one word for each tag. With no tags, it removes them. */
    public static Tree replaceWords(Tree tree, int start, int end, List<String> tags) {
        List<Branch> nodes = Branch.of(tree);
        int[] wordNodes = tree.wordNodes();
        Branch place = nodes.get(unit(tree, wordNodes[start]));
        Branch kept = nodes.get(wordNodes[start]);
        Branch parent = place.above();
        int at = place.index();
        IntStream.range(start, end).forEach(word -> nodes.get(wordNodes[word]).detach());
        for (int i = 0; i < tags.size(); i++) {
            Branch tag = new Branch(tags.get(i));
            tag.adopt(0, List.of(i == 0 ? kept : new Branch("")));
            parent.adopt(at + i, List.of(tag));
        }
        return nodes.get(Tree.ROOT).toTree();
    }
}
