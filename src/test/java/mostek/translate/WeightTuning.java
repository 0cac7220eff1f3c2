package mostek.translate;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import mostek.Fixtures;
import mostek.formats.tables.PairTable;
import mostek.project.Project;
import mostek.project.learning.TestSet;
import mostek.translate.model.FeatureWeights;
import mostek.translate.tuning.Tuner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rewrites the default weights, on pairs outside the dev files: {@code mvn test -Dtest=WeightTuning}. */
class WeightTuning {
    private static final int SENTENCES = 600;

    @TempDir
    Path temp;

    @Test
    void rewritesTheWeights() throws IOException {
        Set<String> training = SharedCorpora.rows("manual/train.tsv").stream()
                .map(PairTable.Row::source)
                .collect(toSet());
        List<PairTable.Row> manual = SharedCorpora.rows("manual/large.tsv").stream()
                .filter(row -> !training.contains(row.source()) && row.line() % 20 == 0)
                .limit(SENTENCES)
                .toList();
        List<PairTable.Row> last = SharedCorpora.rows("manual/train.tsv").subList(3000 - SENTENCES, 3000);
        List<PairTable.Row> everyday = SharedCorpora.rows("everyday/train.tsv").subList(4000 - SENTENCES, 4000);
        List<Tuner.Exam> exams = List.of(
                exam("manual", 100, false, manual),
                exam("manual", 100, true, last),
                exam("manual", 1000, false, manual),
                exam("manual", 3000 - SENTENCES, false, last),
                exam("everyday", 4000 - SENTENCES, false, everyday));

        Tuner.Result best = new Tuner(exams)
                .tune(
                        FeatureWeights.shipped(),
                        7,
                        0.05,
                        round -> System.out.println(round.scores().stream()
                                .map(scores -> String.format(Locale.ROOT, "%.1f/%.1f", scores.chrF(), scores.bleu()))
                                .toList()));

        assertThat(best.scores()).allMatch(scores -> scores.chrF() > 0);
        Files.writeString(
                Path.of("src/main/resources/mostek/translate/default.weights"),
                "# Written by WeightTuning.\n" + best.weights());
    }

    private Tuner.Exam exam(String corpus, int pairs, boolean dictionary, List<PairTable.Row> rows) {
        try (Project project = SharedCorpora.project(temp, corpus, pairs, dictionary)) {
            TestSet set = TestSet.of(project, rows);
            return set.exam(Fixtures.learning(project).translators().without(set.inProject()));
        }
    }
}
