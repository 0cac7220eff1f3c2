package mostek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class DocumentImportTest extends CommandTestBase {
    private static final Path GERMAN_MANUAL = Path.of("sample-projects/documents/handbuch-2025.docx");
    private static final Path POLISH_MANUAL = Path.of("sample-projects/documents/instrukcja-2025.docx");

    @Test
    void theSurePairsAreAddedWhicheverComesFirst() {
        assertThat(run("import", project(), "--documents", POLISH_MANUAL, "src/test/resources/documents/coffee.pdf")
                        .err())
                .contains("were swapped", "Left out: 1 sentence with no partner.", "Added 36 pairs.");
        assertThat(export("csv")).contains("\"Setzen Sie den Filter ein.\",\"Włóż filtr.\"");
    }

    @Test
    void foldersAreMatchedByNameAndForeignPassagesAreLeftOut() throws IOException {
        Path german = Files.createDirectories(temp.resolve("de"));
        Path polish = Files.createDirectories(temp.resolve("pl"));
        Files.copy(GERMAN_MANUAL, german.resolve("kaffee_DE.docx"));
        Files.copy(POLISH_MANUAL, polish.resolve("kaffee.pl.docx"));
        file(
                "de/service.txt",
                "Rufen Sie die Nummer 4711 an.\nThis product should never be used without the supplied cable.\n");
        file(
                "pl/service.md",
                "Zadzwoń pod numer 4711.\n\nThis product should never be used without the supplied cable.\n");
        file("de/garantie.txt", "Die Garantie gilt zwei Jahre.\n");
        assertThat(run("import", project(), "--documents", german, polish).err())
                .contains(
                        "garantie.txt has no partner", "2 passages of code or in another language", "Added 37 pairs.");
    }

    @Test
    void documentsThatAreNoTranslationAddNothing() throws IOException {
        Path other = file("other.txt", """
                Wczoraj padał deszcz przez cały długi dzień, więc nikt z nas nie wyszedł z domu.
                Kot spał.
                Czy znasz tę piosenkę?
                W 1989 roku moja babcia przeprowadziła się z Krakowa do Gdańska.
                Tak!
                Pociąg odjeżdża o 17:45 z peronu drugiego, a potem jedzie przez góry.
                """);
        assertThat(run("import", project(), "--documents", GERMAN_MANUAL, other).err())
                .contains("unrelated");
        Result same =
                run("import", project(), "--documents", GERMAN_MANUAL, "sample-projects/documents/handbuch-2026.docx");
        assertThat(same.err()).contains("same language (German)");
        assertThat(same.status()).isEqualTo(1);
        assertThat(project()).doesNotExist();
    }
}
