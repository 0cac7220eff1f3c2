package mostek.ui.tree;

import java.util.Optional;
import java.util.stream.IntStream;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.corpus.Tree;
import mostek.language.editing.TreeEdits;

/**
 * What is picked in a pair; {@link #NONE} where nothing is.
 *
 * @param node a phrase, or a word's part of speech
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

    /** Whether exactly one thing is picked, and it is in the tree. */
    boolean isOneNode() {
        return node != NONE && other == NONE && sourceWord == NONE;
    }

    /** A picked word: its side and position. */
    record OfWord(boolean source, int position) {
        Sentence sentence(Pair pair) {
            return source ? pair.source() : pair.target();
        }
    }

    /** The one word that is picked, if that is all. */
    Optional<OfWord> word(Tree tree) {
        if (node == NONE) {
            return sourceWord == NONE ? Optional.empty() : Optional.of(new OfWord(true, sourceWord));
        }
        return isOneNode() && !TreeEdits.isPhrase(tree, node)
                ? Optional.of(new OfWord(false, tree.firstWord(node)))
                : Optional.empty();
    }

    /** The node of a changed tree that stands for the same words: the highest if {@code phrase}, else the word itself. */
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
