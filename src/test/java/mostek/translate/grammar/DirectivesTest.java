package mostek.translate.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import mostek.Fixtures;
import mostek.rules.Rule;
import mostek.translate.TestTranslators;
import mostek.translate.decoder.DecoderSetup;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.model.FeatureWeights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules that say something of a word's form or place, and what is said when a person's rule is not obeyed. */
class DirectivesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Einstellung → [plural] | Die neue Einstellung ist gültig. | Nowe ustawienia są ważne.
            Einstellung [+ändern] → [plural] | Speichern Sie die Einstellung. | Zapisz ustawienie.
            Taste → [singular] | Drücken Sie die Tasten. | Naciśnij przycisk.
            Hebel [+drehen] → [instrumental] | Drehen Sie den Hebel. | Obróć dźwignią.
            öffnen → [imperfective] | Öffnen Sie die Tür. | Otwieraj drzwi.
            öffnen → [perfective] | Der Motor öffnet die Tür. | Silnik otwiera drzwi.
            öffnen → [infinitive] | Öffnen Sie die Tür. | Otworzyć drzwi.
            öffnen → [imperative] | Sie können die Tür öffnen. | Możesz otworzyć drzwi.
            rot → [after] | Drücken Sie die rote Taste. | Naciśnij przycisk czerwony.
            sofort → [last] | Schließen Sie sofort die Tür, wenn es regnet. | Zamknij drzwi natychmiast, jeśli pada.
            in [+Menü] → [first] | Wählen Sie eine Sprache im Menü. | W menu wybierz język.
            blinken → [subject-after] | Die Lampe blinkt. | Miga lampa.
            klicken auf [1] → kliknąć [1 accusative] | Klicken Sie mit der Maustaste auf die Datei. | Kliknij przyciskiem myszy plik.
            an [1] [+accusative] → do [1 genitive] | Die Lampe ist an der Wand. | Lampa jest na ścianie.
            an [1] [+accusative] → ku [1 dative] | Schieben Sie die Lampe an die Wand. | Przesuń lampę ku ścianie.
            bitte → [left-out] | Bitte öffnen Sie die Tür. | Otwórz drzwi.
            rot → [after]; rot → purpurowy; Taste → [plural] | Drücken Sie die rote Taste. | Naciśnij przyciski purpurowe.
            warten auf [1] → oczekiwać [1 genitive] | Auf das Signal müssen Sie lange warten. | Sygnału musisz oczekiwać długo.
            """)
    void theGeneratorObeysThem(String rules, String german, String polish) {
        assertThat(TestTranslators.translate(TestTranslators.obeying(TestTranslators.BARE, rules), german))
                .isEqualTo(polish);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Taste → klawisz; rote Taste → alarm | Drücken Sie die rote Taste. | OTHER_RULE
            Taste [+Lampe] → klawisz | Drücken Sie die Taste, wenn die Lampe blinkt. | OTHER_SENSE
            rote Taste → alarm | Die rote Lampe ist neben der Taste. | OTHER_USE
            sofort → [plural] | Schließen Sie sofort die Tür. | NO_EFFECT
            """)
    void aRuleThatIsNotObeyedSaysWhy(String rules, String german, UnusedRule.Cause cause) {
        FullTranslator translator = TestTranslators.obeying(TestTranslators.BARE, rules);
        assertThat(translator.unusedRules(translator.read(german)))
                .extracting(UnusedRule::cause)
                .containsExactly(cause);
    }

    @Test
    void aPairWithTheSentenceIsSuchAReasonAndAnObeyedRuleIsNotNamed() {
        FullTranslator translator = TestTranslators.obeying(
                new FullTranslator(
                        new DecoderSetup(Fixtures.model(Fixtures.SMALL_CORPUS), FeatureWeights.shipped()), Map.of()),
                "Klappe → pokrywa");
        assertThat(translator.unusedRules(translator.read("Öffnen Sie die Klappe.")))
                .extracting(UnusedRule::cause)
                .containsExactly(UnusedRule.Cause.MEMORY);
        assertThat(translator.unusedRules(translator.read("Die Klappe blinkt.")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"in [+Menü] | [first]", "bitte | [left-out]", "warten auf [1 NP] | czekać na [1 accusative]"})
    void aRuleIsSpelledAsItWasTyped(String source, String target) {
        Rule rule = WrittenRuleParser.parse(source, target, Fixtures.LANGUAGES);
        assertThat(List.of(WrittenRuleParser.sourceOf(rule), WrittenRuleParser.targetOf(rule)))
                .containsExactly(source, target);
    }

    @Test
    void ofTwoDirectivesForOneWordTheLimitedOneWinsAndTheOtherSaysSo() {
        FullTranslator translator =
                TestTranslators.obeying(TestTranslators.BARE, "Taste → [singular]; Taste [+drücken] → [plural]");
        String german = "Drücken Sie die Taste.";

        assertThat(TestTranslators.translate(translator, german)).isEqualTo("Naciśnij przyciski.");
        assertThat(translator.unusedRules(translator.read(german)))
                .map(unused -> unused.describe(WrittenRuleParser::targetOf))
                .singleElement()
                .asString()
                .startsWith("Your rule [singular] is not used, because [plural] takes the same word");
    }
}
