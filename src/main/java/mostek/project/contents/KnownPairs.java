package mostek.project.contents;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mostek.corpus.Pair;
import mostek.corpus.TreeAuthor;
import mostek.formats.PennWriter;

/**
 * Finds a project's pair by its current or its imported words. Each record is returned at most once, so the duplicates in a
 * file match the project's duplicates one by one.
 */
public final class KnownPairs {
    private final Map<String, List<PairRecord>> byKey = new HashMap<>();
    private final BitSet taken = new BitSet();

    public KnownPairs(Collection<PairRecord> records) {
        for (PairRecord record : records) {
            Stream.concat(
                            record.head().keys().stream(),
                            Stream.of(PairIdentity.of(record.text().pair())))
                    .distinct()
                    .forEach(key -> byKey.computeIfAbsent(key, any -> new ArrayList<>(1))
                            .add(record));
        }
    }

    /**
     * Takes a record with the pair's words, preferring one that is not removed. A pair that brings another tree from its
     * file counts as new.
     */
    public Optional<PairRecord> take(Pair pair) {
        Supplier<Stream<PairRecord>> same = () -> free(PairIdentity.of(pair))
                .filter(known -> hasTreeOf(known.text().pair(), pair));
        return take(same.get()
                .filter(PairRecord::isPresent)
                .findFirst()
                .or(() -> same.get().findFirst()));
    }

    /** Takes our record of the same pair as a record from another copy. Duplicates are matched in order. */
    Optional<PairRecord> takeCounterpart(PairRecord other) {
        return take(other.head().keys().stream()
                .flatMap(key -> free(key).filter(known -> known.head().keys().contains(key)))
                .findFirst());
    }

    Optional<PairRecord> take(Optional<PairRecord> found) {
        Optional<PairRecord> free = found.filter(record -> !taken.get(record.id()));
        free.ifPresent(record -> taken.set(record.id()));
        return free;
    }

    private Stream<PairRecord> free(String key) {
        List<PairRecord> same = byKey.getOrDefault(key, List.of());
        return same.stream().filter(record -> !taken.get(record.id()));
    }

    private static boolean hasTreeOf(Pair known, Pair pair) {
        return pair.treeBy() != TreeAuthor.FILE
                || known.treeBy() == TreeAuthor.PERSON
                || !PairIdentity.of(known).equals(PairIdentity.of(pair))
                || PennWriter.format(known.tree(), pair.target()).equals(PennWriter.format(pair.tree(), pair.target()));
    }
}
