package mostek.translate;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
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
    private static final int FOLDS = 5;

    @TempDir
    Path temp;

    @Test
    void rewritesTheWeights() throws IOException {
        Set<String> training = SharedCorpora.rows("manual/train.tsv").stream()
                .map(PairTable.RawPair::source)
                .collect(toSet());
        List<PairTable.RawPair> manual = SharedCorpora.rows("manual/large.tsv").stream()
                .filter(row -> !training.contains(row.source()) && row.line() % 20 == 0)
                .limit(SENTENCES)
                .toList();
        List<PairTable.RawPair> last = SharedCorpora.rows("manual/train.tsv").subList(3000 - SENTENCES, 3000);
        List<PairTable.RawPair> everyday =
                SharedCorpora.rows("everyday/train.tsv").subList(4000 - SENTENCES, 4000);
        List<Tuner.DevSet> devSets = List.of(
                devSet("manual", 100, manual),
                devSet("manual", 100, last),
                devSet("manual", 1000, manual),
                devSet("manual", 3000 - SENTENCES, last),
                devSet("everyday", 4000 - SENTENCES, everyday),
                devSet("legal", 520, SharedCorpora.rows("legal/train.tsv").subList(520, 720)),
                folded("printer"),
                folded("safety"));

        Tuner.Result best = new Tuner(devSets)
                .tune(
                        FeatureWeights.shipped(),
                        4,
                        0.05,
                        round -> System.out.println(round.scores().stream()
                                .map(scores -> String.format(Locale.ROOT, "%.1f/%.1f", scores.chrF(), scores.bleu()))
                                .toList()));

        assertThat(best.scores()).allMatch(scores -> scores.chrF() > 0);
        Files.writeString(
                Path.of("src/main/resources/mostek/translate/default.weights"),
                "# Written by WeightTuning.\n" + best.weights());
    }

    private Tuner.DevSet devSet(String corpus, int pairs, List<PairTable.RawPair> rows) {
        try (Project project = SharedCorpora.project(temp, corpus, pairs, false)) {
            TestSet set = TestSet.of(project, rows);
            return set.devSet(Fixtures.learning(project).translators().without(set.inProject()));
        }
    }

    /** A small corpus has no pairs to spare, so each fifth of it is translated by the rest. */
    private Tuner.DevSet folded(String corpus) {
        List<PairTable.RawPair> rows = SharedCorpora.rows(corpus + "/train.tsv");
        try (Project project = SharedCorpora.project(temp, corpus, rows.size(), false)) {
            List<Tuner.DevSet> folds = IntStream.range(0, FOLDS)
                    .mapToObj(fold -> TestSet.of(
                            project,
                            IntStream.range(0, rows.size())
                                    .filter(at -> at % FOLDS == fold)
                                    .mapToObj(rows::get)
                                    .toList()))
                    .map(set ->
                            set.devSet(Fixtures.learning(project).translators().buildSeparately(set.inProject())))
                    .toList();
            return new Tuner.DevSet(
                    rows.stream().map(PairTable.RawPair::target).toList(),
                    (weights, at) -> folds.get(at % FOLDS).translate().apply(weights, at / FOLDS));
        }
    }
}
