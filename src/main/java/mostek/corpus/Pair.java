package mostek.corpus;

import java.util.Optional;

/**
 * A source sentence, its translation, and the tree of the translation.
 *
 * @param id the pair's number, from 1; it never changes
 * @param parsed false when the translation came with no tree, and {@code tree} is flat
 */
public record Pair(int id, Sentence source, Sentence target, Tree tree, boolean parsed) {

    public Pair {
        if (tree.wordCount() != target.size()) {
            throw new IllegalArgumentException("the tree does not have the words of its sentence");
        }
    }

    public static Pair of(int id, Sentence source, Sentence target, Optional<Tree> tree) {
        return new Pair(id, source, target, tree.orElseGet(() -> Tree.flat(target)), tree.isPresent());
    }

    public Pair withId(int newId) {
        return new Pair(newId, source, target, tree, parsed);
    }
}
