package mostek.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mostek.corpus.Languages;
import mostek.formats.Archive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OfficeDocumentsTest extends DocumentTestBase {
    /** In the XML, "{Pumpe}" is a run of text, "{=PAGE}" a field's instruction, and "{begin}" one of its marks. */
    private static String expanded(String xml) {
        return xml.replaceAll("\\{(begin|separate|end)}", "<w:r><w:fldChar w:fldCharType=\"$1\"/></w:r>")
                .replaceAll("\\{=(.*?)}", "<w:r><w:instrText>$1</w:instrText></w:r>")
                .replaceAll("\\{(.*?)}", "<w:r><w:t>$1</w:t></w:r>");
    }

    private Path docx(String body, Map<String, String> otherParts) throws IOException {
        Map<String, String> parts = new HashMap<>(otherParts);
        parts.put("word/document.xml", "<w:document><w:body>" + expanded(body) + "</w:body></w:document>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(temp.resolve("a.docx")))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return temp.resolve("a.docx");
    }

    private String translatedPart(Path docx, String part) throws IOException {
        try (Archive archive = Archive.open(written(docx, DocumentTestBase::inPolish))) {
            return new String(archive.bytes(part), UTF_8).replace(" xml:space=\"preserve\"", "");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '\0', textBlock = """
            {Pumpe }{begin}{=HYPERLINK "Hilfe"}{separate}{Hilfe}{end} => {Pompa }{begin}{=HYPERLINK "Hilfe"}{separate}{Pomoc}{end}
            {Pumpe }{begin}{=AUTHOR}{separate}{Ventil}{end} => {Pompa }{begin}{=AUTHOR}{separate}{Ventil}{end}
            {Pumpe }<w:fldSimple w:instr="REF a">{Bild}</w:fldSimple> => {Pompa }<w:fldSimple w:instr="REF a">{Rysunek}</w:fldSimple>
            {Pumpe}{begin}{=XE "Pumpe:}{=Ventil"}{end} => {Pompa}{begin}{=XE "Pompa:Zawór"}{=}{end}
            {Pum}<w:proofErr/>{pe} => {Pompa}
            <w:sdt><w:sdtPr><w:listItem w:displayText="Ventil" w:value="Ventil"/></w:sdtPr><w:sdtContent>{Ventil}</w:sdtContent></w:sdt> => <w:sdt><w:sdtPr><w:listItem w:displayText="Zawór" w:value="Ventil"/></w:sdtPr><w:sdtContent>{Zawór}</w:sdtContent></w:sdt>
            {Pumpe und Ventil }<w:r><w:rPr><w:rFonts w:ascii="Consolas"/></w:rPr><w:t>Bild</w:t></w:r> => {Pompa i Zawór }<w:r><w:rPr><w:rFonts w:ascii="Consolas"/></w:rPr><w:t>Bild</w:t></w:r>
            <w:r><w:rPr><w:rFonts w:ascii="Courier"/></w:rPr><w:t>Pumpe</w:t></w:r> => <w:r><w:rPr><w:rFonts w:ascii="Courier"/></w:rPr><w:t>Pompa</w:t></w:r>
            """)
    void aParagraphKeepsItsFieldsControlsAndCode(String paragraph, String expected) throws IOException {
        assertThat(translatedPart(docx("<w:p>" + paragraph + "</w:p>", Map.of()), "word/document.xml"))
                .contains("<w:p>" + expanded(expected) + "</w:p>");
    }

    /** "@" stands for the language. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '\0', textBlock = """
            <w:style/> => <w:docDefaults><w:rPrDefault><w:rPr>@</w:rPr></w:rPrDefault></w:docDefaults><w:style/>
            <w:docDefaults><w:rPrDefault/></w:docDefaults> => <w:rPrDefault><w:rPr>@</w:rPr></w:rPrDefault>
            <w:docDefaults><w:rPrDefault><w:rPr><w:sz/><w:oMath/></w:rPr></w:rPrDefault></w:docDefaults> => <w:sz/>@<w:oMath/>
            <w:docDefaults><w:rPrDefault><w:rPr><w:lang/></w:rPr></w:rPrDefault></w:docDefaults> => <w:rPr>@</w:rPr>
            """)
    void wordWillCheckTheSpellingInPolish(String styles, String expected) throws IOException {
        Path docx = docx("<w:p>{Pumpe}</w:p>", Map.of("word/styles.xml", "<w:styles>" + styles + "</w:styles>"));

        assertThat(translatedPart(docx, "word/styles.xml"))
                .contains(expected.replace("@", "<w:lang w:val=\"pl-PL\"/>"));
    }

    @Test
    void theTitleOfAChartIsTranslatedAndItsDataAreReported() throws IOException {
        String chart = "<c:chartSpace><a:p><a:r><a:rPr b=\"1\"/><a:t>%s</a:t></a:r></a:p>"
                + "<c:strCache><c:v>Ventil</c:v></c:strCache></c:chartSpace>";
        Path docx = docx("<w:p>{Hilfe}</w:p>", Map.of("word/charts/chart1.xml", chart.replace("%s", "Pumpe")));

        assertThat(translatedPart(docx, "word/charts/chart1.xml")).isEqualTo(chart.replace("%s", "Pompa"));
        assertThat(warnings).contains("The data of charts stay as they are: “Ventil”.");
    }

    @Test
    void bothCopiesOfATextBoxAreTranslatedAndOneIsPairedAfterTheBody() throws IOException {
        String box = "<w:txbxContent><w:p>{Ventil}</w:p></w:txbxContent>";
        Path docx = docx(
                "<w:p><w:r><mc:AlternateContent><mc:Choice>" + box + "</mc:Choice><mc:Fallback>" + box
                        + "</mc:Fallback></mc:AlternateContent></w:r></w:p><w:p>{Pumpe}</w:p>",
                Map.of());

        assertThat(translatedPart(docx, "word/document.xml")).contains("Zawór").doesNotContain("Ventil");
        assertThat(DocumentReader.paragraphs(docx, Languages.GERMAN_POLISH, Optional.empty(), any -> {}, any -> {}))
                .containsExactly("Pumpe", "Ventil");
    }
}
