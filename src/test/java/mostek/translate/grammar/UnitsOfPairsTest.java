package mostek.translate.grammar;

import static mostek.translate.TestTranslators.taught;
import static mostek.translate.TestTranslators.translate;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import mostek.translate.decoder.DecodingResult;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.model.FeatureWeights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a rule may take from its pair into a new sentence, and what belongs to that pair alone. */
class UnitsOfPairsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Der Test ist fehlgeschlagen. | Test nie powiódł się. | 1-0 3-1 3-2 3-3 4-4 | Arbeit fehlgeschlagen. | Praca nie powiodła się.
            Der Test ist fehlgeschlagen. | Test nie powiódł się. | 1-0 3-2 4-4 | Prüfen Sie den fehlgeschlagenen Test. | Sprawdź test, który się nie powiódł.
            Die Lampe ist nicht angeschlossen. | Lampa jest odłączona. | 1-0 2-1 3-2 4-2 5-3 | Die Pumpe ist angeschlossen. | Pompa jest podłączona.
            Die Preise stimmen nicht überein. | Ceny są rozbieżne. | 1-0 2-2 4-2 5-3 | Die Antwort stimmt nicht überein. | Odpowiedź nie zgadza się.
            Der Test ist fehlgeschlagen - kein Brot. | Test nie powiódł się - brak chleba. | 1-0 3-2 4-4 5-5 6-6 7-7 | Die Arbeit ist fehlgeschlagen. | Praca nie powiodła się.
            Die Lampe fehlt oder blinkt nicht. | Lampa nie jest obecna lub nie miga. | 1-0 2-2 2-3 3-4 4-6 5-5 6-7 | Der Motor fehlt. | Silnika brakuje.
            Lampe nicht neu. | Lampa nie jest nowa. | 0-0 1-2 2-3 3-4 | Nicht die Pumpe. | Nie pompa.
            Nicht waschen. | Nie myć. | 0-0 1-0 1-1 2-2 | Die Tasche nicht waschen. | Nie myć torby.
            Prüfen Sie, ob etwas die Tür öffnet. | Sprawdź, czy nic nie otwiera drzwi. | 0-0 2-1 3-2 4-3 6-6 7-5 8-7 | Die Frau öffnet das Ventil. | Kobieta otwiera zawór.
        Die Lampe funktioniert nicht. | Lampa zawodzi. | 1-0 2-1 4-2 | Die Pumpe funktioniert. | Pompa działa.
        Warten Sie nach 30 Minuten Arbeit. | Czekaj po 30-minutowej pracy. | 0-0 2-1 3-2 4-2 5-3 6-4 | Warten Sie 10 Minuten. | Czekaj 10 minut.
            Prüfen Sie Ihre Lampe. | Sprawdź Twoją lampę. | 0-0 2-1 3-2 4-3 | Ich prüfe Ihren Motor. | Sprawdzam twój silnik.
            Der Motor vom Extruder funktioniert. | Silnik ekstrudera działa. | 1-0 3-1 4-2 5-3 | Der Extruder ist neu. | Ekstruder jest nowy.
            """)
    void aWordBringsItsOwnNegationAndNoneOfItsNeighbours(
            String german, String polish, String links, String unseen, String expected) {
        assertThat(translate(taught(String.join(" | ", german, polish, links)), unseen))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Prüfen Sie die Lampe. | SPRAWDŹ LAMPĘ. | 0-0 3-1 4-2 | Prüfen Sie die Lampe und die Pumpe. | Sprawdź lampę i pompę.
            Dadurch wird die Tür geöffnet. | Spowoduje to otwarcie drzwi. | 0-0 3-3 4-2 5-4 | Dadurch funktioniert die Lampe. | Dzięki temu lampa działa.
            """)
    void aWordTakesNeitherCapitalsNorAClauseFromItsPair(
            String german, String polish, String links, String unseen, String expected) {
        assertThat(translate(taught(String.join(" | ", german, polish, links)), unseen))
                .isEqualTo(expected);
    }

    @Test
    void whatANearPairHasSettledKeepsItsFormAndTheRestAgrees() {
        FullTranslator translator = taught(
                "Die Tür wird am Abend mit dem Schlüssel geschlossen. | Drzwi zamykamy wieczorem kluczem. | 1-0 8-1 4-2 7-3 9-4");

        DecodingResult outcome = translator
                .with(FeatureWeights.shipped(), Set.of())
                .decode(translator.read("Die Tür wird am Abend mit der Schraube geschlossen."));

        assertThat(outcome.translation().text()).isEqualTo("Drzwi zamykamy wieczorem śrubą.");
        assertThat(outcome.near()).map(NearMatch::pair).contains(1);
    }
}
