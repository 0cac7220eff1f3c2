package mostek.translate.model;

import java.util.List;
import java.util.Optional;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;

/**
 * A pair with the alignments that rules come from; with none it still serves the memory and the language model.
 *
 * @param whole the pair as it was written, which the memory keeps, if some of its words are not to be taught
 */
public record TrainingPair(Pair pair, List<Alignment> alignments, Standing standing, Optional<TrainingPair> whole) {
    public TrainingPair(Pair pair, List<Alignment> alignments, Standing standing) {
        this(pair, alignments, standing, Optional.empty());
    }

    /** How far people vouch for the pair. */
    public enum Standing {
        BAD,
        OPEN,
        FINISHED
    }

    /** Everyone's links together. */
    public Alignment links() {
        return alignments.size() == 1
                ? alignments.get(0)
                : Alignment.EMPTY.with(alignments.stream()
                        .flatMap(links -> links.links().stream())
                        .toList());
    }
}
