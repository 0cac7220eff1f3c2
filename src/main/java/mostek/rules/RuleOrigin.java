package mostek.rules;

import java.util.Collection;
import java.util.List;
import mostek.corpus.Tree;

/** Where a rule was extracted: a pair's id, and the {@link RuleOccurrence#place} in that pair. */
public record RuleOrigin(int pair, int place) {
    /** One origin for each of the pairs, with no particular node. */
    public static List<RuleOrigin> in(Collection<Integer> pairs) {
        return pairs.stream().map(pair -> new RuleOrigin(pair, Tree.NONE)).toList();
    }
}
