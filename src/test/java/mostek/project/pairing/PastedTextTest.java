package mostek.project.pairing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PastedTextTest {
    private static PairingTable table(String source, String target, DictionaryEntry... words) {
        return PastedText.of(
                source,
                target,
                Languages.GERMAN_POLISH,
                () -> Stream.concat(TablePairer.wordsKnown(Languages.GERMAN_POLISH, Optional.empty()), Stream.of(words))
                        .toList());
    }

    private static List<String> pairs(String source, String target, DictionaryEntry... words) {
        PairingTable table = table(source, target, words);
        return table.rows().stream()
                .map(row -> table.sourceOf(row) + "=" + table.targetOf(row))
                .toList();
    }

    @Test
    void paragraphsArePairedSentenceBySentence() {
        assertThat(pairs("Es druckt. Es piept.", "Drukuje.\n\nPiszczy."))
                .containsExactly("Es druckt.=Drukuje.", "Es piept.=Piszczy.");
    }

    @Test
    void aLineWhoseSidesSplitDifferentlyStaysWhole() {
        assertThat(pairs("Es druckt. Es piept.\nGut.", "Drukuje i piszczy.\nDobrze."))
                .containsExactly("Es druckt. Es piept.=Drukuje i piszczy.", "Gut.=Dobrze.");
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "\n"})
    void aJoinedAndASplitSentenceAreDoubtfulUntilSomeWordsAreKnown(String between) {
        String german = String.join(
                between,
                "Öffnen Sie den Deckel.",
                "Legen Sie die Rolle ein.",
                "Drücken Sie die grüne Taste und warten Sie, bis die Lampe nicht mehr blinkt.");
        String polish = String.join(
                between,
                "Otwórz pokrywę i włóż rolkę.",
                "Naciśnij zielony przycisk.",
                "Poczekaj, aż lampka przestanie migać.");
        assertThat(table(german, polish).rows()).anyMatch(PairingTable.PairedSentences::isDoubtful);
        assertThat(pairs(
                        german,
                        polish,
                        new DictionaryEntry("Taste", "przycisk"),
                        new DictionaryEntry("Rolle", "rolka")))
                .containsExactly(
                        "Öffnen Sie den Deckel. Legen Sie die Rolle ein.=Otwórz pokrywę i włóż rolkę.",
                        "Drücken Sie die grüne Taste und warten Sie, bis die Lampe nicht mehr blinkt.=Naciśnij zielony przycisk. Poczekaj, aż lampka przestanie migać.");
    }

    @Test
    void theLineBreaksOfAPdfCutNoSentence() {
        assertThat(pairs(
                        "Reinigen Sie einmal im Monat den Druck-\nkopf mit einem weichen und trockenen\nTuch. Es piept.",
                        "Raz w miesiącu wyczyść głowicę\nmiękką i suchą ściereczką. Piszczy."))
                .containsExactly(
                        "Reinigen Sie einmal im Monat den Druckkopf mit einem weichen und trockenen Tuch.=Raz w miesiącu wyczyść głowicę miękką i suchą ściereczką.",
                        "Es piept.=Piszczy.");
    }

    @Test
    void typedPhrasesKeepTheirLines() {
        assertThat(pairs(
                        "ich ziehe das rote Stromkabel ab\nich drücke die grüne Taste\nAkku",
                        "odłączam czerwony kabel zasilający\nnaciskam zielony przycisk\nakumulator"))
                .containsExactly(
                        "ich ziehe das rote Stromkabel ab=odłączam czerwony kabel zasilający",
                        "ich drücke die grüne Taste=naciskam zielony przycisk",
                        "Akku=akumulator");
    }

    @Test
    void twoColumnsMayComeInOneBox() {
        assertThat(pairs("Akku\takumulator\r\nBand\ttaśma\r\n", "")).containsExactly("Akku=akumulator", "Band=taśma");
    }

    @Test
    void anEmptyBoxGivesNoPair() {
        assertThat(table("Eins. Zwei.", "").taken()).isZero();
    }
}
