package mostek.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import mostek.corpus.Annotation;
import mostek.corpus.Pair;
import mostek.formats.InputException;
import mostek.rules.Review;
import mostek.rules.Reviews;

/**
 * The files of a project. Pairs, and each annotator's links, are kept a hundred to a file, so an edit rewrites one small
 * file whatever the size of the corpus.
 */
final class ProjectStore implements AutoCloseable {
    private static final int PAIRS_PER_FILE = 100;
    private static final String PAIRS = "pairs";

    private static final Pattern PAIRS_FILE = Pattern.compile("pairs/\\d+\\.jsonl");

    private static final byte[] NOTHING = {};

    private final Path folder;
    private final AtomicFolder files;
    private final ProjectInfo info;
    private final Optional<FolderLock> lock;
    /** The checksum of each file as it was last read or written. */
    private final SortedMap<String, Long> checksums = new TreeMap<>();

    private ProjectStore(Path folder, ProjectInfo info, Optional<FolderLock> lock) {
        this.folder = folder;
        this.files = new AtomicFolder(folder);
        this.info = info;
        this.lock = lock;
    }

    static boolean existsAt(Path folder) {
        return new AtomicFolder(folder).has(Manifest.FILE);
    }

    static ProjectStore open(Path folder, boolean forEditing) {
        if (!existsAt(folder)) {
            throw new InputException(
                    folder,
                    Files.exists(folder)
                            ? "this is not a Mostek project, as it has no project.json"
                            : "there is no such project",
                    "Choose a project's folder, or create one by importing files");
        }
        Path manifest = folder.resolve(Manifest.FILE);
        try {
            ProjectInfo info = Manifest.read(manifest, new AtomicFolder(folder).read(Manifest.FILE));
            return new ProjectStore(folder, info, forEditing ? Optional.of(lock(folder)) : Optional.empty());
        } catch (IOException failure) {
            throw InputException.unreadable(manifest, failure);
        }
    }

    static ProjectStore create(Path folder, ProjectInfo info) {
        AtomicFolder files = new AtomicFolder(folder);
        for (String name : List.of(Manifest.FILE, PAIRS, Layers.LINKS, Layers.SUGGESTIONS, Layers.VERDICTS)) {
            if (files.has(name)) {
                throw new InputException(
                        folder, "a new project cannot go here, as " + name + " exists", "Choose a new or empty folder");
            }
        }
        ProjectStore store = new ProjectStore(folder, info, Optional.of(lock(folder)));
        try {
            Map<String, byte[]> first = new HashMap<>(Map.of(Manifest.FILE, Manifest.write(info)));
            if (!files.has(".gitignore")) {
                first.put(".gitignore", "/cache/\n/.lock\n/.pending/\n".getBytes(UTF_8));
            }
            files.write(first);
            return store;
        } catch (IOException failure) {
            store.close();
            throw InputException.unwritable(folder, failure);
        }
    }

    private static FolderLock lock(Path folder) {
        try {
            return FolderLock.tryAcquire(Files.isDirectory(folder) ? folder : Files.createDirectories(folder))
                    .orElseThrow(() -> new InputException(
                            folder, "the project is being edited by another Mostek", "Close it there, and try again"));
        } catch (IOException failure) {
            throw InputException.unwritable(folder, failure);
        }
    }

    Path folder() {
        return folder;
    }

    ProjectInfo info() {
        return info;
    }

    /** Changes whenever the pairs or links do. */
    String fingerprint() {
        return UUID.nameUUIDFromBytes(checksums.toString().getBytes(UTF_8)).toString();
    }

    SortedMap<Integer, AnnotatedPair> load() {
        SortedMap<Integer, AnnotatedPair> pairs = new TreeMap<>();
        try {
            if (lock.isPresent()) {
                files.finishCommit();
            }
            for (String file : files.list(PAIRS)) {
                if (PAIRS_FILE.matcher(file).matches()) {
                    readLines(file, (json, line) -> addPair(pairs, PairJson.read(json), file));
                }
            }
            for (String folderName : Layers.ALL) {
                for (String file : files.list(folderName)) {
                    Matcher name = Layers.FILE.matcher(file);
                    if (name.matches()) {
                        Set<Integer> seen = new HashSet<>();
                        readLines(
                                file,
                                (json, line) -> Json.require(
                                        seen.add(addLinks(pairs, json, name.group(1), file, line)),
                                        "the pair has a second line of links"));
                    }
                }
            }
        } catch (IOException failure) {
            throw InputException.unreadable(folder, failure);
        }
        return pairs;
    }

    Notes loadNotes() {
        List<Review> reviews = new ArrayList<>();
        List<Notes.Pin> pins = new ArrayList<>();
        try {
            readLines(NotesJson.REVIEWS, (json, line) -> reviews.add(NotesJson.readReview(json)));
            readLines(NotesJson.PINS, (json, line) -> pins.add(NotesJson.readPin(json)));
        } catch (IOException failure) {
            throw InputException.unreadable(folder, failure);
        }
        return new Notes(Reviews.NONE.with(reviews), List.copyOf(pins));
    }

    private void readLines(String file, ObjIntConsumer<JsonNode> reader) throws IOException {
        byte[] content = files.read(file);
        remember(file, content);
        Json.readLines(files.path(file), content, reader);
    }

    private static void addPair(Map<Integer, AnnotatedPair> pairs, Pair pair, String file) {
        requireIn(file, pairsFile(block(pair.id())));
        Json.require(pairs.put(pair.id(), AnnotatedPair.unlinked(pair)) == null, "the pair's id is used twice");
    }

    /** Gives the id of the pair. */
    private int addLinks(Map<Integer, AnnotatedPair> pairs, JsonNode json, String layer, String file, int line) {
        int id = Json.number(json.path("pair"), "“pair”");
        AnnotatedPair pair = pairs.get(id);
        if (pair == null) {
            throw new IllegalArgumentException("there is no pair " + id);
        }
        requireIn(file, layer + "/" + fileName(block(id)));
        pairs.put(id, Layers.with(pair, layer, AnnotationJson.read(json, pair.pair(), files.path(file), line)));
        return id;
    }

    private static void requireIn(String file, String rightFile) {
        if (!file.equals(rightFile)) {
            throw new IllegalArgumentException("this line belongs in " + rightFile);
        }
    }

    /** Writes the files that the edit changes, all or none; {@code current} is the state before it. */
    void save(NavigableMap<Integer, AnnotatedPair> current, Edit edit) {
        if (lock.isEmpty()) {
            throw new IllegalStateException("the project was opened for reading");
        }
        Map<Integer, SortedMap<Integer, AnnotatedPair>> blocks = new TreeMap<>();
        edit.pairIds()
                .forEach(id -> blocks.computeIfAbsent(block(id), block -> new TreeMap<>(slice(current, block)))
                        .remove(id));
        edit.after()
                .forEach(pair -> requireNonNull(blocks.get(block(pair.id()))).put(pair.id(), pair));
        Map<String, byte[]> changed =
                new TreeMap<>(edit.notes().map(NotesJson::files).orElse(Map.of()));
        blocks.forEach(
                (block, after) -> collectChanges(block, slice(current, block).values(), after.values(), changed));
        try {
            for (String file : changed.keySet()) {
                if (checksum(files.read(file)) != checksums.getOrDefault(file, checksum(NOTHING))) {
                    throw new InputException(
                            files.path(file),
                            "the file was changed outside Mostek, so this edit was not made",
                            "Open the project again to see that change");
                }
            }
            if (!changed.isEmpty()) {
                files.write(changed);
            }
        } catch (IOException failure) {
            throw InputException.unwritable(folder, failure);
        }
        changed.forEach(this::remember);
    }

    /** Writes files that hold no pairs or links. */
    void write(Map<String, byte[]> others) {
        try {
            files.write(others);
        } catch (IOException failure) {
            throw InputException.unwritable(folder, failure);
        }
    }

    private static void collectChanges(
            int block, Collection<AnnotatedPair> before, Collection<AnnotatedPair> after, Map<String, byte[]> changed) {
        List<Pair> pairs = after.stream().map(AnnotatedPair::pair).toList();
        if (!pairs.equals(before.stream().map(AnnotatedPair::pair).toList())) {
            changed.put(pairsFile(block), Json.lines(pairs.stream().map(PairJson::write)));
        }
        Map<String, List<Line>> old = linesByLayer(before);
        Map<String, List<Line>> now = linesByLayer(after);
        old.keySet().forEach(layer -> now.putIfAbsent(layer, List.of()));
        now.forEach((layer, lines) -> {
            if (!lines.equals(old.get(layer))) {
                changed.put(
                        layer + "/" + fileName(block),
                        Json.lines(lines.stream().map(line -> AnnotationJson.write(line.pair(), line.work()))));
            }
        });
    }

    private record Line(Pair pair, Annotation work) {}

    private static Map<String, List<Line>> linesByLayer(Collection<AnnotatedPair> pairs) {
        Map<String, List<Line>> lines = new HashMap<>();
        pairs.forEach(pair -> Layers.of(pair)
                .forEach((layer, work) ->
                        lines.computeIfAbsent(layer, key -> new ArrayList<>()).add(new Line(pair.pair(), work))));
        return lines;
    }

    private void remember(String file, byte[] content) {
        if (content.length == 0) {
            checksums.remove(file);
        } else {
            checksums.put(file, checksum(content));
        }
    }

    private static long checksum(byte[] content) {
        CRC32C checksum = new CRC32C();
        checksum.update(content);
        return ((long) content.length << Integer.SIZE) + checksum.getValue();
    }

    private static int block(int pairId) {
        return (pairId - 1) / PAIRS_PER_FILE;
    }

    private static SortedMap<Integer, AnnotatedPair> slice(NavigableMap<Integer, AnnotatedPair> pairs, int block) {
        return pairs.subMap(block * PAIRS_PER_FILE + 1, (block + 1) * PAIRS_PER_FILE + 1);
    }

    private static String pairsFile(int block) {
        return PAIRS + "/" + fileName(block);
    }

    private static String fileName(int block) {
        String number = Integer.toString(block);
        return "0".repeat(Math.max(0, 4 - number.length())) + number + ".jsonl";
    }

    @Override
    public void close() {
        lock.ifPresent(FolderLock::close);
    }
}
