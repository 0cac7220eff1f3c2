package mostek.project.store;

import static mostek.corpus.Texts.tr;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mostek.formats.InputException;
import mostek.project.contents.PairRecord;

/** A full file of pairs that was verified earlier, and so is parsed only when one of its pairs is needed. */
final class UnparsedBlock {
    private final Path file;
    /** The file's bytes, kept off the heap so that the garbage collector does not copy them again and again. */
    private ByteBuffer content;

    private volatile Map<Integer, PairRecord.Head> pairs = Map.of();

    private UnparsedBlock(Path file, byte[] content) {
        this.file = file;
        this.content = ByteBuffer.allocateDirect(content.length).put(content);
    }

    static List<PairRecord> pairs(Path file, byte[] content) {
        UnparsedBlock block = new UnparsedBlock(file, content);
        return Shards.ids(String.valueOf(file.getFileName()))
                .mapToObj(id -> PairRecord.of(id, new PairRecord.Unparsed(() -> block.pair(id))))
                .toList();
    }

    private PairRecord.Head pair(int id) {
        PairRecord.Head pair = (pairs.isEmpty() ? parsed() : pairs).get(id);
        if (pair == null) {
            throw new InputException(
                    file,
                    tr("pair {0} cannot be read", String.valueOf(id)),
                    tr("Delete the project's cache folder, and open it again"));
        }
        return pair;
    }

    private synchronized Map<Integer, PairRecord.Head> parsed() {
        if (pairs.isEmpty()) {
            Map<Integer, PairRecord.Head> read = new HashMap<>();
            byte[] bytes = new byte[content.capacity()];
            content.get(0, bytes);
            Json.readLines(
                    file,
                    bytes,
                    (json, line) -> {
                        PairRecord pair = PairJson.read(json);
                        read.put(pair.id(), pair.head());
                    },
                    fault -> {});
            pairs = read;
            content = ByteBuffer.allocate(0);
        }
        return pairs;
    }
}
