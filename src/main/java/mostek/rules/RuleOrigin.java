package mostek.rules;

import java.util.Collection;
import java.util.List;
import mostek.corpus.Tree;

/** Where a rule came from: a pair, and an {@link RuleOccurrence#place} in it. */
public record RuleOrigin(int pair, int place) {
    /** Somewhere in each of these pairs. */
    public static List<RuleOrigin> in(Collection<Integer> pairs) {
        return pairs.stream().map(pair -> new RuleOrigin(pair, Tree.NONE)).toList();
    }
}
