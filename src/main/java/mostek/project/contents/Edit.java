package mostek.project.contents;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mostek.corpus.Annotation;

/**
 * One undoable change: some pairs as they were and as they become. A pair that is only in {@code after} is added, and
 * one that is only in {@code before} is removed.
 *
 * @param description completes "Undo …"
 */
public record Edit(
        String description,
        List<AnnotatedPair> before,
        List<AnnotatedPair> after,
        Optional<ProjectItems.Change> itemChange,
        Optional<Records> records) {
    /** The description of the edit that only updates suggested links. No person makes that edit. */
    public static final String SUGGESTING = "suggesting";

    /**
     * The stored records before and after an edit that brings its own history, such as a merge. Undo restores exactly these
     * records.
     */
    public record Records(List<PairRecord> before, List<PairRecord> after) {
        public static final Records NONE = new Records(List.of(), List.of());
    }

    public static Edit of(String description, List<PairRecord> before, List<PairRecord> after) {
        Function<List<PairRecord>, List<AnnotatedPair>> views =
                all -> all.stream().flatMap(record -> record.view().stream()).toList();
        return new Edit(
                description,
                views.apply(before),
                views.apply(after),
                Optional.empty(),
                Optional.of(new Records(List.copyOf(before), List.copyOf(after))));
    }

    public Edit(
            String description,
            List<AnnotatedPair> before,
            List<AnnotatedPair> after,
            Optional<ProjectItems.Change> itemChange) {
        this(description, before, after, itemChange, Optional.empty());
    }

    public Edit(String description, List<AnnotatedPair> before, List<AnnotatedPair> after) {
        this(description, before, after, Optional.empty());
    }

    public Edit {
        before = List.copyOf(before);
        after = List.copyOf(after);
    }

    /** Makes the edit that applies {@code change} to each of the records, skipping removed pairs. */
    public static Edit changing(String description, Stream<PairRecord> some, UnaryOperator<PairRecord> change) {
        List<PairRecord> before = new ArrayList<>();
        List<PairRecord> after = new ArrayList<>();
        some.filter(PairRecord::isPresent).forEach(old -> {
            PairRecord now = change.apply(old);
            if (!now.equals(old)) {
                before.add(old);
                after.add(now);
            }
        });
        return Edit.of(description, before, after);
    }

    public Edit inverse() {
        return new Edit(
                description,
                after,
                before,
                itemChange.map(ProjectItems.Change::inverse),
                records.map(change -> new Records(change.after(), change.before())));
    }

    public SortedSet<Integer> pairIds() {
        SortedSet<Integer> ids = new TreeSet<>();
        Stream.concat(before.stream(), after.stream()).forEach(pair -> ids.add(pair.id()));
        return ids;
    }

    /** The names of the annotators whose work this edit changes. */
    public Set<String> annotators() {
        Function<List<AnnotatedPair>, Set<Map.Entry<String, Annotation>>> work = pairs ->
                pairs.stream().flatMap(pair -> pair.work().entrySet().stream()).collect(toSet());
        Set<Map.Entry<String, Annotation>> old = work.apply(before);
        Set<Map.Entry<String, Annotation>> now = work.apply(after);
        return Stream.concat(old.stream(), now.stream())
                .filter(each -> old.contains(each) != now.contains(each))
                .map(Map.Entry::getKey)
                .collect(toSet());
    }

    /** Adds a change of project items. If the edit has {@link Records}, as a merge does, the items keep their revisions. */
    public Edit with(ProjectItems.Change change) {
        return new Edit(description, before, after, Optional.of(change), records);
    }

    public Edit named(String other) {
        return new Edit(other, before, after, itemChange, records);
    }

    /** The items with these keys, in each version that they have before or after the edit. */
    public List<ProjectItem> itemsWithKeys(Set<String> keys) {
        return itemChange.map(change -> change.itemsWithKeys(keys)).orElse(List.of());
    }

    /** The imported files to write, by their paths in the project. One with empty content is to be deleted. */
    public Map<String, byte[]> importedFiles() {
        return itemChange.map(ProjectItems.Change::files).orElse(Map.of());
    }

    public boolean changesImports() {
        return itemChange
                .filter(change -> !change.added().isEmpty()
                        || change.keys().stream().anyMatch(key -> key.startsWith(ProjectItem.Import.KIND)))
                .isPresent();
    }

    public boolean isByPerson() {
        return !description.equals(SUGGESTING);
    }
}
