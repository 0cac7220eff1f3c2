package mostek.project.store;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import mostek.formats.InputException;
import mostek.project.contents.Notes;
import mostek.project.contents.PairRecord;
import mostek.rules.Review;
import mostek.rules.Reviews;

/** Reads a project's pairs, links and notes. A damaged line is named and left out, and the rest is kept. */
public final class ProjectLoader {
    public final NavigableMap<Integer, PairRecord> records = new ConcurrentSkipListMap<>();
    public final Notes notes;

    private final ProjectFiles files;
    private final boolean mends;
    private final Map<Integer, List<PairRecord>> displaced = new ConcurrentSkipListMap<>();

    private final Map<String, List<String>> faults = new ConcurrentSkipListMap<>();

    /** How much is parsed at once. All files are read, whatever it is. */
    enum Depth {
        NO_PAIRS,
        UNCHECKED_PAIRS,
        ALL_PAIRS
    }

    ProjectLoader(ProjectFiles files, Collection<String> names, Depth depth, int format) {
        this.files = files;
        mends = format > 1;
        files.forget();
        List<List<String>> blocks = List.copyOf(names.stream()
                .filter(file -> Shards.PAIRS_FILE.matcher(file).matches()
                        || Layers.FILE.matcher(file).matches())
                .collect(groupingBy(Shards::name))
                .values());
        Set<String> sound = depth == Depth.UNCHECKED_PAIRS ? VerifiedBlocks.recall(files) : Set.of();
        blocks.parallelStream().forEach(block -> {
            Map<String, byte[]> contents = new TreeMap<>();
            block.forEach(file -> contents.put(file, read(file)));
            if (depth != Depth.NO_PAIRS) {
                readBlock(contents, sound.contains(VerifiedBlocks.line(files, block)));
            }
        });
        renumberDisplaced();
        List<Review> reviews = new ArrayList<>();
        List<Notes.Pin> pins = new ArrayList<>();
        readLines(NotesJson.REVIEWS, read(NotesJson.REVIEWS), (json, line) -> reviews.add(NotesJson.readReview(json)));
        readLines(NotesJson.PINS, read(NotesJson.PINS), (json, line) -> pins.add(NotesJson.readPin(json)));
        notes = new Notes(Reviews.NONE.with(reviews), List.copyOf(pins));
    }

    List<String> faults() {
        return faults.values().stream().flatMap(List::stream).toList();
    }

    private byte[] read(String file) {
        try {
            return files.read(file);
        } catch (IOException failure) {
            throw InputException.unreadable(files.disk.path(file), failure);
        }
    }

    private void readBlock(Map<String, byte[]> contents, boolean sound) {
        BlockReader block = new BlockReader(files, mends, this::readLines);
        block.read(contents, sound);
        block.records.forEach((id, same) -> {
            records.put(id, same.get(0));
            if (same.size() > 1) {
                displaced.put(id, same.subList(1, same.size()));
            }
        });
    }

    private void renumberDisplaced() {
        displaced.forEach((id, others) -> others.forEach(record -> {
            int free = records.lastKey() + 1;
            records.put(free, record.numbered(free));
            Stream.of(id, free).forEach(each -> files.markStale(Shards.file(Shards.PAIRS, Shards.block(each))));
        }));
    }

    private void readLines(String file, byte[] content, ObjIntConsumer<JsonNode> reader) {
        Optional<byte[]> unmarked = mends ? Json.withoutMarkers(content) : Optional.empty();
        unmarked.ifPresent(any -> files.markStale(file));
        Json.readLines(files.disk.path(file), unmarked.orElse(content), reader, fault -> {
            files.markDamaged(file);
            faults.computeIfAbsent(file, name -> new ArrayList<>()).add(fault.getMessage());
        });
    }
}
