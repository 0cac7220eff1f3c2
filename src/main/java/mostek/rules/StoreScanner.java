package mostek.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.h2.mvstore.Cursor;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;

/** Reads key ranges of an {@link MVStore} that another thread may be updating. */
record StoreScanner(MVStore store) {
    private static final int BATCH = 64;

    /** Runs a read with the store's version registered, since MVStore may reuse the space of any other version. */
    <T> T retaining(Supplier<T> reading) {
        MVStore.TxCounter version = store.registerVersionUsage();
        try {
            return reading.get();
        } finally {
            store.deregisterVersionUsage(version);
        }
    }

    /**
     * Streams a key range in batches. Callers may keep the stream for long and never close it, so no cursor outlives
     * its batch.
     */
    <K, V> Stream<Map.Entry<K, V>> scan(MVMap<K, V> map, K first, @Nullable K last) {
        return Stream.iterate(
                        read(map, first, last, BATCH),
                        batch -> !batch.isEmpty(),
                        batch -> batch.size() < BATCH
                                ? List.of()
                                : Optional.ofNullable(map.higherKey(
                                                batch.get(BATCH - 1).getKey()))
                                        .map(next -> read(map, next, last, BATCH))
                                        .orElse(List.of()))
                .flatMap(List::stream);
    }

    <K, V> List<Map.Entry<K, V>> read(MVMap<K, V> map, K first, @Nullable K last, int most) {
        return retaining(() -> {
            List<Map.Entry<K, V>> entries = new ArrayList<>();
            Cursor<K, V> cursor = map.cursor(first, last, false);
            while (entries.size() < most && cursor.hasNext()) {
                entries.add(Map.entry(cursor.next(), cursor.getValue()));
            }
            return entries;
        });
    }
}
