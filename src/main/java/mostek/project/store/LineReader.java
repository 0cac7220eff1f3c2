package mostek.project.store;

import static mostek.corpus.Texts.tr;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.ObjIntConsumer;
import mostek.formats.InputException;

/** Reads the lines of a project's files, and collects their faults. Threads may share it. */
final class LineReader {
    /** Whether several lines about one thing are merged. In format 1, which has no history, they are a fault. */
    final boolean joinsLines;

    private final ProjectFiles files;
    private final Map<String, List<StoredFileFault>> faults = new ConcurrentSkipListMap<>();

    LineReader(ProjectFiles files, int format) {
        this.files = files;
        joinsLines = format > 1;
    }

    byte[] bytesOf(String file) {
        try {
            return files.disk.read(file);
        } catch (IOException failure) {
            throw InputException.unreadable(files.disk.path(file), failure);
        }
    }

    /** Reads a file that edits may later replace, and remembers its checksum to notice changes from outside. */
    byte[] content(DataFile file) {
        byte[] content = bytesOf(file.name());
        files.remember(file.name(), content);
        if (file.isConflictedCopy()) {
            files.markStale(file.name());
            files.markStale(file.original());
        }
        if (isBlank(content)) {
            nameAsEmptied(file);
        }
        return content;
    }

    private static boolean isBlank(byte[] content) {
        for (byte each : content) {
            if (each > ' ') {
                return false;
            }
        }
        return true;
    }

    /**
     * Reports an empty file, which has lost its lines, since Mostek would have deleted it. It is left alone, as a sync
     * client may yet fill it.
     */
    void nameAsEmptied(DataFile file) {
        name(
                file.name(),
                new InputException(
                        files.disk.path(file.name()),
                        tr("the file is empty, so a crash or a sync has lost what it held"),
                        tr("Restore it from a copy or from the sync service's history, or delete it")));
    }

    void read(DataFile file, byte[] content, ObjIntConsumer<JsonNode> reader) {
        Optional<byte[]> unmarked = joinsLines ? Json.withoutMarkers(content) : Optional.empty();
        unmarked.ifPresent(any -> files.markStale(file.name()));
        if (!isBlank(content)) {
            Json.readLines(
                    files.disk.path(file.name()), unmarked.orElse(content), reader, fault -> damaged(file, fault));
        }
    }

    void damaged(DataFile file, InputException fault) {
        files.markDamaged(file.name());
        name(file.name(), fault);
    }

    void name(String file, InputException fault) {
        faults.computeIfAbsent(file, any -> new ArrayList<>()).add(StoredFileFault.of(fault));
    }

    List<StoredFileFault> faults() {
        return faults.values().stream().flatMap(List::stream).toList();
    }
}
