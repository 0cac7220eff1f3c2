package mostek.project.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mostek.Fixtures;
import mostek.formats.tables.PairTable;
import mostek.project.Project;
import mostek.project.UnseenSentences;
import mostek.project.contents.Progress;
import mostek.project.exchange.Sample;
import mostek.translate.engines.Engine;
import mostek.translate.patterns.PatternOptions;
import mostek.translate.tuning.Evaluation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Guards quality on sentences that the sample was not taught. Each floor is about a point below the measured chrF. */
class QualityFloorTest {
    private static final int FOLDS = 6;

    @Test
    void eachPairOfTheDeviceManualIsTranslatedWellByTheOthers(@TempDir Path temp) {
        try (Project project = Project.read(Sample.DEVICE_MANUAL.copyIn(temp))) {
            List<Evaluation.ScoredSentence> rows = new ArrayList<>();
            for (int fold = 0; fold < FOLDS; fold++) {
                int heldOut = fold;
                TestSet test = TestSet.of(
                        project,
                        project.pairs().stream()
                                .filter(pair -> pair.id() % FOLDS == heldOut)
                                .map(pair -> new PairTable.RawPair(
                                        pair.pair().source().text(),
                                        pair.pair().target().text(),
                                        pair.id()))
                                .toList());
                rows.addAll(test.evaluate(
                                Fixtures.learning(project).translators().without(test.inProject()), Progress.SILENT)
                        .rows());
            }

            assertThat(rows).hasSizeGreaterThan(120);
            assertThat(new Evaluation(rows).scores().chrF()).isGreaterThan(65.6);
        }
    }

    @ParameterizedTest
    @CsvSource({"CHART, 87", "PATTERNS, 74", "EXAMPLES, 85.3", "PHRASES, 86.7"})
    void theDeviceManualsUnseenSentencesStayGood(Engine engine, double floor, @TempDir Path temp) {
        try (Project project = Project.read(Sample.DEVICE_MANUAL.copyIn(temp))) {
            TestSet test = TestSet.of(
                    project,
                    UnseenSentences.of(project.folder()).stream()
                            .map(each -> new PairTable.RawPair(each.source(), each.reference(), 1))
                            .toList());
            Evaluation found = test.evaluate(
                    Fixtures.learning(project).translators().of(engine, PatternOptions.DEFAULT, test.inProject()),
                    Progress.SILENT);
            assertThat(found.scores().chrF()).isGreaterThan(floor);
        }
    }
}
