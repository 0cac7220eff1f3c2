package mostek.project.remedies;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import mostek.translate.TestTranslators;
import mostek.translate.comparison.AlignedTranslation;
import mostek.translate.decoder.FullTranslator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordEditsTest {
    private static final FullTranslator TRANSLATOR = TestTranslators.obeying(
            TestTranslators.BARE, "Klappe → klapa; Techniker → technik; Schrank → szafa; Akku → akumulator");
    private static final String OPEN = "Öffnen Sie die rote Klappe.";

    /** The edits of the Polish word with this form. */
    private static WordEdits editsOf(String german, String form) {
        List<String> forms =
                TRANSLATOR.aligned(TRANSLATOR.decode(TRANSLATOR.read(german))).forms();
        assertThat(forms).map(each -> each.toLowerCase(Locale.ROOT)).contains(form);
        int position = IntStream.range(0, forms.size())
                .filter(at -> forms.get(at).equalsIgnoreCase(form))
                .findFirst()
                .orElseThrow();
        return WordEdits.of(TRANSLATOR, german, position).orElseThrow();
    }

    private static List<String> table(WordEdits edits) {
        return edits.forms().stream()
                .map(row -> row.cells().stream()
                        .map(cell -> cell.stream().map(WordEdits.Choice::text).collect(joining("/")))
                        .collect(joining(" ")))
                .toList();
    }

    private static String text(AlignedTranslation translation) {
        return String.join(" ", translation.forms()).toLowerCase(Locale.ROOT);
    }

    @Test
    void aNounAndItsAdjectiveBothOfferTheNounsDeclension() {
        assertThat(table(editsOf(OPEN, "klapę")))
                .contains(
                        "klapa klapy", "klapy klap", "klapie klapom", "klapę klapy", "klapą klapami", "klapie klapach")
                .isEqualTo(table(editsOf(OPEN, "czerwoną")));
    }

    @Test
    void aVerbOffersBothAspectsInTheFormsThatItCanTakeThere() {
        assertThat(table(editsOf(OPEN, "otwórz"))).containsExactly("otwórz otwieraj", "otworzyć otwierać");
        assertThat(table(editsOf("Der Techniker hat die Klappe geöffnet.", "otworzył")))
                .containsExactly("otworzył otwierał");
        assertThat(table(editsOf("Der Techniker öffnet die Klappe.", "otwiera")))
                .isEmpty();
    }

    @Test
    void aWordIsNamedByTheDictionaryFormsOfBothSides() {
        WordEdits noun = editsOf("Öffnen Sie die Klappen.", "klapy");

        assertThat(noun.headword() + " " + noun.translation()).isEqualTo("Klappe klapa");
        assertThat(noun.isVerb()).isFalse();
        assertThat(editsOf(OPEN, "otwórz").isVerb()).isTrue();
    }

    @Test
    void eachPrepositionComesWithTheCaseThatItGoverns() {
        List<WordEdits.Choice> choices =
                editsOf("Der Akku liegt in dem Schrank.", "szafie").prepositions();

        assertThat(choices)
                .map(WordEdits.Choice::text)
                .contains("do szafy", "na szafie", "na szafę", "z szafą", "szafą")
                .doesNotContain("do szafie");
        assertThat(choices)
                .filteredOn(choice -> choice.text().equals("na szafie"))
                .map(choice -> text(choice.wanted()))
                .containsExactly("akumulator leży na szafie .");
        assertThat(editsOf(OPEN, "otwórz").prepositions()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        czerwoną | 2 | otwórz klapę czerwoną .
        klapę    | 0 | czerwoną klapę otwórz .
        klapę    | 1 | otwórz klapę czerwoną .
        otwórz   | 2 | czerwoną klapę otwórz .
        """)
    void aDraggedWordTakesItsPhraseAlong(String dragged, int target, String expected) {
        assertThat(editsOf(OPEN, dragged).droppedOn(target))
                .map(WordEditsTest::text)
                .contains(expected);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 3, 4})
    void punctuationAndPositionsOutsideTheSentenceHaveNoEdits(int position) {
        assertThat(WordEdits.of(TRANSLATOR, OPEN, position)).isEmpty();
    }
}
