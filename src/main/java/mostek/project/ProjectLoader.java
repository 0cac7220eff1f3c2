package mostek.project;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.ObjIntConsumer;
import mostek.corpus.Pair;
import mostek.formats.InputException;
import mostek.rules.Review;
import mostek.rules.Reviews;

/** Reads a project's pairs, links and notes. A damaged line is named and left out, and the rest is kept. */
final class ProjectLoader {
    final NavigableMap<Integer, AnnotatedPair> pairs = new ConcurrentSkipListMap<>();
    final Notes notes;

    private final ProjectFiles files;
    private final boolean withPairs;
    private final Map<String, List<String>> faults = new ConcurrentSkipListMap<>();

    ProjectLoader(ProjectFiles files, Collection<String> names, boolean withPairs) {
        this.files = files;
        this.withPairs = withPairs;
        files.forget();
        names.parallelStream()
                .filter(file -> Shards.PAIRS_FILE.matcher(file).matches())
                .forEach(file -> readLines(file, (json, line) -> addPair(PairJson.read(json), file)));
        // Files with one name hold the same pairs, so only different names are read at once.
        names.stream()
                .filter(file -> Layers.FILE.matcher(file).matches())
                .collect(groupingBy(file -> file.substring(file.lastIndexOf('/'))))
                .values()
                .parallelStream()
                .forEach(block -> block.forEach(file -> {
                    Set<Integer> seen = new HashSet<>();
                    readLines(file, (json, line) -> addLinks(json, file, line, seen));
                }));
        List<Review> reviews = new ArrayList<>();
        List<Notes.Pin> pins = new ArrayList<>();
        readLines(NotesJson.REVIEWS, (json, line) -> reviews.add(NotesJson.readReview(json)));
        readLines(NotesJson.PINS, (json, line) -> pins.add(NotesJson.readPin(json)));
        notes = new Notes(Reviews.NONE.with(reviews), List.copyOf(pins));
    }

    List<String> faults() {
        return faults.values().stream().flatMap(List::stream).toList();
    }

    private void readLines(String file, ObjIntConsumer<JsonNode> reader) {
        try {
            byte[] content = files.read(file);
            if (!withPairs && file.contains("/")) {
                return;
            }
            Json.readLines(files.disk.path(file), content, reader, fault -> {
                files.markDamaged(file);
                faults.computeIfAbsent(file, name -> new ArrayList<>()).add(fault.getMessage());
            });
        } catch (IOException failure) {
            throw InputException.unreadable(files.disk.path(file), failure);
        }
    }

    private void addPair(Pair pair, String file) {
        requireIn(file, Shards.file(Shards.PAIRS, Shards.block(pair.id())));
        Json.require(pairs.putIfAbsent(pair.id(), AnnotatedPair.unlinked(pair)) == null, "the pair's id is used twice");
    }

    private void addLinks(JsonNode json, String file, int line, Set<Integer> seen) {
        int id = Json.number(json.path("pair"), "“pair”");
        AnnotatedPair pair = pairs.get(id);
        if (pair == null) {
            throw new IllegalArgumentException("there is no pair " + id);
        }
        String layer = file.substring(0, file.lastIndexOf('/'));
        requireIn(file, Shards.file(layer, Shards.block(id)));
        Json.require(seen.add(id), "the pair has a second line of links");
        pairs.put(id, Layers.with(pair, layer, AnnotationJson.read(json, pair.pair(), files.disk.path(file), line)));
    }

    private static void requireIn(String file, String rightFile) {
        if (!file.equals(rightFile)) {
            throw new IllegalArgumentException("this line belongs in " + rightFile);
        }
    }
}
