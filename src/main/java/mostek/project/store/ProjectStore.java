package mostek.project.store;

import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import mostek.formats.InputException;
import mostek.project.contents.Edit;
import mostek.project.contents.Notes;
import mostek.project.contents.PairRecord;
import mostek.project.contents.ProjectInfo;
import mostek.rules.Reviews;

/** A project on disk. */
public final class ProjectStore implements AutoCloseable {
    private static final int MOST_ATTEMPTS = 20;
    private static final List<String> DATA = List.of(
            Shards.PAIRS,
            Layers.LINKS,
            Layers.SUGGESTIONS,
            Layers.VERDICTS,
            Layers.SHARES,
            NotesJson.REVIEWS,
            NotesJson.PINS);
    private static final List<String> KEPT = List.of(
            "dictionaries", "synonyms", "texts", "treebanks", "weights.txt", "unseen.tsv", ProjectFiles.DAMAGED);

    private final Path folder;
    private final ProjectFiles files;
    private volatile ProjectInfo info;
    private int format;
    private final Access access;
    private final List<String> faults = new ArrayList<>();
    private volatile Map<String, String> stamps = Map.of();
    private volatile Optional<InputException> failure = Optional.empty();
    private boolean postponing;

    /** What a project is opened for. */
    public enum Access {
        READ,
        /** An edit that cannot be saved is not made. */
        EDIT,
        /** An edit that cannot be saved stays in memory, as a person has made it. */
        WORK
    }

    private ProjectStore(Path folder, Optional<ProjectInfo> fresh, Access access) {
        this.folder = folder;
        this.access = access;
        files = new ProjectFiles(folder);
        info = fresh.orElseGet(() -> Manifest.read(files.disk, fault -> faults.add(fault.getMessage())));
        format = fresh.isPresent() ? Manifest.FORMAT : Manifest.formatOf(files.disk);
        try {
            if (access != Access.READ) {
                files.lock();
            }
        } catch (IOException readOnly) {
            if (access == Access.EDIT || fresh.isPresent()) {
                files.close();
                throw InputException.unwritable(folder, readOnly);
            }
            failure = Optional.of(InputException.unwritable(folder, readOnly));
        }
    }

    public static boolean existsAt(Path folder) {
        return new AtomicFolder(folder).has(Manifest.FILE);
    }

    public static void requireAt(Path folder) {
        if (!existsAt(folder)) {
            throw new InputException(
                    folder,
                    Files.exists(folder)
                            ? tr("this is not a Mostek project, as it has no project.json")
                            : tr("there is no such project"),
                    tr("Choose a project's folder, or create one by importing files"));
        }
    }

    public static ProjectStore open(Path folder, Access access) {
        requireAt(folder);
        return new ProjectStore(folder, Optional.empty(), access);
    }

    /** Nothing is written until the first edit, so an import that fails leaves no empty project. */
    public static ProjectStore create(Path folder, ProjectInfo info) {
        requireUnused(folder);
        ProjectStore store = new ProjectStore(folder, Optional.of(info), Access.EDIT);
        try {
            requireUnused(folder);
        } catch (InputException createdMeanwhile) {
            store.close();
            throw createdMeanwhile;
        }
        store.files.hold(Map.of(Manifest.FILE, Manifest.write(info)));
        store.files.hold(Migration.forGit(store.files.disk));
        return store;
    }

    private static void requireUnused(Path folder) {
        Stream.concat(Stream.of(Manifest.FILE), DATA.stream())
                .filter(new AtomicFolder(folder)::has)
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(
                            folder,
                            tr("a new project cannot go here, as {0} exists", name),
                            tr("Choose a new or empty folder"));
                });
    }

    public Path folder() {
        return folder;
    }

    public ProjectInfo info() {
        return info;
    }

    public List<String> faults() {
        return faults;
    }

    public String fingerprint() {
        return files.fingerprint();
    }

    /** Another process may be saving meanwhile; the files are then read again, so that they are all of one moment. */
    public ProjectLoader load(boolean withPairs) {
        // A command needs nearly all pairs, and parses them sooner on all cores.
        ProjectLoader.Depth depth = !withPairs
                ? ProjectLoader.Depth.NO_PAIRS
                : access == Access.WORK ? ProjectLoader.Depth.UNCHECKED_PAIRS : ProjectLoader.Depth.ALL_PAIRS;
        for (int attempt = 1; ; attempt++) {
            try {
                stamps = files.disk.stamps(DATA);
                format = existsAt(folder) ? Manifest.formatOf(files.disk) : format;
                ProjectLoader loader = new ProjectLoader(files, stamps.keySet(), depth, format);
                if (attempt == MOST_ATTEMPTS || stamps.equals(files.disk.stamps(DATA))) {
                    faults.addAll(loader.faults());
                    return loader;
                }
            } catch (IOException unreadable) {
                if (attempt == MOST_ATTEMPTS) {
                    throw InputException.unreadable(folder, unreadable);
                }
            }
        }
    }

    /** Lets the next opening pass over what is known to be sound. */
    public void rememberSound(Collection<PairRecord> pairs) {
        if (access != Access.READ && !files.holdsChanges()) {
            VerifiedBlocks.remember(files, pairs);
        }
    }

    private static boolean isData(String file) {
        return Shards.PAIRS_FILE.matcher(file).matches()
                || Layers.FILE.matcher(file).matches()
                || DATA.contains(file);
    }

    /** Writes the files that an edit changes, all or none. The records and notes are those before it. */
    public void save(
            NavigableMap<Integer, PairRecord> current, Notes notes, Edit.Records change, Optional<Notes.Change> noted) {
        // A damaged line left in place might later be taken for a new pair's, so its whole block is written again.
        Set<String> unsound = files.toRewrite();
        Set<Integer> blocks = unsound.stream()
                .filter(file -> file.contains("/"))
                .map(Shards::blockOf)
                .collect(toSet());
        Map<String, byte[]> changed = new TreeMap<>();
        if (!unsound.isEmpty()) {
            Map<String, byte[]> ofNotes = contents(List.of(), notes);
            Stream.concat(
                            unsound.stream(),
                            files.names().stream()
                                    .filter(file -> file.contains("/") && blocks.contains(Shards.blockOf(file))))
                    .forEach(file -> changed.put(file, ofNotes.getOrDefault(file, new byte[0])));
        }
        changed.putAll(Shards.changedBy(change, current, blocks));
        noted.map(NotesJson::files).ifPresent(changed::putAll);
        saveOrHold(
                changed,
                Stream.concat(change.before().stream(), change.after().stream())
                        .map(record -> Shards.file(Shards.PAIRS, Shards.block(record.id())))
                        .collect(toSet()));
    }

    private void saveOrHold(Map<String, byte[]> edited, Set<String> reliedOn) {
        Map<String, byte[]> changed = new TreeMap<>();
        try {
            changed.putAll(
                    format < Manifest.FORMAT
                            ? Migration.files(
                                    files.disk,
                                    files.disk
                                            .stamps(Stream.concat(DATA.stream(), KEPT.stream())
                                                    .toList())
                                            .keySet(),
                                    info)
                            : Map.of());
        } catch (IOException unreadable) {
            throw InputException.unreadable(folder, unreadable);
        }
        changed.putAll(edited);
        try {
            write(changed, reliedOn);
        } catch (InputException notSaved) {
            if (access != Access.WORK) {
                throw notSaved;
            }
            files.hold(changed, reliedOn);
            failure = Optional.of(notSaved);
        }
        format = Manifest.FORMAT;
    }

    public void rename(String name) {
        ProjectInfo renamed = new ProjectInfo(name, info.description(), info.languages());
        saveOrHold(Map.of(Manifest.FILE, Manifest.write(renamed)), Set.of());
        info = renamed;
    }

    private static Map<String, byte[]> contents(Collection<PairRecord> pairs, Notes notes) {
        Map<String, byte[]> all = new TreeMap<>(Shards.of(pairs));
        all.putAll(NotesJson.files(new Notes.Change(new Notes(Reviews.NONE, List.of()), notes)));
        return all;
    }

    /** Writes files that hold no pairs or links, and whatever is held. */
    public void write(Map<String, byte[]> others) {
        write(others, Set.of());
    }

    private void write(Map<String, byte[]> changed, Set<String> reliedOn) {
        if (access == Access.READ) {
            throw new IllegalStateException("the project was opened for reading");
        }
        if (postponing) {
            files.hold(changed, reliedOn);
        } else {
            files.write(changed, ProjectStore::isData, reliedOn);
            failure = Optional.empty();
        }
    }

    /** Keeps all that the work writes for the next write. */
    public void holding(Runnable work) {
        postponing = true;
        try {
            work.run();
        } finally {
            postponing = false;
        }
    }

    /** Writes what is held. If that fails it stays held, and {@link #failure} says why. */
    public void writeHeld() {
        try {
            write(Map.of());
        } catch (InputException notSaved) {
            failure = Optional.of(notSaved);
        }
    }

    public Optional<InputException> failure() {
        return failure;
    }

    public boolean holdsChanges() {
        return files.holdsChanges();
    }

    /** Only files whose size or time has changed are read. */
    public Optional<InputException> changeFromOutside() {
        try {
            Map<String, String> now = files.disk.stamps(DATA);
            Optional<InputException> change =
                    files.firstChange(Stream.concat(now.keySet().stream(), stamps.keySet().stream())
                            .filter(file -> isData(file) && !Objects.equals(now.get(file), stamps.get(file)))
                            .toList());
            stamps = change.isEmpty() ? now : stamps;
            return change;
        } catch (IOException inTransit) {
            return Optional.empty();
        }
    }

    /** Writes a new project with these pairs and notes, and with copies of this one's other files. */
    public void copyTo(Path other, Collection<PairRecord> pairs, Notes notes) {
        try (ProjectStore copy = create(other, info)) {
            Map<String, byte[]> all = contents(pairs, notes);
            for (String file : files.disk.stamps(KEPT).keySet()) {
                all.put(file, files.disk.read(file));
            }
            copy.write(all);
        } catch (IOException unreadable) {
            throw InputException.unreadable(folder, unreadable);
        }
    }

    @Override
    public void close() {
        files.close();
    }
}
