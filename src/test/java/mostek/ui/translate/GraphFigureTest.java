package mostek.ui.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.project.Project;
import mostek.project.UnseenSentences;
import mostek.project.exchange.Sample;
import mostek.translate.trace.ChartTranslator;
import mostek.translate.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphFigureTest {
    @Test
    void everyStepAndEveryItemOfACellCanBeDrawnOverAllTheWords(@TempDir Path temp) {
        try (Project project = Project.read(Sample.DEVICE_MANUAL.copyIn(temp))) {
            for (ChartTranslator translator : List.of(
                    Fixtures.learning(project).translators().full(),
                    Fixtures.learning(project).translators().plainWithout(Set.of()))) {
                for (UnseenSentences.Unseen example : UnseenSentences.of(project.folder())) {
                    Replay replay = new Replay(
                            Trace.record(translator, translator.read(example.source()), 3, () -> false), false);
                    Stream<GraphFigure> steps = IntStream.rangeClosed(0, replay.lastStep())
                            .mapToObj(step -> GraphFigure.at(replay, step, rule -> List.of()));
                    Stream<GraphFigure> items = IntStream.range(0, replay.lastStep())
                            .boxed()
                            .flatMap(step -> replay.cell(step).stream())
                            .distinct()
                            .flatMap(cell -> replay.rowsOf(cell).stream())
                            .map(row -> GraphFigure.of(replay.words(), row.derivation(), rule -> List.of()));

                    IntStream.range(1, replay.lastStep())
                            .forEach(step -> assertThat(GraphFigure.stepAlone(replay, step, rule -> List.of())
                                            .figure()
                                            .blocks())
                                    .hasSameSizeAs(replay.subject(step)));
                    assertThat(Stream.concat(steps, items)
                                    .map(graph -> graph.figure().blocks().stream()
                                            .mapToInt(block -> block.feet().size())
                                            .sum()))
                            .containsOnly(replay.words().size());
                }
            }
        }
    }
}
