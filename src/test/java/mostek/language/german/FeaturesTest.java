package mostek.language.german;

import static org.assertj.core.api.Assertions.assertThat;

import mostek.Fixtures;
import mostek.language.Language;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The analysis turns German grammar into features, which are all that the generator knows of the source. */
class FeaturesTest {
    private static SourceWord word(String sentence, String form) {
        Language german = Fixtures.LANGUAGES.source();
        return german.sourceWords(german.tokenizer().tokenize(sentence)).stream()
                .filter(word -> word.token().form().equals(form))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Kalibrierung abgeschlossen. | abgeschlossen | ELLIPTIC
            Das hat keinerlei Wirkung. | hat | NEGATED
            Die Werte stimmen nicht überein. | stimmen | NEGATED
            Nicht öffnen oder waschen. | waschen | SHARED
            Der Lehrer sucht seinen Schlüssel. | seinen | OF_SUBJECT
            Wechseln Sie die Lampe, die blinkt. | Wechseln | TRANSITIVE
            Der Zug kommt um acht Uhr. | Uhr | HOUR
            """)
    void aWordHasTheFlagsOfItsUse(String sentence, String form, MorphFeatures.Flag flag) {
        assertThat(word(sentence, form).morph().flags()).contains(flag);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Die", "wird", "nicht"})
    void anArticleAnAuxiliaryAndANegationNeedNoRule(String form) {
        assertThat(word("Die Tür wird nicht geöffnet.", form).isFeature()).isTrue();
    }
}
