package mostek.documents;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class PlainDocumentTest extends DocumentTestBase {
    @Test
    void aWrappedParagraphIsWrappedAgainWithItsIndent() throws IOException {
        String german = """
                  Die Pumpe darf nur laufen, wenn das
                  Ventil ganz offen ist.
                """;
        String polish = "Pompa może pracować tylko wtedy, gdy zawór na wlocie jest całkowicie otwarty.";

        assertThat(translated("a.txt", german, any -> polish)).isEqualTo("""
                  Pompa może pracować tylko wtedy,
                  gdy zawór na wlocie jest całkowicie
                  otwarty.
                """);
    }

    @Test
    void anOldEncodingBecomesUtf8AndTheLineEndsStay() throws IOException {
        Path file = Files.writeString(temp.resolve("a.txt"), "Ventil\r\rGröße\r", ISO_8859_1);

        assertThat(written(file, DocumentTestBase::inPolish)).hasBinaryContent("Zawór\r\rGröße\r".getBytes(UTF_8));
        assertThat(warnings).anyMatch(warning -> warning.startsWith("The document is now in UTF-8"));
    }

    @Test
    void markupThatIsReadAsTextIsPointedOut() throws IOException {
        open(file("a.tex", "\\section{Pumpe}"));

        assertThat(warnings).singleElement().asString().contains("was read as plain text");
    }

    @Test
    void aPackedPageIsNotTakenForPlainText() throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(temp.resolve("a.html.gz")))) {
            out.write("<html><p class=Ventil>Pumpe</p>".getBytes(UTF_8));
        }

        assertThat(passagesOf(temp.resolve("a.html.gz"))).containsExactly("Pumpe");
    }

    @Test
    void aPdfIsNeverWritten() throws IOException {
        Path pdf = file("a.pdf", "%PDF-1.7\n");

        assertThatThrownBy(() -> open(pdf)).hasMessageContaining("Give the document that it was made from");
    }
}
