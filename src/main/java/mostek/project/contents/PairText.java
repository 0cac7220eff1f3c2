package mostek.project.contents;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mostek.corpus.Pair;
import mostek.corpus.TreeAuthor;

/**
 * One version of a pair's sentences and tree.
 *
 * @param batch the import that added the pair, as a time and a file name; empty if that is not known
 * @param occurrence 1 for the first pair that came with these words, 2 for a duplicate of it; 0 before format 3
 * @param columns the other cells of its spreadsheet row, by title
 */
public record PairText(Pair pair, Presence presence, String batch, int occurrence, Map<String, String> columns) {
    /** Whether the pair is in the project. A deleted pair keeps its lines as a tombstone, so that other copies learn of it. */
    public enum Presence {
        PRESENT,
        REMOVED,
        /** The pair was appended to another pair. */
        JOINED
    }

    public boolean isPresent() {
        return presence == Presence.PRESENT;
    }

    PairText with(Pair changed) {
        return new PairText(changed, Presence.PRESENT, batch, occurrence, columns);
    }

    PairText with(Presence changed) {
        return new PairText(pair, changed, batch, occurrence, columns);
    }

    PairText numbered(int id) {
        return new PairText(pair.withId(id), presence, batch, occurrence, columns);
    }

    boolean hasWordsOf(PairText other) {
        return pair.source().forms().equals(other.pair.source().forms())
                && pair.target().forms().equals(other.pair.target().forms());
    }

    /** The text by which versions are compared: the words, and the tree only if a person corrected it. */
    String content() {
        return PairIdentity.of(pair) + (pair.treeBy() == TreeAuthor.PERSON ? shape() : "");
    }

    private String shape() {
        return IntStream.range(0, pair.tree().size())
                        .mapToObj(node ->
                                " " + pair.tree().parent(node) + pair.tree().label(node))
                        .collect(joining())
                + pair.target().tokens().stream()
                        .map(token -> token.lemma() + token.features())
                        .toList();
    }

    /** Chooses between two imports of one pair in different copies. A tree from a file wins, and then the earlier import. */
    static PairText tieBreak(PairText one, PairText other) {
        PairText better = Collections.min(
                List.of(one, other),
                Comparator.comparing((PairText each) -> each.pair.treeBy() != TreeAuthor.FILE)
                        .thenComparing(PairText::batch)
                        .thenComparing(PairText::shape));
        return new PairText(
                better.pair, better.presence, better.batch, Math.max(one.occurrence, other.occurrence), better.columns);
    }
}
