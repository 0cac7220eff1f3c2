package mostek.project.drafts;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static mostek.corpus.Texts.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import mostek.project.Project;
import mostek.project.contents.Conflict;
import mostek.project.contents.PairRecord;
import mostek.project.contents.Progress;
import mostek.project.contents.ProjectItem;
import mostek.project.contents.ProjectItemConflicts;
import mostek.project.contents.ProjectItemVersion;
import mostek.project.contents.Signature;
import mostek.project.learning.Learning;
import mostek.project.store.ImportStamp;
import mostek.support.Background;

/**
 * A document that a person is working on. One thread translates its rows, from those in view onwards, and again after each
 * edit of the project. Another saves what is typed, so that typing waits for neither.
 */
public final class OpenDocument implements AutoCloseable {
    private static final int SAVE_AFTER_MILLISECONDS = 300;

    private final Learning learning;
    private final SourceDocument document;
    private final TypedRows typed;
    private final Listener listener;
    private final ImportStamp batch;
    private final Map<String, VersionedDraft> drafts = new ConcurrentHashMap<>();
    private final ScheduledExecutorService worker = Background.singleThreadExecutor("mostek-document");
    private final ScheduledExecutorService saver = Background.singleThreadExecutor("mostek-document");
    private final AtomicInteger generation = new AtomicInteger();
    private final AtomicBoolean translating = new AtomicBoolean();
    private final Runnable stopListening;
    private volatile int firstInView;
    private volatile boolean paused;
    private volatile boolean closed;

    private record VersionedDraft(RowDraft draft, int generation) {}

    /** Receives the document's events, on its background threads. */
    public interface Listener {
        void rowsChanged();

        void confirmed(Confirmation learned);

        void failed(Throwable failure);
    }

    public OpenDocument(Learning learning, SourceDocument document, Listener listener) {
        this.learning = learning;
        this.document = document;
        typed = new TypedRows(learning.project(), document.file());
        this.listener = listener;
        batch = ImportStamp.now(document.file().toString());
        stopListening = learning.project().onChange(edit -> outdate());
        typed.adoptFor(document.rows());
        // The first lookup of a confirmed row's pair scans all pairs. It is done here so that the window need not wait.
        document.rows().forEach(typed::pairOf);
        saveSoon();
        wake();
    }

    private Runnable reporting(Runnable work) {
        return () -> {
            try {
                work.run();
            } catch (RuntimeException | OutOfMemoryError failure) {
                listener.failed(failure);
            }
        };
    }

    public SourceDocument source() {
        return document;
    }

    public Path file() {
        return document.file();
    }

    public List<DocumentRow> rows() {
        return document.rows();
    }

    public Optional<RowDraft> draftOf(int row) {
        return rows().get(row)
                .given()
                .map(RowDraft::given)
                .or(() -> Optional.ofNullable(drafts.get(rows().get(row).key())).map(VersionedDraft::draft));
    }

    public Optional<String> typedIn(int row) {
        return typed.of(rows().get(row))
                .filter(any -> rows().get(row).given().isEmpty())
                .map(ProjectItem.Correction::target);
    }

    /** The row's typed text, or else its draft. It is empty until the row has been translated. */
    public Optional<String> textOf(int row) {
        return typedIn(row).or(() -> draftOf(row).map(RowDraft::text));
    }

    public List<String> tagsLostIn(int row) {
        return typedIn(row).map(rows().get(row)::tagsLostIn).orElse(List.of());
    }

    public boolean isConfirmed(int row) {
        return typed.of(rows().get(row))
                        .filter(ProjectItem.Correction::confirmed)
                        .isPresent()
                && typed.pairOf(rows().get(row)).isPresent();
    }

    /** Who typed the row's saved text. */
    public Optional<Signature> signatureOf(int row) {
        return learning.project().items().inUse(typed.keyOf(rows().get(row))).map(ProjectItemVersion::signature);
    }

    public Optional<Conflict> conflictIn(int row) {
        return ProjectItemConflicts.at(
                typed.keyOf(rows().get(row)), learning.project().items());
    }

    /** For each other document by name, the number of this one's rows that it has corrections for. */
    public SortedMap<String, Long> correctedElsewhere() {
        return typed.inOtherDocuments(rows()).values().stream()
                .collect(groupingBy(ProjectItem.Correction::document, TreeMap::new, counting()));
    }

    /** Copies the corrections of another document, such as an earlier version with a different name. */
    public void takeCorrectionsOf(String other) {
        typed.inOtherDocuments(rows()).forEach((row, correction) -> {
            if (correction.document().equals(other)) {
                typed.adopt(row, correction);
            }
        });
        saveSoon();
    }

    /** Whether the row waits to be translated, for the first time or again. */
    public boolean needsTranslation(int row) {
        VersionedDraft made = drafts.get(rows().get(row).key());
        return rows().get(row).given().isEmpty()
                && typedIn(row).isEmpty()
                && (made == null || made.generation != generation.get());
    }

    public void setFirstVisibleRow(int row) {
        firstInView = row;
    }

    public void pause(boolean now) {
        paused = now;
        wake();
    }

    /** Marks all drafts as outdated, so that they are translated again. */
    public void outdate() {
        generation.incrementAndGet();
        wake();
    }

    private void wake() {
        if (!closed && !translating.getAndSet(true)) {
            worker.execute(reporting(this::translateNext));
        }
    }

    /** Translates the next outdated row. Each row is a task of its own, so that a confirmation never waits long. */
    private void translateNext() {
        translating.set(false);
        int size = paused || closed ? 0 : rows().size();
        IntStream.range(0, size)
                .map(distance -> (firstInView + distance) % size)
                .filter(this::needsTranslation)
                .findFirst()
                .ifPresent(row -> {
                    boolean first = drafts.isEmpty();
                    translate(row);
                    listener.rowsChanged();
                    if (first && !closed) {
                        after(1000, learning.suggestions()::trainInBackground);
                    }
                    wake();
                });
    }

    private void translate(int row) {
        int now = generation.get();
        drafts.put(
                rows().get(row).key(),
                new VersionedDraft(
                        RowDraft.of(rows().get(row), learning.translators().full()), now));
    }

    public void type(int row, String text) {
        typed.type(rows().get(row), text);
        saveSoon();
    }

    /** Discards the row's typed text, so that the engine's draft shows again. */
    public void forget(int row) {
        typed.forget(rows().get(row));
        saveSoon();
        wake();
    }

    /**
     * Adds the row to the project as a pair, in the background. The pair from an earlier confirmation of the row is removed,
     * unless a person has linked it.
     */
    public void confirm(int row) {
        textOf(row).filter(text -> !text.isBlank() && !isConfirmed(row)).ifPresent(text -> {
            type(row, text);
            worker.execute(reporting(() -> {
                Project project = learning.project();
                Optional<PairRecord> earlier = typed.pairOf(rows().get(row));
                Confirmation learned = Confirmation.of(learning, rows().get(row).source(), text, batch);
                earlier.filter(record -> record.id() != learned.pair()
                                && ImportStamp.parse(record.text().batch())
                                        .name()
                                        .equals(batch.name()))
                        .flatMap(PairRecord::view)
                        .filter(pair -> !pair.isAlignedByPerson())
                        .ifPresent(pair -> project.edit(project.removing(List.of(pair))));
                String latest = typedIn(row).orElse(text);
                project.record(learned.pair())
                        .ifPresent(pair -> typed.confirm(rows().get(row), latest, pair, latest.equals(text)));
                typed.save();
                listener.confirmed(learned);
            }));
        });
    }

    private void saveSoon() {
        after(SAVE_AFTER_MILLISECONDS, typed::save);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A failure goes to the listener.
    private void after(long milliseconds, Runnable work) {
        saver.schedule(reporting(work), milliseconds, TimeUnit.MILLISECONDS);
    }

    /** Returns the target text of every row, and first translates the outdated ones. */
    public List<String> texts(Progress progress) {
        return progress.map(
                tr("Translating"), IntStream.range(0, rows().size()).boxed().toList(), row -> {
                    if (needsTranslation(row)) {
                        translate(row);
                    }
                    return textOf(row).orElseThrow();
                });
    }

    public void writeTo(Path output, List<String> texts) {
        document.writeTo(output, texts);
    }

    /** Waits for the confirmations that are under way, and saves the typed text. */
    @Override
    public void close() {
        closed = true;
        stopListening.run();
        worker.shutdown();
        try {
            worker.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        saver.shutdown();
        reporting(typed::save).run();
    }
}
