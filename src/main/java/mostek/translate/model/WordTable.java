package mostek.translate.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mostek.language.synthesis.SourceWord;

/** How often each source key is linked to each target lemma, or to nothing. */
final class WordTable {
    private static final String NOTHING = "";

    private final Map<String, Row> bySource = new HashMap<>();
    private final Map<String, Float> targetTotals = new HashMap<>();
    /** By kind of source word: how many there are, and how many of them are left out. */
    private final Map<String, float[]> leftOut = new HashMap<>();

    private static final class Row {
        final Map<String, Float> counts = new HashMap<>(4);
        float total;
    }

    WordTable(List<Example> examples) {
        for (Example example : examples) {
            example.links.forEach(link ->
                    add(example.source[link.source()].key(), example.target[link.target()].lemma(), example.weight));
            for (int i = 0; i < example.source.length; i++) {
                float[] counts = leftOut.computeIfAbsent(kindOf(example.source[i]), kind -> new float[2]);
                counts[0] += example.weight;
                if (!example.isLinked(i)) {
                    counts[1] += example.weight;
                    add(example.source[i].key(), NOTHING, example.weight);
                }
            }
            for (int j = 0; j < example.target.length; j++) {
                if (!example.isTargetLinked(j)) {
                    add(NOTHING, example.target[j].lemma(), example.weight);
                }
            }
        }
    }

    private static String kindOf(SourceWord word) {
        return word.light() ? "light" : word.token().tag();
    }

    private void add(String source, String target, float weight) {
        Row row = bySource.computeIfAbsent(source, key -> new Row());
        row.counts.merge(target, weight, Float::sum);
        row.total += weight;
        targetTotals.merge(target, weight, Float::sum);
    }

    private float count(String source, String target) {
        Row row = bySource.get(source);
        return row == null ? 0 : row.counts.getOrDefault(target, 0f);
    }

    /** Either may be empty, for no word. */
    double forward(String source, String target) {
        Row row = bySource.get(source);
        return (count(source, target) + 0.05) / ((row == null ? 0 : row.total) + 0.5);
    }

    double backward(String source, String target) {
        return (count(source, target) + 0.05) / (targetTotals.getOrDefault(target, 0f) + 0.5);
    }

    /** How often words of its kind are left out. */
    double chanceOfNoLink(SourceWord word) {
        float[] counts = leftOut.getOrDefault(kindOf(word), new float[2]);
        return (counts[1] + (word.light() ? 1.8 : 0.1)) / (counts[0] + 2);
    }
}
