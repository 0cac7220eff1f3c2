package mostek.translate.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import mostek.corpus.Alignment;
import mostek.translate.TestTranslators;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CauseFinderTest {
    private static void assertOneMismatch(
            FullTranslator translator, String german, String expected, String diagnosis, String cause) {
        assertThat(WhyNot.find(translator, translator.read(german), expected, any -> Alignment.EMPTY)
                        .mismatches())
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.mismatch().kind() + " " + found.stage()).isEqualTo(diagnosis);
                    assertThat(found.cause()).contains(cause);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Prüfen Sie die rote Lampe.    | Sprawdź czerwony zawór. | WORD CHART            | The rule “Lampe” → “lampa” decided it.
            Prüfen Sie die Knorz.         | Sprawdź lampę.          | WORD CHART            | No rule knows “Knorz”
            Prüfen Sie die rote Lampe.    | Sprawdź lampę.          | ADDED CHART           | The rule “rote” → “czerwony” decided it.
            Öffnen Sie die Tür nicht.     | Otwieraj drzwi.         | ADDED GENERATOR       | A negated clause has one “nie”
            Öffnen Sie die Tür.           | Otwórz teraz drzwi.     | LOST ANALYSIS         | No word of the sentence seems to say that.
            Das Buch ist auf dem Tisch.   | Książka jest przy stole. | PREPOSITION CHART    | The rule “auf” → “na” decided it.
            Es ist für Kinder geeignet.   | Nadaje się dla dzieci.  | PREPOSITION CHART     | The rule “eignen für [noun phrase]” →
            Reinigen Sie die Pumpe.       | Wyczyść pompą.          | ENDING GENERATOR      | An object is in the accusative.
            Die Lampe blinkt.             | Lampy migają.           | ENDING ANALYSIS       | It has the number of “Lampe”.
            Geben Sie dem Kind den Apfel. | Daj jabłko dziecku.     | ORDER CHART           | keep the order that they were written in
            Der Mann hat die Pumpe geprüft. | Mężczyzna pompę sprawdził. | ORDER ANALYSIS   | the usual order of a clause
            Öffnen Sie die Tür.           | Otwórz drzwi!           | PUNCTUATION GENERATOR | The marks follow those of the sentence
            """)
    void aMismatchIsTracedToItsStage(String german, String expected, String diagnosis, String cause) {
        assertOneMismatch(TestTranslators.BARE, german, expected, diagnosis, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Lampe → [plural]            | ENDING GENERATOR | “Lampe” is put in the plural. The rule is one that you wrote
            rot → [after]               | ORDER GENERATOR  | just after the word that it belongs to. The rule is one that you wrote
            rote Lampe → lampa czerwona | WORD CHART       | “lampa czerwona” decided it. The rule is one that you wrote
            """)
    void aUsersRuleIsNamedAsTheCause(String rule, String diagnosis, String cause) {
        assertOneMismatch(
                TestTranslators.obeying(TestTranslators.BARE, rule),
                "Prüfen Sie die rote Lampe.",
                "Sprawdź czerwoną lampę.",
                diagnosis,
                cause);
    }
}
