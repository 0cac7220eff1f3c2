package mostek.translate.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mostek.language.synthesis.SourceWord;
import mostek.support.PackedFields;
import org.jspecify.annotations.Nullable;

/** The lexical translation table: how often each source key is linked to each target lexeme, or to nothing. */
public final class LexicalTable {
    private static final String NOTHING = "";

    private final Map<String, TargetCounts> bySource;
    private final Map<String, Float> targetTotals;
    /** For each part of speech of the source, two counts: all its words, and the unlinked ones. */
    private final Map<String, float[]> leftOut;

    /** The counts of the held-out examples, which translation probabilities subtract. */
    private final @Nullable LexicalTable heldOut;

    private static final class TargetCounts {
        final Map<String, Float> counts;
        float total;

        @PackedFields({"counts", "total"})
        TargetCounts(Map<String, Float> counts, float total) {
            this.counts = counts;
            this.total = total;
        }
    }

    private LexicalTable(
            Map<String, TargetCounts> bySource,
            Map<String, Float> targetTotals,
            Map<String, float[]> leftOut,
            @Nullable LexicalTable heldOut) {
        this.bySource = bySource;
        this.targetTotals = targetTotals;
        this.leftOut = leftOut;
        this.heldOut = heldOut;
    }

    @PackedFields({"bySource", "targetTotals", "leftOut"})
    private LexicalTable(
            Map<String, TargetCounts> bySource, Map<String, Float> targetTotals, Map<String, float[]> leftOut) {
        this(bySource, targetTotals, leftOut, null);
    }

    LexicalTable(List<Example> examples) {
        this(new HashMap<>(), new HashMap<>(), new HashMap<>());
        examples.forEach(example -> count(example, example.weight));
    }

    /** A copy of {@code old} with some examples replaced. It shares the rows that they do not touch. */
    LexicalTable(LexicalTable old, List<Example> removed, List<Example> added) {
        this(new HashMap<>(old.bySource), new HashMap<>(old.targetTotals), new HashMap<>());
        old.leftOut.forEach((kind, counts) -> leftOut.put(kind, counts.clone()));
        Stream.concat(
                        Stream.of(NOTHING),
                        Stream.concat(removed.stream(), added.stream())
                                .flatMap(example -> Stream.of(example.source))
                                .map(SourceWord::key))
                .distinct()
                .forEach(key -> bySource.computeIfPresent(
                        key, (same, row) -> new TargetCounts(new HashMap<>(row.counts), row.total)));
        removed.forEach(example -> count(example, -example.weight));
        added.forEach(example -> count(example, example.weight));
    }

    private void count(Example example, float weight) {
        example.links.stream()
                .filter(link -> !example.isGrammatical(link.target()))
                .forEach(link ->
                        add(example.source[link.source()].key(), example.target[link.target()].lexeme(), weight));
        for (int i = 0; i < example.source.length; i++) {
            float[] counts = leftOut.computeIfAbsent(kindOf(example.source[i]), kind -> new float[2]);
            counts[0] += weight;
            if (!example.isLinked(i)) {
                counts[1] += weight;
                add(example.source[i].key(), NOTHING, weight);
            }
        }
        for (int j = 0; j < example.target.length; j++) {
            if (!example.isTargetLinked(j) && !example.isGrammatical(j)) {
                add(NOTHING, example.target[j].lexeme(), weight);
            }
        }
    }

    LexicalTable without(List<Example> examples) {
        return new LexicalTable(bySource, targetTotals, leftOut, new LexicalTable(examples));
    }

    private static String kindOf(SourceWord word) {
        return word.light() ? "light" : word.token().tag();
    }

    private void add(String source, String target, float weight) {
        TargetCounts row = bySource.computeIfAbsent(source, key -> new TargetCounts(new HashMap<>(4), 0));
        row.counts.merge(target, weight, Float::sum);
        row.total += weight;
        targetTotals.merge(target, weight, Float::sum);
    }

    private float count(String source, String target) {
        TargetCounts row = bySource.get(source);
        return row == null
                ? 0
                : row.counts.getOrDefault(target, 0f) - (heldOut == null ? 0 : heldOut.count(source, target));
    }

    private float sourceTotal(String source) {
        TargetCounts row = bySource.get(source);
        return row == null ? 0 : row.total - (heldOut == null ? 0 : heldOut.sourceTotal(source));
    }

    private float targetTotal(String target) {
        return targetTotals.getOrDefault(target, 0f) - (heldOut == null ? 0 : heldOut.targetTotal(target));
    }

    /** The lexemes that a source key is linked to more than once. */
    public List<String> usualTargetsOf(String source) {
        TargetCounts row = bySource.get(source);
        return row == null
                ? List.of()
                : row.counts.keySet().stream()
                        .filter(target -> count(source, target) > 1)
                        .toList();
    }

    /** The smoothed probability of the target lexeme given the source key. Either may be "", for no word. */
    public double forward(String source, String target) {
        return (count(source, target) + 0.05) / (sourceTotal(source) + 0.5);
    }

    public double backward(String source, String target) {
        return (count(source, target) + 0.05) / (targetTotal(target) + 0.5);
    }

    /** The smoothed probability that a word of this part of speech is unlinked. */
    public double chanceOfNoLink(SourceWord word) {
        float[] counts = leftOut.getOrDefault(kindOf(word), new float[2]);
        return (counts[1] + (word.light() ? 1.8 : 0.1)) / (counts[0] + 2);
    }
}
