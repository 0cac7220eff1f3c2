package mostek.language.synthesis;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import mostek.support.Packer;
import mostek.support.Unpacker;

/** What the pairs do where grammar leaves a choice, such as the form of address or a verb's case. */
public final class StyleCounts {
    private static final double MAJORITY = 0.6;

    private final Map<String, Map<String, Integer>> counts;

    public StyleCounts() {
        counts = new HashMap<>();
    }

    public StyleCounts(Unpacker in) {
        counts = in.lazyMap(from -> from.lazyMap(Unpacker::number));
    }

    /** With some observations in the place of others. */
    public StyleCounts replacing(StyleCounts removed, StyleCounts added) {
        StyleCounts changed = new StyleCounts();
        changed.counts.putAll(counts);
        changed.add(removed, -1);
        changed.add(added, 1);
        return changed;
    }

    /** An older set of habits may share the choices, so they are copied. */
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

    public void note(String question, String choice) {
        counts.computeIfAbsent(question, unseen -> new HashMap<>(2)).merge(choice, 1, Integer::sum);
    }

    /** The choice that a clear majority makes, if at least so many pairs make it. */
    public Optional<String> usual(String question, int fewest) {
        Map<String, Integer> choices = counts.getOrDefault(question, Map.of());
        int total = count(question);
        return choices.entrySet().stream()
                .filter(choice -> choice.getValue() >= Math.max(fewest, MAJORITY * total))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** How many pairs have an answer. */
    public int count(String question) {
        return counts.getOrDefault(question, Map.of()).values().stream()
                .mapToInt(Integer::intValue)
                .sum();
    }
}
