package mostek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import mostek.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ImportCommandTest extends CommandTestBase {

    @Test
    void whatIsImportedIsExported() throws IOException {
        assertThat(importFiles(GERMAN, TREES, LINKS))
                .isEqualTo(new Result(0, "", "Added 2 pairs." + System.lineSeparator()));

        assertThat(export("source")).isEqualTo(GERMAN);
        assertThat(export("target")).isEqualTo("odłączam czerwony kabel zasilający\nnaciskam zielony przycisk\n");
        assertThat(export("penn")).isEqualTo(TREES);
        assertThat(export("pharaoh")).isEqualTo(LINKS);
        assertThat(export("conllu")).contains("# sent_id = 2\n# text = naciskam zielony przycisk\n1\tnaciskam\t");
        assertThat(export("source-conllu")).contains("5\tTaste\t");
    }

    static Stream<Arguments> badFiles() {
        return Stream.of(
                Arguments.of(
                        GERMAN,
                        TREES,
                        "0-0\n0-0 4-3\n",
                        "links.txt, line 2: the link 4-3 is out of range",
                        "count from 0"),
                Arguments.of(
                        GERMAN,
                        TREES,
                        "1-1 6-4\n\n",
                        "links.txt, line 1: the link 6-4 is out of range",
                        "--link-base 1"),
                Arguments.of(
                        GERMAN,
                        TREES,
                        "0-5\n\n",
                        "links.txt, line 1: the link 0-5 is out of range",
                        "--link-order target-first"),
                Arguments.of(GERMAN, TREES, "0-0\n0:1\n", "links.txt, line 2: “0:1” is not a link", "Write links as"),
                Arguments.of(
                        GERMAN + "noch eins\n",
                        TREES,
                        LINKS,
                        "de.txt, line 3: the files are of unequal length",
                        "one entry for every pair"),
                Arguments.of(GERMAN, TREES, "0-0\n", "links.txt ends at line 1", "needs an empty line"),
                Arguments.of(
                        GERMAN,
                        TREES,
                        LINKS + "0-0\n",
                        "links.txt, line 3: the files are of unequal length",
                        "one entry"),
                Arguments.of(
                        GERMAN,
                        TREES.replace("przycisk)", "przycisk"),
                        LINKS,
                        "pl.txt, line 2: unbalanced brackets",
                        "Balance"),
                Arguments.of(
                        GERMAN,
                        TREES.replace("kabel)", "kabel"),
                        LINKS,
                        "pl.txt, line 1: unbalanced brackets",
                        "Balance"),
                Arguments.of(GERMAN, TREES.substring(1), LINKS, "pl.txt, line 1: unbalanced brackets", "Balance"));
    }

    @ParameterizedTest
    @MethodSource("badFiles")
    void badFilesGiveFileLineAndRemedyAndChangeNothing(
            String source, String target, String links, String cause, String remedy) throws IOException {
        assertThat(importFiles(source, target, links).status()).isEqualTo(1);
        assertThat(project()).doesNotExist();

        importFiles("Akku\n", "(N akumulator)\n", "0-0\n");
        Map<String, String> before = Fixtures.contents(project());
        Result result = importFiles(source, target, links);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains(cause, remedy).hasLineCount(1);
        assertThat(Fixtures.contents(project())).isEqualTo(before);
    }

    @Test
    void aMissingFileIsNamed() {
        Result result = run("import", project(), "--source", temp.resolve("nowhere"), "--target", temp);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("nowhere: there is no such file");
    }

    @Test
    void anEmptySideIsSkippedWithAWarningAndTrailingEmptyLinesAreNoFault() throws IOException {
        Result result = importFiles("eins\n\ndrei\n\n\n", "jeden\ndwa\ntrzy", "\n\n0-0\n\n");

        assertThat(result.err()).contains("de.txt, line 2: the sentence is empty");
        assertThat(export("target")).isEqualTo("jeden\ntrzy\n");
        assertThat(export("pharaoh")).isEqualTo("\n0-0\n");
    }

    @Test
    void textIsRawUnlessSaidToBeTokenised() throws IOException {
        run("import", project(), "--source", file("de", "Ja, bitte.\n"), "--target", file("pl", "Tak.\n"));
        run("import", project(), "--source", file("de", "Nr. 5\n"), "--target", file("pl", "nr 5\n"), "--tokenized");

        assertThat(export("source")).isEqualTo("Ja , bitte .\nNr. 5\n");
        assertThat(export("penn")).startsWith("(S (ADVP (ADV Tak)) (PUNCT .))");
    }

    @Test
    void aSecondImportAddsNoPairsAndKeepsTheLinksUnlessAsked() throws IOException {
        importFiles(GERMAN, TREES, LINKS);

        assertThat(importFiles(GERMAN, TREES, "3-1\n4-2\n").err()).contains("Added 0 pairs", "--replace-links");
        assertThat(export("pharaoh")).isEqualTo(LINKS);

        importFiles(GERMAN, TREES, "3-1\n4-2\n", "--replace-links");
        assertThat(export("pharaoh")).isEqualTo("3-1\n4-2\n");

        importFiles(GERMAN, TREES, LINKS, "--allow-duplicates");
        assertThat(export("source")).isEqualTo(GERMAN + GERMAN);
    }

    @Test
    void eachAnnotatorKeepsTheirOwnLinks() throws IOException {
        importFiles(GERMAN, TREES, "3-1\n\n", "--annotator", "first");
        importFiles(GERMAN, TREES, "1-0\n3-1 3?2 4-2\n", "--annotator", "second");

        assertThat(run("export", project(), "--format", "pharaoh", "--annotator", "second")
                        .out())
                .isEqualTo("1-0\n3-1 3?2 4-2\n");
        assertThat(export("pharaoh")).isEqualTo("1-0 3-1\n3-1 4-2\n");
        assertThat(run("export", project(), "--format", "pharaoh", "--annotator", "third")
                        .err())
                .contains("Name one of: first, second");
    }

    @Test
    void aProjectKeepsItsLanguages() throws IOException {
        importFiles(GERMAN, TREES, LINKS, "--languages", "DE-at,cs");

        assertThat(importFiles(GERMAN, TREES, LINKS, "--languages", "de,pl").err())
                .contains("languages are de,cs, not de,pl");
        assertThat(importFiles(GERMAN, TREES, LINKS, "--languages", "German").status())
                .isEqualTo(2);
    }

    @Test
    void anOverlongRowIsRefusedOrSkippedAsAsked() throws IOException {
        Path table = file("long.tsv", "Die Lampe blinkt.\tLampa miga.\n" + "Wort ".repeat(1001) + "\tsłowo\n");
        assertThat(run("import", project(), table).err()).contains("line 2: the sentence has over 1000 words");
        assertThat(run("import", project(), table, "--skip-bad").err()).contains("line 2", "skipped", "Added 1 pair");
    }

    @Test
    void aForgottenProjectAndAnUnknownEncodingAreNamed() throws IOException {
        Path table = file("pairs.tsv", "Licht\tświatło\n");
        assertThat(run("import", table).err()).contains("Name the project first");
        assertThat(run("import", project(), table, "--encoding", "foo").err()).contains("'foo' is no known encoding");
    }
}
