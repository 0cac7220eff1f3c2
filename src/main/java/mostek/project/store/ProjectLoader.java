package mostek.project.store;

import static java.util.stream.Collectors.groupingBy;
import static mostek.corpus.Texts.tr;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;
import mostek.corpus.Annotation;
import mostek.corpus.Pair;
import mostek.formats.InputException;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Notes;
import mostek.rules.Review;
import mostek.rules.Reviews;

/** Reads a project's pairs, links and notes. A damaged line is named and left out, and the rest is kept. */
public final class ProjectLoader {
    public final NavigableMap<Integer, AnnotatedPair> pairs = new ConcurrentSkipListMap<>();
    public final Notes notes;

    private final ProjectFiles files;

    private final Map<String, List<String>> faults = new ConcurrentSkipListMap<>();

    /** How much is parsed at once. All files are read, whatever it is. */
    enum Depth {
        NO_PAIRS,
        UNCHECKED_PAIRS,
        ALL_PAIRS
    }

    public ProjectLoader(ProjectFiles files, Collection<String> names, Depth depth) {
        this.files = files;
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
        contents.forEach((file, content) -> {
            if (file.startsWith(Shards.PAIRS) && sound) {
                UnparsedBlock.pairs(files.disk.path(file), content)
                        .forEach(pair -> pairs.put(pair.id(), AnnotatedPair.unlinked(pair)));
            } else if (file.startsWith(Shards.PAIRS)) {
                readLines(file, content, (json, line) -> addPair(PairJson.read(json), file));
            }
        });
        contents.forEach((file, content) -> {
            if (!file.startsWith(Shards.PAIRS)) {
                readLinks(file, content, sound);
            }
        });
    }

    private void readLines(String file, byte[] content, ObjIntConsumer<JsonNode> reader) {
        Json.readLines(files.disk.path(file), content, reader, fault -> {
            files.markDamaged(file);
            faults.computeIfAbsent(file, name -> new ArrayList<>()).add(fault.getMessage());
        });
    }

    private void addPair(Pair pair, String file) {
        requireIn(file, Shards.file(Shards.PAIRS, Shards.block(pair.id())));
        Json.require(
                pairs.putIfAbsent(pair.id(), AnnotatedPair.unlinked(pair)) == null, tr("the pair's id is used twice"));
    }

    private void readLinks(String file, byte[] content, boolean sound) {
        String layer = file.substring(0, file.lastIndexOf('/'));
        Path path = files.disk.path(file);
        BiFunction<AnnotatedPair, Annotation, AnnotatedPair> adding = Layers.adding(layer);
        Set<Integer> seen = new HashSet<>();
        readLines(file, content, (json, line) -> {
            int id = Json.number(json.path("pair"), "“pair”");
            if (!sound && id > 0) {
                requireIn(file, Shards.file(layer, Shards.block(id)));
                Json.require(seen.add(id), tr("the pair has a second line of links"));
            }
            AnnotatedPair pair = pairs.get(id);
            if (pair == null) {
                throw new IllegalArgumentException(tr("there is no pair {0}", String.valueOf(id)));
            }
            pairs.put(
                    id,
                    adding.apply(
                            pair,
                            sound
                                    ? AnnotationJson.readById(json, path, line)
                                    : AnnotationJson.read(json, pair.pair(), path, line)));
        });
    }

    private static void requireIn(String file, String rightFile) {
        if (!file.equals(rightFile)) {
            throw new IllegalArgumentException(tr("this line belongs in {0}", rightFile));
        }
    }
}
