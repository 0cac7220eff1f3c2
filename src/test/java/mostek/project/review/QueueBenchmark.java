package mostek.project.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import mostek.Fixtures;
import mostek.formats.tables.PairTable;
import mostek.metrics.TranslationScores;
import mostek.project.Project;
import mostek.project.contents.Progress;
import mostek.project.learning.Learning;
import mostek.rules.Review;
import mostek.translate.SharedCorpora;
import mostek.translate.decoder.FullTranslator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What "Needs a look" is worth, on the dev sentences after 1,000 manual pairs. */
class QueueBenchmark {
    @TempDir
    Path temp;

    private static double chrF(FullTranslator translator, List<PairTable.Row> rows) {
        return rows.parallelStream()
                .map(row -> TranslationScores.against(row.target())
                        .apply(translator.translate(row.source(), 1).get(0).text()))
                .reduce(TranslationScores.none(), TranslationScores::plus)
                .chrF();
    }

    @Test
    void rejectingTheFirstHundred() {
        try (Project project = SharedCorpora.project(temp, "manual", 1000, false)) {
            Learning learning = Fixtures.learning(project);
            List<PairTable.Row> dev = SharedCorpora.rows("manual/dev.tsv");
            double before = chrF(learning.translators().full(), dev);
            long start = System.nanoTime();
            List<Harm> harms = HarmSearch.find(learning, Progress.SILENT, soFar -> {});
            double seconds = (System.nanoTime() - start) / 1e9;
            project.edit(project.notes()
                    .deciding(
                            harms.stream()
                                    .limit(100)
                                    .map(harm -> harm.rule().rule())
                                    .toList(),
                            Review.State.REJECTED));

            assertThat(harms).hasSizeBetween(100, HarmSearch.MOST_LISTED);
            System.out.printf(
                    Locale.ROOT,
                    "FIGURE %d rules in %.0f s; dev chrF %.2f, and %.2f with the first 100 rejected%n",
                    harms.size(),
                    seconds,
                    before,
                    chrF(learning.translators().full(), dev));
        }
    }
}
