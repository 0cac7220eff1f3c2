package mostek.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import mostek.formats.InputException;
import mostek.formats.ReadOptions;
import mostek.formats.dictionaries.DictionaryFile;
import mostek.project.exchange.PairFiles;
import mostek.project.exchange.PairSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as other programs write them. Those in {@code faults} are model-written, after public bug reports and the formats' specifications. */
class AwkwardFilesTest extends CommandTestBase {
    private static final Path FAULTS = Path.of("src/test/resources/faults");
    private static final String HOUSE = "Das Haus ist groß. = Dom jest duży.";
    private static final String TWO = HOUSE + " / Der Hund ist nicht da. = Psa nie ma.";
    private static final String TWO_LINES = "Das Haus ist groß.\tDom jest duży.\nDer Hund ist nicht da.\tPsa nie ma.\n";

    private final List<String> warnings = new ArrayList<>();

    private String pairsOf(PairSource source) {
        StringJoiner pairs = new StringJoiner(" / ");
        source.read(
                Languages.GERMAN_POLISH,
                warnings::add,
                each -> pairs.add(each.pair().source().text() + " = "
                        + each.pair().target().text()));
        return pairs.toString();
    }

    private String pairsOf(Path file) {
        return pairsOf(new PairFiles(List.of(file), ReadOptions.DETECT));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '¦', textBlock = """
        csv-language-code-columns.csv | 0 | TWO
        tsv-id-columns-titled-by-language.tsv | 0 | TWO
        csv-header-imported-as-pair.csv | 0 | TWO
        pairs-as-json-lines.jsonl | 0 | TWO
        pairs.ods | 0 | TWO
        xlsx-hidden-first-sheet.xlsx | 0 | TWO
        xlsx-untranslated-rows.xlsx | 2 | TWO
        xlsx-carriage-return-escape.xlsx | 0 | TWO / Erste Zeile zweite Zeile = Pierwszy wiersz drugi wiersz
        xlsx-iso-date-cell.xlsx | 0 | HOUSE
        xliff-tracked-deletion.sdlxliff | 0 | HOUSE
        xliff-partly-translated-segments.sdlxliff | 2 | HOUSE
        xliff2-state-initial.xlf | 1 | HOUSE
        xliff-same-language-both-sides.xlf | 0 | HOUSE
        xliff-variables-dropped.xlf | 0 | Sie haben {{n}} Nachrichten von %s. = Masz {{n}} wiadomości od %s.
        tmx-long-opening-comment.tmx | 0 | HOUSE
        tmx-control-character-reference.tmx | 0 | HOUSE / Die E-Mail ist da. = E-mail jest tutaj.
        tmx-escaped-formatting-tags.tmx | 0 | Klicken Sie auf Speichern. = Kliknij Zapisz.
        tmx-tab-and-break-codes-join-words.tmx | 0 | Warnung Das Gerät ist heiß. = Uwaga Urządzenie jest gorące. / Erste Zeile zweite Zeile = Pierwszy wiersz drugi wiersz \
        / Der Deckel ist offen. = Pokrywa jest otwarta. / Erste Seite zweite Seite = Pierwsza strona druga strona
        po-underscore-and-ampersand-deleted.po | 0 | Die Datei %(file_name)s fehlt. = Brak pliku %(file_name)s. \
        / Hallo {user_name}, wie geht es? = Cześć {user_name}, jak się masz? / Die Abteilung F&E ist zu. = Dział B&R jest zamknięty.
        po-paragraph-tags-join-words.po | 0 | Erster Absatz Zweiter Absatz = Pierwszy akapit Drugi akapit
        po-octal-and-hex-escapes.po | 0 | Die Tür ist groß. = Drzwi są duże.
        po-unicode-line-separator.po | 0 | Warte bitte = Czekaj proszę / Erste Zeile = Pierwszy wiersz / Haus = dom
        csv-backslash-escaped-quotes.csv | 0 | Er sagte "Ja", dann ging er. = Powiedział "tak", potem wyszedł. / HOUSE \
        / Er sagte "Nein". = Powiedział "nie". / Der Hund ist da. = Pies jest. / Die Katze ist da. = Kot jest.
        """)
    void aFileGivesItsPairs(String name, int warned, String pairs) {
        assertThat(pairsOf(FAULTS.resolve(name)))
                .isEqualTo(pairs.replace("TWO", TWO).replace("HOUSE", HOUSE));
        assertThat(warnings).hasSize(warned);
    }

    @Test
    void aCellIsWhatItShows() {
        assertThat(pairsOf(FAULTS.resolve("xlsx-date-cell.xlsx")))
                .matches(".* / 3\\. \\p{L}+ = 3 maja / \\p{Lu}+ = prawda / 50 ?% = połowa");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Quellsprache;Zielsprache;Ausgangstext;Zieltext\nDeutsch;Polnisch;@1;@2\nDeutsch;Polnisch;@3;@4",
                "de\tpl\t@1\t@2\nde\tpl\t@3\t@4",
                "de_comment,de,pl_comment,pl\nDas ist eine Notiz,@1,To jest uwaga,@2\nDas auch,@3,To też,@4",
                "key\tKommentar\tsrcText\ttgtText\nmenu.file\tNoch zu prüfen\t@1\t@2\nmenu.dog\tDas ist gut\t@3\t@4",
                "msg_1\t@1\t@2\tnoch prüfen\nmsg_2\t@3\t@4\t",
                "source,de,pl\nWikipedia,@1,@2\nTatoeba,@3,@4",
                "text_a\ttext_b\n@1\t@2\n@3\t@4",
                "Nr.;Alt;Neu\n1;@1;@2\n2;@3;@4",
                "{\"id\": 1, \"translation\": {\"pl\": \"@2\", \"de\": \"@1\"}}\n\n{\"id\": 2, \"translation\": {\"de\": \"@3\", \"pl\": \"@4\"}}",
                "[\n {\"source\": \"@1\",\n \"target\": \"@2\"},\n {\"source\": \"@3\", \"target\": \"@4\"}\n]",
                "{\"version\": 1, \"rows\": [[\"@1\", \"@2\"], [\"@3\", \"@4\"]]}",
                "// pairs\n[\"@1\", \"@2\"]\n[\"@3\", \"@4\"]",
                "@1\t@2\nDie Katze frisst.\t#N/A\n@3\t@4",
                "@1\t@2\r@3\t@4\n"
            })
    void theColumnsOfSentencesAreFound(String table) throws IOException {
        assertThat(pairsOf(file(
                        "table",
                        table.replace("@1", "Das Haus ist groß.")
                                .replace("@2", "Dom jest duży.")
                                .replace("@3", "Der Hund ist nicht da.")
                                .replace("@4", "Psa nie ma."))))
                .isEqualTo(TWO);
    }

    @Test
    void theColumnsAreNamedOrAskedFor() throws IOException {
        assertThat(run("import", project(), FAULTS.resolve("csv-language-code-columns.csv"))
                        .err())
                .contains("columns 3 “source_text” and 4 “target_text”")
                .doesNotContain("warning");
        assertThat(run(
                                "import",
                                project(),
                                file(
                                        "two.csv",
                                        "de,pl_old,pl_new\nDas Haus ist groß.,Dom jest wielki.,Dom jest duży.\n"))
                        .err())
                .contains("not clear", "3 “pl_new”", "--columns");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        _Datei | _Plik | Datei = Plik
        Be_enden | Za_kończ | Beenden = Zakończ
        &Suchen && Ersetzen | &Znajdź i zamień | Suchen & Ersetzen = Znajdź i zamień
        ~Drucken | Drukuj | Drucken = Drukuj
        _OK | _OK | OK = OK
        Datei ö_ffnen | _Otwórz plik | Datei öffnen = Otwórz plik
        Setze cdable_vars | Ustaw cdable_vars | Setze cdable_vars = Ustaw cdable_vars
        Gib datei_name an | Podaj nazwa_pliku | Gib datei_name an = Podaj nazwa_pliku
        Ruft _exit auf | Wywołuje _exit | Ruft _exit auf = Wywołuje _exit
        Ein&nbsp;Haus | AT&T | Ein&nbsp;Haus = AT&T
        """)
    void anAcceleratorIsRemovedOnlyWhereItIsOne(String original, String translation, String pair) throws IOException {
        assertThat(pairsOf(file(
                        "a.po",
                        "msgid \"\"\nmsgstr \"Language: pl\\nX-Source-Language: de\\n\"\n\nmsgid \"" + original
                                + "\"\nmsgstr \"" + translation + "\"\n")))
                .isEqualTo(pair);
    }

    @Test
    void xliffInheritsTranslateAndKeepsWordsApart() throws IOException {
        assertThat(pairsOf(file("a.xlf", """
            <xliff version="2.0" srcLang="de" trgLang="pl"><file><group translate="no">
            <unit id="1"><segment><source>Nie</source><target>Nigdy</target></segment></unit>
            <unit id="2" translate="yes"><originalData><data id="d">%d</data></originalData>
              <segment><source>Noch <ph id="1" dataRef="d"/> Tage<ph id="2"/>übrig.</source><target>Zostało <ph id="1" dataRef="d"/> dni.</target></segment></unit>
            </group><unit id="3"><segment><source><pc id="1">D</pc>rücken Sie <ph id="ok"/>.</source><target>Naciśnij <ph id="ok"/>.</target></segment></unit>
            </file></xliff>""")))
                .isEqualTo("Noch %d Tage übrig. = Zostało %d dni. / Drücken Sie {ok}. = Naciśnij {ok}.");
    }

    private Path zip(String... namesAndTexts) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(temp.resolve("a.zip")))) {
            for (int at = 0; at < namesAndTexts.length; at += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[at]));
                zip.write(namesAndTexts[at + 1].getBytes(UTF_8));
            }
        }
        return temp.resolve("a.zip");
    }

    private Path gzip(String text, int times) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(temp.resolve("a.gz")))) {
            for (int copy = 0; copy < times; copy++) {
                out.write(text.getBytes(UTF_8));
            }
        }
        return temp.resolve("a.gz");
    }

    @Test
    void packedFilesAreRead() throws IOException {
        assertThat(pairsOf(gzip(TWO_LINES, 1))).isEqualTo(TWO);
        assertThat(pairsOf(zip("x/pairs.tsv", TWO_LINES, "__MACOSX/x/._pairs.tsv", "\0")))
                .isEqualTo(TWO);
        assertThat(pairsOf(zip(
                        "README",
                        "Notes",
                        "a.pl",
                        "Dom jest duży.\nPsa nie ma.\n",
                        "a.de",
                        "Das Haus ist groß.\nDer Hund ist nicht da.\n")))
                .isEqualTo(TWO);
        assertThatThrownBy(() -> pairsOf(zip("a.de", "Eins\nZwei\n", "a.pl", "Jeden\n")))
                .hasMessageContaining("a.zip/a.de, line 2");
        assertThatThrownBy(() -> pairsOf(gzip("a\n".repeat(1 << 19), 101))).hasMessageContaining("over 100 MB");
        Path cut = Files.write(temp.resolve("cut.gz"), Arrays.copyOf(Files.readAllBytes(gzip(TWO_LINES, 1)), 30));
        assertThatThrownBy(() -> pairsOf(cut)).hasMessageContaining("cut short");
    }

    @Test
    void whatIsRefusedIsNamed() throws IOException {
        byte[] office = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
        Path locked = Files.write(temp.resolve("locked"), office);
        Files.writeString(locked, "EncryptedPackage", StandardCharsets.UTF_16LE, StandardOpenOption.APPEND);
        Map.of(
                        Files.write(temp.resolve("old"), office),
                        "an xls file",
                        locked,
                        "password",
                        file("paper", "%PDF-1.7\n"),
                        "a PDF document",
                        zip("word/document.xml", "<a/>"),
                        "docx",
                        FAULTS.resolve("conllu-given-as-pairs.conllu"),
                        "CoNLL-U",
                        FAULTS.resolve("penn-square-bracket-escapes.mrg"),
                        "Penn",
                        file("broken", "{\"de\": \"Haus\", \"pl\": \"dom\"}\n{\"de\": \"Hund\n"),
                        "line 2: this is not valid JSON")
                .forEach((file, named) -> assertThatThrownBy(() -> pairsOf(file))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(named));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        one-sentence.de | conllu-correct-space-after.conllu | csv | "Jestem tu ja"
        one-sentence.de | conllu-plus-column-order.conllu | penn | (S (AUX Jestem) (PP (ADP w) (NP (NOUN domu))))
        one-sentence.de | penn-square-bracket-escapes.mrg | target | Naciśnij [ Enter ]
        one-sentence.de | penn-bracket-inside-word.mrg | target | Widzę student(ka) .
        stray-carriage-return.de | stray-carriage-return.pl | csv | "Die Katze frisst.","Kot je."
        text-starting-with-bracket.de | text-starting-with-bracket.pl | csv | "(EU 2016/679)","(UE 2016/679)"
        """)
    void parallelFilesKeepTheirWords(String source, String target, String format, String part) {
        run("import", project(), "--source", FAULTS.resolve(source), "--target", FAULTS.resolve(target));
        assertThat(export(format)).contains(part);
    }

    @Test
    void noLinkShiftsUnnoticed() throws IOException {
        assertThat(importFiles(
                                "das \u200B Haus ist groß .\nz.\u00A0B. hier\n",
                                "dom jest duży\nnp. tu\n",
                                "2-0 3-1 4-2\n0-0\n")
                        .err())
                .contains("de.txt, line 1: a word that nobody can see", "de.txt, line 2: an unusual space");
        assertThat(export("source")).startsWith("das Haus ist groß .\n");
        assertThat(export("pharaoh")).startsWith("1-0 2-1 3-2\n");
    }

    @Test
    void aDictionaryLosesItsCommentsAndRemarks() {
        assertThat(DictionaryFile.read(
                        FAULTS.resolve("dictionary-with-comment-header.txt"), Languages.GERMAN_POLISH, warnings::add))
                .containsExactly(
                        new DictionaryEntry("Haus", "dom"),
                        new DictionaryEntry("Hund", "pies"),
                        new DictionaryEntry("öffnen", "otwierać"));
    }
}
