package mostek.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mostek.formats.InputException;
import mostek.project.Project;
import mostek.project.contents.Progress;
import mostek.project.drafts.SourceDocument;
import mostek.project.learning.Learning;
import mostek.project.trials.Trial;
import mostek.project.trials.Trials;
import mostek.project.trials.TriedSentence;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.translate.grammar.WrittenRuleParser;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "try",
        description = "Says what a change would do to the project's own sentences, and stores nothing.",
        sortOptions = false)
final class TryCommand implements Callable<Integer> {
    private final Streams streams;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
    private @Nullable Path folder;

    @Option(
            names = "--term",
            arity = "2",
            paramLabel = "GERMAN POLISH",
            hideParamSyntax = true,
            description = "A term, or any rule as it would be written.")
    private List<String> sides = new ArrayList<>();

    @Option(names = "--prefer", arity = "1..*", paramLabel = "ID", description = "These win wherever they fit.")
    private List<String> preferred = new ArrayList<>();

    @Option(names = "--reject", arity = "1..*", paramLabel = "ID", description = "These are never used.")
    private List<String> rejected = new ArrayList<>();

    @Option(
            names = "--for",
            paramLabel = "FILE",
            description = "Also lists the changes in these lines or this document.")
    private @Nullable Path file;

    TryCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        if (sides.isEmpty() && preferred.isEmpty() && rejected.isEmpty()) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(),
                    "give --term and its two sides, or --prefer or --reject and the ids of rules");
        }
        if (!Collections.disjoint(preferred, rejected)) {
            throw new ParameterException(requireNonNull(spec).commandLine(), "a rule is given two decisions");
        }
        try (Project project = streams.reportingFaults(Project.read(requireNonNull(folder)))) {
            Learning learning = new Learning(project);
            learning.translators().useCache(Duration.ofDays(1));
            streams.warnIfUnlinked(project);
            Reviews after = changed(learning);
            Optional<SourceDocument> document = Optional.ofNullable(file)
                    .map(path -> new SourceDocument(path, project.info().languages(), streams::warn));
            print(new Trials(learning, Integer.MAX_VALUE, () -> document).of(after, "", Progress.SILENT));
        }
        return CommandLine.ExitCode.OK;
    }

    private Reviews changed(Learning learning) {
        Reviews reviews = learning.project().items().reviews();
        Map<String, Rule> rules = ReviewCommand.rulesOf(
                Stream.concat(preferred.stream(), rejected.stream()).toList(), learning);
        List<Review> decisions = new ArrayList<>();
        preferred.forEach(
                id -> decisions.add(reviews.of(requireNonNull(rules.get(id))).with(Review.State.PREFERRED)));
        rejected.forEach(
                id -> decisions.add(reviews.of(requireNonNull(rules.get(id))).with(Review.State.REJECTED)));
        for (int at = 0; at < sides.size(); at += 2) {
            try {
                decisions.addAll(reviews.withWithdrawnRivals(List.of(Review.written(
                        WrittenRuleParser.parse(sides.get(at), sides.get(at + 1), learning.languages())))));
            } catch (IllegalArgumentException noRule) {
                throw new InputException(
                        "--term",
                        "this is no term",
                        String.valueOf(noRule.getMessage()).replaceFirst("\\.$", ""));
            }
        }
        return reviews.with(decisions);
    }

    private void print(Trial trial) throws IOException {
        long same = Stream.of(TriedSentence.Effect.SAME, TriedSentence.Effect.CHANGED)
                .flatMap(effect -> trial.with(effect).stream())
                .filter(each -> !each.reference().isEmpty())
                .count();
        streams.out()
                .write("better " + trial.betterCount() + "\nworse " + trial.worseCount() + "\nsame " + same + "\n");
        for (TriedSentence each : trial.changed()) {
            String place =
                    each.pair() > 0 ? "pair " + each.pair() : each.reference().isEmpty() ? "row" : "pin";
            streams.out()
                    .write(Stream.of(
                                    each.effect().name().toLowerCase(Locale.ROOT),
                                    place,
                                    each.source(),
                                    each.before(),
                                    each.after(),
                                    each.reference())
                            .map(cell -> cell.replaceAll("[\\t\\r\\n]", " "))
                            .collect(Collectors.joining("\t", "", "\n")));
        }
    }
}
