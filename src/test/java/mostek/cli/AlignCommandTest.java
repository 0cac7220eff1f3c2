package mostek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import mostek.Fixtures;
import org.junit.jupiter.api.Test;

class AlignCommandTest extends CommandTestBase {
    private static final String SOURCE = "Die Lampe blinkt .\nDer Motor brummt .\n";
    private static final String TARGET = "Lampa miga .\nMotor buczy .\n";

    @Test
    void suggestionsStandInUntilAPersonAlignsThePair() throws IOException {
        importFiles(SOURCE, TARGET, "2-0\n\n");

        assertThat(run("align", project(), "--explain").out())
                .contains("2\t1-0\tMotor – Motor\t", "spelled alike")
                .doesNotContain("Lampe");
        assertThat(export("pharaoh")).isEqualTo("2-0\n1-0 2-1 3-2\n");
        assertThat(run("export", project(), "--format", "pharaoh", "--annotator", "main")
                        .out())
                .isEqualTo("2-0\n\n");
        assertThat(pipe("Motor\n", "translate", project(), "--plain").err()).isEmpty();

        importFiles(SOURCE, TARGET, "\n2-1\n");
        run("align", project());
        assertThat(export("pharaoh")).isEqualTo("2-0\n2-1\n");
        assertThat(project().resolve("suggestions/0000.jsonl")).doesNotExist();
    }

    @Test
    void aMethodRunsAloneWithAnImportedDictionary() throws IOException {
        pipe("Walze und Deckel\tpokrywa i wałek\n", "import", project());
        assertThat(run("import", project(), "--dictionary", file("words.tsv", "Deckel\tpokrywa\nWalze\twałek\n"))
                        .err())
                .contains("2 translations");

        run("align", project(), "--method", "presemt");

        assertThat(export("pharaoh")).isEqualTo("0-2 1-1 2-0\n");
        assertThat(run("align", project(), "--method", "magic").status()).isEqualTo(2);
    }

    @Test
    void aColleaguesCopyIsMergedOnceAndAgreementIsReported() throws IOException {
        importFiles(SOURCE, TARGET, "1-0 2-1\n\n");
        Path copy = Fixtures.copy(project(), temp.resolve("copy"));
        importFiles(SOURCE, TARGET, "\n1-0 2-1\n");
        run(
                "import",
                copy,
                "--source",
                file("s", SOURCE + "Band\n"),
                "--target",
                file("t", TARGET + "taśma\n"),
                "--links",
                file("l", "\n1-0 3-2\n0-0\n"));

        assertThat(run("import", project(), "--merge", copy).err())
                .contains("Took 2 alignments and 1 new pair.", "now by: main (copy)");
        assertThat(run("import", project(), "--merge", copy).err()).contains("Took 0 alignments and 0 new pairs.");

        assertThat(export("pharaoh")).isEqualTo("1-0 2-1\n1-0 2-1 3-2\n0-0\n");
        assertThat(run("check", project()).out())
                .contains("main and main (copy) agree on 50% of their links, in 1 pair.");
        assertThat(run("rules", project()).out()).contains("1\tdictionary\tMotor →");
    }
}
