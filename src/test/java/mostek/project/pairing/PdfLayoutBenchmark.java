package mostek.project.pairing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import mostek.Fixtures;
import mostek.documents.inline.XmlElement;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sets the shared documents in columns and in tables with LibreOffice, and counts how many of the plain text's pairs each PDF gives. */
class PdfLayoutBenchmark {
    private static final String DOCUMENT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
             xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0" xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
             xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0"
             office:version="1.3" office:mimetype="application/vnd.oasis.opendocument.text">
            <office:styles><style:default-style style:family="paragraph">
             <style:paragraph-properties fo:text-align="%s" fo:margin-bottom="%scm"/><style:text-properties fo:font-size="%spt"/>
            </style:default-style></office:styles>
            <office:automatic-styles>
             <style:style style:name="C" style:family="table-cell"><style:table-cell-properties fo:padding="0.1cm" fo:border="0.5pt solid #000000"/></style:style>
             <style:page-layout style:name="L"><style:page-layout-properties fo:page-width="21cm" fo:page-height="29.7cm" fo:margin="2cm">
              <style:columns fo:column-count="%d" fo:column-gap="0.6cm"/></style:page-layout-properties><style:footer-style/></style:page-layout>
            </office:automatic-styles>
            <office:master-styles><style:master-page style:name="Standard" style:page-layout-name="L">
             <style:footer><text:p><text:page-number>1</text:page-number></text:p></style:footer></style:master-page></office:master-styles>
            <office:body><office:text>%s</office:text></office:body></office:document>
            """;

    @TempDir
    Path temp;

    /** With {@code cells} in a row, each paragraph is a cell. {@code gap} is that under a paragraph, in centimetres. */
    @ParameterizedTest
    @CsvSource({
        "2, 0, start, 0.15, 10.5",
        "2, 0, justify, 0.15, 10.5",
        "2, 0, start, 0, 10.5",
        "3, 0, start, 0.15, 10.5",
        "3, 0, justify, 0.15, 10.5",
        "1, 2, start, 0, 11.5",
        "1, 3, start, 0, 11.5",
        "1, 3, justify, 0, 10.5",
        "1, 4, start, 0, 9.5"
    })
    void aLayoutKeepsThePairs(int columns, int cells, String alignment, String gap, String size)
            throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/soffice")));
        for (String language : List.of("de", "pl")) {
            List<String> paragraphs = Files.readAllLines(Fixtures.shared("documents/" + language + ".txt")).stream()
                    .map(line -> "<text:p>" + XmlElement.escaped(line) + "</text:p>")
                    .toList();
            Files.writeString(
                    temp.resolve(language + ".fodt"),
                    DOCUMENT.formatted(
                            alignment,
                            gap,
                            size,
                            columns,
                            cells == 0 ? String.join("", paragraphs) : table(paragraphs, cells)));
        }
        new ProcessBuilder("soffice", "--headless", "--convert-to", "pdf", "de.fodt", "pl.fodt")
                .directory(temp.toFile())
                .start()
                .waitFor();

        List<String> plain = pairsOf(Fixtures.shared("documents/de.txt"), Fixtures.shared("documents/pl.txt"));
        List<String> found = pairsOf(temp.resolve("de.pdf"), temp.resolve("pl.pdf"));
        double share = plain.stream().filter(Set.copyOf(found)::contains).count() / (double) plain.size();

        System.out.printf(
                Locale.ROOT,
                "FIGURE %d columns, %d cells, %s, gap %s: %d pairs, with %.1f%% of the plain text's %d%n",
                columns,
                cells,
                alignment,
                gap,
                found.size(),
                100 * share,
                plain.size());
        assertThat(share).isGreaterThan(0.9);
    }

    private static String table(List<String> paragraphs, int cells) {
        return IntStream.iterate(0, first -> first < paragraphs.size(), first -> first + cells)
                .mapToObj(first -> paragraphs.subList(first, Math.min(paragraphs.size(), first + cells)).stream()
                        .map(paragraph ->
                                "<table:table-cell table:style-name=\"C\">" + paragraph + "</table:table-cell>")
                        .collect(joining("", "<table:table-row>", "</table:table-row>")))
                .collect(joining(
                        "",
                        "<table:table><table:table-column table:number-columns-repeated=\"" + cells + "\"/>",
                        "</table:table>"));
    }

    /** Without their spaces, as the set's own scorer compares them. */
    private static List<String> pairsOf(Path source, Path target) {
        PairingTable table = PairingFaultsTest.paired(source, target);
        return table.rows().stream()
                .filter(table::isTaken)
                .map(row -> (table.sourceOf(row) + "=" + table.targetOf(row)).replaceAll("[\\s\\h]", ""))
                .toList();
    }
}
