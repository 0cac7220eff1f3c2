package mostek.rules;

import java.util.Collection;
import java.util.List;
import mostek.corpus.Tree;

/** Where a rule was extracted: a pair's id, and the {@link RuleOccurrence#location} in that pair. */
public record RuleOrigin(int pair, int location) {
    /** One origin for each of the pairs, with no particular node. */
    public static List<RuleOrigin> ofPairs(Collection<Integer> pairs) {
        return pairs.stream().map(pair -> new RuleOrigin(pair, Tree.NONE)).toList();
    }
}
