package mostek.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import mostek.translate.line.InputLine;
import org.junit.jupiter.api.Test;

class LineTranslatorTest {
    private static List<Integer> segmentSizes(String line) {
        return TestTranslators.BARE.segmentsOf(TestTranslators.BARE.read(line)).stream()
                .map(InputLine::size)
                .toList();
    }

    @Test
    void aLineOfOverEightyWordsIsSplitAtSentencesThenAtCommasThenAnywhere() {
        assertThat(segmentSizes("Die Lampe blinkt. ".repeat(20))).containsExactly(80);
        assertThat(segmentSizes("Die Lampe blinkt. ".repeat(21))).hasSize(21).containsOnly(4);
        assertThat(segmentSizes("rote Lampe, ".repeat(30))).containsExactly(78, 12);
        assertThat(segmentSizes("rote Lampe ".repeat(45))).containsExactly(80, 10);
    }

    @Test
    void eachSegmentOfALongLineKeepsItsMarkupAndCapitals() {
        String german = "<b>Öffnen Sie die Tür.</b> Prüfen Sie die <i>rote</i> LAMPE. ".repeat(8);
        String polish = "<b>Otwórz drzwi.</b> Sprawdź <i>czerwoną</i> LAMPĘ. ".repeat(8);

        assertThat(TestTranslators.translate(TestTranslators.BARE, german.strip()))
                .isEqualTo(polish.strip());
    }

    @Test
    void aWarningStaysAtItsWordWhenSegmentsWithMarkupAreJoined() {
        // A restored tag shares the index of the word beside it.
        Translation segment = new Translation(
                List.of(
                        new Translation.Written("<b>", false, false, 0),
                        new Translation.Written("Otwórz", false, false, 0),
                        new Translation.Written("</b>", false, false, 0),
                        new Translation.Written("drzwi", true, false, 1)),
                0,
                false,
                Map.of(),
                List.of(new AdequacyWarning(AdequacyWarning.Kind.LOST, "rote", 1)));

        Translation joined = Translation.joined(List.of(segment, segment));

        assertThat(joined.words())
                .filteredOn(word -> !joined.warningsAt(word).isEmpty())
                .extracting(Translation.Written::text)
                .containsExactly("drzwi", "drzwi");
    }
}
