package mostek.language;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import mostek.corpus.Sentence;
import mostek.formats.TokenizedText;
import mostek.language.known.KnownLanguages;
import mostek.language.synthesis.SourceWord;
import mostek.language.text.Spacing;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenizerTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "de | Taste „OK“, dann (kurz) warten.      | Taste „ OK “ , dann ( kurz ) warten .",
                "de | z.B. 3,5 mm USB-Kabel...             | z.B. 3,5 mm USB-Kabel ...",
                "de | Am 3. Mai kamen ca. 10kg.            | Am 3. Mai kamen ca. 10 kg .",
                "de | Drücken Sie 3. Dann warten Sie.      | Drücken Sie 3 . Dann warten Sie .",
                "de | Ein- und Ausgang bei 20°C            | Ein- und Ausgang bei 20 °C",
                "de | Siehe https://example.org/a?b=1.     | Siehe https://example.org/a?b=1 .",
                "de | schon getrennt , so .                | schon getrennt , so .",
                "pl | Dodaj np. plik (m.in. a.txt).        | Dodaj np. plik ( m.in. a.txt ) .",
                "pl | Kabel biało-czerwony, 50% taniej.    | Kabel biało-czerwony , 50 % taniej .",
                "pl | Zrobiłem to w 2020 r.                | Zrobiłem to w 2020 r."
            })
    void wordsComeApartAndTheTextCanBeRestored(String language, String text, String tokens) {
        Sentence sentence = KnownLanguages.of(language).tokenizer().tokenize(text);
        assertThat(TokenizedText.format(sentence)).isEqualTo(tokens);
        assertThat(sentence.text()).isEqualTo(text);
    }

    @Test
    void aNonBreakingSpacePartsWordsButNotTheDigitsOfANumber() {
        String text = "10\u00A0000\u00A0kg  netto";
        Sentence sentence = KnownLanguages.of("de").tokenizer().tokenize(text);
        assertThat(sentence.forms()).containsExactly("10\u00A0000", "kg", "netto");
        assertThat(sentence.text()).isEqualTo(text);
    }

    @Property(tries = 500, seed = "1")
    void anyTextIsRestored(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> pieces = List.of(
                "a", "Ż", "3", "np", "z.B", ".", ",", "-", "„", "\"", "(", ")", " ", " ", "\u00A0", "www.", "mm", "😀",
                "/", "\u0301");
        String text = "x"
                + Stream.generate(() -> pieces.get(random.nextInt(pieces.size())))
                        .limit(20)
                        .collect(joining()) + "!";
        for (String language : List.of("de", "pl", "en")) {
            Sentence sentence = KnownLanguages.of(language).tokenizer().tokenize(text);
            assertThat(sentence.text()).isEqualTo(text);
            assertThat(sentence.forms()).noneMatch(form -> form.isEmpty() || form.contains(" "));
        }
    }

    @Test
    void aParagraphSplitsAtSentenceEndsAndNotAtAbbreviations() {
        assertThat(KnownLanguages.of("de")
                        .tokenizer()
                        .sentences("Nehmen Sie z. B. Nr. 5 vom 3. Mai. „Geht es?“ Ja, usw. Gut"))
                .containsExactly("Nehmen Sie z. B. Nr. 5 vom 3. Mai.", "„Geht es?“", "Ja, usw.", "Gut");
    }

    @Test
    void straightQuotesOpenAndCloseInTurn() {
        assertThat(Spacing.spacesBefore(List.of("plik", "\"", "A", "\"", "i", "(", "B", ")", ".")))
                .containsExactly(false, true, false, false, true, true, false, false, false);
    }

    @Test
    void eachSentenceOfALineToTranslateHasItsOwnTree() {
        Language german = KnownLanguages.of("de");
        List<SourceWord> words =
                german.sourceWords(german.tokenizer().tokenize("Die Lampe blinkt. Der Deckel ist offen."));
        assertThat(words.subList(0, 4)).allMatch(word -> word.head() < 4);
        assertThat(words.subList(4, 9))
                .allMatch(word -> word.head() >= 4 || word.relation().equals("root"));
    }
}
