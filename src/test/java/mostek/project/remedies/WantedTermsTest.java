package mostek.project.remedies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import mostek.translate.TestTranslators;
import mostek.translate.comparison.AlignedTranslation;
import mostek.translate.decoder.FullTranslator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WantedTermsTest {
    private static final FullTranslator TRANSLATOR = TestTranslators.obeying(
            TestTranslators.BARE,
            "Netzteil → zasilacz sieciowy; Schrank → szafa; überhitzen → przegrzewać się; prüfen → sprawdzić");

    private static AlignedTranslation translated(String german) {
        return TRANSLATOR.aligned(TRANSLATOR.decode(TRANSLATOR.read(german)));
    }

    private static int positionOf(String form, AlignedTranslation translation) {
        return translation.source().stream()
                .map(word -> word.token().form())
                .toList()
                .indexOf(form);
    }

    private static WantedTerms termsOf(AlignedTranslation wanted) {
        return new WantedTerms(wanted, TRANSLATOR.setup().model());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Prüfen Sie die Netzteile. | Netzteile | zasilacz sieciowy
        Prüfen Sie die Netzteile. | Prüfen    | sprawdzić
        Das Netzteil überhitzt.   | überhitzt | przegrzewać się
        """)
    void aTermIsGivenInItsDictionaryForm(String german, String word, String term) {
        AlignedTranslation wanted = translated(german);

        assertThat(termsOf(wanted).termsFor(positionOf(word, wanted))).containsExactly(term);
    }

    @Test
    void aTranslationThatAnotherWordInterruptsGivesNoTerm() {
        AlignedTranslation given = translated("Prüfen Sie das Netzteil.");
        AlignedTranslation wanted = given.withPhraseAt(positionOf("Netzteil", given), 0);
        List<AlignedTranslation.Piece> pieces = new ArrayList<>(wanted.pieces());
        Collections.swap(pieces, 1, 2);

        assertThat(termsOf(wanted).termsFor(positionOf("Netzteil", given))).containsExactly("zasilacz sieciowy");
        assertThat(termsOf(new AlignedTranslation(wanted.source(), pieces)).termsFor(positionOf("Netzteil", given)))
                .isEmpty();
    }

    @Test
    void thePrepositionTellsTheCaseOfAnAmbiguousForm() {
        AlignedTranslation wanted = translated("Das Netzteil liegt in dem Schrank.");
        int noun = positionOf("Schrank", wanted);

        assertThat(wanted.forms()).contains("w", "szafie");
        assertThat(termsOf(wanted).casesOf(noun, wanted.wordsOf(noun, AlignedTranslation.Role.PREPOSITION)))
                .containsExactly("loc");
    }
}
