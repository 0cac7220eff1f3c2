package mostek.project.drafts;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import mostek.project.Project;
import mostek.project.contents.PairRecord;
import mostek.project.contents.ProjectItem;
import mostek.project.contents.ProjectItemVersion;
import mostek.project.contents.ProjectItems;

/**
 * What people have typed in the rows of one document. It is kept by the document's name and the source sentence, so a new
 * version of the document finds it again. Threads may share it.
 */
public final class TypedRows {
    private final Project project;
    private final String document;

    /** What has been typed since the last save, by item key. */
    private final Map<String, ProjectItemVersion> unsaved = new ConcurrentHashMap<>();

    /** The number of each pair by its key. A correction stores the key, since copies number their pairs differently. */
    private final Map<String, Integer> pairNumbers = new HashMap<>();

    private final Object savingLock = new Object();
    private int numberedUpTo;

    public TypedRows(Project project, Path document) {
        this.project = project;
        this.document = nameOf(document);
    }

    /** The document's file name in Unicode NFC. That is the same on every computer, although macOS may decompose accents. */
    public static String nameOf(Path document) {
        return Normalizer.normalize(String.valueOf(document.getFileName()), Normalizer.Form.NFC);
    }

    /** How many corrections each document has. */
    public static SortedMap<String, Long> countsIn(ProjectItems items) {
        return items.corrections().stream()
                .collect(groupingBy(ProjectItem.Correction::document, TreeMap::new, counting()));
    }

    public String keyOf(DocumentRow row) {
        return ProjectItem.Correction.keyOf(document, row.key());
    }

    Optional<ProjectItem.Correction> of(DocumentRow row) {
        String key = keyOf(row);
        return Optional.ofNullable(unsaved.get(key))
                .or(() -> project.items().inUse(key))
                .filter(version -> !version.withdrawn())
                .map(version -> (ProjectItem.Correction) version.item());
    }

    /** The pair that confirming the row added, if the project still has it. */
    Optional<PairRecord> pairOf(DocumentRow row) {
        return of(row).map(ProjectItem.Correction::pair)
                .filter(key -> !key.isEmpty())
                .flatMap(this::pairWith)
                .filter(PairRecord::isPresent);
    }

    /** Finds a pair by its key. The pairs are scanned again only if some have been added since the last scan. */
    private synchronized Optional<PairRecord> pairWith(String key) {
        Supplier<Optional<PairRecord>> known = () -> project.record(pairNumbers.getOrDefault(key, 0))
                .filter(record -> record.head().keys().contains(key));
        if (known.get().isEmpty() && numberedUpTo != project.nextId()) {
            numberedUpTo = project.nextId();
            project.records().forEach(this::remember);
        }
        return known.get();
    }

    private synchronized void remember(PairRecord record) {
        record.head().keys().forEach(key -> pairNumbers.put(key, record.id()));
    }

    /** Sets the row's text as unconfirmed. The row still refers to any earlier pair, which the next confirmation replaces. */
    void type(DocumentRow row, String text) {
        put(row, text, of(row).map(ProjectItem.Correction::pair).orElse(""), false);
    }

    void confirm(DocumentRow row, String text, PairRecord pair, boolean isPairsText) {
        remember(pair);
        put(row, text, pair.head().keys().first(), isPairsText);
    }

    private void put(DocumentRow row, String text, String pair, boolean confirmed) {
        unsaved.put(
                keyOf(row),
                ProjectItemVersion.of(new ProjectItem.Correction(document, row.key(), text, pair, confirmed)));
    }

    void forget(DocumentRow row) {
        of(row).ifPresent(typed -> unsaved.put(keyOf(row), ProjectItemVersion.withdrawing(typed)));
    }

    /** Gives each row whose tags have changed since it was corrected the words of that correction, to be confirmed again. */
    void adoptFor(List<DocumentRow> rows) {
        Set<String> present = rows.stream().map(DocumentRow::key).collect(toSet());
        offeredTo(rows, old -> old.document().equals(document) && !present.contains(old.source()))
                .forEach(this::adopt);
    }

    /** By row, the corrections that other documents have for rows of this one that nobody has touched. */
    Map<DocumentRow, ProjectItem.Correction> inOtherDocuments(List<DocumentRow> rows) {
        return offeredTo(rows, other -> !other.document().equals(document));
    }

    private Map<DocumentRow, ProjectItem.Correction> offeredTo(
            List<DocumentRow> rows, Predicate<ProjectItem.Correction> offered) {
        Map<String, ProjectItem.Correction> byWords = project.items().corrections().stream()
                .filter(offered)
                .collect(toMap(each -> DocumentRow.withoutTags(each.source()), each -> each, (first, later) -> first));
        Map<DocumentRow, ProjectItem.Correction> found = new LinkedHashMap<>();
        for (DocumentRow row : byWords.isEmpty() ? List.<DocumentRow>of() : rows) {
            if (row.given().isEmpty()
                    && !unsaved.containsKey(keyOf(row))
                    && project.items().registerOf(keyOf(row)).entries().isEmpty()) {
                Optional.ofNullable(byWords.get(DocumentRow.withoutTags(row.key())))
                        .ifPresent(old -> found.put(row, old));
            }
        }
        return found;
    }

    /** Copies a correction to a row. Its tags and its confirmation are kept only if the two sources are identical. */
    void adopt(DocumentRow row, ProjectItem.Correction old) {
        boolean same = old.source().equals(row.key());
        put(row, same ? old.target() : DocumentRow.withoutTags(old.target()), old.pair(), same && old.confirmed());
    }

    void save() {
        // Two saves must not overtake each other.
        synchronized (savingLock) {
            Map<String, ProjectItemVersion> saving = Map.copyOf(unsaved);
            if (!saving.isEmpty()) {
                project.saveCorrections(saving.values());
                saving.forEach(unsaved::remove);
            }
        }
    }
}
