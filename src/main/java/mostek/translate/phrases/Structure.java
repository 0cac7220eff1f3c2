package mostek.translate.phrases;

import static mostek.support.Regex.matches;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import mostek.align.PhraseProjection;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Body;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.rules.Symbol;
import mostek.translate.steps.LearnedRules;

/**
 * A sequence of source phrases, and the order that the pairs give their translations.
 *
 * @param order the numbers of the phrases, in target order
 */
record Structure(List<Shape> shapes, List<Integer> order, List<Integer> pairs) {
    private static final double GAP = 1;

    /**
     * What phrases are compared by.
     *
     * @param marker its preposition or conjunction
     */
    record Shape(String label, String headTag, String relation, String marker) {
        static Shape of(List<SourceWord> words, PhraseProjection.Phrase phrase) {
            List<SourceWord> own = words.subList(phrase.start(), phrase.end());
            SourceWord head = own.stream()
                    .filter(word -> word.head() < phrase.start() || word.head() >= phrase.end())
                    .min(Comparator.comparing(word -> !word.carriesMeaning()))
                    .orElse(own.get(0));
            return new Shape(
                    phrase.label().intern(),
                    head.token().tag().intern(),
                    head.relation().intern(),
                    matches(own.get(0).token().tag(), "ADP|SCONJ|CCONJ")
                            ? own.get(0).key().intern()
                            : "");
        }

        double distance(Shape other) {
            return (label.equals(other.label) ? 0 : 0.6)
                    + (headTag.equals(other.headTag) ? 0 : 1)
                    + (relation.equals(other.relation) ? 0 : 0.5)
                    + (marker.equals(other.marker) ? 0 : 0.2);
        }
    }

    /** The edit distances between all prefixes of the input and of this structure. */
    private double[][] distances(List<Shape> input) {
        double[][] table = new double[input.size() + 1][shapes.size() + 1];
        for (int i = 0; i <= input.size(); i++) {
            for (int j = 0; j <= shapes.size(); j++) {
                table[i][j] = i == 0 || j == 0
                        ? GAP * (i + j)
                        : Math.min(
                                table[i - 1][j - 1] + input.get(i - 1).distance(shapes.get(j - 1)),
                                GAP + Math.min(table[i - 1][j], table[i][j - 1]));
            }
        }
        return table;
    }

    double distance(List<Shape> input) {
        return distances(input)[input.size()][shapes.size()];
    }

    /** The indexes of the input's phrases in this structure's target order. An unmatched phrase stays behind its predecessor. */
    List<Integer> arrange(List<Shape> input) {
        double[][] table = distances(input);
        int[] ranks = new int[input.size()];
        Arrays.fill(ranks, -1);
        int j = shapes.size();
        int i = input.size();
        while (i > 0 && j > 0) {
            if (table[i][j] == table[i - 1][j - 1] + input.get(i - 1).distance(shapes.get(j - 1))) {
                ranks[--i] = order.indexOf(--j);
            } else if (table[i][j] == GAP + table[i - 1][j]) {
                i--;
            } else {
                j--;
            }
        }
        for (int k = 1; k < ranks.length; k++) {
            ranks[k] = ranks[k] < 0 ? ranks[k - 1] : ranks[k];
        }
        return IntStream.range(0, ranks.length)
                .boxed()
                .sorted(Comparator.comparingInt(k -> ranks[k]))
                .toList();
    }

    SourcedRule learned() {
        return LearnedRules.of(
                new Rule(
                        shapes.stream().map(shape -> Symbol.slot(shape.label())).toList(),
                        new Body.Phrase(
                                "S",
                                order.stream()
                                        .<Body>map(k ->
                                                new Body.Slot(k, shapes.get(k).label()))
                                        .toList())),
                List.of(),
                pairs);
    }
}
