package mostek.project.contents;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import mostek.corpus.Pair;
import mostek.support.Derived;

/**
 * Counts the pairs that were imported with the same words. The count tells an intended duplicate from one pair that two
 * copies both imported.
 */
public final class DuplicateCounter {
    private final Supplier<Map<String, Integer>> counts;

    /** The records are not read before the first {@link #add}, since that may parse all their files. */
    public DuplicateCounter(Collection<PairRecord> records) {
        counts = Derived.once(() -> {
            Map<String, Integer> known = new HashMap<>();
            records.forEach(record -> record.head().keys().forEach(key -> known.merge(key, 1, Integer::sum)));
            return known;
        });
    }

    /** Counts a new pair, and gives its {@link PairText#occurrence}. */
    public int add(Pair pair) {
        return counts.get().merge(PairIdentity.of(pair), 1, Integer::sum);
    }
}
