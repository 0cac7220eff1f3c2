package mostek.project.contents;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a value was changed from: for each writer, the latest of their changes that it rests on (a version vector). A writer is one
 * spell of work in one copy, as a copied folder cannot be told from its original.
 */
public record Revision(SortedMap<String, Integer> counts) {
    /** Of a value that no edit has touched since it was imported, or since format 1. */
    public static final Revision NONE = new Revision(Collections.emptySortedMap());

    /** Such a value is named after its content, so that all copies agree on it. */
    private static final String FOUND = "~";

    public static Revision of(String writer, int count) {
        return new Revision(new TreeMap<>(Map.of(writer, count)));
    }

    static Revision found(String content) {
        return of(FOUND + PairIdentity.hash(content), 1);
    }

    /** Empty for a text that {@link #toString} did not write. */
    public static Optional<Revision> parse(String text) {
        SortedMap<String, Integer> counts = new TreeMap<>();
        for (String part : text.isEmpty() ? new String[0] : text.split(" ", -1)) {
            int colon = part.indexOf(':');
            String count = part.substring(colon + 1);
            if (colon < 1
                    || count.isEmpty()
                    || count.length() > 9
                    || !count.chars().allMatch(digit -> digit >= '0' && digit <= '9')) {
                return Optional.empty();
            }
            counts.put(part.substring(0, colon), Integer.parseInt(count));
        }
        return Optional.of(counts.isEmpty() ? NONE : new Revision(counts));
    }

    public boolean isNone() {
        return counts.isEmpty();
    }

    /** Whether nothing is known of where it came from. */
    boolean isOnlyFound() {
        return counts.keySet().stream().allMatch(writer -> writer.startsWith(FOUND));
    }

    /** Whether this is the other, or was made from it. */
    public boolean includes(Revision other) {
        return other.counts.entrySet().stream()
                .allMatch(each -> counts.getOrDefault(each.getKey(), 0) >= each.getValue());
    }

    public Revision plus(Revision other) {
        if (other.includes(this)) {
            return other;
        }
        SortedMap<String, Integer> both = new TreeMap<>(counts);
        other.counts.forEach((writer, count) -> both.merge(writer, count, Math::max));
        return new Revision(both);
    }

    /** A change always counts higher than all that its writer has seen of the pair. */
    int latest() {
        return counts.values().stream().max(Comparator.naturalOrder()).orElse(0);
    }

    @Override
    public String toString() {
        return counts.entrySet().stream()
                .map(each -> each.getKey() + ":" + each.getValue())
                .collect(joining(" "));
    }
}
