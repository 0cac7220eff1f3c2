package mostek.project.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.formats.tables.PairTable;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.project.exchange.Sample;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.decoder.WhyNot;
import mostek.translate.decoder.WhyNotReason;
import mostek.translate.line.InputLine;
import mostek.translate.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TranslationMemoryTest {
    private static final String GERMAN = "Die Lampe blinkt.";

    @TempDir
    Path temp;

    private static String translate(Project project, String line) {
        return Fixtures.learning(project).translators().full().bestText(line);
    }

    private static void mark(Project project, int id, Annotation.Status status) {
        AnnotatedPair pair = project.pair(id).orElseThrow();
        project.edit(new Edit(
                "",
                List.of(pair),
                List.of(pair.withWork("main", pair.workOf("main").marked(status)))));
    }

    @Test
    void everyPairOfTheDeviceManualComesBackAlsoFromTheCache() {
        Path folder = Sample.DEVICE_MANUAL.copyIn(temp);
        ModelCache.translator(folder, fault -> {}, notice -> {}, Runnable::run);
        FullTranslator cached =
                ModelCache.stored(folder, fault -> {}, notice -> {}).orElseThrow();
        try (Project project = Project.read(folder)) {
            assertThat(project.pairs()).hasSizeGreaterThan(100).allSatisfy(each -> {
                String german = each.pair().source().text();
                assertThat(List.of(
                                translate(project, german),
                                cached.translate(german, 3).get(0).text()))
                        .containsOnly(each.pair().target().text());
            });
        }
    }

    @Test
    void aFinishedPairWinsAndABadOneNeverCounts() {
        List<AlignedPair> rivals =
                Fixtures.corpus(GERMAN + " | Lampka mruga. | 1-0 2-1 3-2\n" + GERMAN + " | Miga kontrolka!");
        try (Project project = Project.open(Fixtures.project(temp, rivals.toArray(AlignedPair[]::new)))) {
            assertThat(translate(project, GERMAN)).isEqualTo("Lampka mruga.");
            mark(project, 1, Annotation.Status.BAD);
            assertThat(translate(project, GERMAN)).isEqualTo("Miga kontrolka!");
            FullTranslator translator = Fixtures.learning(project).translators().full();
            InputLine sentence = translator.read(GERMAN);
            assertThat(Trace.record(translator, sentence, 1, () -> false).chosenEvents())
                    .map(translator.narrator(sentence)::describe)
                    .first()
                    .asString()
                    .startsWith("Pair 2 has this very sentence");
            assertThat(WhyNot.find(translator, sentence, "Lampa miga.", any -> Alignment.EMPTY)
                            .reason()
                            .kind())
                    .isEqualTo(WhyNotReason.Kind.MEMORY);
            mark(project, 2, Annotation.Status.BAD);
            assertThat(translate(project, GERMAN)).contains("blinkt");
        }
    }

    @Test
    void aTestSentenceIsNeverRecalled() {
        try (Project project =
                Project.open(Fixtures.project(temp, Fixtures.SMALL_CORPUS.toArray(AlignedPair[]::new)))) {
            TestSet test = TestSet.of(project, List.of(new PairTable.RawPair("Die Lampe blinkt .", "Lampa miga.", 1)));
            assertThat(Fixtures.learning(project)
                            .translators()
                            .without(test.inProject())
                            .bestText(GERMAN))
                    .doesNotContain("miga");
        }
    }
}
