package mostek.language.synthesis;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import mostek.support.Packer;
import mostek.support.Unpacker;

/**
 * Counts what the training pairs do where grammar leaves a choice. A question, such as the form of address, has a count
 * for each choice, such as "ty" or "pan".
 */
public final class StyleCounts {
    private static final double MAJORITY = 0.6;

    private final Map<String, Map<String, Integer>> counts;

    public StyleCounts() {
        counts = new HashMap<>();
    }

    public StyleCounts(Unpacker in) {
        counts = in.lazyMap(from -> from.lazyMap(Unpacker::number));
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
        more.counts.forEach((question, choices) -> {
            Map<String, Integer> sum = new HashMap<>(counts.getOrDefault(question, Map.of()));
            choices.forEach((choice, count) -> sum.merge(choice, sign * count, Integer::sum));
            sum.values().removeIf(count -> count == 0);
            counts.put(question, sum);
        });
    }

    public void pack(Packer out) {
        out.lazyMap(counts, choices -> out.lazyMap(choices, out::number));
    }

    public void observe(String question, String choice) {
        counts.computeIfAbsent(question, unseen -> new HashMap<>(2)).merge(choice, 1, Integer::sum);
    }

    /** Returns the choice that has at least 60% of the question's counts, and at least {@code fewest} of them. */
    public Optional<String> usual(String question, int fewest) {
        Map<String, Integer> choices = counts.getOrDefault(question, Map.of());
        int total = count(question);
        return choices.entrySet().stream()
                .filter(choice -> choice.getValue() >= Math.max(fewest, MAJORITY * total))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Returns how many choices have been counted for the question. */
    public int count(String question) {
        return counts.getOrDefault(question, Map.of()).values().stream()
                .mapToInt(Integer::intValue)
                .sum();
    }
}
