package mostek.translate.model;

import java.util.List;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;

/** A pair with the alignments that rules come from; with none it still serves the memory and the language model. */
public record Lesson(Pair pair, List<Alignment> alignments, Standing standing) {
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
