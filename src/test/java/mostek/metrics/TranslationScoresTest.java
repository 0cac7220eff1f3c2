package mostek.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class TranslationScoresTest {
    @Test
    void scoresFollowTheirDefinitions() {
        TranslationScores scores = TranslationScores.against("a b c d e").apply("A b c d x");

        assertThat(scores.bleu()).isCloseTo(100 * Math.pow(4 / 5.0 * 3 / 4.0 * 2 / 3.0 * 1 / 2.0, 0.25), within(1e-9));
        assertThat(scores.chrF()).isCloseTo(100 * (4 / 5.0 + 3 / 4.0 + 2 / 3.0 + 1 / 2.0 + 0) / 5, within(1e-9));
        assertThat(TranslationScores.against("Tak.").apply("").chrF()).isZero();
    }

    @Test
    void anotherEndingIsToldFromAnotherWord() {
        assertThat(WordDifferences.of("Otwórz zielony plik.", "otwórz zieloną teczkę."))
                .filteredOn(piece -> piece.kind() != WordDifferences.Kind.SAME)
                .containsExactly(
                        new WordDifferences.Piece("zielony", WordDifferences.Kind.OTHER_FORM),
                        new WordDifferences.Piece("plik", WordDifferences.Kind.DIFFERENT));
    }
}
