package mostek.language.synthesis;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import mostek.support.PackedFields;

/**
 * Counts what the training pairs do where grammar leaves a choice. A question, such as the form of address, has a count
 * for each choice, such as "ty" or "pan".
 */
public final class StyleCounts {
    private static final double MAJORITY = 0.6;

    private final Map<String, Map<String, Integer>> counts;

    /** The counts of the held-out pairs, which queries subtract. */
    private final Map<String, Map<String, Integer>> heldOut;

    public StyleCounts() {
        this(new HashMap<>(), Map.of());
    }

    @PackedFields({"counts", "heldOut"})
    private StyleCounts(Map<String, Map<String, Integer>> counts, Map<String, Map<String, Integer>> heldOut) {
        this.counts = counts;
        this.heldOut = heldOut;
    }

    /** Returns a view without the counts of some held-out pairs. Unlike {@link #replacing}, it copies nothing. */
    public StyleCounts without(StyleCounts some) {
        return new StyleCounts(counts, some.counts);
    }

    /** Returns a copy with the counts of {@code removed} subtracted, and those of {@code added} added. */
    public StyleCounts replacing(StyleCounts removed, StyleCounts added) {
        StyleCounts changed = new StyleCounts();
        changed.counts.putAll(counts);
        changed.add(removed, -1);
        changed.add(added, 1);
        return changed;
    }

    /** Adds or subtracts counts. Each changed inner map is copied, since an older instance may share it. */
    private void add(StyleCounts more, int sign) {
        more.counts.forEach((question, choices) -> counts.put(question, sum(choicesOf(question), choices, sign)));
    }

    private static Map<String, Integer> sum(Map<String, Integer> choices, Map<String, Integer> more, int sign) {
        Map<String, Integer> sum = new HashMap<>(choices);
        more.forEach((choice, count) -> sum.merge(choice, sign * count, Integer::sum));
        sum.values().removeIf(count -> count == 0);
        return sum;
    }

    private Map<String, Integer> choicesOf(String question) {
        Map<String, Integer> all = counts.getOrDefault(question, Map.of());
        Map<String, Integer> less = heldOut.get(question);
        return less == null ? all : sum(all, less, -1);
    }

    public void observe(String question, String choice) {
        counts.computeIfAbsent(question, unseen -> new HashMap<>(2)).merge(choice, 1, Integer::sum);
    }

    /** Returns the choice that has at least 60% of the question's counts, and at least {@code fewest} of them. */
    public Optional<String> usual(String question, int fewest) {
        Map<String, Integer> choices = choicesOf(question);
        int total = count(question);
        return choices.entrySet().stream()
                .filter(choice -> choice.getValue() >= Math.max(fewest, MAJORITY * total))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Returns how many choices have been counted for the question. */
    public int count(String question) {
        return choicesOf(question).values().stream().mapToInt(Integer::intValue).sum();
    }
}
