package mostek.project.store;

import static mostek.corpus.Texts.tr;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import mostek.project.contents.PairRecord;
import mostek.project.contents.RecordJoin;

/**
 * Reads the files of one block of pairs. Where git has merged two branches, a file may hold the lines of both: they are joined as
 * two copies would be, and a pair whose number was given twice is set aside for a new one.
 */
final class BlockReader {
    /** By the number in the files. The first of each keeps it. */
    final Map<Integer, List<PairRecord>> records = new TreeMap<>();

    private final ProjectFiles files;
    private final boolean mends;
    private final Lines lines;

    /** Reads a file, and notes its faults. */
    interface Lines {
        void read(String file, byte[] content, ObjIntConsumer<JsonNode> reader);
    }

    /** Without {@code mends}, as in format 1, a doubled line is a fault, since nothing tells whose links are whose. */
    BlockReader(ProjectFiles files, boolean mends, Lines lines) {
        this.files = files;
        this.mends = mends;
        this.lines = lines;
    }

    void read(Map<String, byte[]> contents, boolean sound) {
        contents.forEach((file, content) -> {
            if (file.startsWith(Shards.PAIRS) && sound) {
                UnparsedBlock.pairs(files.disk.path(file), content)
                        .forEach(record -> records.put(record.id(), new ArrayList<>(List.of(record))));
            } else if (file.startsWith(Shards.PAIRS)) {
                lines.read(file, content, (json, line) -> addPair(PairJson.read(json), file));
            }
        });
        contents.forEach((file, content) -> {
            if (!file.startsWith(Shards.PAIRS)) {
                readLayer(file, content, sound);
            }
        });
    }

    private void addPair(PairRecord record, String file) {
        requireIn(file, Shards.file(Shards.PAIRS, Shards.block(record.id())));
        List<PairRecord> same = records.computeIfAbsent(record.id(), id -> new ArrayList<>(1));
        Json.require(same.isEmpty() || mends, tr("the pair's id is used twice"));
        OptionalInt twin = IntStream.range(0, same.size())
                .filter(i -> !Collections.disjoint(
                        same.get(i).head().keys(), record.head().keys()))
                .findFirst();
        if (twin.isPresent()) {
            same.set(twin.getAsInt(), RecordJoin.of(same.get(twin.getAsInt()), record));
        } else {
            same.add(record);
        }
    }

    private void readLayer(String file, byte[] content, boolean sound) {
        String layer = file.substring(0, file.lastIndexOf('/'));
        if (layer.startsWith(Layers.LINKS)
                && !Layers.folderOf(Layers.annotatorOf(layer)).equals(layer)) {
            files.markStale(file);
        }
        Set<Integer> seen = new HashSet<>();
        lines.read(file, content, (json, line) -> {
            int id = Json.number(json.path("pair"), "“pair”");
            if (!sound && id > 0) {
                requireIn(file, Shards.file(layer, Shards.block(id)));
                Json.require(seen.add(id) || (mends && json.has("key")), tr("the pair has a second line of links"));
            }
            List<PairRecord> same = records.getOrDefault(id, List.of());
            int at = IntStream.range(0, same.size())
                    .filter(i -> sound
                            || !json.has("key")
                            || same.get(i)
                                    .head()
                                    .keys()
                                    .contains(json.path("key").asText()))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(tr("there is no pair {0}", String.valueOf(id))));
            same.set(at, Layers.adding(same.get(at), layer, json, files.disk.path(file), line));
        });
    }

    private static void requireIn(String file, String rightFile) {
        if (!file.equals(rightFile)) {
            throw new IllegalArgumentException(tr("this line belongs in {0}", rightFile));
        }
    }
}
