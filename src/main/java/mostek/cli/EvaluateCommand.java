package mostek.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import mostek.corpus.Wording;
import mostek.formats.TextLines;
import mostek.formats.tables.PairTable;
import mostek.project.Project;
import mostek.project.contents.Progress;
import mostek.project.learning.Learning;
import mostek.project.learning.TestSet;
import mostek.translate.LineTranslator;
import mostek.translate.engines.Engine;
import mostek.translate.patterns.PatternMeasures;
import mostek.translate.patterns.PatternOptions;
import mostek.translate.patterns.PatternTranslator;
import mostek.translate.tuning.Evaluation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "evaluate",
        description = "Scores translations of held-out pairs: chrF, BLEU and coverage.",
        sortOptions = false)
final class EvaluateCommand implements Callable<Integer> {
    private static final int MOST_UNKNOWN = 20;

    private final Streams streams;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
    private @Nullable Path folder;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "PAIRS",
            description = "Source, a tab, reference (default: standard input).")
    private @Nullable Path file;

    @CommandLine.Mixin
    private EngineOptions engine = new EngineOptions();

    @Option(
            names = "--translations",
            paramLabel = "F",
            description = "Score these lines, one for each pair, and translate nothing.")
    private @Nullable Path translations;

    @Option(
            names = "--against",
            paramLabel = "ENGINE",
            description = "Also score this engine, and test whether the difference is chance.")
    private @Nullable Engine rival;

    EvaluateCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        engine.check();
        try (Project project = streams.reportingFaults(Project.read(requireNonNull(folder)))) {
            Learning learning = new Learning(project);
            TestSet set = streams.testSet(project, file);
            if (translations == null || rival != null) {
                warnOfOverlap(set, streams);
            }
            Progress progress = new ProgressLines(streams.err());
            Evaluation result;
            if (translations != null) {
                result = given(set, translations);
                printScores(result);
            } else {
                result = report(set, engine.translator(learning, set.inProject(), streams), progress);
            }
            if (rival != null) {
                Evaluation other = set.evaluate(
                        learning.translators().of(rival, PatternOptions.DEFAULT, set.inProject()), progress);
                print("against %s chrF %.1f p %.3f\n", rival, other.scores().chrF(), result.pValueAgainst(other));
            }
        }
        return CommandLine.ExitCode.OK;
    }

    private void print(String format, Object... values) throws IOException {
        streams.out().write(String.format(Locale.ROOT, format, values));
    }

    private void printScores(Evaluation result) throws IOException {
        print("chrF %.1f\nBLEU %.1f\n", result.scores().chrF(), result.scores().bleu());
    }

    private Evaluation report(TestSet set, LineTranslator translator, Progress progress) throws IOException {
        Evaluation result = set.evaluate(translator, progress);
        printScores(result);
        print(
                "coverage %.1f\nunknown %d%s\n",
                result.coverage(),
                result.unknownWords().size(),
                result.unknownWords().stream()
                        .limit(MOST_UNKNOWN)
                        .map(word -> " " + word)
                        .collect(joining()));
        if (translator instanceof PatternTranslator patterns) {
            PatternMeasures measures = PatternMeasures.of(patterns, set.pairs());
            print(
                    "patterns %d\nrecall %.1f\nmaximal-recall %.1f\naccurate %d\nexact %d\nsimilarity %.1f\nupper-bound %.1f\n",
                    patterns.patternCount(),
                    measures.recall(),
                    measures.maximalRecall(),
                    measures.atLeast(0.9),
                    measures.atLeast(1),
                    measures.similarity(),
                    measures.upperBound());
            print(
                    "distribution %s\nupper-distribution %s\nfilled-recall %.1f\n",
                    spaced(measures.distribution()), spaced(measures.upperDistribution()), measures.filledRecall());
        }
        return result;
    }

    private static String spaced(List<Integer> counts) {
        return counts.stream().map(String::valueOf).collect(joining(" "));
    }

    static void warnOfOverlap(TestSet set, Streams streams) {
        if (!set.inProject().isEmpty()) {
            streams.warn("the project has " + Wording.count(set.inProject().size(), "pair")
                    + " with these sentences; it does not learn from them in this run.");
        }
    }

    private Evaluation given(TestSet set, Path source) {
        try (TextLines lines = streams.lines(source)) {
            List<Evaluation.ScoredSentence> rows = new ArrayList<>();
            String remedy =
                    "Give one line for each of the " + Wording.count(set.pairs().size(), "pair");
            for (PairTable.RawPair pair : set.pairs()) {
                rows.add(Evaluation.ScoredSentence.of(
                        pair,
                        lines.next().orElseThrow(() -> lines.error("the translations end here", remedy)),
                        List.of()));
            }
            if (lines.next().filter(line -> !line.isBlank()).isPresent()) {
                throw lines.error("there are more translations than pairs", remedy);
            }
            return new Evaluation(rows);
        }
    }
}
