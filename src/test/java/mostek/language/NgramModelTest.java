package mostek.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NgramModelTest {
    private static final int SYMBOLS = 9;

    @Property(tries = 100, seed = "9")
    void theProbabilitiesAfterAnyContextSumToOne(@ForAll long seed) {
        Random random = new Random(seed);
        NgramModel model = new NgramModel(sentences(random), SYMBOLS);
        int first = random.nextInt(SYMBOLS + 1) - 1;
        int second = random.nextInt(SYMBOLS + 1) - 1;

        assertThat(IntStream.range(0, SYMBOLS)
                        .filter(word -> word != NgramModel.START)
                        .mapToDouble(word -> model.probability(first, second, word, model.probability(word)))
                        .sum())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void aWordIsLikelierWhereItWasSeen() {
        NgramModel model = new NgramModel(List.of(new int[] {3, 4, 5}, new int[] {6, 4, 7}), SYMBOLS);

        assertThat(model.probability(3, 4, 5, model.probability(5)))
                .isGreaterThan(model.probability(3, 4, 7, model.probability(7)));
        assertThat(model.occurrences(3, 4, 5)).isOne();
    }

    @Property(tries = 100, seed = "11")
    void aViewCountsAsAModelThatNeverHadTheSentences(@ForAll long seed) {
        Random random = new Random(seed);
        List<int[]> sentences = sentences(random);
        NgramModel whole = new NgramModel(sentences, SYMBOLS);
        NgramModel view = whole.without(sentences.subList(0, 3));
        NgramModel rest = new NgramModel(sentences.subList(3, sentences.size()), SYMBOLS);
        int[] run = random.ints(1 + random.nextInt(3), NgramModel.FIRST_SYMBOL, SYMBOLS)
                .toArray();
        int first = random.nextInt(SYMBOLS);
        assertThat(view.occurrences(run)).isEqualTo(rest.occurrences(run));
        assertThat(whole.occurrences(run)).isEqualTo(new NgramModel(sentences, SYMBOLS).occurrences(run));
        assertThat(IntStream.range(0, SYMBOLS)
                        .mapToDouble(word -> view.probability(first, run[0], word, 1.0 / SYMBOLS))
                        .sum())
                .isCloseTo(1, within(1e-9));
    }

    private static List<int[]> sentences(Random random) {
        return Stream.generate(() -> random.ints(1 + random.nextInt(6), NgramModel.FIRST_SYMBOL, SYMBOLS)
                        .toArray())
                .limit(12)
                .toList();
    }
}
