package mostek.project.drafts;

import static org.assertj.core.api.Assertions.assertThat;

import mostek.Fixtures;
import mostek.project.glossary.Glossary;
import mostek.translate.TestTranslators;
import mostek.translate.decoder.FullTranslator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrectedTermsTest {
    private static final FullTranslator TRANSLATOR = TestTranslators.obeying(
            TestTranslators.BARE, "Klappe → klapa; Schrank → szafa; Akku → akumulator; prüfen → sprawdzić");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Prüfen Sie die Klappe.                           | Sprawdź pokrywę.                    | Klappe → pokrywa
        Prüfen Sie die Klappe.                           | Sprawdź pokrywę ochronną.           | Klappe → pokrywa ochronna
        Prüfen Sie die Klappe.                           | Skontroluj klapę.                   | ''
        Prüfen Sie die Klappe.                           | Sprawdź klapę.                      | ''
        Prüfen Sie die Klappe und den Akku.              | Sprawdź pokrywę i baterię.          | Klappe → pokrywa, Akku → bateria
        Prüfen Sie die Klappe, den Schrank und den Akku. | Sprawdź pokrywę, regał i baterię.   | ''
        Prüfen Sie die Klappe und den Akku.              | Skontroluj klapę i baterię.         | Akku → bateria
        Prüfen Sie den Schrank und die rote Klappe.      | Sprawdź regał i czerwoną klapę.     | Schrank → regał
        """)
    void atMostTwoReplacedNounsBecomeTerms(String german, String typed, String terms) {
        CorrectedTerms corrected = new CorrectedTerms(
                TRANSLATOR.decode(TRANSLATOR.read(german)),
                Fixtures.parsed(1, german, typed).target(),
                TRANSLATOR.setup().model());

        assertThat(Glossary.Term.listed(corrected.terms())).isEqualTo(terms);
    }
}
