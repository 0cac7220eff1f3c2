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
import mostek.project.contents.ItemConflicts;
import mostek.project.contents.ItemVersion;
import mostek.project.contents.PairRecord;
import mostek.project.contents.Progress;
import mostek.project.contents.ProjectItem;
import mostek.project.contents.Signature;
import mostek.project.learning.Learning;
import mostek.project.store.ImportStamp;
import mostek.support.Background;

/**
 * A document that a person is working on. One thread translates its rows, from those in view onwards, and again after each edit of
 * the project. Another saves what is typed, so that typing waits for neither.
 */
public final class OpenDocument implements AutoCloseable {
    private static final int SAVE_AFTER_MILLISECONDS = 300;

    private final Learning learning;
    private final SourceDocument document;
    private final TypedRows typed;
    private final Listener listener;
    private final ImportStamp batch;
    private final Map<String, Made> drafts = new ConcurrentHashMap<>();
    private final ScheduledExecutorService worker = Background.thread("mostek-document");
    private final ScheduledExecutorService saver = Background.thread("mostek-document");
    private final AtomicInteger generation = new AtomicInteger();
    private final AtomicBoolean translating = new AtomicBoolean();
    private final Runnable stopListening;
    private volatile int firstInView;
    private volatile boolean paused;
    private volatile boolean closed;

    private record Made(RowDraft draft, int generation) {}

    /** It is called on the document's own threads. */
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
        // The first look at a confirmed row goes through all pairs, which the window should not wait for.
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
                .or(() -> Optional.ofNullable(drafts.get(rows().get(row).key())).map(Made::draft));
    }

    public Optional<String> typedIn(int row) {
        return typed.of(rows().get(row))
                .filter(any -> rows().get(row).given().isEmpty())
                .map(ProjectItem.Correction::target);
    }

    /** Empty until it has been translated. */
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
        return learning.project().items().inUse(typed.keyOf(rows().get(row))).map(ItemVersion::signature);
    }

    public Optional<Conflict> conflictIn(int row) {
        return ItemConflicts.at(typed.keyOf(rows().get(row)), learning.project().items());
    }

    /** By the name of each other document, how many rows of this one it has corrections for. */
    public SortedMap<String, Long> correctedElsewhere() {
        return typed.inOtherDocuments(rows()).values().stream()
                .collect(groupingBy(ProjectItem.Correction::document, TreeMap::new, counting()));
    }

    /** For a new version of a document that has another name. */
    public void takeCorrectionsOf(String other) {
        typed.inOtherDocuments(rows()).forEach((row, correction) -> {
            if (correction.document().equals(other)) {
                typed.adopt(row, correction);
            }
        });
        saveSoon();
    }

    /** Whether it waits to be translated, for the first time or again. */
    public boolean isDue(int row) {
        Made made = drafts.get(rows().get(row).key());
        return rows().get(row).given().isEmpty()
                && typedIn(row).isEmpty()
                && (made == null || made.generation != generation.get());
    }

    public void lookAt(int row) {
        firstInView = row;
    }

    public void pause(boolean now) {
        paused = now;
        wake();
    }

    /** The project has changed. */
    public void outdate() {
        generation.incrementAndGet();
        wake();
    }

    private void wake() {
        if (!closed && !translating.getAndSet(true)) {
            worker.execute(reporting(this::translateNext));
        }
    }

    /** One row at a time, so that a confirmation never waits long. */
    private void translateNext() {
        translating.set(false);
        int size = paused || closed ? 0 : rows().size();
        IntStream.range(0, size)
                .map(distance -> (firstInView + distance) % size)
                .filter(this::isDue)
                .findFirst()
                .ifPresent(row -> {
                    boolean first = drafts.isEmpty();
                    translate(row);
                    listener.rowsChanged();
                    if (first && !closed) {
                        after(1000, learning.suggestions()::learnMeanwhile);
                    }
                    wake();
                });
    }

    private void translate(int row) {
        int now = generation.get();
        drafts.put(
                rows().get(row).key(),
                new Made(RowDraft.of(rows().get(row), learning.translators().full()), now));
    }

    public void type(int row, String text) {
        typed.type(rows().get(row), text);
        saveSoon();
    }

    /** Gives the row back to the engine. */
    public void forget(int row) {
        typed.forget(rows().get(row));
        saveSoon();
        wake();
    }

    /** The pair that an earlier confirmation of the row added gives way. */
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

    /** Of every row, as the project now stands. */
    public List<String> texts(Progress progress) {
        return progress.map(
                tr("Translating"), IntStream.range(0, rows().size()).boxed().toList(), row -> {
                    if (isDue(row)) {
                        translate(row);
                    }
                    return textOf(row).orElseThrow();
                });
    }

    public void writeTo(Path output, List<String> texts) {
        document.writeTo(output, texts);
    }

    /** Waits for the confirmations that are under way. */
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
