package mostek.project.contents;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A multi-value register: a conflict-free replicated data type (CRDT) for one value that several copies of a project may
 * change. Each value carries a version vector, its {@link Revision}. The register keeps every value that no other
 * supersedes: usually one, and several after concurrent changes, which the user sees as a {@link Conflict}.
 *
 * <p>{@link #join} is commutative, associative and idempotent, so copies end alike in whatever order, and however often,
 * they are merged.
 *
 * @param entries the concurrent values, beginning with the latest, which is the one in use
 */
public record MultiValueRegister<T>(List<Entry<T>> entries) {
    /** A value with its version vector. */
    public record Entry<T>(T value, Revision revision) {}

    public MultiValueRegister {
        entries = entries.size() < 2
                ? List.copyOf(entries)
                : entries.stream()
                        .sorted(Comparator.<Entry<T>>comparingInt(each -> -each.revision.latest())
                                .thenComparing(each -> each.revision.toString()))
                        .toList();
    }

    public static <T> MultiValueRegister<T> empty() {
        return new MultiValueRegister<>(List.of());
    }

    public static <T> MultiValueRegister<T> of(T value, Revision revision) {
        return new MultiValueRegister<>(List.of(new Entry<>(value, revision)));
    }

    public List<T> values() {
        return entries.stream().map(Entry::value).toList();
    }

    public Optional<T> inUse() {
        return entries.isEmpty() ? Optional.empty() : Optional.of(entries.get(0).value);
    }

    /** The least revision that includes those of all the values. */
    public Revision seen() {
        return entries.stream().map(Entry::revision).reduce(Revision.NONE, Revision::plus);
    }

    /** Whether the register holds this revision or a later one. */
    boolean knows(Revision revision) {
        return entries.stream().anyMatch(own -> own.revision.includes(revision));
    }

    /**
     * Merges two registers, and drops the superseded values. {@code tieBreak} makes one value of two that have the same
     * revision.
     */
    MultiValueRegister<T> join(MultiValueRegister<T> other, BinaryOperator<T> tieBreak) {
        Map<Revision, T> byRevision = new LinkedHashMap<>();
        Stream.concat(entries.stream(), other.entries.stream())
                .forEach(each -> byRevision.merge(
                        each.revision, each.value, (one, two) -> one.equals(two) ? one : tieBreak.apply(one, two)));
        return new MultiValueRegister<>(byRevision.entrySet().stream()
                .filter(each -> byRevision.keySet().stream()
                        .noneMatch(later -> !later.equals(each.getKey()) && later.includes(each.getKey())))
                .map(each -> new Entry<>(each.getValue(), each.getKey()))
                .toList());
    }

    /** Adds a value that supersedes those which match {@code old}. Any other concurrent values stay. */
    MultiValueRegister<T> replacing(Predicate<T> old, T value, Revision change) {
        Revision revision = entries.stream()
                .filter(each -> old.test(each.value))
                .map(Entry::revision)
                .reduce(change, Revision::plus);
        return new MultiValueRegister<>(Stream.concat(
                        Stream.of(new Entry<>(value, revision)),
                        entries.stream().filter(each -> !revision.includes(each.revision)))
                .toList());
    }

    MultiValueRegister<T> filter(Predicate<Entry<T>> kept) {
        return new MultiValueRegister<>(entries.stream().filter(kept).toList());
    }

    MultiValueRegister<T> map(UnaryOperator<Entry<T>> change) {
        return new MultiValueRegister<>(entries.stream().map(change).toList());
    }

    /** Gives each value that has no revision one that is derived from its content, and so is the same in every copy. */
    MultiValueRegister<T> withContentRevisions(Function<T, String> content) {
        return map(each ->
                each.revision.isNone() ? new Entry<>(each.value, Revision.ofContent(content.apply(each.value))) : each);
    }
}
