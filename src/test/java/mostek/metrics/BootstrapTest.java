package mostek.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BootstrapTest {
    private static List<TranslationScores> scores(IntPredicate isRight) {
        return IntStream.range(0, 60)
                .mapToObj(i -> TranslationScores.against("zielony kabel")
                        .apply(isRight.test(i) ? "zielony kabel" : "zielona lampa"))
                .toList();
    }

    @Test
    void aSteadyLeadIsSignificantAndAScatteredOneIsNot() {
        assertThat(Bootstrap.pValue(scores(i -> i < 50), scores(i -> i < 30))).isLessThan(0.01);
        assertThat(Bootstrap.pValue(scores(i -> i < 31), scores(i -> i >= 30))).isGreaterThan(0.5);
    }
}
