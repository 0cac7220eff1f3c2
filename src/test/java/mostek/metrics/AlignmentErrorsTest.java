package mostek.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import mostek.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlignmentErrorsTest {
    private static AlignmentErrors errors(List<String> gold, List<String> found) {
        return AlignmentErrors.of(
                gold.stream().map(Fixtures::links).toList(),
                found.stream().map(Fixtures::links).toList());
    }

    @Test
    void theRateFollowsItsDefinitionOverAllPairs() {
        AlignmentErrors errors = errors(List.of("0-0 1-1 2?1", "0-1 1-0"), List.of("0-0 2-1 2-2", "0?1 1-0"));

        // Five links are found and four are sure. Of those found, three are sure and four are at least possible.
        assertThat(errors.rate()).isCloseTo(100 * (1 - (3 + 4) / (5.0 + 4)), within(1e-9));
        assertThat(errors).hasToString("AER 22.2 precision 80.0 recall 75.0");
    }

    @ParameterizedTest
    @CsvSource({"0-0 1?1, 0-0, 0", "0-0 1?1, 0-0 1-1, 0", "0-0, 1-1, 100", "0-0, '', 100", "'', '', 0"})
    void aPossibleLinkIsNeverAnErrorAndAMissedSureOneIs(String gold, String found, double rate) {
        assertThat(errors(List.of(gold), List.of(found)).rate()).isEqualTo(rate);
    }
}
