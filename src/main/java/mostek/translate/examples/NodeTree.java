package mostek.translate.examples;

import static mostek.support.Regex.matches;

import java.util.List;
import java.util.stream.IntStream;
import mostek.corpus.Dependency;
import mostek.language.ContentTree;
import mostek.language.synthesis.SourceWord;

/**
 * A source sentence as a tree of content words, each with its function words. A node is identified by the position of
 * its content word.
 */
final class NodeTree {
    final List<SourceWord> words;
    final List<Integer> nodes;
    private final ContentTree tree;
    private final List<List<Integer>> children;
    private final List<List<Integer>> members;
    private final List<List<String>> signatures;

    NodeTree(List<SourceWord> words) {
        this.words = words;
        boolean parsed = words.stream().anyMatch(word -> !word.relation().isEmpty());
        tree = new ContentTree(
                IntStream.range(0, words.size())
                        .map(i -> parsed ? words.get(i).head() : i - 1)
                        .toArray(),
                i -> !parsed
                        || words.get(i).carriesMeaning()
                        || words.get(i).token().tag().equals("ADV")
                        || isSubjectPronoun(i)
                        || (words.get(i).token().tag().equals("PRON")
                                && !words.get(i).light()));
        nodes = IntStream.range(0, words.size()).filter(tree::isNode).boxed().toList();
        children = IntStream.range(0, words.size())
                .mapToObj(word ->
                        nodes.stream().filter(node -> tree.parent(node) == word).toList())
                .toList();
        members = IntStream.range(0, words.size())
                .mapToObj(node -> IntStream.range(0, words.size())
                        .filter(word -> tree.nodeOf(word) == node)
                        .boxed()
                        .toList())
                .toList();
        signatures = IntStream.range(0, words.size())
                .mapToObj(node ->
                        functionWords(node).stream().map(this::key).sorted().toList())
                .toList();
    }

    boolean isNode(int word) {
        return tree.isNode(word);
    }

    /** The parent node, or {@link Dependency#ROOT} for a root. */
    int parent(int node) {
        return tree.parent(node);
    }

    List<Integer> children(int node) {
        return children.get(node);
    }

    /** The node's word and its function words. */
    List<Integer> members(int node) {
        return members.get(node);
    }

    String key(int word) {
        return words.get(word).key();
    }

    String relation(int node) {
        return words.get(node).relation();
    }

    /** Whether the word is a subject pronoun, which Polish mostly omits. */
    boolean isSubjectPronoun(int word) {
        return words.get(word).light() && relation(word).startsWith("nsubj");
    }

    /** Whether the word is punctuation or a conjunction. Those stand between nodes, so examples do not include them. */
    boolean isJoiner(int word) {
        return !isNode(word)
                && !words.get(word).light()
                && matches(words.get(word).token().tag(), "PUNCT|CCONJ|SCONJ|SYM");
    }

    /** The node's function words that need a translation, such as a preposition or a modal verb. */
    List<Integer> functionWords(int node) {
        return members(node).stream()
                .filter(word -> word != node && !words.get(word).light() && !isJoiner(word))
                .toList();
    }

    boolean hasSameFunctionWords(int node, NodeTree other, int otherNode) {
        return signatures.get(node).equals(other.signatures.get(otherNode));
    }

    int nodeOf(int word) {
        return tree.nodeOf(word);
    }

    int depth(int node) {
        return tree.depth(node);
    }
}
