package mostek.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.formats.dictionaries.SynonymFile;
import mostek.project.Project;
import mostek.project.contents.Progress;
import mostek.project.learning.TestSet;
import mostek.rules.Reviews;
import mostek.translate.engines.Engine;
import mostek.translate.patterns.PatternMeasures;
import mostek.translate.patterns.PatternOptions;
import mostek.translate.patterns.PatternTranslator;
import mostek.translate.phrases.ChunkedSentence;
import mostek.translate.phrases.PhrasingModel;
import mostek.translate.steps.StepTranslator;
import mostek.translate.tuning.Evaluation;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pattern, example and phrase engines on the shared corpora, with the measures of their papers. */
class EngineBenchmark {
    @TempDir
    Path temp;

    private static void print(String format, Object... values) {
        System.out.printf(Locale.ROOT, format + "%n", values);
    }

    @ParameterizedTest
    @CsvSource({"manual,3000", "everyday,4000"})
    void measure(String corpus, int pairs) {
        try (Project project = SharedCorpora.project(temp, corpus, pairs, false)) {
            TestSet set = TestSet.of(project, SharedCorpora.rows(corpus + "/dev.tsv"));
            Evaluation chart =
                    set.evaluate(Fixtures.learning(project).translators().without(set.inProject()), Progress.SILENT);
            for (Engine kind : Engine.values()) {
                Evaluation result = set.evaluate(
                        Fixtures.learning(project).translators().of(kind, PatternOptions.DEFAULT, set.inProject()),
                        Progress.SILENT);
                assertThat(result.rows()).hasSize(400);
                print(
                        "%s, %s: chrF %.1f BLEU %.1f p %.3f",
                        corpus, kind, result.scores().chrF(), result.scores().bleu(), result.pValueAgainst(chart));
            }
            Stream.of(PatternOptions.Variant.values()).forEach(variant -> table1(project, set, variant));
            cover(project, set, "without synonyms");
            project.supplements()
                    .addSynonyms(
                            SynonymFile.read(Fixtures.shared("dictionaries/openthesaurus.txt"), warning -> {}), "file");
            cover(project, set, "with OpenThesaurus");
            phrasing(project);
        }
    }

    private static void table1(Project project, TestSet set, PatternOptions.Variant variant) {
        PatternTranslator engine = (PatternTranslator) Fixtures.learning(project)
                .translators()
                .stepTranslator(Engine.PATTERNS, new PatternOptions(variant, 2, Set.of()), set.inProject());
        PatternMeasures found = PatternMeasures.of(engine, set.pairs());
        print(
                "  %s: %d patterns, %d translations, recall %.1f, filled %.1f, maximal %.1f, accurate %d, exact %d, similarity %.1f, upper bound %.1f, chrF %.1f",
                variant,
                engine.patternCount(),
                found.chosen().size(),
                found.recall(),
                found.filledRecall(),
                found.maximalRecall(),
                found.atLeast(0.9),
                found.atLeast(1),
                found.similarity(),
                found.upperBound(),
                set.evaluate(engine, Progress.SILENT).scores().chrF());
    }

    private static void cover(Project project, TestSet set, String name) {
        StepTranslator engine = Fixtures.learning(project)
                .translators()
                .stepTranslator(Engine.EXAMPLES, PatternOptions.DEFAULT, set.inProject());
        print(
                "  examples %s: cover %.1f, chrF %.1f",
                name,
                100
                        * set.pairs().stream()
                                .mapToDouble(pair -> engine.translateWithSteps(engine.read(pair.source()), 1)
                                        .get(0)
                                        .covered())
                                .average()
                                .orElseThrow(),
                set.evaluate(engine, Progress.SILENT).scores().chrF());
    }

    /** Every tenth pair is held out. */
    private static void phrasing(Project project) {
        Map<Boolean, List<ChunkedSentence>> heldOut = ChunkedSentence.projected(Fixtures.data(
                        project.pairs().stream()
                                .map(pair -> new AlignedPair(pair.pair(), pair.usedLinks()))
                                .toList(),
                        Reviews.NONE))
                .stream()
                .collect(Collectors.partitioningBy(each -> each.pair() % 10 == 0));
        for (PhrasingModel.Tags tags : PhrasingModel.Tags.values()) {
            for (int order = 1; order <= 3; order++) {
                PhrasingModel model = new PhrasingModel(heldOut.get(false), new PhrasingModel.Features(tags, order));
                print(
                        "  phrasing, %s tags, %d-grams: %.1f",
                        tags,
                        order,
                        100
                                * heldOut.get(true).stream()
                                        .flatMapToInt(each -> {
                                            List<String> found =
                                                    model.cut(each.words()).labels();
                                            List<String> projected = each.labels();
                                            return IntStream.range(0, found.size())
                                                    .map(i -> found.get(i).equals(projected.get(i)) ? 1 : 0);
                                        })
                                        .average()
                                        .orElseThrow());
            }
        }
    }
}
