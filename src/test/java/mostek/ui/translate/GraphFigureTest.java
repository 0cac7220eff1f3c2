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
import mostek.rules.Cuts;
import mostek.translate.TestTranslators;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.trace.ChartTranslator;
import mostek.translate.trace.Item;
import mostek.translate.trace.Trace;
import mostek.ui.common.RuleText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphFigureTest {
    @Test
    void anAnchorOfANearMatchThatIsLongerThanAnyRuleWaitsForNone() {
        FullTranslator translator = TestTranslators.taught(
                "Der alte Mann kauft heute frisches Brot und kalte Milch. | Stary mężczyzna kupuje dziś świeży chleb i zimne mleko."
                        + " | 1-0 2-1 3-2 4-3 5-4 6-5 7-6 8-7 9-8 10-9");
        translator = translator.with(translator.setup().weights(), Set.of());
        Trace trace = Trace.record(
                translator,
                translator.read("Der alte Mann kauft heute frisches Brot und kalte Suppe."),
                1,
                () -> false);

        assertThat(trace.events().stream()
                        .map(event -> event.item())
                        .filter(item -> item instanceof Item.Anchor && item.end() - item.start() > Cuts.MOST_WORDS + 2)
                        .map(item -> ((Item.Anchor) item).outlook().awaitedRules()))
                .contains(List.of());
    }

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
                            .mapToObj(step -> GraphFigure.at(
                                    replay, step, new GraphFigure.Style(RuleText.CODES, rule -> List.of())));
                    Stream<GraphFigure> items = IntStream.range(0, replay.lastStep())
                            .boxed()
                            .flatMap(step -> replay.cell(step).stream())
                            .distinct()
                            .flatMap(cell -> replay.entriesOf(cell).stream())
                            .map(row -> GraphFigure.of(
                                    replay.words(),
                                    row.derivation(),
                                    new GraphFigure.Style(RuleText.CODES, rule -> List.of())));

                    IntStream.range(1, replay.lastStep())
                            .forEach(step -> assertThat(GraphFigure.stepAlone(
                                                    replay,
                                                    step,
                                                    new GraphFigure.Style(RuleText.CODES, rule -> List.of()))
                                            .figure()
                                            .blocks())
                                    .hasSameSizeAs(replay.focus(step)));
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
