package mostek.ui.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mostek.Fixtures;
import mostek.formats.tables.PairTable;
import mostek.project.learning.TestSet;
import mostek.project.scores.EvaluationComparison;
import mostek.project.scores.ScoreHistory;
import mostek.translate.engines.Engine;
import mostek.translate.patterns.PatternOptions;
import mostek.ui.common.ViewModelTestBase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EvaluateViewModelTest extends ViewModelTestBase implements EvaluateViewModel.View {
    private final List<String> shown = new ArrayList<>();
    private EvaluateViewModel viewModel;

    @BeforeEach
    void openFourPairs() {
        open(Fixtures.SMALL_CORPUS);
        viewModel = new EvaluateViewModel(learning, new ScoreHistory(project), tasks, this);
    }

    private void start(boolean allEngines, PairTable.RawPair... pairs) {
        shown.clear();
        viewModel.start(new EvaluateViewModel.Run(
                "test.tsv",
                () -> TestSet.of(project, List.of(pairs)),
                Engine.DEFAULT,
                PatternOptions.DEFAULT,
                allEngines));
    }

    private void start(boolean allEngines) {
        start(allEngines, new PairTable.RawPair("Öffnen Sie das Gerät Zorb.", "Otwórz urządzenie Zorb.", 1));
    }

    @Test
    void aRunThatIsInterruptedGoesOnWhereItStopped() {
        start(false);
        tasks.runOne();
        tasks.cancel();
        assertThat(shown).containsExactly("chosen", "CHART", "CHART after 4");
        assertThat(viewModel.isScored()).isTrue();

        viewModel.resume();
        tasks.runAll();

        assertThat(shown)
                .containsExactly("chosen", "CHART", "CHART after 4", "first run", "CHART after 1", "CHART after 2");
    }

    @Test
    void theOtherEnginesComeBeforeTheLearningCurve() {
        start(true);
        tasks.runAll();

        assertThat(shown)
                .containsSubsequence("CHART", "PATTERNS", "EXAMPLES", "PHRASES", "CHART after 1", "PHRASES after 2");
    }

    @Test
    void anEmptyTestSetIsNotScored() {
        start(true, new PairTable.RawPair[0]);
        tasks.runAll();

        assertThat(shown).containsExactly("chosen");
        assertThat(viewModel.isScored()).isFalse();
    }

    @Override
    public void progressed(double share) {
        assertThat(share).isBetween(0.0, 1.0);
    }

    @Override
    public void scoredChosenEngine(EngineScore score) {
        shown.add("chosen");
    }

    @Override
    public void scored(EngineScore score) {
        shown.add(score.engine().name());
    }

    @Override
    public void comparedWithLastRun(Optional<EvaluationComparison> comparison) {
        shown.add(comparison.isEmpty() ? "first run" : "compared");
    }

    @Override
    public void foundCurvePoint(Engine engine, int pairs, double chrF) {
        shown.add(engine.name() + " after " + pairs);
    }
}
