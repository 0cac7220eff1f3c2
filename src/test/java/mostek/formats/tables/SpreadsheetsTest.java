package mostek.formats.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mostek.formats.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpreadsheetsTest {
    @TempDir
    Path temp;

    private final List<String> warnings = new ArrayList<>();

    private List<List<String>> cellsOf(Path file, Optional<String> sheet) {
        ReadOptions options = new ReadOptions(
                Optional.empty(), Optional.empty(), List.of(), sheet, ReadOptions.LinkOptions.DETECT, false);
        return Grid.read(file, options, warnings::add).rows().stream()
                .map(Grid.Row::cells)
                .toList();
    }

    /** Its one row has "a" and "b", and then the given cells. Style 1 is a date, and the dates count from 1904. */
    private Path workbook(String cells) throws IOException {
        Map<String, String> parts = Map.of(
                "xl/workbook.xml",
                "<workbook><workbookPr date1904='1'/><sheet name='A' r:id='1'/></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<R><Relationship Id='1' Target='/xl/a.xml'/><Relationship Type='x/styles' Target='styles.xml'/>"
                        + "<Relationship Type='x/sharedStrings' Target='strings.xml'/></R>",
                "xl/styles.xml",
                "<S><numFmts><numFmt numFmtId='164' formatCode='yyyy-mm-dd'/></numFmts>"
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></S>",
                "xl/strings.xml",
                "<sst><si><r><t>Pum</t></r><r><t>pe</t></r><rPh><t>ポンプ</t></rPh></si></sst>",
                "xl/a.xml",
                "<worksheet><row><c t='str'><v>a</v></c><c t='str'><v>b</v></c>" + cells + "</row></worksheet>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(temp.resolve("a.xlsx")))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return temp.resolve("a.xlsx");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '\0', textBlock = """
            <c t='s'><v>0</v></c> => a|b|Pumpe
            <c t='s'><v>7</v></c> => a|b|
            <c t='str'><f>A1</f><v>Ventil_x000A_zu</v></c> => a|b|Ventil zu
            <c t='e'><v>#GETTING_DATA</v></c> => a|b|
            <c r='E1'><v>4711</v></c> => a|b|||4711
            <c r='XFD1'><v>1</v></c> => a|b
            <c s='1'><v>1</v></c> => a|b|1904-01-02
            <c s='1' t='d'><v>2031-05-06T00:00:00Z</v></c> => a|b|2031-05-06
            <c s='1'><v>bald</v></c> => a|b|bald
            """)
    void aCellOfXlsxIsWhatExcelShows(String cell, String row) throws IOException {
        assertThat(cellsOf(workbook(cell), Optional.empty())).containsExactly(List.of(row.split("\\|", -1)));
    }

    private Path flatOds() throws IOException {
        return Files.writeString(temp.resolve("a.fods"), """
                <?xml version="1.0"?><office:document>
                <style:style style:name="h"><style:table-properties table:display="false"/></style:style>
                <table:table table:name="Alt" table:style-name="h">
                  <table:table-row><cell table:number-columns-repeated="2"><text:p>alt</text:p></cell></table:table-row>
                </table:table>
                <table:table table:name="Teile">
                  <table:table-row table:number-rows-repeated="2">
                    <cell><office:annotation><text:p>Notiz</text:p></office:annotation>
                      <text:p>Pumpe<text:s/><text:span>aus</text:span></text:p><text:p>und zu</text:p></cell>
                    <cell calcext:value-type="error"><text:p>Err:502</text:p></cell>
                    <cell><text:p>pompa</text:p></cell><cell table:number-columns-repeated="16000"/>
                  </table:table-row>
                  <table:table-row table:number-rows-repeated="1048000"><cell/></table:table-row>
                </table:table>
                <table:table table:name="Mehr">
                  <table:table-row><cell table:number-columns-repeated="2"><text:p>neu</text:p></cell></table:table-row>
                </table:table></office:document>
                """);
    }

    @Test
    void theFirstVisibleSheetIsReadWithoutItsCommentsErrorsAndPadding() throws IOException {
        List<String> row = List.of("Pumpe aus und zu", "", "pompa");

        assertThat(cellsOf(flatOds(), Optional.empty())).containsExactly(row, row);
        assertThat(warnings).singleElement().asString().endsWith("You can choose another (--sheet): Mehr.");
    }

    @Test
    void anySheetCanBeNamed() throws IOException {
        Path file = flatOds();

        assertThat(cellsOf(file, Optional.of("alt"))).containsExactly(List.of("alt", "alt"));
        assertThatThrownBy(() -> cellsOf(file, Optional.of("Rest")))
                .hasMessageContaining("Its sheets are: Alt, Teile, Mehr");
    }
}
