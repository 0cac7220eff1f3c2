package mostek.translate.grammar;

import static mostek.translate.TestTranslators.BARE;
import static mostek.translate.TestTranslators.obeying;
import static mostek.translate.TestTranslators.taught;
import static mostek.translate.TestTranslators.translate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import mostek.Fixtures;
import mostek.translate.TestTranslators;
import mostek.translate.decoder.FullTranslator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrittenRulesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            führen → prowadzić; einführen → wprowadzić | Führen Sie das Kabel ein. | Wprowadź kabel.
            führen → prowadzić; einführen → wprowadzić | Der Lehrer führt das Kind. | Nauczyciel prowadzi dziecko.
            Servertyp → typ serwera | Prüfen Sie die Servertypen. | Sprawdź typy serwera.
            Servertyp → typ serwera | Prüfen Sie den Servertyp nicht. | Nie sprawdzaj typu serwera.
            Netzspannung → napięcie 230 V | Das Gerät funktioniert ohne Netzspannung. | Urządzenie działa bez napięcia 230 V.
            [1] werden angezeigt → widać [1 accusative] | Die roten Lampen werden angezeigt. | Widać czerwone lampy.
            Lampe → lampka; rote Lampe → kontrolka | Prüfen Sie die rote Lampe und die Lampe. | Sprawdź kontrolkę i lampkę.
            umbenennen [1] → zmienić nazwę [1 genitive] | Benennen Sie die Pumpe um. | Zmień nazwę pompy.
            umbenennen [1] → zmienić nazwę [1 genitive] | Ich weiß, dass du die Pumpe umbenennst. | Wiem, że zmieniasz nazwę pompy.
            Extruder → ekstruder | Prüfen Sie den Motor des Extruders. | Sprawdź silnik ekstrudera.
            Weiter → Dalej | Drücken Sie Weiter. | Naciśnij Dalej.
            """)
    void theLongestRuleWinsAndOnlyItsHeadInflects(String rules, String german, String polish) {
        assertThat(translate(obeying(BARE, rules), german)).isEqualTo(polish);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stellen → ustawić | Stellen Sie sicher, dass die Pumpe funktioniert.
            Weiter → Dalej | Kaufen Sie weitere Lampen.
            Weiter → Dalej | Prüfen Sie die Reichweite.
            Arbeit → robota | Die Frau arbeitet.
            """)
    void aTermTouchesNoOtherWord(String rules, String german) {
        FullTranslator translator = taught(
                "Stellen Sie sicher, dass die Lampe blinkt. | Upewnij się, że lampa miga. | 0-0 2-0 2-1 3-2 4-3 6-4 7-5 8-6");

        assertThat(translate(obeying(translator, rules), german)).isEqualTo(translate(translator, german));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Notruf | numer alarmowy 112
            Dutzend | 12 sztuk
            Halbzollrohr | rura 1/2 cala
            Drehstrom | prąd 3-fazowy
            Vollast | obciążenie 100%
            Hilfeseite | strona www.pomoc.pl
            Ein-Aus-Schalter | włącznik/wyłącznik
            Sicherung | bezpiecznik (topikowy)
            Kohlendioxid | CO2
            Programmiersprache | język C++
            """)
    void aTermWithDigitsOrSignsComesOutWhole(String german, String polish) {
        assertThat(translate(obeying(BARE, german + " → " + polish), german + " ist neu."))
                .startsWithIgnoringCase(polish + " ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Bereich [+markieren] → zakres | Markieren Sie den Bereich. | Zaznacz zakres.
            Bereich [+markieren] → zakres | Reinigen Sie den Bereich. | Wyczyść obszar.
            Bereich [+markieren] → zakres; Bereich → strefa | Markieren Sie die Bereiche nicht. | Nie zaznaczaj zakresów.
            Bereich [+markieren] → zakres; Bereich → strefa | Reinigen Sie den Bereich. | Wyczyść strefę.
            drücken [+auf] → wcisnąć | Drücken Sie auf den Knopf. | Wciśnij przycisk.
            drücken [+auf] → wcisnąć | Drücken Sie den Knopf. | Naciśnij przycisk.
            folgen → postępować zgodnie z | Folgen Sie den Anweisungen. | Postępuj zgodnie z instrukcjami.
            signieren → autoryzować | Installieren Sie die signierte Datei. | Zainstaluj autoryzowany plik.
            Thermistor → czujnik | Prüfen Sie das Kabel des Thermistors. | Sprawdź kabel czujnika.
            """)
    void anAnswerHoldsInEveryFormOfItsWordOrOnlyBesideItsNeighbour(String rules, String german, String polish) {
        assertThat(translate(obeying(BARE, rules), german)).isEqualTo(polish);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            weiter → dalej | Geben Sie die Datei nicht weiter.
            gehen → iść | Alle Daten gehen verloren.
            Symbol → piktogram | Öffnen Sie die Symbolleiste.
            Tab → tabulator | Öffnen Sie die Tabellenansicht.
            Seite → strona | Der Schalter ist auf der rechten Seite.
            """)
    void aTermLeavesAloneWhatHasNoOtherTranslationOfItsWord(String rules, String german) {
        assertThat(translate(obeying(BARE, rules), german)).isEqualTo(translate(BARE, german));
    }

    @Test
    void aNameThatIsNotToBeTranslatedIsNotDeclinedThoughAPairHasIt() {
        FullTranslator taught = TestTranslators.taught("Starten Sie Writer. | Uruchom Writer. | 0-0 2-1 3-2");
        assertThat(TestTranslators.translate(
                        TestTranslators.obeying(taught, "Writer → Writer"), "Arbeiten Sie mit Writer."))
                .endsWith(" Writer.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        [1] | [1] | Type at least one word
        Taste | '' | Type the translation
        rote Taste | [plural] | is said of a single word
        öffnen [1 ZZ] | otworzyć [1] | label is one of
        öffnen [1] | otworzyć [2] | once on each side
        geben [1] [1] | dać [1] [1] | once on each side
        geben [1] [2] [3] [4] | dać [1] [2] [3] [4] | 14 words and 3 slots
        """)
    void aMalformedRuleIsRefusedWithAdvice(String source, String target, String advice) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> WrittenRuleParser.parse(source, target, Fixtures.LANGUAGES))
                .withMessageContaining(advice);
    }
}
