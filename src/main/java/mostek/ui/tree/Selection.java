package mostek.ui.tree;

import java.util.Optional;
import java.util.stream.IntStream;
import mostek.corpus.Tree;
import mostek.corpus.WordRef;
import mostek.language.editing.TreeEdits;

/**
 * What is selected in the tree tool. A component is {@link #NONE} if nothing of its kind is selected.
 *
 * @param node a phrase, or the part-of-speech node of a target word
 * @param other a second such node, to group with the first
 * @param sourceWord a position in the source sentence
 */
record Selection(int node, int other, int sourceWord) {
    static final int NONE = -1;
    static final Selection EMPTY = new Selection(NONE, NONE, NONE);

    static Selection ofNode(int node) {
        return new Selection(node, NONE, NONE);
    }

    static Selection ofSource(int word) {
        return new Selection(NONE, NONE, word);
    }

    Selection plusNode(int added) {
        return node == NONE
                ? new Selection(added, NONE, sourceWord)
                : new Selection(node, added == node ? NONE : added, sourceWord);
    }

    Selection plusSource(int word) {
        return new Selection(node, NONE, word);
    }

    /** Whether the selection is a single tree node. */
    boolean isOneNode() {
        return node != NONE && other == NONE && sourceWord == NONE;
    }

    /** The selected word, if the selection is a single word of either side. */
    Optional<WordRef> word(Tree tree) {
        if (node == NONE) {
            return sourceWord == NONE ? Optional.empty() : Optional.of(WordRef.inSource(sourceWord));
        }
        return isOneNode() && !TreeEdits.isPhrase(tree, node)
                ? Optional.of(WordRef.inTarget(tree.firstWord(node)))
                : Optional.empty();
    }

    /** Selects the same words in an edited tree: the highest phrase over just them if {@code phrase}, or else the first word. */
    static Selection at(Tree tree, int firstWord, int lastWord, boolean phrase) {
        int word = TreeEdits.unit(tree, tree.wordNodes()[Math.min(firstWord, tree.wordCount() - 1)]);
        return ofNode(IntStream.range(1, tree.size())
                .filter(node -> phrase
                        && TreeEdits.isPhrase(tree, node)
                        && tree.firstWord(node) == firstWord
                        && tree.lastWord(node) == lastWord)
                .findFirst()
                .orElse(word));
    }
}
