package mostek.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mostek.corpus.Sentence;
import mostek.formats.TokenizedText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenizerTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Taste „OK“, dann (kurz) warten. | Taste „ OK “ , dann ( kurz ) warten .",
                "z.B. 3,5 mm USB-Kabel...        | z.B. 3,5 mm USB-Kabel ...",
                "schon getrennt , so .           | schon getrennt , so ."
            })
    void punctuationComesOffAndTheTextCanBeRestored(String text, String tokens) {
        Sentence sentence = Tokenizer.tokenize(TokenizedText.split(text), "z.B."::equals);

        assertThat(TokenizedText.format(sentence)).isEqualTo(tokens);
        assertThat(sentence.text()).isEqualTo(text);
    }

    @Test
    void straightQuotesOpenAndCloseInTurn() {
        assertThat(Spacing.spacesBefore(List.of("plik", "\"", "A", "\"", "i", "(", "B", ")", ".")))
                .containsExactly(false, true, false, false, true, true, false, false, false);
    }
}
