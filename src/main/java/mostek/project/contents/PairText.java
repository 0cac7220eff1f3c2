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
 * One state of a pair's words and tree.
 *
 * @param batch the import that brought it, as a time and a name; empty if that is not known
 * @param occurrence 1 for the first pair that came with these words, 2 for a duplicate of it; 0 before format 3
 * @param columns the other cells of its spreadsheet row, by title
 */
public record PairText(Pair pair, Presence presence, String batch, int occurrence, Map<String, String> columns) {
    /** A pair that is gone keeps its lines, so that other copies learn of it. */
    public enum Presence {
        PRESENT,
        REMOVED,
        /** It has become a part of another pair. */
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

    /** What people have put into it. A parser's tree is not among that. */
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

    /** Of the same pair imported in two copies, the one with the better tree, and else the earlier. */
    static PairText either(PairText one, PairText other) {
        PairText better = Collections.min(
                List.of(one, other),
                Comparator.comparing((PairText each) -> each.pair.treeBy() != TreeAuthor.FILE)
                        .thenComparing(PairText::batch)
                        .thenComparing(PairText::shape));
        return new PairText(
                better.pair, better.presence, better.batch, Math.max(one.occurrence, other.occurrence), better.columns);
    }
}
