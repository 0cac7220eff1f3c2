package mostek.project;

import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * One undoable change: some pairs as they were and as they become. A pair that is only in {@code after} is added, and
 * one that is only in {@code before} is removed.
 *
 * @param description completes "Undo …"
 */
public record Edit(
        String description, List<AnnotatedPair> before, List<AnnotatedPair> after, Optional<Notes.Change> notes) {
    public Edit(String description, List<AnnotatedPair> before, List<AnnotatedPair> after) {
        this(description, before, after, Optional.empty());
    }

    public Edit {
        before = List.copyOf(before);
        after = List.copyOf(after);
    }

    Edit inverse() {
        return new Edit(
                description, after, before, notes.map(change -> new Notes.Change(change.after(), change.before())));
    }

    public SortedSet<Integer> pairIds() {
        SortedSet<Integer> ids = new TreeSet<>();
        Stream.concat(before.stream(), after.stream()).forEach(pair -> ids.add(pair.id()));
        return ids;
    }
}
