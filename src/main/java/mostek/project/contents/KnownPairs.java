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

/** Finds a project's pair by the words that it has or once had. Each is found once, so a file's duplicates meet the project's in turn. */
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

    /** A pair that is present comes before one that is gone. The same words with another tree from a file are a new pair. */
    public Optional<PairRecord> take(Pair pair) {
        Supplier<Stream<PairRecord>> same = () -> free(PairIdentity.of(pair))
                .filter(known -> hasTreeOf(known.text().pair(), pair));
        return take(same.get()
                .filter(PairRecord::isPresent)
                .findFirst()
                .or(() -> same.get().findFirst()));
    }

    /** The pair of which this record from another copy is a state. Duplicates meet in their order. */
    Optional<PairRecord> takeTwin(PairRecord other) {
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
