package mostek.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.project.Project;
import mostek.project.contents.Progress;
import mostek.project.learning.TestSet;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.model.Part;
import mostek.translate.tuning.Evaluation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** chrF and BLEU on the shared dev files, with all parts and without each. */
class QualityBenchmark {
    @TempDir
    Path temp;

    /** The last column is the floor for chrF. */
    @ParameterizedTest
    @CsvSource({
        "manual,100,false,41.5",
        "manual,100,true,44.7",
        "manual,1000,false,52.0",
        "manual,3000,false,56.2",
        "everyday,4000,false,54.3",
        "printer,365,true,58.0",
        "safety,172,true,61.8",
        "legal,720,true,53.6"
    })
    void allPartsAndWithoutEach(String corpus, int pairs, boolean dictionary, double floor) {
        assertThat(report(corpus, pairs, dictionary)).isGreaterThanOrEqualTo(floor);
    }

    @Test
    void theSharedGrammarSentences() throws IOException {
        try (Project project = SharedCorpora.project(temp, "manual", 3000, true)) {
            FullTranslator full = Fixtures.learning(project).translators().full();
            List<List<String>> rows = Files.readAllLines(Fixtures.shared("grammar/sentences.tsv")).stream()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> List.of(line.split("\t")))
                    .toList();
            List<String> misses = rows.stream()
                    .flatMap(row -> Stream.of(
                                    full.translate(row.get(1), 1).get(0).text())
                            .filter(polish -> !polish.toLowerCase(Locale.ROOT)
                                    .replaceAll("[,.!?]", "")
                                    .replaceAll(" +", " ")
                                    .strip()
                                    .matches(row.get(3))))
                    .toList();
            System.out.println((rows.size() - misses.size()) + " right; not matched: " + misses);
            assertThat(misses).hasSizeLessThanOrEqualTo(2);
        }
    }

    private double report(String corpus, int pairs, boolean dictionary) {
        try (Project project = SharedCorpora.project(temp, corpus, pairs, dictionary)) {
            TestSet set = TestSet.of(project, SharedCorpora.rows(corpus + "/dev.tsv"));
            FullTranslator full = Fixtures.learning(project).translators().without(set.inProject());
            Evaluation all = set.evaluate(full, Progress.SILENT);

            System.out.printf(
                    Locale.ROOT,
                    "%s, %d pairs%s: chrF %.1f BLEU %.1f coverage %.1f; plain chrF %.1f; %d pairs left out%n  without",
                    corpus,
                    pairs,
                    dictionary ? ", FreeDict" : "",
                    all.scores().chrF(),
                    all.scores().bleu(),
                    all.coverage(),
                    set.evaluate(
                                    Fixtures.learning(project).translators().plainWithout(set.inProject()),
                                    Progress.SILENT)
                            .scores()
                            .chrF(),
                    set.inProject().size());
            for (Part part : Part.values()) {
                System.out.printf(
                        Locale.ROOT,
                        " %s %+.1f",
                        part,
                        set.evaluate(full.with(full.setup().weights(), Set.of(part)), Progress.SILENT)
                                        .scores()
                                        .chrF()
                                - all.scores().chrF());
            }
            System.out.println();
            return all.scores().chrF();
        }
    }
}
