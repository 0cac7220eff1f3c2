package mostek.translate.phrases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mostek.Fixtures;
import mostek.language.Language;
import mostek.language.known.KnownLanguages;
import mostek.rules.Reviews;
import mostek.translate.steps.SteppedTranslation;
import mostek.translate.steps.TrainingData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhraseTranslatorTest {
    private static final TrainingData KNOWLEDGE = Fixtures.data(Fixtures.corpus("""
Drücken Sie im Menü den grünen Knopf. | W menu naciśnij zielony przycisk. | 0-2 2-0 3-1 5-3 6-4 7-5
Öffnen Sie im Fenster die Datei. | W oknie otwórz plik. | 0-2 2-0 3-1 5-3 6-4
Prüfen Sie das elektrische Kabel. | Sprawdź kabel elektryczny. | 0-0 3-2 4-1 5-3
Öffnen Sie die Klappe. | Otwórz klapę. | 0-0 3-1 4-2
"""), Reviews.NONE);
    private static final List<ChunkedSentence> CORPUS = ChunkedSentence.projected(KNOWLEDGE);

    private static PhraseTranslator engine() {
        return new PhraseTranslator(KNOWLEDGE, CORPUS, new PhrasingModel(CORPUS, PhrasingModel.Features.DEFAULT));
    }

    @Test
    void phrasesAreProjectedFromThePolishTree() {
        assertThat(CORPUS.get(0).labels()).containsExactly("B-VP", "I-VP", "B-PP", "I-PP", "B-NP", "I-NP", "I-NP", "O");
    }

    @ParameterizedTest
    @CsvSource({"REDUCED,1", "REDUCED,2", "FULL,2", "PARSED,2"})
    void theModelCutsAnUnseenSentenceAlike(PhrasingModel.Tags tags, int order) {
        Language german = KnownLanguages.of("de");
        assertThat(new PhrasingModel(CORPUS, new PhrasingModel.Features(tags, order))
                        .cut(german.sourceWords(german.tokenizer().tokenize("Wählen Sie im Dialog die Zeile.")))
                        .labels())
                .containsExactly("B-VP", "I-VP", "B-PP", "I-PP", "B-NP", "I-NP", "O");
    }

    @Test
    void theMostSimilarPairGivesTheOrderOfPhrases() {
        PhraseTranslator engine = engine();
        SteppedTranslation found = engine.translateWithSteps(engine.read("Prüfen Sie im Menü die Klappe."), 1)
                .get(0);
        assertThat(found.translation().text()).isEqualTo("W menu sprawdź klapę.");
        assertThat(found.steps().get(1).learned().orElseThrow().rule()).hasToString("x0:VP x1:PP x2:NP → S(x1 x0 x2)");
        assertThat(found.steps().get(1).description()).endsWith("[PP im Menü] [VP Prüfen Sie] [NP die Klappe]");
    }

    @Test
    void thePolishTextGivesOrderAndEndingsWithinAPhrase() {
        assertThat(engine().bestText("Öffnen Sie das elektrische Kabel.")).isEqualTo("Otwórz kabel elektryczny.");
        assertThat(engine().bestText("Öffnen Sie die grüne Klappe.")).isEqualTo("Otwórz zieloną klapę.");
    }
}
