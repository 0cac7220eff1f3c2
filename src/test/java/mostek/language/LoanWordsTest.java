package mostek.language;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoanWordsTest {
    private static final LoanWords LOANS = LoanWords.of("de", "pl");

    @ParameterizedTest
    @CsvSource({
        "studentin, student, student, studentka",
        "malerin, maler, malarz, malarka",
        "technikerin, techniker, technik, techniczka",
        "unvorsichtig, vorsichtig, ostrożny, nieostrożny"
    })
    void aDerivedWordIsTranslatedThroughItsBase(String german, String base, String polishBase, String polish) {
        LoanWords.Derivation derivation = LOANS.derivationOf(german).orElseThrow();

        assertThat(derivation.base()).isEqualTo(base);
        assertThat(derivation.inTarget().apply(polishBase)).isEqualTo(polish);
    }

    @ParameterizedTest
    @CsvSource({"funktion, funkcja", "zylinder, cylinder", "kontext, kontekst", "formatieren, formatować"})
    void thePolishSpellingIsAmongTheGuesses(String german, String polish) {
        assertThat(LOANS.spellingsOf(german)).contains(polish);
    }
}
