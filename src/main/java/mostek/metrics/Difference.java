package mostek.metrics;

import static java.util.stream.Collectors.joining;

import com.github.difflib.DiffUtils;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One hunk of a diff between two word lists. The words from {@code start} up to {@code end} of the first list are
 * replaced by those from {@code otherStart} up to {@code otherEnd} of the second.
 */
public record Difference(int start, int end, int otherStart, int otherEnd) {
    /** The smallest diff between two word lists, in order and ignoring case. */
    public static List<Difference> between(List<String> one, List<String> other) {
        return DiffUtils.diff(one, other, String::equalsIgnoreCase).getDeltas().stream()
                .map(delta -> new Difference(
                        delta.getSource().getPosition(),
                        delta.getSource().last() + 1,
                        delta.getTarget().getPosition(),
                        delta.getTarget().last() + 1))
                .toList();
    }

    /** A short summary of the changes from one list to the other: "plik → folder", "+ nie", "− się". */
    public static String describe(List<String> one, List<String> other) {
        return joiningSwaps(between(one, other)).stream()
                .map(place -> {
                    String gone = String.join(" ", one.subList(place.start, place.end));
                    String come = String.join(" ", other.subList(place.otherStart, place.otherEnd));
                    return gone.isEmpty() ? "+ " + come : come.isEmpty() ? "− " + gone : gone + " → " + come;
                })
                .collect(joining(" · "));
    }

    /** A word that only hops over its neighbour reads better as one change than as a loss and a gain. */
    private static List<Difference> joiningSwaps(List<Difference> places) {
        List<Difference> joined = new ArrayList<>();
        for (Difference next : places) {
            Difference last = joined.isEmpty() ? next : joined.get(joined.size() - 1);
            if (!joined.isEmpty()
                    && next.start - last.end <= 2
                    && ((last.start == last.end && next.otherStart == next.otherEnd)
                            || (last.otherStart == last.otherEnd && next.start == next.end))) {
                joined.set(joined.size() - 1, new Difference(last.start, next.end, last.otherStart, next.otherEnd));
            } else {
                joined.add(next);
            }
        }
        return joined;
    }

    public boolean touches(int position) {
        return start <= position && position < end;
    }

    /**
     * Maps the position of each word in {@code from} to its position in {@code to}, if it is kept or replaced by
     * exactly one word.
     */
    public static Map<Integer, Integer> matchingPositions(List<String> from, List<String> to) {
        Map<Integer, Integer> places = new HashMap<>();
        List<Difference> differences = between(from, to);
        for (int word = 0; word < from.size(); word++) {
            int at = word;
            if (differences.stream()
                    .noneMatch(place -> place.touches(at)
                            && (place.end() - place.start() != 1 || place.otherEnd() - place.otherStart() != 1))) {
                places.put(
                        word,
                        word
                                + differences.stream()
                                        .filter(place -> place.end() <= at)
                                        .mapToInt(place ->
                                                place.otherEnd() - place.otherStart() - place.end() + place.start())
                                        .sum());
            }
        }
        return places;
    }
}
