package mostek.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import mostek.corpus.Languages;
import mostek.formats.TextLines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalisationFilesTest {
    private static List<String> pairsIn(String text) {
        return PairTable.read(TextLines.of("input", text), Languages.GERMAN_POLISH, warning -> {}).stream()
                .map(pair -> pair.source() + "=" + pair.target())
                .toList();
    }

    @Test
    void exportedXliffReadsBackAndMarksWhatNobodyHasConfirmed() throws IOException {
        StringWriter out = new StringWriter();
        Xliff.write(
                out,
                "Haus & Hof.docx",
                Languages.GERMAN_POLISH,
                List.of(
                        new PairTable.RawPair("Druck < 4 bar", "Ciśnienie < 4 bar", 1),
                        new PairTable.RawPair("Ventil\fzu", "Zawór zamknięty", 3)),
                pair -> pair.line() == 1);

        assertThat(pairsIn(out.toString()))
                .containsExactly("Druck < 4 bar=Ciśnienie < 4 bar", "Ventil zu=Zawór zamknięty");
        assertThat(out.toString())
                .containsSubsequence(
                        "original=\"Haus &amp; Hof.docx\"",
                        "<trans-unit id=\"1\">",
                        "<target state=\"translated\">",
                        "<trans-unit id=\"3\">",
                        "<target state=\"needs-review-translation\">");
    }

    /** "[1" and "]" enclose segment 1. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '\0', textBlock = """
            <target>[2Zawór.] [1Pompa.]</target> => Pumpe.=Pompa.|Ventil.=Zawór.
            <target>Pompa i zawór.</target> => Pumpe. Ventil.=Pompa i zawór.
            <target>[1Pumpe.] [2Zawór.]</target><seg id="1" conf="Draft"/><seg id="2" conf="Draft"/> => Ventil.=Zawór.
            <target>[1Pompa.] [2Kran.]</target><seg id="2" conf="RejectedTranslation"/> => Pumpe.=Pompa.
            <target state-qualifier="rejected-inaccurate">Kran.</target> => none
            <note/> => none
            """)
    void aUnitOfXliffGivesItsTranslatedSegments(String target, String pairs) {
        String unit = "<source>Pumpe. Ventil.</source><seg-source>[1Pumpe.] [2Ventil.]</seg-source>" + target;

        assertThat(pairsIn("<xliff><file source-language='de' target-language='pl'><trans-unit>"
                        + unit.replaceAll("\\[(\\d)", "<mrk mtype='seg' mid='$1'>")
                                .replace("]", "</mrk>")
                        + "</trans-unit><trans-unit><source>Hilfe</source><target>Pomoc</target></trans-unit>"
                        + "</file></xliff>"))
                .containsExactly((pairs + "|Hilfe=Pomoc").replace("none|", "").split("\\|"));
    }

    @Test
    void anEmptyMessageWithAContextIsNoHeader() {
        assertThat(pairsIn("""
                msgid ""
                msgstr "Language: pl\\nX-Source-Language: de\\n"

                msgctxt "suffix"
                msgid ""
                msgstr ""

                msgid "Pumpe"
                msgstr "Pompa"
                """)).containsExactly("Pumpe=Pompa");
    }
}
