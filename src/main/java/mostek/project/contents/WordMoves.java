package mostek.project.contents;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;
import mostek.corpus.WordRef;
import mostek.metrics.Difference;

/**
 * Maps the word positions of a pair to those of a reworded version. A word that is replaced by exactly one other is mapped
 * to it.
 */
public record WordMoves(Map<Integer, Integer> source, Map<Integer, Integer> target) {
    public static WordMoves between(Pair from, Pair to) {
        return new WordMoves(
                Difference.matchingPositions(from.source().forms(), to.source().forms()),
                Difference.matchingPositions(from.target().forms(), to.target().forms()));
    }

    public List<WordRef> of(WordRef word) {
        return Stream.ofNullable((word.source() ? source : target).get(word.position()))
                .map(at -> new WordRef(word.source(), at))
                .toList();
    }

    public Alignment carry(Alignment links) {
        return links.remapped(this::of);
    }
}
