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
import mostek.corpus.Languages;
import mostek.formats.ReadOptions;
import mostek.project.Project;
import mostek.project.contents.Progress;
import mostek.project.glossary.Glossary;
import mostek.project.glossary.GlossaryFile;
import mostek.project.learning.TestSet;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.model.EnginePart;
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
        "manual,100,false,52.5",
        "manual,100,true,52.5",
        "manual,1000,false,55.0",
        "manual,3000,false,58.0",
        "everyday,4000,false,57.8",
        "printer,365,false,67.0",
        "printer,365,true,67.0",
        "safety,172,false,65.0",
        "safety,172,true,65.0",
        "legal,720,false,55.7",
        "legal,720,true,55.7"
    })
    void allPartsAndWithoutEach(String corpus, int pairs, boolean dictionary, double floor) {
        assertThat(report(corpus, pairs, dictionary)).isGreaterThanOrEqualTo(floor);
    }

    @Test
    void theSharedGrammarSentences() throws IOException {
        try (Project project = SharedCorpora.project(temp, "manual", 3000, true)) {
            assertThat(missesIn(project, "sentences.tsv")).hasSizeLessThanOrEqualTo(2);
        }
    }

    @Test
    void theSharedSentencesOfManuals() throws IOException {
        try (Project project = SharedCorpora.project(temp, "printer", 365, false)) {
            project.edit(Glossary.adding(
                    project.items(),
                    GlossaryFile.read(
                            Fixtures.shared("grammar/manuals-terms.tsv"),
                            Languages.GERMAN_POLISH,
                            ReadOptions.DETECT,
                            warning -> {}),
                    Fixtures.LANGUAGES));
            assertThat(missesIn(project, "manuals.tsv")).hasSizeLessThanOrEqualTo(4);
        }
    }

    private static List<String> missesIn(Project project, String file) throws IOException {
        FullTranslator full = Fixtures.learning(project).translators().full();
        List<List<String>> rows = Files.readAllLines(Fixtures.shared("grammar/" + file)).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.split("\t")))
                .toList();
        List<String> misses = rows.stream()
                .flatMap(row -> Stream.of(full.bestText(row.get(1)))
                        .filter(polish -> !polish.toLowerCase(Locale.ROOT)
                                .replaceAll("[,.!?]", "")
                                .replaceAll(" +", " ")
                                .strip()
                                .matches(row.get(3))))
                .toList();
        System.out.println(file + ": " + (rows.size() - misses.size()) + " right; not matched: " + misses);
        return misses;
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
            for (EnginePart part : EnginePart.values()) {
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
