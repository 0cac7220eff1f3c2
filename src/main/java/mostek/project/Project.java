package mostek.project;

import static mostek.corpus.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import mostek.corpus.Alignment;
import mostek.formats.InputException;
import mostek.formats.TextLines;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.project.contents.MultiValueRegister;
import mostek.project.contents.PairRecord;
import mostek.project.contents.ProjectInfo;
import mostek.project.contents.ProjectItemHistory;
import mostek.project.contents.ProjectItemVersion;
import mostek.project.contents.ProjectItems;
import mostek.project.contents.RecordChanges;
import mostek.project.contents.RevisionClock;
import mostek.project.store.Cache;
import mostek.project.store.ProjectLoader;
import mostek.project.store.ProjectStore;
import mostek.project.store.StoredFileFault;

/**
 * An open project: its pairs and items, and their edits with undo. Each edit but an {@link #editUnsaved unsaved} one is
 * written before it shows in memory. Edits run one at a time; any thread may read meanwhile.
 */
public final class Project implements AutoCloseable {
    public static final String DEFAULT_ANNOTATOR = RevisionClock.UNNAMED;

    private final ProjectStore store;
    /** The stored form of all pairs by number, including the removed ones. */
    private final NavigableMap<Integer, PairRecord> records;

    private final NavigableMap<Integer, AnnotatedPair> pairs = new ConcurrentSkipListMap<>();
    private final RevisionClock clock = new RevisionClock();
    private final RecordChanges changes = new RecordChanges(clock);
    private final UndoHistory history = new UndoHistory();
    private final List<Consumer<Edit>> listeners = new CopyOnWriteArrayList<>();
    private final List<Consumer<Edit>> suggestionListeners = new CopyOnWriteArrayList<>();

    /** The pairs whose suggested links are newer than their records. */
    private final Set<Integer> unsaved = ConcurrentHashMap.newKeySet();

    private final List<ProjectFollower> followers = new CopyOnWriteArrayList<>();
    private final Supplements supplements;
    private volatile Consumer<StoredFileFault> onDamage = fault -> {};
    private volatile ProjectItems items;
    private boolean isEdited;
    private boolean closed;
    /** Whether an edit from {@link #editUnsaved} still awaits its first attempt to be written. */
    private boolean owesWrite;

    private Project(ProjectStore store, boolean withPairs) {
        this.store = store;
        try {
            ProjectLoader loaded = store.load(withPairs);
            records = loaded.records;
            records.values().parallelStream()
                    .forEach(record -> record.view().ifPresent(pair -> pairs.put(pair.id(), pair)));
            items = loaded.items();
            store.saveJoined(records, items);
        } catch (RuntimeException failure) {
            store.close();
            throw failure;
        }
        supplements = new Supplements(this, fault -> onDamage.accept(fault));
    }

    /** Opens a project for editing, which one process at a time may do. */
    public static Project open(Path folder) {
        return new Project(ProjectStore.open(folder, ProjectStore.Access.EDIT), true);
    }

    /** Opens a project for the window: an edit that cannot be saved stays in memory, and even a read-only folder opens. */
    public static Project openForWork(Path folder) {
        return new Project(ProjectStore.open(folder, ProjectStore.Access.WORK), true);
    }

    /** Opens a project for reading only; another process may be editing it. */
    public static Project read(Path folder) {
        return new Project(ProjectStore.open(folder, ProjectStore.Access.READ), true);
    }

    /** Opens a project for reading without parsing its pairs. Their files still count in the {@link #fingerprint}. */
    public static Project readWithoutPairs(Path folder) {
        return new Project(ProjectStore.open(folder, ProjectStore.Access.READ), false);
    }

    /** A cache key that changes with the pairs and links. While suggested links are unsaved, each call gives a new one. */
    public String fingerprint() {
        return unsaved.isEmpty() ? store.fingerprint() : UUID.randomUUID().toString();
    }

    public static Project create(Path folder, ProjectInfo info) {
        return new Project(ProjectStore.create(folder, info), true);
    }

    /** Refuses a folder that holds no project. */
    public static void requireAt(Path folder) {
        ProjectStore.requireAt(folder);
    }

    public static boolean existsAt(Path folder) {
        return ProjectStore.existsAt(folder);
    }

    public Path folder() {
        return store.folder();
    }

    public ProjectInfo info() {
        return store.info();
    }

    /** All pairs in order, as a live view. */
    public Collection<AnnotatedPair> pairs() {
        return Collections.unmodifiableCollection(pairs.values());
    }

    public Optional<AnnotatedPair> pair(int id) {
        return Optional.ofNullable(pairs.get(id));
    }

    /** The stored form of all pairs, also of those that are gone. */
    public Collection<PairRecord> records() {
        return Collections.unmodifiableCollection(records.values());
    }

    public Optional<PairRecord> record(int id) {
        return Optional.ofNullable(records.get(id));
    }

    public RecordChanges changes() {
        return changes;
    }

    public Edit removing(Collection<AnnotatedPair> unwanted) {
        return new Edit(tr("removing {0} {0|pair|pairs}", unwanted.size()), List.copyOf(unwanted), List.of());
    }

    public synchronized void rename(String name) {
        store.rename(name, records, items);
    }

    /** Reports the damage found on opening at once, and that in imported files when they are read. */
    public void reportDamageTo(Consumer<StoredFileFault> listener) {
        onDamage = listener;
        store.faults().forEach(listener);
    }

    /** Like {@link #reportDamageTo}, for a listener that needs only the messages. */
    public void onDamage(Consumer<String> listener) {
        reportDamageTo(damage -> listener.accept(damage.message()));
    }

    /** Why the latest edits are not on disk, or why the next will not be. */
    public Optional<InputException> saveFailure() {
        return store.failure();
    }

    /** Whether memory matches the disk: nothing is unsaved, and no damaged line was left out. */
    public boolean isAsOnDisk() {
        return !hasUnsavedEdits() && unsaved.isEmpty() && store.faults().isEmpty();
    }

    public boolean hasUnsavedEdits() {
        return store.holdsChanges();
    }

    /** Writes the edits that are only in memory. If that fails they stay there, and {@link #saveFailure} says why. */
    public synchronized void saveEdits() {
        if (!closed && (hasUnsavedEdits() || saveFailure().isPresent())) {
            store.writeHeld();
        }
        owesWrite = false;
    }

    /** Writes the project as it stands in memory to a new folder. */
    public synchronized void saveCopy(Path other) {
        store.copyTo(other, records.values(), items);
    }

    public boolean hasChangedOutside() {
        return store.hasChangedOutside();
    }

    /** Messages about what was merged on opening, and about files that were not read. */
    public List<String> notices() {
        return store.notices();
    }

    /** The path of the document that was open last, if the project has format 2. */
    public Optional<String> lastDocument() {
        return store.lastDocument();
    }

    /** Sets the author's name for the project items that later edits change. */
    public void signAs(String person) {
        clock.signAs(person);
    }

    /** Saves several changes in one step. If that fails none is saved, and the project must be closed. */
    public synchronized void inOneSave(Runnable changes) {
        store.holding(changes);
        store.write(Map.of());
        followers.forEach(ProjectFollower::supplementsChanged);
    }

    public ProjectItems items() {
        return items;
    }

    /** The number for the next new pair. The number of a removed pair is never given to another. */
    public int nextId() {
        return records.isEmpty() ? 1 : records.lastKey() + 1;
    }

    public SortedSet<String> annotators() {
        SortedSet<String> names = new TreeSet<>();
        pairs.values().forEach(pair -> names.addAll(pair.work().keySet()));
        return names;
    }

    /** Finds an annotator whatever the case of the name, since Windows and macOS would give both names one folder. */
    public Optional<String> annotatorNamed(String name) {
        return annotators().stream()
                .filter(TextLines.clean(name).strip()::equalsIgnoreCase)
                .findFirst();
    }

    /** Runs the supplier under the project's lock, so that no edit happens meanwhile. */
    public synchronized <T> T betweenEdits(Supplier<T> read) {
        return read.get();
    }

    synchronized void saveFiles(Map<String, byte[]> files) {
        store.write(files);
        followers.forEach(ProjectFollower::supplementsChanged);
    }

    public Supplements supplements() {
        return supplements;
    }

    public Cache cache() {
        return new Cache(folder());
    }

    public void follow(ProjectFollower follower) {
        followers.add(follower);
    }

    /** Calls the listener after each edit, undo and redo, on the editing thread. Running the result unsubscribes it. */
    public Runnable onEdit(Consumer<Edit> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Like {@link #onEdit}, but also calls the listener when suggested links change. */
    public Runnable onChange(Consumer<Edit> listener) {
        List.of(listeners, suggestionListeners).forEach(all -> all.add(listener));
        return () -> List.of(listeners, suggestionListeners).forEach(all -> all.remove(listener));
    }

    /**
     * Gives unchanged pairs new suggested links, with no undo. Nothing is written until {@link #saveSuggestions}. The lock
     * is taken pair by pair, so a person's edit need not wait for all of them.
     */
    public void suggest(List<AnnotatedPair> some, List<Alignment> links) {
        List<AnnotatedPair> before = new ArrayList<>();
        List<AnnotatedPair> after = new ArrayList<>();
        for (int at = 0; at < some.size(); at++) {
            AnnotatedPair old = some.get(at);
            AnnotatedPair now = old.withSuggested(links.get(at));
            if (!now.equals(old) && replace(old, now)) {
                before.add(old);
                after.add(now);
            }
        }
        if (!after.isEmpty()) {
            suggestionListeners.forEach(listener -> listener.accept(new Edit(Edit.SUGGESTING, before, after)));
        }
    }

    private synchronized boolean replace(AnnotatedPair old, AnnotatedPair now) {
        boolean replaced = !closed && pairs.replace(old.id(), old, now);
        if (replaced) {
            unsaved.add(old.id());
            followers.forEach(follower -> follower.pairChanged(old.id(), Optional.of(old), Optional.of(now)));
        }
        return replaced;
    }

    /** Writes the suggested links, but only once someone has edited the project, since reading it must change nothing. */
    public synchronized void saveSuggestions() {
        if (isEdited && !closed && !unsaved.isEmpty()) {
            List<PairRecord> after = unsaved.stream()
                    .map(id -> changes.changed(record(id).orElseThrow(), pair(id).orElseThrow()))
                    .toList();
            store.save(records, new Edit.Records(List.of(), after), items, List.of(), Map.of());
            after.forEach(record -> records.put(record.id(), record));
            unsaved.clear();
        }
    }

    public synchronized void edit(Edit edit) {
        apply(edit);
        isEdited = true;
        history.add(edit);
        listeners.forEach(listener -> listener.accept(edit));
    }

    /** Saves the text typed in a document's rows. This is no step of undo, and nothing is learned from it. */
    public synchronized void saveCorrections(Collection<ProjectItemVersion> rows) {
        apply(items.putting("", rows));
    }

    /** Makes an edit without waiting for the disk. It is written by {@link #saveEdits}, by the next write, or on closing. */
    public synchronized void editUnsaved(Edit edit) {
        owesWrite = true;
        store.holding(() -> edit(edit));
    }

    public UndoHistory history() {
        return history;
    }

    public synchronized void undo() {
        history.nextUndo().ifPresent(edit -> replay(edit.inverse(), history::markUndone));
    }

    public synchronized void redo() {
        history.nextRedo().ifPresent(edit -> replay(edit, history::markRedone));
    }

    private void replay(Edit edit, Runnable markReplayed) {
        apply(edit);
        markReplayed.run();
        listeners.forEach(listener -> listener.accept(edit));
    }

    private void apply(Edit edit) {
        Edit.Records changed =
                edit.records().orElseGet(() -> new Edit.Records(List.of(), changes.after(edit, records)));
        Map<String, MultiValueRegister<ProjectItemVersion>> registers = ProjectItemHistory.after(edit, items, clock);
        ProjectItems newItems = items.with(registers);
        store.save(records, changed, newItems, edit.itemsWithKeys(registers.keySet()), edit.importedFiles());
        Map<Integer, Optional<PairRecord>> after = new TreeMap<>();
        changed.before().forEach(record -> after.put(record.id(), Optional.empty()));
        changed.after().forEach(record -> after.put(record.id(), Optional.of(record)));
        after.forEach((id, record) -> {
            records.compute(id, (key, old) -> record.orElse(null));
            unsaved.remove(id);
            Optional<AnnotatedPair> old = pair(id);
            Optional<AnnotatedPair> now = record.flatMap(PairRecord::view);
            pairs.compute(id, (key, any) -> now.orElse(null));
            followers.forEach(follower -> follower.pairChanged(id, old, now));
        });
        edit.records().ifPresent(any -> clock.startNewWriter());
        items = newItems;
        if (edit.changesImports()) {
            followers.forEach(ProjectFollower::supplementsChanged);
        }
    }

    @Override
    public synchronized void close() {
        try (store) {
            if (owesWrite) {
                saveEdits();
            }
            saveSuggestions();
            closed = true;
            store.rememberVerifiedBlocks(records.values());
            followers.forEach(ProjectFollower::closing);
        }
    }
}
