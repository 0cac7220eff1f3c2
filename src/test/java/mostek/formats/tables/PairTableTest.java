package mostek.formats.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mostek.corpus.Languages;
import mostek.formats.InputException;
import mostek.formats.ReadOptions;
import mostek.project.exchange.PairFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PairTableTest {
    private static final String ONE = "Öffnen Sie die Tür, bitte.";
    private static final String TWO = "Otwórz drzwi, proszę.";
    private static final String PO =
            "msgid \"\"\nmsgstr \"Language: %s\\n\"\n\n#, fuzzy\nmsgid \"a\"\nmsgstr \"b\"\n\nmsgctxt \"c\"\nmsgid \"\"\n\"_Open the <b>door</b>\"\nmsgstr \"%s\"\n\n#~ msgid \"x\"\n#~ msgstr \"y\"\n";

    @TempDir
    Path temp;

    private final List<String> warnings = new ArrayList<>();

    private List<String> read(byte[]... contents) throws IOException {
        List<Path> files = new ArrayList<>();
        for (byte[] content : contents) {
            files.add(Files.write(temp.resolve("file " + files.size()), content));
        }
        List<String> pairs = new ArrayList<>();
        new PairFiles(files, ReadOptions.DETECT)
                .read(
                        Languages.GERMAN_POLISH,
                        warnings::add,
                        each -> pairs.add(each.pair().source().text() + "="
                                + each.pair().target().text()));
        return pairs;
    }

    private List<String> read(String text) throws IOException {
        return read(text.getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s\t%s",
                "%s ||| %s\n",
                "%s;%s\r\n;\r\n",
                "\"%s\",\"%s\"",
                "sep=;\n%s;%s",
                "%2$s\t%1$s",
                "7\t%s\t\t%s\t2024",
                "Open the door, and you are in.\t%2$s\t%1$s",
                "Meine Liste;;\n;;\nNr;Polnisch (PL);DE-at\n1;%2$s;%1$s",
                "Titel\n\"%s\" , \"%s\"",
                "Source text\tTarget text\tNote\n%s\t%s",
                "<!DOCTYPE tmx SYSTEM 'absent.dtd'><tmx><body><tu><tuv xml:lang='PL-pl'><seg>%2$s</seg></tuv><tuv lang='deu'><seg><bpt>&lt;b></bpt><hi>%1$s</hi><ept>&lt;/b></ept></seg></tuv></tu></body></tmx>",
                "\n<?xml version='1.0'?><xliff><file source-language='de_DE' target-language='pl'><trans-unit id='1'><source><g>%s</g><x/></source><target>%s</target><alt-trans><target>x</target></alt-trans></trans-unit></file></xliff>",
                "<xliff srcLang='pl' trgLang='de'><file><unit id='1'><segment><source>%2$s</source><target><pc>%1$s</pc></target></segment></unit></file></xliff>",
                "msgid \"%s\"\nmsgstr \"%s\""
            })
    void everyOrdinaryFormGivesTheSamePairInEveryEncoding(String form) throws IOException {
        for (String encoding : List.of("UTF-8", "UTF-16", "windows-1250", "ISO-8859-2")) {
            assertThat(read(form.formatted(ONE, TWO).getBytes(encoding)))
                    .as(encoding)
                    .containsExactly(ONE + "=" + TWO);
        }
        assertThat(read("\uFEFF" + form.formatted("O\u0308ff\u00ADnen  Sie\u200B die Tür, bitte.", TWO)))
                .containsExactly(ONE + "=" + TWO);
    }

    @Test
    void twoLocalisationFilesAreJoinedOnTheirKeys() throws IOException {
        assertThat(read(
                        PO.formatted("pl", "Otwórz <b>_drzwi</b>").getBytes(UTF_8),
                        PO.formatted("de_DE", "<b>Tür</b> ö_ffnen").getBytes(UTF_8)))
                .containsExactly("Tür öffnen=Otwórz drzwi");
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("line 5: the entry is fuzzy"));
        assertThatThrownBy(() -> read(PO.formatted("pl", "Otwórz")))
                .hasMessageContaining("has no German text")
                .hasMessageContaining("Give the other language's file");
    }

    @Test
    void aFaultyRecordAmongManyCostsOnlyItself() throws IOException {
        String good = "\"Ja, gut\";Tak\n".repeat(1000);

        assertThat(read(good + "\"offen;otwarte;x\nallein\n;puste\n" + good))
                .hasSize(2000)
                .containsOnly("Ja, gut=Tak");
        assertThat(warnings)
                .map(warning -> warning.replaceFirst(".*, line (\\d+):.*", "$1"))
                .containsExactly("1001", "1002", "1003");
    }

    @Test
    void quotationMarksBetweenTabsAreTextUnlessASpreadsheetWroteThem() throws IOException {
        assertThat(read("\"Ja\"\t\"Tak\"\n\"Datei\" wählen\tWybierz \"Plik\"\n\"Nein\" sagen\tMów \"nie\""))
                .startsWith("\"Ja\"=\"Tak\"");
        assertThat(read("\"\"\"Datei\"\"\nwählen\"\tPlik\nJa\tTak")).containsExactly("\"Datei\" wählen=Plik", "Ja=Tak");
    }

    @Test
    void numbersUnderTheTitleOfALanguageAreItsText() throws IOException {
        assertThat(read("de\tpl\n10\tdziesięć\n20\tdwadzieścia")).containsExactly("10=dziesięć", "20=dwadzieścia");
    }

    @Test
    void whatIsAmbiguousNamesTheOptionThatSettlesIt() {
        assertThatThrownBy(() -> read("aa\tbb\tcc")).hasMessageContaining("--columns 1,2");
        assertThatThrownBy(() -> read("1\tDie Düse ist heiß.\n2\tDer Lüfter steht."))
                .hasMessageContaining("line 1: beside the text there are only numbers")
                .hasMessageContaining("--columns");
        assertThatThrownBy(() -> read("Ja, das ist gut.\nNein, das ist es nicht."))
                .hasMessageContaining("line 1: there is no tab")
                .hasMessageContaining("--separator");
    }

    @Test
    void anExternalEntityIsNeverLoaded() throws IOException {
        Path secret = Files.writeString(temp.resolve("secret"), "hidden");

        assertThatThrownBy(() -> read("<!DOCTYPE tmx [<!ENTITY e SYSTEM '" + secret.toUri()
                        + "'>]><tmx><tu><tuv lang='de'><seg>&e;</seg></tuv></tu></tmx>"))
                .isInstanceOf(InputException.class)
                .hasMessageNotContaining("hidden");
    }

    @Test
    void xmlOfAnyLengthMayBeOneLine() throws IOException {
        assertThat(read("<tmx><body>"
                        + "<tu><tuv lang='de'><seg>Tür</seg></tuv><tuv lang='pl'><seg>drzwi</seg></tuv></tu>"
                                .repeat(15_000)
                        + "</body></tmx>"))
                .hasSize(15_000)
                .containsOnly("Tür=drzwi");
    }

    private static byte[] workbook(String cells, int padding) throws IOException {
        String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : Map.of(
                            "[Content_Types].xml",
                            "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                            "xl/workbook.xml",
                            "<workbook xmlns:r='" + relations
                                    + "'><sheets><sheet name='A' sheetId='1' r:id='r1'/></sheets></workbook>",
                            "xl/_rels/workbook.xml.rels",
                            "<Relationships><Relationship Id='r1' Target='worksheets/sheet1.xml'/></Relationships>",
                            "xl/worksheets/sheet1.xml",
                            "<worksheet><sheetData><row r='3'>" + cells + "</row></sheetData></worksheet>")
                    .entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
            zip.putNextEntry(new ZipEntry("padding"));
            for (int megabyte = 0; megabyte < padding; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void aWorkbookIsReadUnlessItUnpacksToTooMuch() throws IOException {
        String cells = "<c r='B3' t='inlineStr'><is><t>" + ONE + "</t></is></c><c r='D3' t='inlineStr'><is><t>" + TWO
                + "</t></is></c>";

        assertThat(read(workbook(cells, 0))).containsExactly(ONE + "=" + TWO);
        assertThatThrownBy(() -> read(workbook(cells, 101))).hasMessageContaining("unpacks to over 100 MB");
    }

    @Test
    void aShortDateIsTheComputersOwn() {
        Locale before = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
        try {
            assertThat(PairTable.read(
                                    Path.of("src/test/resources/faults/xlsx-short-date.xlsx"),
                                    Languages.GERMAN_POLISH,
                                    warning -> {})
                            .get(0)
                            .columns())
                    .containsEntry("Datum", "04.03.2026");
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, before);
        }
    }
}
