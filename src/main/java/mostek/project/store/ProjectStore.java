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
import java.util.TreeSet;
import java.util.stream.Stream;
import mostek.formats.InputException;
import mostek.project.contents.Edit;
import mostek.project.contents.PairRecord;
import mostek.project.contents.ProjectInfo;
import mostek.project.contents.ProjectItem;
import mostek.project.contents.ProjectItems;

/** A project's folder: loads its records and items, and saves the files that an edit changes. */
public final class ProjectStore implements AutoCloseable {
    private static final int MOST_ATTEMPTS = 20;

    private final Path folder;
    private final ProjectFiles files;
    private volatile ProjectInfo info;
    private int format;
    private final Access access;
    private final List<StoredFileFault> faults = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private Backups backups;
    private Optional<String> lastDocument = Optional.empty();
    private volatile Map<String, AtomicFolder.FileStamp> stamps = Map.of();
    private volatile Optional<InputException> failure = Optional.empty();
    private boolean postponing;

    /** What a project is opened for. */
    public enum Access {
        READ,
        /** Editing by a command or a program: an edit that cannot be saved is not made. */
        EDIT,
        /** Editing in the window: an edit that cannot be saved stays in memory, so that a person's work is not lost. */
        WORK
    }

    private ProjectStore(Path folder, Optional<ProjectInfo> fresh, Access access) {
        this.folder = folder;
        this.access = access;
        files = new ProjectFiles(folder);
        backups = new Backups(files);
        info = fresh.orElseGet(
                () -> Manifest.read(files.disk, fault -> faults.add(StoredFileFault.ofWholeFile(fault))));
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

    /** Starts a new project. Nothing is written until the first edit, so a failed import leaves no empty project. */
    public static ProjectStore create(Path folder, ProjectInfo info) {
        requireUnused(folder);
        ProjectStore store = new ProjectStore(folder, Optional.of(info), Access.EDIT);
        try {
            requireUnused(folder);
        } catch (InputException createdMeanwhile) {
            store.close();
            throw createdMeanwhile;
        }
        store.files.hold(Manifest.files(info, store.files.disk));
        return store;
    }

    private static void requireUnused(Path folder) {
        Stream.of(
                        Manifest.FILE,
                        Shards.PAIRS,
                        LayerFolders.LINKS,
                        LayerFolders.SUGGESTIONS,
                        LayerFolders.VERDICTS,
                        LayerFolders.SHARES,
                        ProjectItemsJson.REVIEWS,
                        ProjectItemsJson.PINS,
                        ProjectItemsJson.IMPORTS,
                        ProjectItemsJson.CORRECTIONS)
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

    public List<StoredFileFault> faults() {
        return faults;
    }

    /** Messages about what was merged on opening, and about files that were not read. */
    public List<String> notices() {
        return notices;
    }

    /** The path of the document that was open last, as format 2 stored it. */
    public Optional<String> lastDocument() {
        return lastDocument;
    }

    public String fingerprint() {
        return files.fingerprint();
    }

    /** Reads the project. If another process saves meanwhile, the files are read again, so that they are consistent. */
    public ProjectLoader load(boolean withPairs) {
        // Only the window parses lazily. A command needs nearly all pairs, and parses them faster at once on all cores.
        ProjectLoader.Depth depth = !withPairs
                ? ProjectLoader.Depth.NO_PAIRS
                : access == Access.WORK ? ProjectLoader.Depth.UNCHECKED_PAIRS : ProjectLoader.Depth.ALL_PAIRS;
        for (int attempt = 1; ; attempt++) {
            try {
                stamps = files.disk.stamps(DataFile::isData);
                format = existsAt(folder) ? Manifest.formatOf(files.disk) : format;
                ProjectLoader loader = new ProjectLoader(files, stamps, depth, format);
                backups = new Backups(files);
                List<String> fromBackups = backups.joinTo(loader, depth, access != Access.READ);
                if (attempt == MOST_ATTEMPTS || stamps.equals(files.disk.stamps(DataFile::isData))) {
                    faults.addAll(loader.faults());
                    notices.addAll(loader.notices());
                    notices.addAll(fromBackups);
                    lastDocument = loader.lastDocument();
                    return loader;
                }
            } catch (IOException unreadable) {
                if (attempt == MOST_ATTEMPTS) {
                    throw InputException.unreadable(folder, unreadable);
                }
            }
        }
    }

    /** Records the {@link VerifiedBlocks}, which the next opening need not parse. */
    public void rememberVerifiedBlocks(Collection<PairRecord> pairs) {
        if (access != Access.READ && !files.holdsChanges()) {
            VerifiedBlocks.remember(files, pairs);
        }
    }

    /**
     * Saves what was merged on opening, so that it is merged and reported only once. A project of an older format, or a
     * damaged one, is left untouched until its first edit.
     */
    public void saveJoined(NavigableMap<Integer, PairRecord> records, ProjectItems items) {
        if (access == Access.WORK
                && format == Manifest.FORMAT
                && faults.isEmpty()
                && !notices.isEmpty()
                && !files.toRewrite().isEmpty()) {
            save(records, Edit.Records.NONE, items, Set.of(), Map.of());
        }
    }

    /**
     * Writes the files that an edit changes, all or none.
     *
     * @param current the records before the edit
     * @param items all project items after the edit
     * @param changedItems the items that the edit changes, each in any of its versions
     * @param imported the imported files that the edit adds, and with empty content those that it deletes
     */
    public void save(
            NavigableMap<Integer, PairRecord> current,
            Edit.Records change,
            ProjectItems items,
            Collection<ProjectItem> changedItems,
            Map<String, byte[]> imported) {
        // Imports are read from their files, so they cannot wait in memory.
        saveOrHold(
                filesAfter(current, change, items, changedItems, imported),
                access == Access.WORK && imported.isEmpty());
    }

    /** The new content of each file that an edit changes, and of each that is damaged or stale. */
    private Map<String, byte[]> filesAfter(
            NavigableMap<Integer, PairRecord> current,
            Edit.Records change,
            ProjectItems items,
            Collection<ProjectItem> changedItems,
            Map<String, byte[]> imported) {
        Set<String> rewritten = new TreeSet<>(files.toRewrite());
        // A damaged line left in place might later be taken for a new pair's, so its whole block is written again.
        Set<Integer> blocks = blocksOf(rewritten.stream()).collect(toSet());
        if (!blocks.isEmpty()) {
            files.names().stream()
                    .filter(file -> blocksOf(Stream.of(file)).anyMatch(blocks::contains))
                    .forEach(rewritten::add);
        }
        changedItems.forEach(item -> rewritten.add(ProjectItemsJson.fileOf(item)));
        Map<String, byte[]> changed = new TreeMap<>(imported);
        rewritten.forEach(file -> changed.put(file, new byte[0]));
        if (!rewritten.isEmpty()) {
            changed.putAll(ProjectItemsJson.files(items, rewritten::contains));
        }
        changed.putAll(Shards.changedBy(change, current, blocks));
        return changed;
    }

    private static Stream<Integer> blocksOf(Stream<String> names) {
        return names.map(DataFile::of).filter(DataFile::isOfBlock).map(file -> Shards.blockOf(file.original()));
    }

    private void saveOrHold(Map<String, byte[]> edited, boolean mayHold) {
        Map<String, byte[]> changed;
        try {
            changed = backups.toSave(format);
        } catch (IOException unreadable) {
            throw InputException.unreadable(folder, unreadable);
        }
        if (format < Manifest.FORMAT) {
            changed.putAll(Manifest.files(info, files.disk));
        }
        changed.putAll(edited);
        try {
            write(changed);
        } catch (InputException notSaved) {
            if (!mayHold) {
                throw notSaved;
            }
            files.hold(changed);
            failure = Optional.of(notSaved);
        }
        backups.saved();
        format = Manifest.FORMAT;
    }

    /** Writes files that hold no pairs, links or items, together with any held changes. */
    public void write(Map<String, byte[]> changed) {
        if (access == Access.READ) {
            throw new IllegalStateException("the project was opened for reading");
        }
        if (postponing) {
            files.hold(changed);
        } else {
            files.write(changed, access == Access.WORK);
            failure = Optional.empty();
        }
    }

    public void rename(String name, NavigableMap<Integer, PairRecord> records, ProjectItems items) {
        ProjectInfo renamed = new ProjectInfo(name, info.description(), info.languages());
        Map<String, byte[]> changed = filesAfter(records, Edit.Records.NONE, items, Set.of(), Map.of());
        changed.put(Manifest.FILE, Manifest.write(renamed));
        saveOrHold(changed, access == Access.WORK);
        info = renamed;
    }

    /** Runs the work, but holds all that it would write in memory until the next write. */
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

    /** Whether another program has changed the work on disk. Only files whose size or time has changed are read. */
    public boolean hasChangedOutside() {
        try {
            Map<String, AtomicFolder.FileStamp> now = files.disk.stamps(DataFile::isData);
            boolean changed = files.hasChanged(Stream.concat(now.keySet().stream(), stamps.keySet().stream())
                    .filter(file -> !Objects.equals(now.get(file), stamps.get(file))
                            && DataFile.of(file).holdsEdits())
                    .toList());
            stamps = changed ? stamps : now;
            return changed;
        } catch (IOException inTransit) {
            return false;
        }
    }

    /** Writes a new project with these pairs and items, and with copies of this one's other files. */
    public void copyTo(Path other, Collection<PairRecord> pairs, ProjectItems items) {
        try (ProjectStore copy = create(other, info)) {
            Map<String, byte[]> all = new TreeMap<>(Shards.of(pairs));
            all.putAll(ProjectItemsJson.files(items, any -> true));
            for (String file : files.allOnDisk()) {
                if (!DataFile.of(file).holdsEdits() && !file.equals(Manifest.FILE)) {
                    all.put(file, files.disk.read(file));
                }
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
