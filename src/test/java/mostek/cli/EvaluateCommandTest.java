package mostek.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.project.Project;
import mostek.rules.Review;
import mostek.translate.grammar.WrittenRuleParser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EvaluateCommandTest extends CommandTestBase {
    private static final String UNSEEN = "Öffnen Sie die grüne Klappe.\tOtwórz zieloną klapę.\n";

    @BeforeEach
    void createProject() {
        Fixtures.project(project(), Fixtures.SMALL_CORPUS.toArray(AlignedPair[]::new));
    }

    @Test
    void scoresCoverageAndUnknownWordsAreReported() {
        assertThat(pipe(UNSEEN, "evaluate", project()).out())
                .isEqualTo("chrF 100.0\nBLEU 100.0\ncoverage 100.0\nunknown 0\n");
        assertThat(pipe("Öffnen Sie die Kiste.\tOtwórz skrzynię.\n", "evaluate", project())
                        .out())
                .endsWith("coverage 75.0\nunknown 1 Kiste\n");
    }

    @Test
    void aTrainingPairIsNotLearnedFromWhenItIsScored() {
        Result result = pipe("Die Lampe blinkt.\tLampa miga.\n", "evaluate", project());

        assertThat(result.err()).contains("the project has 1 pair with these sentences");
        assertThat(result.out()).contains("blinkt");
    }

    @Test
    void theScoresOfMosesAgreeWithSacreBleu() {
        assertThat(run(
                                "evaluate",
                                project(),
                                Fixtures.shared("manual/dev.tsv"),
                                "--translations",
                                Fixtures.shared("manual/moses-3000.txt"))
                        .out())
                .isEqualTo("chrF 46.4\nBLEU 21.3\n");
    }

    @Test
    void tuningKeepsWeightsThatTranslationThenReads() throws IOException {
        Result result = pipe(UNSEEN, "tune", project());

        assertThat(project().resolve("weights.txt"))
                .content(UTF_8)
                .isEqualTo(result.out())
                .contains("language_model ");
        Files.writeString(project().resolve("weights.txt"), "words -50\n");
        assertThat(pipe("Klappe", "translate", project()).out()).isEqualTo("\n");
        Files.writeString(project().resolve("weights.txt"), "\nwords many\n");
        assertThat(pipe("Klappe", "translate", project()).err()).contains("weights.txt, line 2");
    }

    @Test
    void moreTargetTextDecidesBetweenRivals() throws IOException {
        run("import", project(), "--dictionary", file("words.tsv", "Kiste\tskrzynia\nKiste\tpudło\n"));
        assertThat(pipe("Öffnen Sie die Kiste.", "translate", project()).out()).isEqualTo("Otwórz skrzynię.\n");

        run(
                "import",
                project(),
                "--target-text",
                file("more.txt", "Otwórz pudło. Teraz otwórz pudło.\nZamknij pudło.\n"));
        assertThat(pipe("Öffnen Sie die Kiste.", "translate", project()).out()).isEqualTo("Otwórz pudło.\n");
    }

    @Test
    void aVeryLongLineIsTranslatedInPiecesWithAWarning() {
        Result result = pipe("Die Lampe blinkt. ".repeat(25), "translate", project());

        assertThat(result.out()).isEqualTo("Lampa miga. ".repeat(25).strip() + "\n");
        assertThat(result.err()).contains("line 1 has over 80 words");
    }

    @Test
    void explainPrintsTheDerivationAndFailsWithAReason() {
        Result wrong =
                run("explain", project(), "Öffnen Sie die grüne Klappe.", "--expect", "Otwórz zieloną skrzynię.");

        assertThat(wrong.status()).isOne();
        assertThat(wrong.out())
                .startsWith("Otwórz zieloną klapę.\n1. ")
                .contains("grüne → AP(ADJ(zielony))   from pair 1", "Why not (no-word): No rule gives “skrzynię”");
        assertThat(run("explain", project(), "Öffnen Sie die grüne Klappe.", "--expect", "Otwórz zieloną klapę.")
                        .status())
                .isZero();
    }

    @Test
    void anotherSystemsOutputIsTestedAgainstAnEngine() throws IOException {
        assertThat(pipe(
                                UNSEEN,
                                "evaluate",
                                project(),
                                "--translations",
                                file("other.txt", "Zamknij okno.\n"),
                                "--against",
                                "chart")
                        .out())
                .contains("against chart chrF 100.0 p ");
    }

    @Test
    void listingsAndTheMosesTableShowPeoplesDecisions() {
        try (Project project = Project.open(project())) {
            project.edit(project.items()
                    .deciding(
                            List.of(WrittenRuleParser.parse("Lampe", "lampa", Fixtures.LANGUAGES)),
                            Review.State.REJECTED));
            project.edit(project.items().writing(WrittenRuleParser.parse("Kiste", "skrzynia", Fixtures.LANGUAGES)));
        }

        assertThat(run("rules", project()).out())
                .contains("1\tdictionary/rejected\tLampe →", "0\tdictionary/preferred\tKiste →");
        assertThat(run("rules", project(), "--minimal", "--format", "jsonl").out())
                .containsOnlyOnce("\"review\":\"rejected\"")
                .doesNotContain("Kiste");
        assertThat(run("rules", project(), "--format", "moses").out())
                .isEqualTo(export("moses"))
                .contains("Kiste [X] ||| skrzynia")
                .doesNotContain("Lampe");
    }

    @Test
    void checkNamesFaultyWeightsBesideDamagedLines() throws IOException {
        Files.writeString(project().resolve("weights.txt"), "words many\n");
        Files.writeString(project().resolve("pins.jsonl"), "{\n");
        assertThat(run("check", project()).err()).contains("weights.txt, line 1", "pins.jsonl, line 1");
    }
}
