package mostek.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.Sentence;
import mostek.language.PhraseTrees;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConlluTest {
    private static final String PRINTED = Fixtures.conllu("""
            1-2 Zrobiłem _ _ _ _
            1 Zrobił zrobić VERB 0 root
            2 em być AUX 1 aux:clitic
            2.1 też też PART _ _
            3 10~000 10~000 NUM 4 nummod
            4 kopii kopia NOUN 1 obj SpaceAfter=No
            5 . . PUNCT 1 punct
            """);

    @Test
    void wordsAreSyntacticWordsAndTheWrittenTextIsKept() {
        Sentence sentence = Fixtures.read(PRINTED).get(0).sentence();

        assertThat(sentence.forms()).containsExactly("Zrobił", "em", "10 000", "kopii", ".");
        assertThat(sentence.text()).isEqualTo("Zrobiłem 10 000 kopii.");
        assertThat(sentence.isClitic(1)).isTrue();
        assertThat(sentence.tokens().get(3).lemma()).isEqualTo("kopia");
        assertThat(TokenizedText.format(sentence)).isEqualTo("Zrobił em 10_000 kopii .");
    }

    @Test
    void whatIsWrittenReadsBack() {
        for (Sentence sentence : List.of(Fixtures.read(PRINTED).get(0).sentence(), Fixtures.words("bez drzewa #"))) {
            assertThat(Fixtures.read(ConlluWriter.format(1, sentence)).get(0).sentence())
                    .isEqualTo(sentence);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "2 b b X 7 dep; is not a word of this sentence",
                "2 b b X 2 dep; round in a circle",
                "3 b b X 1 dep; word number 2 is due",
                "2 b b X x dep; is not a word number",
                "2-3 bc _ _ _ _; reaches past the last word"
            })
    void aFaultIsReportedAtItsLine(String row, String cause) {
        assertThatThrownBy(() -> Fixtures.read(Fixtures.conllu("1 a a X 0 root\n" + row)))
                .hasMessageStartingWith("input, line 2: ")
                .hasMessageContaining(cause);
    }

    @Test
    void spacesInPlaceOfTabsAreNotTakenForText() {
        assertThatThrownBy(() -> Fixtures.read("1 kot kot NOUN _ _ 0 root _ _\n"))
                .hasMessageContaining("Separate the columns with tabs");
    }

    @Property(tries = 500, seed = "9")
    void damagedFilesAreReadOrReportedAndNeverCrash(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(
                random.nextBoolean() ? PRINTED : "( (S (N kot) (VP (V śpi) (-NONE- *))))\n(S (N dom))");
        for (int i = 0; i < 3; i++) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), String.valueOf("()\t\n 0123-._#".charAt(random.nextInt(13))));
        }
        try {
            for (SentenceReader.Entry entry : Fixtures.read(text.toString())) {
                entry.tree()
                        .or(() -> PhraseTrees.of(entry.sentence()))
                        .ifPresent(tree -> assertThat(tree.wordCount())
                                .isEqualTo(entry.sentence().size()));
            }
        } catch (InputException reported) {
            assertThat(reported).hasMessageStartingWith("input, line ");
        }
    }

    private static List<String> skippingFaults(byte[] conllu) {
        try (TextLines lines = new TextLines("input", new ByteArrayInputStream(conllu), warning -> {})) {
            return SentenceReader.of(lines, TokenizedText::parse).skippingFaults(warning -> {}).stream()
                    .map(entry -> entry.sentence().text())
                    .toList();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 b b X x root\n2 c c X 1 dep\n3 d d X 1 dep",
                "1 b b X 0 root\n3 c c X 1 dep",
                "1 b b X 2 dep\n2 c c X 1 dep",
                "1 b b X 0 root\n1-2 bc _ _ _ _\n2 c c X 1 dep",
                "1-2 bc _ _ _ _\n1 b b X 0 root"
            })
    void aSkippedSentenceKeepsItsPlaceSoThatLaterPairsDoNotShift(String faulty) {
        String text = Stream.of("1 a a X 0 root", faulty, "1 z z X 0 root")
                .map(rows -> Fixtures.conllu(rows).strip())
                .collect(Collectors.joining("\n\n"));

        assertThat(skippingFaults(text.getBytes(UTF_8))).containsExactly("a", "", "z");
    }

    @ParameterizedTest
    @CsvSource({"# text = Tür, this line is not UTF-8", "# global.columns = ID LEMMA, has no FORM"})
    void aFaultOutsideTheWordsIsNotSkippedAsASentence(String comment, String cause) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes((Fixtures.conllu("1 für für X 0 root").strip() + "\n\n")
                .repeat(200)
                .getBytes(UTF_8));
        file.writeBytes((comment + "\n" + Fixtures.conllu("1 z z X 0 root")).getBytes(ISO_8859_1));

        assertThatThrownBy(() -> skippingFaults(file.toByteArray())).hasMessageContaining(cause);
    }

    @Test
    void anUnusualSpaceIsReadAndWrittenAgain() {
        String misc = "SpacesAfter=\\u00A0";
        Sentence sentence = Fixtures.read(Fixtures.conllu("1 5 5 NUM 2 nummod " + misc + "\n2 kg kg NOUN 0 root"))
                .get(0)
                .sentence();

        assertThat(sentence.text()).isEqualTo("5\u00A0kg");
        assertThat(ConlluWriter.format(1, sentence)).contains(misc);
    }
}
