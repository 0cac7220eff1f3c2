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
import mostek.project.TestSet;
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

    EvaluateCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        engine.prepare(requireNonNull(folder));
        try (Project project = streams.watching(Project.read(folder))) {
            TestSet set = streams.testSet(project, file);
            if (translations == null) {
                warnOfOverlap(set, streams);
            }
            Evaluation result = translations == null
                    ? set.evaluate(engine.translator(project, set.inProject()), new ProgressLines(streams.err()))
                    : given(set, translations);
            streams.out()
                    .write(String.format(
                            Locale.ROOT,
                            "chrF %.1f\nBLEU %.1f\n",
                            result.scores().chrF(),
                            result.scores().bleu()));
            if (translations == null) {
                streams.out()
                        .write(String.format(
                                Locale.ROOT,
                                "coverage %.1f\nunknown %d%s\n",
                                result.coverage(),
                                result.unknownWords().size(),
                                result.unknownWords().stream()
                                        .limit(MOST_UNKNOWN)
                                        .map(word -> " " + word)
                                        .collect(joining())));
            }
        }
        return CommandLine.ExitCode.OK;
    }

    static void warnOfOverlap(TestSet set, Streams streams) {
        if (!set.inProject().isEmpty()) {
            streams.warn("the project has " + Wording.count(set.inProject().size(), "pair")
                    + " with these sentences; it does not learn from them in this run.");
        }
    }

    private Evaluation given(TestSet set, Path source) {
        try (TextLines lines = streams.lines(source)) {
            List<Evaluation.Row> rows = new ArrayList<>();
            String remedy =
                    "Give one line for each of the " + Wording.count(set.pairs().size(), "pair");
            for (PairTable.Row pair : set.pairs()) {
                rows.add(Evaluation.Row.of(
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
