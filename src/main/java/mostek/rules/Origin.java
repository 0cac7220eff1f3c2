package mostek.rules;

import java.util.Collection;
import java.util.List;
import mostek.corpus.Tree;

/** Where a rule came from: a pair, and an {@link Occurrence#place} in it. */
public record Origin(int pair, int place) {
    /** Somewhere in each of these pairs. */
    public static List<Origin> in(Collection<Integer> pairs) {
        return pairs.stream().map(pair -> new Origin(pair, Tree.NONE)).toList();
    }
}
