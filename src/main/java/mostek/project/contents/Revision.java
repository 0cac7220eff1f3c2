package mostek.project.contents;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A version vector: for each writer, the latest of its changes that a value is based on. A writer is one editing session in
 * one copy, and not the copy itself, since a copied folder cannot be told from its original.
 */
public record Revision(SortedMap<String, Integer> counts) {
    /** The revision of a value that no edit has touched since it was imported, or since format 1. */
    public static final Revision NONE = new Revision(Collections.emptySortedMap());

    /**
     * Begins the id of a pseudo-writer for a value with no revision. A hash of the content follows, so all copies agree on
     * it.
     */
    private static final String CONTENT_WRITER = "~";

    public static Revision of(String writer, int count) {
        return new Revision(new TreeMap<>(Map.of(writer, count)));
    }

    static Revision ofContent(String content) {
        return of(CONTENT_WRITER + PairIdentity.hash(content), 1);
    }

    /** Reads the format of {@link #toString}. The result is empty for any other text. */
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

    /** Whether the revision is derived from content alone, so that the value's history is unknown. */
    boolean isContentOnly() {
        return counts.keySet().stream().allMatch(writer -> writer.startsWith(CONTENT_WRITER));
    }

    /** Whether this revision equals or supersedes the other. */
    public boolean includes(Revision other) {
        return other.counts.entrySet().stream()
                .allMatch(each -> counts.getOrDefault(each.getKey(), 0) >= each.getValue());
    }

    /** The least revision that includes both: the maximum count for each writer. */
    public Revision plus(Revision other) {
        if (other.includes(this)) {
            return other;
        }
        SortedMap<String, Integer> both = new TreeMap<>(counts);
        other.counts.forEach((writer, count) -> both.merge(writer, count, Math::max));
        return new Revision(both);
    }

    /** The highest count. It is a Lamport time: a change counts higher than all that its writer has seen of the value. */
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
