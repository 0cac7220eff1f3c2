package mostek.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import mostek.formats.InputException;
import mostek.project.Project;
import mostek.project.learning.Learning;
import mostek.project.learning.TestSet;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.tuning.Tuner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "tune", description = "Fits the feature weights to held-out pairs, and keeps them in the project.")
final class TuneCommand implements Callable<Integer> {
    private static final int ROUNDS = 5;
    /** The strength of the regularisation towards the starting weights, before it is divided by the number of pairs. */
    private static final double REGULARISATION = 100;

    private final Streams streams;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
    private @Nullable Path folder;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "PAIRS",
            description = "Source, a tab, reference (default: standard input).")
    private @Nullable Path file;

    TuneCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        try (Project project = streams.reportingFaults(Project.open(requireNonNull(folder)))) {
            TestSet set = streams.testSet(project, file);
            EvaluateCommand.warnOfOverlap(set, streams);
            FullTranslator translator = new Learning(project).translators().without(set.inProject());
            if (translator.setup().model().isEmpty()) {
                throw new InputException(
                        project.folder(), "there are no rules to weigh", "Run align, or draw or import some links");
            }
            AtomicInteger round = new AtomicInteger();
            Tuner.Result best = new Tuner(List.of(set.devSet(translator)))
                    .tune(
                            translator.setup().weights(),
                            ROUNDS,
                            REGULARISATION / set.pairs().size(),
                            result ->
                                    streams.err().println("Round " + round.getAndIncrement() + ": " + scores(result)));
            project.supplements().saveWeights(best.weights());
            streams.out().write(best.weights().toString());
            streams.err().println("Kept the weights with " + scores(best) + " on these pairs. Evaluate on others.");
        }
        return CommandLine.ExitCode.OK;
    }

    private static String scores(Tuner.Result result) {
        return String.format(
                Locale.ROOT,
                "chrF %.1f, BLEU %.1f",
                result.scores().get(0).chrF(),
                result.scores().get(0).bleu());
    }
}
