package mostek.project.scores;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.formats.tables.PairTable;
import mostek.project.Project;
import mostek.translate.engines.Engine;
import mostek.translate.tuning.Evaluation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScoreHistoryTest {
    @TempDir
    Path temp;

    private static Evaluation run(String first, String second) {
        return new Evaluation(List.of(
                Evaluation.ScoredSentence.of(new PairTable.RawPair("Deckel", "pokrywa", 1), first, List.of()),
                Evaluation.ScoredSentence.of(new PairTable.RawPair("Walze", "wałek", 2), second, List.of())));
    }

    @Test
    void aRunIsComparedWithTheLastThatDifferedAlsoAfterARestart() throws IOException {
        Map<String, String> before = Fixtures.contents(Fixtures.project(temp, Fixtures.BUTTON));
        try (Project project = Project.read(temp)) {
            assertThat(new ScoreHistory(project).compare("dev", Engine.DEFAULT, run("klapa", "wałek")))
                    .isEmpty();
            new ScoreHistory(project).compare("dev", Engine.DEFAULT, run("pokrywa", "walec"));

            EvaluationComparison again = new ScoreHistory(project)
                    .compare("dev", Engine.DEFAULT, run("pokrywa", "walec"))
                    .orElseThrow();

            assertThat(again.better()).map(Evaluation.ScoredSentence::source).containsExactly("Deckel");
            assertThat(again.worse()).map(Evaluation.ScoredSentence::source).containsExactly("Walze");
            assertThat(again.gain())
                    .isEqualTo(run("pokrywa", "walec").scores().chrF()
                            - run("klapa", "wałek").scores().chrF());
            assertThat(new ScoreHistory(project).compare("other", Engine.DEFAULT, run("a", "b")))
                    .isEmpty();
        }
        assertThat(Fixtures.contents(temp)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null", "{}", "{\"runs\":{},\"points\":{\"dev\":[{\"time\""})
    void aDamagedHistoryStartsAfreshAndAPointIsKeptOnlyIfItIsNews(String damaged) throws IOException {
        Files.writeString(
                Files.createDirectories(Fixtures.project(temp, Fixtures.BUTTON).resolve("cache"))
                        .resolve("scores.json"),
                damaged);
        try (Project project = Project.read(temp)) {
            Stream.of(50, 50, 52)
                    .forEach(chrF -> new ScoreHistory(project).addPoint("dev", new ScorePoint(0, chrF, 70, 1, 0)));

            assertThat(new ScoreHistory(project).points().get("dev"))
                    .map(ScorePoint::chrF)
                    .containsExactly(50.0, 52.0);
        }
    }
}
