package mostek.translate.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The paper's SYNGRAPH: all paraphrases of a sentence, packed as more nodes on its tree. */
final class SynGraph {
    static final double SYNONYM = 0.8;
    static final double BROADER = 0.6;

    private SynGraph() {}

    /**
     * Another way to say one node, or two.
     *
     * @param score how close it is to what the sentence says
     */
    record SynNode(String id, Set<Integer> nodes, double score) {
        boolean isBroader() {
            return score <= BROADER;
        }
    }

    /** The paraphrases whose top node is {@code node}. */
    static List<SynNode> at(NodeTree tree, int node, Thesaurus thesaurus) {
        List<SynNode> found = new ArrayList<>();
        add(tree.key(node), Set.of(node), thesaurus, found);
        // A parser often hangs the second part of "in Betrieb nehmen" on the object.
        Stream<Integer> below = tree.children(node).stream()
                .flatMap(child -> Stream.concat(
                        Stream.of(child),
                        tree.children(child).stream()
                                .filter(lower -> !tree.functionWords(lower).isEmpty())));
        for (int child : below.toList()) {
            Stream<String> written = tree.members(child).stream()
                    .filter(word -> !tree.isJoiner(word))
                    .map(word -> tree.words.get(word).form());
            Stream.of(
                            Thesaurus.keyOf(Stream.concat(Stream.of(tree.key(node)), written)),
                            Thesaurus.keyOf(Stream.of(tree.key(node), tree.key(child))))
                    .distinct()
                    .forEach(key -> add(key, Set.of(node, child), thesaurus, found));
        }
        return found;
    }

    private static void add(String key, Set<Integer> nodes, Thesaurus thesaurus, List<SynNode> found) {
        thesaurus.groupsOf(key).forEach(id -> found.add(new SynNode(id, nodes, SYNONYM)));
        for (String term : thesaurus.broaderThan(key)) {
            found.add(new SynNode(term, nodes, BROADER));
            thesaurus.groupsOf(term).forEach(id -> found.add(new SynNode(id, nodes, BROADER * SYNONYM)));
        }
    }
}
