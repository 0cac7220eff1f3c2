package mostek.corpus;

import java.util.Optional;

/**
 * A source sentence, its translation, and the tree of the translation.
 *
 * @param id the pair's number, from 1; it never changes
 */
public record Pair(int id, Sentence source, Sentence target, Tree tree, TreeAuthor treeBy) {

    public Pair {
        if (tree.wordCount() != target.size()) {
            throw new IllegalArgumentException("the tree does not have the words of its sentence");
        }
    }

    public static Pair of(int id, Sentence source, Sentence target, Optional<Tree> tree) {
        return new Pair(
                id,
                source,
                target,
                tree.orElseGet(() -> Tree.flat(target)),
                tree.isPresent() ? TreeAuthor.FILE : TreeAuthor.NOBODY);
    }

    public Pair withId(int newId) {
        return new Pair(newId, source, target, tree, treeBy);
    }

    /** The two words of a link, such as "Taste – przycisk". */
    public String describe(Link link) {
        return source.form(link.source()) + " – " + target.form(link.target());
    }

    public Pair withSource(Sentence newSource) {
        return new Pair(id, newSource, target, tree, treeBy);
    }

    public Pair withTarget(Sentence newTarget, Tree newTree, TreeAuthor author) {
        return new Pair(id, source, newTarget, newTree, author);
    }

    /** Whether each token's id equals its position, which holds until someone splits or joins a word. */
    public boolean idsArePositions() {
        return source.idsArePositions() && target.idsArePositions();
    }
}
