package mostek.project.words;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;
import mostek.formats.tables.PairTable;
import mostek.project.Project;
import mostek.project.contents.Progress;
import mostek.project.learning.TestSet;
import mostek.rules.Review;
import mostek.translate.SharedCorpora;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.grammar.WrittenRuleParser;
import mostek.translate.model.Headwords;
import mostek.translate.model.TranslationModel;
import mostek.translate.tuning.Evaluation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A simulated reviewer answers the first words of the list, and the dev sentences are scored again. */
class WordReviewBenchmark {
    private static final int FIRST = 60;

    /** As many as the printer has, so that the same number of answers means about the same. */
    private static final int SENTENCES = 150;

    @TempDir
    Path temp;

    @Test
    void thePrintersModelWrittenAnswers() throws IOException {
        Map<String, String> answers = Files.readAllLines(Fixtures.shared("printer/dev-words.tsv")).stream()
                .map(line -> line.split("\t", 2))
                .collect(toMap(cells -> cells[0], cells -> cells[1]));
        try (Project project = SharedCorpora.project(temp, "printer", 365, false)) {
            assertThat(shareOfGain(project, "printer", answers)).isGreaterThanOrEqualTo(0.4);
        }
    }

    /** Each word's answer is what the references are most often linked to, where they agree on it. */
    @ParameterizedTest
    @CsvSource({"manual,100", "safety,172", "legal,720"})
    void answersFromTheReferences(String corpus, int pairs) {
        try (Project project = SharedCorpora.project(temp, corpus, pairs, false)) {
            List<Pair> dev = Fixtures.parsedTable(corpus + "/dev.tsv", SENTENCES);
            List<Alignment> links = Fixtures.learning(project).suggestions().forNewPairs(dev, Progress.SILENT);
            TranslationModel references = Fixtures.model(IntStream.range(0, dev.size())
                    .mapToObj(at -> new AlignedPair(dev.get(at).withId(at + 1), links.get(at)))
                    .toList());
            TranslationModel own =
                    Fixtures.learning(project).translators().full().setup().model();
            Map<String, String> answers = new HashMap<>();
            dev.stream()
                    .flatMap(pair -> Fixtures.LANGUAGES.source().sourceWords(pair.source()).stream())
                    .filter(Headwords::isContentWord)
                    .forEach(word -> references.translationsOf(word).choices().stream()
                            .limit(1)
                            .filter(choice -> 2 * choice.pairs().size()
                                    > references.translationsOf(word).occurrences())
                            .forEach(choice -> answers.putIfAbsent(
                                    Headwords.of(word, own), choice.form().text())));
            assertThat(shareOfGain(project, corpus, answers)).isFinite();
        }
    }

    private static double shareOfGain(Project project, String corpus, Map<String, String> answers) {
        TestSet set = TestSet.of(
                project,
                SharedCorpora.rows(corpus + "/dev.tsv").stream()
                        .limit(SENTENCES)
                        .toList());
        FullTranslator translator = Fixtures.learning(project).translators().without(set.inProject());
        List<WordRow> rows = WordSurvey.rowsOf(
                TextSample.of(
                        set.pairs().stream().map(PairTable.RawPair::source).toList()),
                translator,
                new Answers(project.items(), Fixtures.LANGUAGES));
        Function<Stream<String>, Evaluation> answering = words -> set.evaluate(
                translator.after(words.filter(answers::containsKey)
                        .map(word ->
                                Review.written(WrittenRuleParser.parse(word, answers.get(word), Fixtures.LANGUAGES)))
                        .toList()),
                Progress.SILENT);
        Evaluation before = answering.apply(Stream.of());
        List<String> first = rows.stream().limit(FIRST).map(WordRow::word).toList();
        Evaluation after = answering.apply(first.stream());
        double start = before.scores().chrF();
        double all = answering.apply(answers.keySet().stream()).scores().chrF() - start;
        double commonest = answering
                        .apply(rows.stream()
                                .sorted(Comparator.comparingInt(row -> -row.count()))
                                .limit(FIRST)
                                .map(WordRow::word))
                        .scores()
                        .chrF()
                - start;
        double gain = after.scores().chrF() - start;
        System.out.printf(
                Locale.ROOT,
                "FIGURE %s: chrF %.1f; all %d answers %+.1f; the first %d %+.1f, %.0f%%; the commonest %+.1f%n",
                corpus,
                start,
                answers.size(),
                all,
                FIRST,
                gain,
                100 * gain / all,
                commonest);
        reportOthers(before, after, rows.subList(0, FIRST));
        return gain / all;
    }

    /** A term also holds inside a compound, so a sentence lacks a word only if it lacks those letters too. */
    private static void reportOthers(Evaluation before, Evaluation after, List<WordRow> answered) {
        Set<String> having = answered.stream()
                .flatMap(row -> row.sentences().stream())
                .map(TranslatedSentence::source)
                .collect(toSet());
        int inCompound = 0;
        for (int at = 0; at < before.rows().size(); at++) {
            Evaluation.ScoredSentence old = before.rows().get(at);
            Evaluation.ScoredSentence now = after.rows().get(at);
            if (!having.contains(old.source())
                    && now.scores().chrF() < old.scores().chrF()) {
                System.out.println("  harmed: " + old.source() + " | " + old.translation() + " | " + now.translation());
                inCompound++;
            }
        }
        System.out.println("  harmed among the sentences that lack the words: " + inCompound);
    }
}
