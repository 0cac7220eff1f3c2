package mostek.project.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import mostek.Fixtures;
import mostek.formats.tables.PairTable;
import mostek.metrics.TranslationScores;
import mostek.project.Project;
import mostek.project.learning.Learning;
import mostek.translate.SharedCorpora;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.decoder.Reason;
import mostek.translate.decoder.WhyNot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Takes each remedy that "Why not this?" offers for 100 dev sentences after 3,000 manual pairs, and translates again. */
class RemedyBenchmark {
    @TempDir
    Path temp;

    @Test
    void remediesHelpAndNeverHarm() {
        Map<String, Integer> counts = new TreeMap<>();
        List<Long> times = new ArrayList<>();
        try (Project project = SharedCorpora.project(temp, "manual", 3000, false)) {
            Learning learning = Fixtures.learning(project);
            for (PairTable.Row row : SharedCorpora.rows("manual/dev.tsv").subList(0, 100)) {
                FullTranslator translator = learning.translators().full();
                Supplier<String> translation = () -> learning.translators()
                        .full()
                        .translate(row.source(), 1)
                        .get(0)
                        .text();
                ToDoubleFunction<String> chrF = text ->
                        TranslationScores.against(row.target()).apply(text).chrF();
                double before = chrF.applyAsDouble(translation.get());
                Reason reason = WhyNot.find(translator, translator.read(row.source()), row.target());
                long start = System.nanoTime();
                List<Remedy> remedies =
                        Remedies.find(learning, translator, row.source(), row.target(), reason, () -> false);
                times.add((System.nanoTime() - start) / 1_000_000);
                for (Remedy remedy : remedies) {
                    project.edit(remedy.edit(project.notes()));
                    assertThat(translation.get()).isEqualTo(remedy.result());
                    assertThat(chrF.applyAsDouble(remedy.result())).isGreaterThanOrEqualTo(before);
                    project.undo();
                }
                counts.merge(reason.kind() == Reason.Kind.NONE ? "right already" : verdict(remedies), 1, Integer::sum);
            }
        }
        Collections.sort(times);
        System.out.println(
                "FIGURE " + counts + "; median " + times.get(50) + " ms, 95th percentile " + times.get(95) + " ms");
    }

    private static String verdict(List<Remedy> remedies) {
        Optional<Remedy> right = remedies.stream().filter(Remedy::right).findFirst();
        return right.map(each -> each.decisions().size() == 1 ? "right by one decision" : "right by several at once")
                .orElse(remedies.isEmpty() ? "no remedy" : "nearer");
    }
}
