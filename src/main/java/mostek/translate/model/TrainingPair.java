package mostek.translate.model;

import java.util.List;
import java.util.Optional;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;

/**
 * A pair with the alignments that rules are extracted from. With no alignment, it still feeds the memory and the
 * language model.
 *
 * @param whole the complete pair for the translation memory, if words were trimmed from {@code pair} for training
 */
public record TrainingPair(Pair pair, List<Alignment> alignments, Standing standing, Optional<TrainingPair> whole) {
    public TrainingPair(Pair pair, List<Alignment> alignments, Standing standing) {
        this(pair, alignments, standing, Optional.empty());
    }

    /** The annotators' verdict on the pair. */
    public enum Standing {
        BAD,
        OPEN,
        FINISHED
    }

    /** The union of all the alignments. */
    public Alignment links() {
        return alignments.size() == 1
                ? alignments.get(0)
                : Alignment.EMPTY.with(alignments.stream()
                        .flatMap(links -> links.links().stream())
                        .toList());
    }
}
