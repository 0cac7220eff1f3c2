package mostek.project.remedies;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import mostek.Fixtures;
import mostek.formats.tables.PairTable;
import mostek.language.text.Capitals;
import mostek.project.Project;
import mostek.project.contents.Progress;
import mostek.project.glossary.Glossary;
import mostek.project.learning.Learning;
import mostek.project.trials.Trials;
import mostek.translate.SharedCorpora;
import mostek.translate.TestTranslators;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.doubt.WordUse;
import mostek.translate.tuning.Evaluation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Takes the first remedy for each wrong sentence of one half of a dev set in turn, and scores the other half. */
class RemedyBenchmark {
    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource({"printer, 365, 0", "printer, 365, 1", "manual, 100, 0", "manual, 100, 1"})
    void remediesCarryOver(String corpus, int pairs, int mendedHalf) {
        List<PairTable.RawPair> all = SharedCorpora.rows(corpus + "/dev.tsv");
        List<List<PairTable.RawPair>> halves =
                List.of(all.subList(0, all.size() / 2), all.subList(all.size() / 2, all.size()));
        List<PairTable.RawPair> scored = halves.get(1 - mendedHalf);
        try (Project project = SharedCorpora.project(temp, corpus, pairs, false)) {
            Learning learning = Fixtures.learning(project);
            Trials trials = new Trials(learning, Trials.QUICK, Optional::empty);
            Evaluation start = evaluate(learning, scored);
            Evaluation last = start;
            Map<String, Integer> counts = new TreeMap<>();
            for (PairTable.RawPair row : halves.get(mendedHalf)) {
                WhyNotQuestion question = new WhyNotQuestion(
                        learning, trials, learning.translators().full(), row.source(), row.target(), Progress.SILENT);
                Optional<Remedy> first = question.overall()
                        .or(() -> Boolean.getBoolean("rulesAlone") ? Optional.empty() : question.keepingSentence());
                if (first.isPresent()) {
                    project.edit(first.get().change().edit(project, Project.DEFAULT_ANNOTATOR));
                    Evaluation now = evaluate(learning, scored);
                    String kind = first.get().change().pair().isPresent() ? "pairs" : "rules";
                    counts.merge(kind, 1, Integer::sum);
                    counts.merge(kind + " that harm more than they mend", balance(last, now) < 0 ? 1 : 0, Integer::sum);
                    last = now;
                }
            }
            System.out.printf(
                    Locale.ROOT,
                    "FIGURE %s, half %d mended: chrF of the other %.1f → %.1f; %s%n",
                    corpus,
                    mendedHalf + 1,
                    start.scores().chrF(),
                    last.scores().chrF(),
                    counts);
            assertThat(counts.get("rules")).isGreaterThan(10);
        }
    }

    /** A term for a word of the project, which is what most remedies are. */
    @Test
    void aTrialOnThreeThousandPairs() {
        try (Project project = SharedCorpora.project(temp, "manual", 3000, false)) {
            Learning learning = Fixtures.learning(project);
            Trials trials = new Trials(learning, Trials.QUICK, Optional::empty);
            // The window has translated before anyone tries a change.
            evaluate(learning, SharedCorpora.rows("manual/dev.tsv").subList(0, 20));
            List<String> words = SharedCorpora.rows("manual/dev.tsv").stream()
                    .flatMap(row ->
                            WordUse.in(row.source(), learning.translators().full()).stream())
                    .map(WordUse::word)
                    .distinct()
                    .limit(100)
                    .toList();
            List<Long> times = new ArrayList<>();
            for (String word : words) {
                long begun = System.nanoTime();
                trials.of(
                        Glossary.adding(
                                project.items(),
                                List.of(new Glossary.Term(word, Capitals.startsUpper(word) ? "próba" : "próbować")),
                                learning.languages()),
                        Progress.SILENT);
                times.add((System.nanoTime() - begun) / 1_000_000);
            }
            Collections.sort(times);
            System.out.println("FIGURE a trial takes " + times.get(50) + " ms at the median, " + times.get(95)
                    + " at the 95th percentile and " + times.get(99) + " at most");
            assertThat(times.get(95)).isLessThan(1000);
        }
    }

    private static Evaluation evaluate(Learning learning, List<PairTable.RawPair> rows) {
        FullTranslator translator = learning.translators().full();
        return new Evaluation(rows.parallelStream()
                .map(row -> Evaluation.ScoredSentence.of(
                        row, TestTranslators.translate(translator, row.source()), List.of()))
                .toList());
    }

    /** The sentences that got better, less those that got worse. */
    private static int balance(Evaluation before, Evaluation after) {
        return IntStream.range(0, before.rows().size())
                .map(at -> Double.compare(
                        after.rows().get(at).scores().chrF(),
                        before.rows().get(at).scores().chrF()))
                .sum();
    }
}
