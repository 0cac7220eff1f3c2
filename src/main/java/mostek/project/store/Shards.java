package mostek.project.store;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.project.contents.Edit;
import mostek.project.contents.PairRecord;

/** Divides pairs and links into blocks of a hundred pairs a file, so an edit rewrites one small file in a corpus of any size. */
final class Shards {
    static final String PAIRS = "pairs";

    static final int PAIRS_PER_FILE = 100;

    private Shards() {}

    static int block(int pairId) {
        return (pairId - 1) / PAIRS_PER_FILE;
    }

    /** The numbers of all hundred pairs of the block with this file name. */
    static IntStream ids(String name) {
        int block = blockOf(name);
        return IntStream.rangeClosed(block * PAIRS_PER_FILE + 1, (block + 1) * PAIRS_PER_FILE);
    }

    static int blockOf(String file) {
        String name = name(file);
        return Integer.parseInt(name.substring(0, Math.min(9, name.indexOf('.'))));
    }

    /** The name that all files of a block share. */
    static String name(String file) {
        return file.substring(file.lastIndexOf('/') + 1);
    }

    static String file(String layer, int block) {
        String number = Integer.toString(block);
        return layer + "/" + "0".repeat(Math.max(0, 4 - number.length())) + number + ".jsonl";
    }

    private static SortedMap<Integer, PairRecord> slice(NavigableMap<Integer, PairRecord> records, int block) {
        return records.subMap(
                block * PAIRS_PER_FILE + 1,
                true,
                (int) Math.min(Integer.MAX_VALUE, (block + 1L) * PAIRS_PER_FILE),
                true);
    }

    /**
     * The new content of the files that a change alters. {@code current} is the state before the change. For the blocks in
     * {@code whole}, unchanged files are included too.
     */
    static Map<String, byte[]> changedBy(
            Edit.Records change, NavigableMap<Integer, PairRecord> current, Set<Integer> whole) {
        Map<Integer, SortedMap<Integer, PairRecord>> blocks = new TreeMap<>();
        IntFunction<SortedMap<Integer, PairRecord>> of =
                block -> blocks.computeIfAbsent(block, key -> new TreeMap<>(slice(current, key)));
        whole.forEach(block -> blocks.put(block, new TreeMap<>(slice(current, block))));
        change.before().forEach(record -> of.apply(block(record.id())).remove(record.id()));
        change.after().forEach(record -> of.apply(block(record.id())).put(record.id(), record));
        Map<String, byte[]> changed = new ConcurrentHashMap<>();
        blocks.entrySet().parallelStream()
                .forEach(block -> collect(
                        block.getKey(),
                        whole.contains(block.getKey())
                                ? List.of()
                                : slice(current, block.getKey()).values(),
                        block.getValue().values(),
                        changed));
        return changed;
    }

    private static void collect(
            int block, Collection<PairRecord> before, Collection<PairRecord> after, Map<String, byte[]> changed) {
        if (!after.stream()
                .map(PairRecord::head)
                .toList()
                .equals(before.stream().map(PairRecord::head).toList())) {
            changed.put(file(PAIRS, block), Json.lines(after.stream().flatMap(PairJson::write)));
        }

        Map<String, Map<Integer, Object>> old = partsByLayer(before, after);
        Map<String, Map<Integer, Object>> now = partsByLayer(after, before);
        Stream.concat(old.keySet().stream(), now.keySet().stream())
                .distinct()
                .filter(layer -> !Objects.equals(old.get(layer), now.get(layer)))
                .forEach(layer -> changed.put(
                        file(layer, block),
                        Json.lines(after.stream().flatMap(record -> LayerFolders.lines(record, layer)))));
    }

    private static Map<String, Map<Integer, Object>> partsByLayer(
            Collection<PairRecord> records, Collection<PairRecord> others) {
        Set<PairRecord> unchanged = Collections.newSetFromMap(new IdentityHashMap<>());
        unchanged.addAll(others);
        Map<String, Map<Integer, Object>> parts = new HashMap<>();
        records.stream()
                .filter(record -> !unchanged.contains(record))
                .forEach(record -> LayerFolders.partsOf(record)
                        .forEach((layer, part) -> parts.computeIfAbsent(layer, key -> new HashMap<>())
                                .put(record.id(), part)));
        return parts;
    }

    /** All the files of these pairs. */
    static Map<String, byte[]> of(Collection<PairRecord> records) {
        return changedBy(new Edit.Records(List.of(), List.copyOf(records)), new TreeMap<>(), Set.of());
    }
}
