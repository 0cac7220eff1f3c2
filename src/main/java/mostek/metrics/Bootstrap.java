package mostek.metrics;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Paired bootstrap resampling of chrF. */
public final class Bootstrap {
    private static final int SAMPLES = 1000;

    private Bootstrap() {}

    /** The two-sided p-value of the difference in chrF. Both lists must score the same sentences, in the same order. */
    public static double pValue(List<TranslationScores> one, List<TranslationScores> other) {
        double observed = difference(one, other, IntStream.range(0, one.size()).toArray());
        Random random = new Random(1);
        long asLarge = IntStream.range(0, SAMPLES)
                .filter(sample -> Math.abs(difference(
                                        one,
                                        other,
                                        random.ints(one.size(), 0, one.size()).toArray())
                                - observed)
                        >= Math.abs(observed))
                .count();
        // A handful of sentences could all favour one side by chance, which resampling them cannot show.
        return Math.max((asLarge + 1.0) / (SAMPLES + 1), Math.pow(0.5, one.size() - 1));
    }

    private static double difference(List<TranslationScores> one, List<TranslationScores> other, int[] sentences) {
        return chrF(one, sentences) - chrF(other, sentences);
    }

    private static double chrF(List<TranslationScores> scores, int[] sentences) {
        return IntStream.of(sentences)
                .mapToObj(scores::get)
                .reduce(TranslationScores.none(), TranslationScores::plus)
                .chrF();
    }
}
