package mostek.translate.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import mostek.Fixtures;
import mostek.language.Language;
import mostek.language.synthesis.SourceWord;
import mostek.translate.decoder.DecoderSetup;
import mostek.translate.decoder.FullTranslator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranslationModelTest {
    private static final TranslationModel MODEL = Fixtures.model(Fixtures.corpus("""
            Laden Sie das Filament. | Proszę załadować filament. | 0-1 3-2 4-3
            Prüfen Sie den Slice. | Proszę sprawdzić warstwę. | 0-1 3-2 4-3
            Drücken Sie die Taste. | Proszę nacisnąć przycisk. | 0-1 3-2 4-3
            Öffnen Sie die Tür. | Otwórz drzwi. | 0-0 3-1 4-2
            Die Klappe klemmt. | Klapa blokuje. | 1-0 2-1 3-2
            """));

    @ParameterizedTest
    @CsvSource({
        "Filaments, Filament",
        "Filamente, Filament",
        "Filamenten, Filament",
        "Slicer, Slicer",
        "Spoolers, Spoolers"
    })
    void anUnlistedNounGoesUnderTheShorterFormThatThePairsHave(String form, String headword) {
        Language german = Fixtures.LANGUAGES.source();
        SourceWord noun = german.sourceWords(german.tokenizer().tokenize("Das Ende der " + form))
                .get(3);

        assertThat(Headwords.of(noun, MODEL)).isEqualTo(headword);
    }

    @Test
    void heldOutPairsDoNotSetTheHouseStyle() {
        FullTranslator all = new FullTranslator(new DecoderSetup(MODEL, FeatureWeights.shipped()), Map.of());
        FullTranslator rest = new FullTranslator(
                new DecoderSetup(MODEL.without(Set.of(1, 2, 3), false), FeatureWeights.shipped()), Map.of());

        assertThat(all.bestText("Öffnen Sie die Klappe.")).isEqualTo("Proszę otworzyć klapę.");
        assertThat(rest.bestText("Öffnen Sie die Klappe.")).isEqualTo("Otwórz klapę.");
    }
}
