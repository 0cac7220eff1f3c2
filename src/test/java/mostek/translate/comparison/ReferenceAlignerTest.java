package mostek.translate.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import mostek.Fixtures;
import mostek.language.Language;
import mostek.translate.TestTranslators;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.line.InputReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceAlignerTest {
    private static final Language POLISH = Fixtures.LANGUAGES.target();

    private static AlignedTranslation translated(String german) {
        FullTranslator translator = TestTranslators.BARE;
        return translator.aligned(translator.decode(translator.read(german)));
    }

    private static AlignedTranslation aligned(AlignedTranslation given, String typed, String hints) {
        return ReferenceAligner.of(given, InputReader.wordsOf(typed, POLISH), Fixtures.links(hints), POLISH);
    }

    /** The last column has the owner of each typed word: "-" for none, and in brackets for its preposition. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Geben Sie dem Kind den Apfel    | Daj jabłko dziecku      | ''      | Geben Apfel Kind
            Prüfen Sie die rote Lampe       | Sprawdź czerwony zawór  | ''      | Prüfen rote Lampe
            Prüfen Sie die Pumpe            | Sprawdź pompę paliwa    | ''      | Prüfen Pumpe Pumpe
            Prüfen Sie die Pumpe            | Sprawdź pompę do wody   | ''      | Prüfen Pumpe Pumpe Pumpe
            Öffnen Sie die Tür              | Otwórz teraz drzwi      | ''      | Öffnen - Tür
            Öffnen Sie die Tür nicht        | Nie zamykaj drzwi       | ''      | Öffnen Öffnen Tür
            Das Buch liegt auf dem Tisch    | Książka leży przy stole | ''      | Buch liegt (Tisch) Tisch
            Prüfen Sie die Pumpe sofort     | Sprawdź pompę od razu   | 4-2 4-3 | Prüfen Pumpe sofort sofort
            Prüfen Sie die Pumpe            | Sprawdź pompę           | 0-1 9-9 | Prüfen Pumpe
            """)
    void eachTypedWordFindsItsSourceWord(String german, String typed, String hints, String owners) {
        AlignedTranslation aligned = aligned(translated(german), typed, hints);

        assertThat(aligned.pieces())
                .map(piece -> {
                    String owner = piece.owner() < 0
                            ? "-"
                            : aligned.source().get(piece.owner()).token().form();
                    return piece.role() == AlignedTranslation.Role.PREPOSITION ? "(" + owner + ")" : owner;
                })
                .containsExactly(owners.split(" "));
    }

    @Test
    void twoExchangedVerbsAreTwoWrongWordsAndNoWrongOrder() {
        AlignedTranslation given = translated("Öffnen Sie die Tür und reinigen Sie die Pumpe.");

        assertThat(TreeComparison.between(given, aligned(given, "Wyczyść drzwi i otwórz pompę.", ""), POLISH))
                .map(Mismatch::describe)
                .containsExactly("otwórz → wyczyść", "wyczyść → otwórz");
    }
}
