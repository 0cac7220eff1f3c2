package mostek.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;

/**
 * A permutation of a pair's source words.
 *
 * @param writtenPositions for each word in the new order, its position in the written sentence
 */
public record Reordering(List<Integer> writtenPositions) {
    boolean movesAny() {
        return IntStream.range(0, writtenPositions.size()).anyMatch(at -> writtenPositions.get(at) != at);
    }

    public Alignment of(Alignment written) {
        return !movesAny()
                ? written
                : new Alignment(written.links().stream()
                        .map(link -> link.sure()
                                ? Link.sure(writtenPositions.indexOf(link.source()), link.target())
                                : new Link(writtenPositions.indexOf(link.source()), link.target(), false))
                        .toList());
    }

    Pair of(Pair written) {
        return written.withSource(Sentence.of(
                writtenPositions.stream().map(written.source().tokens()::get).toList()));
    }

    /** Maps a cut back to the written sentence. Empty unless its words are contiguous and in the same order there. */
    Optional<Cut> asWritten(Cut cut) {
        int shift = writtenPositions.get(cut.start()) - cut.start();
        if (IntStream.range(cut.start(), cut.end()).anyMatch(at -> writtenPositions.get(at) != at + shift)) {
            return Optional.empty();
        }
        return Optional.of(new Cut(
                cut.start() + shift,
                cut.end() + shift,
                cut.targetStart(),
                cut.targetEnd(),
                cut.slots().stream()
                        .map(slot -> slot.withSource(slot.start() + shift, slot.end() + shift))
                        .toList(),
                cut.attached()));
    }
}
