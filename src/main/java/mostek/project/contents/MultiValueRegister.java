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
 * One thing that people may change in several copies. It holds every value that no other was made from, so mostly one. Joining
 * is the same in any order and however often, which makes merging so.
 *
 * @param entries the latest first, which is the one in use
 */
public record MultiValueRegister<T>(List<Entry<T>> entries) {
    /** A value, and what it was changed from. */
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

    public Revision seen() {
        return entries.stream().map(Entry::revision).reduce(Revision.NONE, Revision::plus);
    }

    /** Whether it has this revision, or a later one. */
    boolean knows(Revision revision) {
        return entries.stream().anyMatch(own -> own.revision.includes(revision));
    }

    /** {@code twins} makes one of two values that have the same revision. */
    MultiValueRegister<T> join(MultiValueRegister<T> other, BinaryOperator<T> twins) {
        Map<Revision, T> byRevision = new LinkedHashMap<>();
        Stream.concat(entries.stream(), other.entries.stream())
                .forEach(each -> byRevision.merge(
                        each.revision, each.value, (one, two) -> one.equals(two) ? one : twins.apply(one, two)));
        return new MultiValueRegister<>(byRevision.entrySet().stream()
                .filter(each -> byRevision.keySet().stream()
                        .noneMatch(later -> !later.equals(each.getKey()) && later.includes(each.getKey())))
                .map(each -> new Entry<>(each.getValue(), each.getKey()))
                .toList());
    }

    /** Puts a value in the place of those that it is changed from. */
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

    MultiValueRegister<T> only(Predicate<Entry<T>> kept) {
        return new MultiValueRegister<>(entries.stream().filter(kept).toList());
    }

    MultiValueRegister<T> map(UnaryOperator<Entry<T>> change) {
        return new MultiValueRegister<>(entries.stream().map(change).toList());
    }

    /** Gives each value that has no revision the one of its content. */
    MultiValueRegister<T> dated(Function<T, String> content) {
        return map(each ->
                each.revision.isNone() ? new Entry<>(each.value, Revision.found(content.apply(each.value))) : each);
    }
}
