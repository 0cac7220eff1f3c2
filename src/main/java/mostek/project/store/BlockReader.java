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
import java.util.stream.IntStream;
import mostek.project.contents.PairRecord;
import mostek.project.contents.RecordJoin;

/**
 * Reads the files of one block of a hundred pairs. After a git merge a file may hold the lines of two branches, and a sync
 * client leaves such lines in a conflicted copy. They are merged as two copies of the project would be.
 */
final class BlockReader {
    /** The records by their stored number. Two copies may have given one number to different pairs. */
    final Map<Integer, List<PairRecord>> records = new TreeMap<>();

    final List<StrayLine> strays = new ArrayList<>();

    private final ProjectFiles files;
    private final LineReader lines;

    /** A line of work whose pair is not found under its number. The pair may have been renumbered, or not be synced yet. */
    record StrayLine(DataFile file, int line, JsonNode json) {
        String key() {
            return json.path("key").asText();
        }
    }

    BlockReader(ProjectFiles files, LineReader lines) {
        this.files = files;
        this.lines = lines;
    }

    /**
     * Reads the files, in which originals must come before their conflicted copies. The pairs of a {@code verified} block
     * are parsed only on first use.
     */
    void read(Map<DataFile, byte[]> contents, boolean verified) {
        contents.forEach((file, content) -> {
            if (file.kind() == DataFile.Kind.PAIRS && verified) {
                UnparsedBlock.pairs(files.disk.path(file.name()), content)
                        .forEach(record -> records.put(record.id(), new ArrayList<>(List.of(record))));
            } else if (file.kind() == DataFile.Kind.PAIRS) {
                lines.read(file, content, (json, line) -> addPair(PairJson.read(json), file));
            }
        });
        contents.forEach((file, content) -> {
            if (file.kind() == DataFile.Kind.WORK) {
                readLayer(
                        file,
                        content,
                        verified,
                        contents.keySet().stream()
                                .anyMatch(other -> other.isConflictedCopy()
                                        && other.original().equals(file.original())));
            }
        });
    }

    private void addPair(PairRecord record, DataFile file) {
        requireIn(file, Shards.file(Shards.PAIRS, Shards.block(record.id())));
        List<PairRecord> same = records.computeIfAbsent(record.id(), id -> new ArrayList<>(1));
        Json.require(same.isEmpty() || lines.joinsLines || file.isConflictedCopy(), tr("the pair's id is used twice"));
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

    private void readLayer(DataFile file, byte[] content, boolean verified, boolean hasCopy) {
        String layer = LayerFolders.of(file);
        if (layer.startsWith(LayerFolders.LINKS)
                && !LayerFolders.folderOf(LayerFolders.annotatorOf(layer)).equals(layer)) {
            files.markStale(file.name());
        }
        Set<Integer> seen = new HashSet<>();
        lines.read(file, content, (json, line) -> {
            int id = Json.number(json.path("pair"), "“pair”");
            if (!verified && id > 0) {
                requireIn(file, Shards.file(layer, Shards.block(id)));
                Json.require(
                        seen.add(id) || (lines.joinsLines && json.has("key")),
                        tr("the pair has a second line of links"));
            }
            List<PairRecord> same = records.getOrDefault(id, List.of());
            int at = verified
                    ? 0
                    : json.has("key") ? indexOf(json.path("key").asText(), same) : indexOf(id, same, file, hasCopy);
            if (at < 0) {
                strays.add(new StrayLine(file, line, json));
            } else {
                same.set(at, LayerFolders.adding(same.get(at), layer, json, files.disk.path(file.name()), line));
            }
        });
    }

    private static int indexOf(String key, List<PairRecord> same) {
        return IntStream.range(0, same.size())
                .filter(at -> same.get(at).head().keys().contains(key))
                .findFirst()
                .orElse(-1);
    }

    /**
     * Finds the pair for a line of format 1, which has a number but no key. It means a pair of that format, and in a
     * conflicted copy the pair from that copy.
     */
    private static int indexOf(int id, List<PairRecord> same, DataFile file, boolean hasCopy) {
        if (same.isEmpty()) {
            throw new IllegalArgumentException(tr("there is no pair {0}", String.valueOf(id)));
        }
        int[] old = IntStream.range(0, same.size())
                .filter(at -> same.size() == 1 || same.get(at).text().batch().isEmpty())
                .toArray();
        if (old.length == 0 || (old.length > 1 && !hasCopy)) {
            throw new IllegalArgumentException(
                    tr("two pairs have the number {0}, and the line does not say which it means", String.valueOf(id)));
        }
        return old[file.isConflictedCopy() ? old.length - 1 : 0];
    }

    private static void requireIn(DataFile file, String rightFile) {
        if (!file.original().equals(rightFile)) {
            throw new IllegalArgumentException(tr("this line belongs in {0}", rightFile));
        }
    }
}
