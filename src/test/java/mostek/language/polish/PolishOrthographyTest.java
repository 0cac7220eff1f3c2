package mostek.language.polish;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolishOrthographyTest {
    @ParameterizedTest
    @CsvSource({
        "w, wtyczce, we",
        "w, Francji, we",
        "w, WTYCZCE, we",
        "we, wodzie, w",
        "w, FTP, w",
        "w, F1, w",
        "z, stali, ze",
        "z, szkła, ze",
        "z, str., ze",
        "z, mną, ze",
        "ze, szafy, z",
        "z, SSD, z",
        "z, SMS-a, z"
    })
    void aPrepositionGetsItsVowelOnlyBeforeASpokenCluster(String preposition, String next, String expected) {
        assertThat(new PolishOrthography().prepositionBefore(preposition, next)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"zrobił, true", "zrobiły, true", "robi, false", "plik, false"})
    void onlyAPastFormTakesAPersonalEnding(String word, boolean expected) {
        assertThat(new PolishOrthography().takesEnding(word)).isEqualTo(expected);
    }
}
