package mostek.rules;

import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** A Moses rule table: source, target, the probabilities of each side given the other, alignment and counts. */
public final class MosesTable {
    private final Map<List<String>, Map<String, Integer>> alignments = new LinkedHashMap<>();
    private final Map<String, Integer> sources = new HashMap<>();
    private final Map<String, Integer> targets = new HashMap<>();

    private final Reviews reviews;

    /** The table omits the rules that {@code reviews} reject. */
    public MosesTable(Reviews reviews) {
        this.reviews = reviews;
    }

    /** Adds each user-written rule with a count of one. */
    public void addWritten() {
        // Moses has no notation for a directive or a sense limit.
        reviews.written().stream()
                .filter(rule -> rule.directive().isEmpty()
                        && !rule.isDiscard()
                        && SenseLimit.conditionsOf(rule).isEmpty())
                .forEach(rule -> add(new SourcedRule(rule, List.of(), Basis.OWN, List.of(), List::of)));
    }

    /**
     * Counts one occurrence of a rule. Moses has no discard rules, and rules that differ only in inner tree or grammar
     * share a line.
     */
    public void add(SourcedRule sourced) {
        Rule rule = sourced.rule();
        if (!rule.isDiscard() && !reviews.rejects(sourced)) {
            List<String> sides = List.of(MosesRules.sides(rule).split(Pattern.quote(MosesRules.SEPARATOR)));
            alignments
                    .computeIfAbsent(
                            List.of(sides.get(0), sides.get(1), MosesRules.slotOrder(rule)),
                            unseen -> new LinkedHashMap<>(2))
                    .merge(MosesRules.alignment(rule, sourced.links()), 1, Integer::sum);
            sources.merge(sides.get(0), 1, Integer::sum);
            targets.merge(sides.get(1), 1, Integer::sum);
        }
    }

    /** Writes the table sorted by source side, as Moses's tools require. */
    public void writeTo(Writer out) throws IOException {
        for (Map.Entry<List<String>, Map<String, Integer>> rule : alignments.entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getKey().get(0)))
                .toList()) {
            int count = rule.getValue().values().stream()
                    .mapToInt(Integer::intValue)
                    .sum();
            int source = sources.getOrDefault(rule.getKey().get(0), count);
            int target = targets.getOrDefault(rule.getKey().get(1), count);
            out.write(String.join(
                            MosesRules.SEPARATOR,
                            rule.getKey().get(0),
                            rule.getKey().get(1),
                            String.format(Locale.ROOT, "%.6g %.6g", count / (double) target, count / (double) source),
                            Collections.max(rule.getValue().entrySet(), Map.Entry.comparingByValue())
                                    .getKey(),
                            target + " " + source + " " + count)
                    + "\n");
        }
    }
}
