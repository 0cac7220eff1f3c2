package mostek.translate.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mostek.language.synthesis.SourceWord;
import mostek.support.PackedFields;

/** The reordering model: how often a word and its head appear in the opposite order in the translation. */
final class OrderTable {
    private static final double PRIOR = 3;
    private static final float[] UNSEEN = new float[2];

    /** Two counts for each kind of arc, alone and with the dependent's key: all such arcs, and the swapped ones. */
    private final Map<String, float[]> counts;

    /** The counts of the held-out examples, which queries subtract. */
    private final Map<String, float[]> heldOut;

    @PackedFields({"counts", "heldOut"})
    private OrderTable(Map<String, float[]> counts, Map<String, float[]> heldOut) {
        this.counts = counts;
        this.heldOut = heldOut;
    }

    OrderTable(List<Example> examples) {
        this(new HashMap<>(), Map.of());
        examples.forEach(example -> count(example, example.weight));
    }

    /** A copy of {@code old} with some examples replaced. */
    OrderTable(OrderTable old, List<Example> removed, List<Example> added) {
        this(new HashMap<>(old.counts), Map.of());
        removed.forEach(example -> count(example, -example.weight));
        added.forEach(example -> count(example, example.weight));
    }

    private void count(Example example, float weight) {
        for (int word = 0; word < example.source.length; word++) {
            int head = example.source[word].head();
            if (head >= 0
                    && example.isLinked(word)
                    && example.isLinked(head)
                    && example.cuts.reach.firstTarget(word) != example.cuts.reach.firstTarget(head)) {
                boolean swapped =
                        (word < head) != (example.cuts.reach.firstTarget(word) < example.cuts.reach.firstTarget(head));
                String arc = arc(example.source[word], word, example.source[head]);
                add(arc, swapped, weight);
                add(arc + example.source[word].key(), swapped, weight);
            }
        }
    }

    OrderTable without(List<Example> examples) {
        return new OrderTable(counts, new OrderTable(examples).counts);
    }

    private void add(String key, boolean swapped, float weight) {
        // An older table may share the array, so it is replaced.
        float[] seen = counts.getOrDefault(key, UNSEEN);
        counts.put(key, new float[] {seen[0] + weight, seen[1] + (swapped ? weight : 0)});
    }

    private static String arc(SourceWord word, int position, SourceWord head) {
        return word.relation() + (position < word.head() ? "<" : ">")
                + word.token().tag()
                + head.token().tag()
                + " ";
    }

    /** The log odds that the word changes sides with its head. */
    double logOddsOfSwap(List<SourceWord> sentence, int position, double prior) {
        SourceWord word = sentence.get(position);
        SourceWord head = sentence.get(word.head());
        String arc = arc(word, position, head);
        if (prior == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double chance = prior;
        for (String key : List.of(arc, arc + word.key())) {
            float[] seen = counts.getOrDefault(key, UNSEEN);
            float[] less = heldOut.getOrDefault(key, UNSEEN);
            chance = (seen[1] - less[1] + PRIOR * chance) / (seen[0] - less[0] + PRIOR);
        }
        return Math.max(-4, Math.min(3, Math.log(chance / (1 - chance))));
    }
}
