package mostek.translate.model;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Supplier;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;
import mostek.language.synthesis.Word;
import mostek.support.Views;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Example} in a tenth of its memory, as the model keeps it. The full example is rebuilt on demand, and kept
 * until the {@link Cache} evicts it. It is thread-safe.
 */
final class StoredExample {
    private final int pair;
    private final boolean isFinished;
    private final SourceColumns source;
    private final Word[] target;
    private final Supplier<Pair> whole;
    private final Alignment drawn;
    private final Alignment units;
    private final int[] traits;
    private final float weight;
    private final Cache cache;
    private volatile @Nullable Example made;

    /** Evicts the full examples in first-in, first-out order. */
    static final class Cache {
        /**
         * Up to this many pairs, all examples stay cached, which is fastest. A larger corpus needs that memory for
         * other data.
         */
        private static final int SMALL_CORPUS = 20_000;

        private static final int KEPT_OF_LARGE_CORPUS = 3_000;

        private final Queue<StoredExample> kept = new ArrayDeque<>();
        private int capacity;

        synchronized void fit(int pairs) {
            capacity = pairs <= SMALL_CORPUS ? Math.max(KEPT_OF_LARGE_CORPUS, 2 * pairs) : KEPT_OF_LARGE_CORPUS;
        }

        private synchronized void keep(StoredExample stored, Example example) {
            stored.made = example;
            kept.add(stored);
            while (kept.size() > capacity) {
                kept.remove().made = null;
            }
        }
    }

    /** {@code source} has the words of the example. */
    StoredExample(Example example, SourceColumns source, Cache cache) {
        pair = example.pair;
        isFinished = example.isFinished;
        this.source = source;
        target = example.target;
        whole = example.whole;
        drawn = example.originalLinks;
        units = example.links.equals(drawn.links()) ? drawn : new Alignment(example.links);
        traits = example.traits;
        weight = example.weight;
        this.cache = cache;
        cache.keep(this, example);
    }

    static List<Example> examplesOf(List<StoredExample> stored) {
        return Views.of(stored.size(), number -> stored.get(number).get());
    }

    Example get() {
        Example known = made;
        if (known == null) {
            known = new Example(
                    new Example.Words(pair, isFinished, source.words(), target, whole),
                    drawn,
                    units,
                    traits,
                    weight,
                    null);
            cache.keep(this, known);
        }
        return known;
    }
}
