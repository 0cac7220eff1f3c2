package mostek.documents.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pages are given as pictures in text: a character is 5 points wide, a line 12 points high, and the font size is 10. */
class PdfLayoutTest {
    private static final Pattern WORD = Pattern.compile("([^ ·\\n]+)(·?)");

    /** A "·" is a space that the file draws, and a blank is only a gap. */
    private static PdfLine word(MatchResult word, int page, int row, int indent) {
        float left = 5f * (indent + word.start());
        float width = 5f * word.group(1).length();
        boolean hasSpace = !word.group(2).isEmpty();
        return new PdfLine(
                word.group(1), page, left, left + width, 300 + 12f * row, 0.5f, 10, width, Set.of("Serif"), hasSpace);
    }

    /** The words of a block whose first line is at a row and a column of the page, line by line. */
    private static List<PdfLine> block(int page, int row, int column, String text) {
        List<String> lines = text.lines().toList();
        return IntStream.range(0, lines.size())
                .boxed()
                .flatMap(at -> WORD.matcher(lines.get(at)).results().map(found -> word(found, page, row + at, column)))
                .toList();
    }

    /** The blocks are drawn in the order given. */
    private static List<String> paragraphsOf(List<List<PdfLine>> blocks) {
        return PdfLayout.paragraphsOf(blocks.stream()
                .flatMap(words -> PdfCells.linesOf(words).stream())
                .toList());
    }

    /** "¶" starts a new row of the page, and "|" parts the lines in the result. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '\0', textBlock = """
            Druck·der·Pumpe          4·bar => Druck der Pumpe|4 bar
            Druck der Pumpe          4 bar => Druck der Pumpe|4 bar
            Die·    Pumpe·    läuft·    leise. => Die Pumpe läuft leise.
            Die     Pumpe     läuft     leise. => Die Pumpe läuft leise.
            1.       Pumpe·ganz·öffnen => 1. Pumpe ganz öffnen
            Druck·in·bar     vier¶Länge·des·Kabels zehn·Meter => Druck in bar|vier|Länge des Kabels|zehn Meter
            """)
    void aGapSeparatesCellsUnlessItIsAStretchedSpace(String page, String lines) {
        assertThat(PdfCells.linesOf(block(1, 0, 0, page.replace('¶', '\n'))))
                .map(PdfLine::text)
                .containsExactly(lines.split("\\|"));
    }

    @Test
    void aParagraphRunsOnOverAPageBreakAndEndsAtAGap() {
        assertThat(paragraphsOf(List.of(
                        block(1, 0, 0, "Stellen Sie die Pumpe auf einen\nfesten Boden, und öffnen Sie das"),
                        block(2, 0, 0, "Ventil.\n\nDer Schlauch liegt bei."))))
                .containsExactly(
                        "Stellen Sie die Pumpe auf einen festen Boden, und öffnen Sie das Ventil.",
                        "Der Schlauch liegt bei.");
    }

    @Test
    void aTableRowThatAPageBreakCutsIsPutTogetherAgain() {
        assertThat(paragraphsOf(List.of(
                        block(1, 0, 0, "Fehler"),
                        block(1, 0, 25, "Abhilfe"),
                        block(1, 2, 0, "Die Pumpe läuft zu\nlaut."),
                        block(1, 2, 25, "Stellen Sie sie auf\neine Matte."),
                        block(1, 5, 0, "Die Pumpe saugt gar"),
                        block(1, 5, 25, "Füllen Sie Wasser in"),
                        block(2, 0, 0, "nicht an."),
                        block(2, 0, 25, "das Gehäuse."))))
                .containsExactly(
                        "Fehler",
                        "Abhilfe",
                        "Die Pumpe läuft zu laut.",
                        "Stellen Sie sie auf eine Matte.",
                        "Die Pumpe saugt gar nicht an.",
                        "Füllen Sie Wasser in das Gehäuse.");
    }

    @Test
    void aWordThatIsTooLongForItsCellIsJoinedWithNoSpace() {
        assertThat(paragraphsOf(List.of(block(1, 0, 0, """
                Reinigen·Sie·bitte·
                einmal·im·Monat·
                oder·öfter·auch·
                das·
                Rückschlagventilsie
                b.
                """))))
                .containsExactly("Reinigen Sie bitte einmal im Monat oder öfter auch das Rückschlagventilsieb.");
    }

    @Test
    void columnsThatAreDrawnRowByRowAreReadOneAfterTheOtherUnderTheirHeading() {
        assertThat(paragraphsOf(List.of(block(1, 0, 0, """
                So nehmen Sie die neue Gartenpumpe in Betrieb

                Stellen Sie die Pumpe      Stecken Sie danach den
                auf einen festen und       grauen Stecker in eine
                ganz ebenen Boden, der     nahe Steckdose, und
                trocken ist.               warten Sie kurz.
                """))))
                .containsExactly(
                        "So nehmen Sie die neue Gartenpumpe in Betrieb",
                        "Stellen Sie die Pumpe auf einen festen und ganz ebenen Boden, der trocken ist.",
                        "Stecken Sie danach den grauen Stecker in eine nahe Steckdose, und warten Sie kurz.");
    }

    @Test
    void aDottedTableOfContentsIsDropped() {
        assertThat(paragraphsOf(
                        List.of(block(1, 0, 0, "Wartung ............ 12\n\nDie Pumpe braucht keine\nWartung."))))
                .containsExactly("Die Pumpe braucht keine Wartung.");
    }
}
