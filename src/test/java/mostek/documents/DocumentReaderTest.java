package mostek.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Languages;
import mostek.documents.layout.LineUnwrapper;
import mostek.formats.InputException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files were made from the Markdown beside them and from the sample's text, by pandoc and LibreOffice. */
class DocumentReaderTest {
    private static final Path DOCUMENTS = Path.of("src/test/resources/documents");

    @TempDir
    Path temp;

    private static List<String> read(Path file) {
        return DocumentReader.paragraphs(file, Languages.GERMAN_POLISH, Optional.empty(), warning -> {}, share -> {});
    }

    @ParameterizedTest
    @ValueSource(strings = {"md", "html", "docx", "odt"})
    void everyFormatGivesTheSameProse(String ending) {
        assertThat(read(DOCUMENTS.resolve("printer." + ending)))
                .filteredOn(text -> !text.equals("Etikettendrucker"))
                .containsExactly(
                        "Erste Schritte",
                        "Öffnen Sie den Deckel. Drücken Sie die Taste OK, und lesen Sie die Hilfe. Schließen Sie den Deckel. Es gilt a < b & c.",
                        "Legen Sie die Rolle ein.",
                        "Schalten Sie den Drucker nicht aus.",
                        "Der Drucker",
                        "Taste",
                        "Funktion",
                        "Start",
                        "Druckt das Etikett.",
                        "Reinigen Sie den Druckkopf. Warten Sie 5 Sekunden.",
                        "Der Deckel ist heiß.");
    }

    @Test
    void aPdfLosesItsWrapsHyphensHeadsAndPageNumbers() {
        Function<Path, List<String>> sentences = file -> read(file).stream()
                .flatMap(text -> Stream.of(text.replaceFirst("^\\d\\. ", "").split("(?<=\\.) ")))
                .toList();
        assertThat(sentences.apply(DOCUMENTS.resolve("coffee.pdf")))
                .isEqualTo(sentences.apply(Path.of("sample-projects/documents/handbuch-2025.docx")));
    }

    @Test
    void aHyphenStaysWhereItBelongsToTheWord() {
        assertThat(LineUnwrapper.paragraphs("""
            Schließen Sie das lange graue USB-
            Kabel an, und prüfen Sie dann die Ein-
            und Ausgabe der neuen Etiketten-
            rolle.
            - Ende"""))
                .containsExactly(
                        "Schließen Sie das lange graue USB-Kabel an, und prüfen Sie dann die Ein- und Ausgabe der neuen Etikettenrolle.",
                        "- Ende");
    }

    @Test
    void aWebPageIsReadInItsOwnEncodingWithoutItsScripts() throws IOException {
        Path page = Files.writeString(
                temp.resolve("page"),
                "<html><meta charset=iso-8859-2><script>var a = 'b c';</script><p>Zamknij pokrywę &amp; poczekaj.",
                Charset.forName("ISO-8859-2"));
        assertThat(read(page)).containsExactly("Zamknij pokrywę & poczekaj.");
    }

    private Path pdf(int pages, String password) throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            IntStream.range(0, pages).forEach(page -> pdf.addPage(new PDPage()));
            if (!password.isEmpty()) {
                pdf.protect(new StandardProtectionPolicy(password, password, new AccessPermission()));
            }
            pdf.save(temp.resolve(pages + password + ".pdf").toFile());
        }
        return temp.resolve(pages + password + ".pdf");
    }

    private Path docxWith(String document) throws IOException {
        Path copy = Files.copy(
                DOCUMENTS.resolve("printer.docx"),
                Files.createTempDirectory(temp, "").resolve("changed.docx"));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Files.writeString(zip.getPath("word/document.xml"), document);
        }
        return copy;
    }

    @Test
    void theLimitOfDepthIsTheTrueOne() throws IOException {
        IntFunction<String> nested =
                depth -> "<a>".repeat(depth - 3) + "<w:p><w:r><w:t>Tief.</w:t></w:r></w:p>" + "</a>".repeat(depth - 3);
        Path deepest =
                docxWith(nested.apply(200).replaceFirst("<a>", "<document>").replaceFirst("</a>$", "</document>"));
        Path tooDeep = docxWith(nested.apply(201));

        assertThat(read(deepest)).contains("Tief.");
        assertThatThrownBy(() -> read(tooDeep)).hasMessageContaining("over 200 tags");
        assertThat(read(Files.writeString(temp.resolve("deep.md"), ">".repeat(200) + " Tief.")))
                .containsExactly("Tief.");
        assertThat(read(Files.writeString(temp.resolve("deep.html"), "<div>".repeat(20_000) + "Tief.")))
                .containsExactly("Tief.");
    }

    @Test
    void whatCannotBeReadIsRefusedForWhatItIs() throws IOException {
        Path secret = Files.writeString(temp.resolve("secret.txt"), "geheim");
        Map.of(
                        pdf(2, ""),
                        "scanned",
                        pdf(1, "pw"),
                        "password",
                        pdf(2001, ""),
                        "over 2,000 pages",
                        Files.write(
                                temp.resolve("cut.docx"),
                                Arrays.copyOf(Files.readAllBytes(DOCUMENTS.resolve("printer.docx")), 3000)),
                        "damaged",
                        Files.writeString(temp.resolve("cut.pdf"), "%PDF-1.7\n1 0 obj"),
                        "damaged",
                        docxWith("<w:document><w:body>"),
                        "damaged",
                        docxWith("<!DOCTYPE a [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><a>&e;</a>"),
                        "DOCTYPE",
                        docxWith("<a>" + "<b/>".repeat(8 << 20) + "</a>"),
                        "over 30 MB",
                        Files.write(temp.resolve("long.txt"), new byte[11 << 20]),
                        "over 10 MB",
                        Path.of("src/test/resources/faults/pairs.ods"),
                        "ods")
                .forEach((file, cause) -> assertThatThrownBy(() -> read(file))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(cause));
    }

    @Test
    void aFlatOdtIsReadAndOtherXmlIsNotTakenForText() throws IOException {
        Path flat = Files.writeString(
                temp.resolve("a.fodt"),
                "<?xml version='1.0'?>\r\n<office:document office:mimetype='application/vnd.oasis.opendocument.text'>\n"
                        + "<office:body><office:text><text:p>Der\n Deckel</text:p></office:text></office:body></office:document>");
        Path other =
                Files.writeString(temp.resolve("strings.xml"), "<?xml version='1.0'?><resources>Deckel</resources>");

        assertThat(read(flat)).containsExactly("Der Deckel");
        assertThatThrownBy(() -> read(other)).hasMessageContaining("of the kind XML");
    }
}
