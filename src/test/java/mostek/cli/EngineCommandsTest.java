package mostek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import org.junit.jupiter.api.Test;

class EngineCommandsTest extends CommandTestBase {
    private static final String PAIRS =
            "Anna gibt Pläne auf.\tAnna porzuca plany.\nJan gibt Projekte auf.\tJan porzuca projekty.\n";

    @Test
    void patternsTranslateWithNoLinksAndReportTheirMeasures() throws IOException {
        pipe(PAIRS, "import", project());
        Result result = pipe(
                "Jan gibt Pläne auf.\n\nJan gibt Träume auf.\n",
                "translate",
                project(),
                "--engine",
                "patterns",
                "--show-gaps",
                "--trace",
                temp.resolve("trace"));
        assertThat(result.out()).isEqualTo("Jan porzuca plany.\n\nJan porzuca (…).\n");
        assertThat(result.err()).doesNotContain("no rules");
        assertThat(json(Files.readString(temp.resolve("trace")))
                        .get(0)
                        .path("event")
                        .asText())
                .isEqualTo("base");
        assertThat(run("rules", project(), "--engine", "patterns", "--variant", "surface")
                        .out())
                .startsWith("2\tmixed\tx0:XP gibt x1:XP auf → S(x0 porzuca x1)\n");
        assertThat(pipe(
                                "Jan gibt Pläne auf.\tJan porzuca plany.\n",
                                "evaluate",
                                project(),
                                "--engine",
                                "patterns",
                                "--against",
                                "chart")
                        .out())
                .contains("chrF 100.0\n", "recall 100.0\n", "exact 1\n", "against chart chrF ", " p 1.000\n");
    }

    @Test
    void optionsOfAnotherEngineAreWrongUsage() {
        assertThat(run("translate", project(), "--engine", "examples", "--plain")
                        .status())
                .isEqualTo(2);
        assertThat(run("translate", project(), "--threshold", "3").status()).isEqualTo(2);
    }

    @Test
    void synonymsAndBroaderTermsServeTheExampleEngine() throws IOException {
        Fixtures.project(project(), Fixtures.SMALL_CORPUS.toArray(AlignedPair[]::new));
        Result result = run(
                "import",
                project(),
                "--synonyms",
                file("words.txt", "# A remark\n(der) Deckel;Klappe (ugs.);Klapp...\nToaster\tGerät\nalone\n"));
        assertThat(result.err()).contains("words.txt, line 4", "Added 2 groups");
        assertThat(pipe(
                                "Öffnen Sie den Deckel.\nÖffnen Sie den Toaster.",
                                "translate",
                                project(),
                                "--engine",
                                "examples")
                        .out())
                .isEqualTo("Otwórz klapę.\nOtwórz urządzenie.\n");
    }
}
