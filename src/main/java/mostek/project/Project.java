package mostek.project;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import mostek.corpus.Alignment;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Sentence;
import mostek.formats.InputException;
import mostek.formats.TextLines;
import mostek.language.Glossary;
import mostek.rules.LinkChoice;
import mostek.rules.Occurrence;
import mostek.rules.Rule;
import mostek.rules.RuleIndex;
import org.jspecify.annotations.Nullable;

/**
 * An open project. Each edit is written before it shows in memory. Edits run one at
 * a time; any thread may read meanwhile.
 */
public final class Project implements AutoCloseable {
    public static final String DEFAULT_ANNOTATOR = "main";

    private final ProjectStore store;
    private final NavigableMap<Integer, AnnotatedPair> pairs;
    private final Deque<Edit> done = new ConcurrentLinkedDeque<>();
    private final Deque<Edit> undone = new ConcurrentLinkedDeque<>();
    private final List<Consumer<Edit>> listeners = new CopyOnWriteArrayList<>();
    private final Parsers parsers;
    private final Suggestions suggestions = new Suggestions(this);
    private final Translators translators = new Translators(this);
    private final CurrentRules rules = new CurrentRules(this);
    private final Engines engines = new Engines(this);
    private volatile Consumer<String> onDamage = fault -> {};
    private volatile Notes notes;
    private volatile @Nullable Glossary glossary;

    private Project(ProjectStore store) {
        this(store, true);
    }

    private Project(ProjectStore store, boolean withPairs) {
        this.store = store;
        try {
            ProjectLoader loaded = store.load(withPairs);
            pairs = loaded.pairs;
            notes = loaded.notes;
        } catch (RuntimeException failure) {
            store.close();
            throw failure;
        }
        parsers = new Parsers(store.folder(), store.info().languages(), pairs.values());
    }

    /** Opens a project for editing, which one process at a time may do. */
    public static Project open(Path folder) {
        return new Project(ProjectStore.open(folder, ProjectStore.Access.EDIT));
    }

    /** The same for a person: an edit that cannot be saved stays in memory, and even a read-only folder opens. */
    public static Project openForWork(Path folder) {
        return new Project(ProjectStore.open(folder, ProjectStore.Access.WORK));
    }

    /** Opens a project for reading only; another process may be editing it. */
    public static Project read(Path folder) {
        return new Project(ProjectStore.open(folder, ProjectStore.Access.READ));
    }

    /** The same with all but the pairs, whose files only go into the {@link #fingerprint}. */
    static Project readWithoutPairs(Path folder) {
        return new Project(ProjectStore.open(folder, ProjectStore.Access.READ), false);
    }

    /** Changes whenever the pairs or links do. */
    String fingerprint() {
        return store.fingerprint();
    }

    public static Project create(Path folder, ProjectInfo info) {
        return new Project(ProjectStore.create(folder, info));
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

    /** The listener hears of each damaged line: at once of those met so far, and later of those in files that are read when needed. */
    public void onDamage(Consumer<String> listener) {
        onDamage = listener;
        store.faults().forEach(listener);
    }

    void damaged(String fault) {
        onDamage.accept(fault);
    }

    /** Reads the files that are otherwise read only when needed. */
    public void readAll() {
        glossary();
        engines.thesaurus();
        translators.moreText();
        try {
            translators.weights();
        } catch (InputException fault) {
            damaged(String.valueOf(fault.getMessage()));
        }
    }

    /** Why the latest edits are not on disk, or why the next will not be. */
    public Optional<InputException> saveFailure() {
        return store.failure();
    }

    public boolean hasUnsavedEdits() {
        return store.holdsChanges();
    }

    public synchronized void saveAgain() {
        store.write(Map.of());
    }

    /** Writes the project as it stands in memory to a new folder. */
    public synchronized void saveCopy(Path other) {
        store.copyTo(other, pairs.values(), notes);
    }

    public Optional<InputException> changeFromOutside() {
        return store.changeFromOutside();
    }

    /** Saves several changes in one step. If that fails none is saved, and the project must be closed. */
    public synchronized void together(Runnable changes) {
        store.together(changes);
    }

    public Notes notes() {
        return notes;
    }

    public int nextId() {
        return pairs.isEmpty() ? 1 : pairs.lastKey() + 1;
    }

    public SortedSet<String> annotators() {
        SortedSet<String> names = new TreeSet<>();
        pairs.values().forEach(pair -> names.addAll(pair.work().keySet()));
        return names;
    }

    /** Ignores case, since names that differ only so would share a folder on Windows and macOS. */
    public Optional<String> annotatorNamed(String name) {
        return annotators().stream()
                .filter(TextLines.clean(name).strip()::equalsIgnoreCase)
                .findFirst();
    }

    /** The rules, always current. The first call reads them from the cache, or extracts them. */
    public RuleIndex rules() {
        return rules.index();
    }

    /** Whether {@link #rules} would answer at once. */
    public boolean hasCountedRules() {
        return rules.isOpen();
    }

    /** Begins to read or extract the rules. */
    CompletableFuture<?> prepareRules() {
        return rules.opening();
    }

    /** The rules from sure links alone. If there are possible links this is a copy, which later edits do not reach. */
    RuleIndex minimalRules(Set<Integer> leftOut) {
        if (leftOut.isEmpty()
                && pairs.values().stream()
                        .flatMap(pair -> pair.alignments().stream())
                        .noneMatch(Alignment::hasPossibleLinks)) {
            return rules();
        }
        RuleIndex index = RuleIndex.inMemory();
        pairs.values().stream()
                .filter(pair -> !leftOut.contains(pair.id()))
                .forEach(pair -> index.update(pair.id(), List.of(), pair.rules(LinkChoice.SURE)));
        return index;
    }

    /** The rule as it stands in the first pair that teaches it. */
    public Optional<Occurrence> example(Rule rule) {
        return rules().origins(rule).findFirst().flatMap(origin -> pair(origin.pair())).stream()
                .flatMap(pair -> pair.rules(LinkChoice.HARMLESS).stream())
                .filter(occurrence -> occurrence.rule().equals(rule))
                .findFirst();
    }

    public Engines engines() {
        return engines;
    }

    public Translators translators() {
        return translators;
    }

    /** The project's parsers, which learn from its treebanks and corrected trees. */
    public Parsers parsers() {
        return parsers;
    }

    /** Keeps a copy of a treebank for the language's parser to learn from. Deleting that file takes it back. */
    public synchronized void addTreebank(String language, List<Sentence> trees) {
        store.write(Treebanks.file(language, trees));
    }

    /** Keeps a copy of a dictionary. Deleting that file takes it back. */
    public synchronized void addDictionary(List<DictionaryEntry> entries) {
        store.write(Dictionaries.file(entries));
        glossary = null;
        translators.forget();
        suggestions.forgetCorpus();
    }

    public Glossary glossary() {
        Glossary known = glossary;
        if (known == null) {
            known = new Glossary(info().languages(), Dictionaries.read(folder(), this::damaged));
            glossary = known;
        }
        return known;
    }

    public Suggestions suggestions() {
        return suggestions;
    }

    /** Reads while no edit is being made. */
    synchronized <T> T betweenEdits(Supplier<T> read) {
        return read.get();
    }

    /** Writes files that hold no pairs or links. */
    synchronized void keep(Map<String, byte[]> files) {
        store.write(files);
        translators.forget();
    }

    /** The listener is called after each edit, undo and redo, on the thread that made it, until the result is run. */
    public Runnable onEdit(Consumer<Edit> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    public synchronized void edit(Edit edit) {
        apply(edit);
        done.push(edit);
        undone.clear();
        listeners.forEach(listener -> listener.accept(edit));
    }

    public Optional<Edit> nextUndo() {
        return Optional.ofNullable(done.peek());
    }

    public Optional<Edit> nextRedo() {
        return Optional.ofNullable(undone.peek());
    }

    /** Makes the present state the start, as for a project that an import has just created. */
    public synchronized void forgetHistory() {
        done.clear();
        undone.clear();
    }

    public synchronized void undo() {
        nextUndo().ifPresent(edit -> replay(edit.inverse(), done, undone));
    }

    public synchronized void redo() {
        nextRedo().ifPresent(edit -> replay(edit, undone, done));
    }

    private void replay(Edit edit, Deque<Edit> from, Deque<Edit> to) {
        apply(edit);
        to.push(from.pop());
        listeners.forEach(listener -> listener.accept(edit));
    }

    private void apply(Edit edit) {
        store.save(pairs, notes, edit);
        Map<Integer, AnnotatedPair> after = new HashMap<>();
        edit.after().forEach(pair -> after.put(pair.id(), pair));
        for (int id : edit.pairIds()) {
            AnnotatedPair now = after.get(id);
            AnnotatedPair old = now == null ? pairs.remove(id) : pairs.put(id, now);

            suggestions.changed(Optional.ofNullable(old), Optional.ofNullable(now));
            rules.changed(id, Optional.ofNullable(old));
        }
        edit.notes().ifPresent(change -> notes = change.after());
        if (!edit.pairIds().isEmpty()) {
            translators.forget();
        }
    }

    @Override
    public synchronized void close() {
        try (store) {
            store.rememberSound(pairs.values());
            rules.close();
        }
    }
}
