package mostek.project.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mostek.corpus.Annotation;
import mostek.corpus.Pair;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;

/** Where pairs and links are kept: a hundred to a file, so an edit rewrites one small file whatever the size of the corpus. */
final class Shards {
    static final String PAIRS = "pairs";
    static final Pattern PAIRS_FILE = Pattern.compile("pairs/\\d+\\.jsonl");

    static final int PAIRS_PER_FILE = 100;

    private Shards() {}

    private record Line(Pair pair, Annotation work) {}

    static int block(int pairId) {
        return (pairId - 1) / PAIRS_PER_FILE;
    }

    /** The ids of a full file with this name. */
    static IntStream ids(String name) {
        int block = Integer.parseInt(name.substring(0, name.indexOf('.')));
        return IntStream.rangeClosed(block * PAIRS_PER_FILE + 1, (block + 1) * PAIRS_PER_FILE);
    }

    /** The name that all files of a block share. */
    static String name(String file) {
        return file.substring(file.lastIndexOf('/') + 1);
    }

    static String file(String layer, int block) {
        String number = Integer.toString(block);
        return layer + "/" + "0".repeat(Math.max(0, 4 - number.length())) + number + ".jsonl";
    }

    private static SortedMap<Integer, AnnotatedPair> slice(NavigableMap<Integer, AnnotatedPair> pairs, int block) {
        return pairs.subMap(
                block * PAIRS_PER_FILE + 1,
                true,
                (int) Math.min(Integer.MAX_VALUE, (block + 1L) * PAIRS_PER_FILE),
                true);
    }

    /** The files that an edit changes; {@code current} is the state before it. */
    static Map<String, byte[]> changedBy(Edit edit, NavigableMap<Integer, AnnotatedPair> current) {
        Map<Integer, SortedMap<Integer, AnnotatedPair>> blocks = new TreeMap<>();
        edit.pairIds()
                .forEach(id -> blocks.computeIfAbsent(block(id), block -> new TreeMap<>(slice(current, block)))
                        .remove(id));
        edit.after()
                .forEach(pair -> requireNonNull(blocks.get(block(pair.id()))).put(pair.id(), pair));
        Map<String, byte[]> changed = new ConcurrentHashMap<>();
        blocks.entrySet().parallelStream()
                .forEach(block -> collect(
                        block.getKey(),
                        slice(current, block.getKey()).values(),
                        block.getValue().values(),
                        changed));
        return changed;
    }

    /** All the files of these pairs. */
    static Map<String, byte[]> of(Collection<AnnotatedPair> pairs) {
        return changedBy(new Edit("", List.of(), List.copyOf(pairs)), new TreeMap<>());
    }

    private static void collect(
            int block, Collection<AnnotatedPair> before, Collection<AnnotatedPair> after, Map<String, byte[]> changed) {
        List<Pair> pairs = after.stream().map(AnnotatedPair::pair).toList();
        if (!pairs.equals(before.stream().map(AnnotatedPair::pair).toList())) {
            changed.put(file(PAIRS, block), Json.lines(pairs.stream().map(PairJson::write)));
        }
        Map<String, List<Line>> old = linesByLayer(before);
        Map<String, List<Line>> now = linesByLayer(after);
        old.keySet().forEach(layer -> now.putIfAbsent(layer, List.of()));
        now.forEach((layer, lines) -> {
            if (!lines.equals(old.get(layer))) {
                changed.put(
                        file(layer, block),
                        Json.lines(lines.stream().map(line -> AnnotationJson.write(line.pair(), line.work()))));
            }
        });
    }

    private static Map<String, List<Line>> linesByLayer(Collection<AnnotatedPair> pairs) {
        Map<String, List<Line>> lines = new HashMap<>();
        pairs.forEach(pair -> Layers.of(pair)
                .forEach((layer, work) ->
                        lines.computeIfAbsent(layer, key -> new ArrayList<>()).add(new Line(pair.pair(), work))));
        return lines;
    }
}
