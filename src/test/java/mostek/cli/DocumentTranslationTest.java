package mostek.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.zip.ZipFile;
import mostek.corpus.Languages;
import mostek.documents.Document;
import mostek.documents.DocumentReader;
import mostek.documents.inline.Passage;
import mostek.project.drafts.DocumentRow;
import mostek.project.drafts.SourceDocument;
import mostek.project.exchange.Sample;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentTranslationTest extends CommandTestBase {
    private static final Path DOCUMENTS = Path.of("src/test/resources/documents");

    private static Path manual;

    @BeforeAll
    static void copySample(@TempDir Path folder) {
        manual = Sample.DEVICE_MANUAL.copyIn(folder);
    }

    private Path translated(Path document) {
        Path output = temp.resolve("pl-" + document.getFileName());
        Result result = run("translate", manual, "--document", document, "--output", output);
        assertThat(result.status()).as(result.err()).isZero();
        return output;
    }

    private String textOf(String name) throws IOException {
        return Files.readString(translated(DOCUMENTS.resolve(name)));
    }

    private static List<String> passages(Path file) {
        return Document.open(file, Languages.GERMAN_POLISH, warning -> {}).passages().stream()
                .map(Passage::text)
                .toList();
    }

    private static String part(Path archive, String name) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "docx, word/document.xml, word/styles.xml, w:val=\"pl-PL\"",
        "odt, content.xml, styles.xml, fo:language=\"pl\""
    })
    void anOfficeDocumentKeepsItsFormAndItsCode(String ending, String body, String styles, String language)
            throws IOException {
        Path german = DOCUMENTS.resolve("printer." + ending);
        Path polish = translated(german);
        assertThat(passages(polish))
                .hasSameSizeAs(passages(german))
                .map(String::strip)
                .contains("Włóż rolkę.", "Pokrywa jest gorąca.")
                .anyMatch(text -> text.startsWith("Otwórz <g1>pokrywę</g1>. Naciśnij <g2>przycisk</g2> <c3>OK</c3>"));
        assertThat(part(polish, body)).contains("das Etikett", "a &lt; b &amp; c");
        assertThat(part(polish, styles)).contains(language);
    }

    @Test
    void markdownAndHtmlKeepTheirLinksNotesAndCode() throws IOException {
        assertThat(textOf("printer.md"))
                .contains(
                        "lang: pl",
                        "Otwórz **pokrywę**. Naciśnij *przycisk* `OK`",
                        "](https://example.org/hilfe \"",
                        "pokrywę.[^1] ",
                        "![Drukarka](bild.png)",
                        "| Przycisk | Funkcja |",
                        "drucke --datei das Etikett\n",
                        "drukującą.\\\n> Poczekaj",
                        "[^1]: Pokrywa jest gorąca.");
        assertThat(textOf("printer.html"))
                .contains(
                        "lang=\"pl\"",
                        "<strong>pokrywę</strong>",
                        "<code>OK</code>",
                        "<sup>1</sup>",
                        "alt=\"Drukarka\"",
                        "das Etikett</code>");
    }

    @Test
    void aCatalogueGetsThreeFormsAndKeepsWhatItHas() throws IOException {
        assertThat(textOf("printer.po"))
                .contains(
                        "nplurals=3",
                        "#: m.c:2\nmsgid \"Öffnen Sie den Deckel.\"\nmsgstr \"Podnieś klapę.\"",
                        "#, fuzzy\nmsgctxt \"menu\"",
                        "”.\\n\"",
                        "#, fuzzy, c-format\nmsgid \"%d Etikett\"",
                        "msgstr[0] \"%d etykieta\"\nmsgstr[1] \"%d etykiety\"\nmsgstr[2] \"%d etykiet\"\n",
                        "#~ msgstr \"Stare\"");
        Properties properties = new Properties();
        properties.load(new StringReader(textOf("printer.properties")));
        assertThat(properties).containsEntry("open", "Otwórz pokrywę.").containsEntry("url", "https://example.org");
    }

    @Test
    void xliffKeepsItsTranslationsAndMarksOurs() throws IOException {
        assertThat(textOf("printer-1.2.xlf"))
                .contains(
                        "target-language=\"pl\"",
                        "Naciśnij <g id=\"1\" ctype=\"bold\">przycisk</g> <x id=\"2\"/>.",
                        "<target state=\"final\">Podnieś klapę.",
                        "<target state=\"needs-review-translation\">Zamknij pokrywę.",
                        "Podnieś klapę.</mrk> <mrk mtype=\"seg\" mid=\"2\">Naciśnij przycisk.")
                .doesNotContain("Drukarka");
        assertThat(textOf("printer-2.0.xlf"))
                .contains(
                        "Naciśnij <pc id=\"1\">przycisk</pc> <ph id=\"2\" dataRef=\"d1\"/>.",
                        "state=\"final\"",
                        "id=\"s\" state=\"translated\"",
                        "Podnieś klapę.")
                .doesNotContain("Drukarka");
    }

    @Test
    void plainTextKeepsItsLinesAndIndents() throws IOException {
        assertThat(translated(file(
                        "a.txt",
                        "Öffnen Sie den Deckel.  Drücken Sie die Taste.\r\n\r\n  1.\tLegen Sie die Rolle ein.\r\n")))
                .hasBinaryContent("Otwórz pokrywę.  Naciśnij przycisk.\r\n\r\n  1.\tWłóż rolkę.\r\n".getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"printer.md", "printer.html", "printer.docx", "printer.odt"})
    void whatAPersonTypesStaysTextAndLostTagsComeBack(String name) {
        String typed = "Tekst <b>gruby</b> &amp; *co* [nie](link) <g9>";
        SourceDocument document = new SourceDocument(DOCUMENTS.resolve(name), Languages.GERMAN_POLISH, warning -> {});
        document.writeTo(
                temp.resolve(name),
                document.rows().stream()
                        .map(row -> row.source().startsWith("Öffnen")
                                ? typed + "</g1><g1>"
                                : row.source().startsWith("Schließen") ? "Koniec." : row.source())
                        .toList());
        assertThat(DocumentReader.paragraphs(
                        temp.resolve(name), Languages.GERMAN_POLISH, Optional.empty(), warning -> {}, share -> {}))
                .anyMatch(text -> text.startsWith(typed))
                .contains("Der Deckel ist heiß.");
    }

    @Test
    void theInputIsNeverOverwrittenAndAFailureLeavesNothing() throws IOException {
        Path german = file("a.md", "Öffnen Sie den Deckel.\n");
        assertThat(run(
                                "translate",
                                manual,
                                "--document",
                                german,
                                "--output",
                                temp.resolve(".").resolve("a.md"))
                        .err())
                .contains("never overwritten");
        assertThat(run(
                                "translate",
                                manual,
                                "--document",
                                file("b.xlf", "<xliff version='1.2'>\n<file><source>"),
                                "--output",
                                temp.resolve("c.xlf"))
                        .err())
                .contains("b.xlf, line");
        SourceDocument opened = new SourceDocument(
                Files.copy(DOCUMENTS.resolve("printer.docx"), temp.resolve("d.docx")),
                Languages.GERMAN_POLISH,
                warning -> {});
        Files.copy(
                Path.of("sample-projects/documents/handbuch-2026.docx"),
                opened.file(),
                StandardCopyOption.REPLACE_EXISTING);
        assertThatThrownBy(() -> opened.writeTo(
                        temp.resolve("e.docx"),
                        opened.rows().stream().map(DocumentRow::source).toList()))
                .hasMessageContaining("has changed");
        assertThat(temp.toFile().list()).containsExactlyInAnyOrder("a.md", "b.xlf", "d.docx");
    }
}
