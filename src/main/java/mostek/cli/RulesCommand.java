package mostek.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import mostek.corpus.Languages;
import mostek.corpus.Pair;
import mostek.corpus.TreeAuthor;
import mostek.language.known.KnownLanguages;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.PairParser;
import mostek.project.exchange.ParallelFiles;
import mostek.project.learning.Learning;
import mostek.project.learning.Translators;
import mostek.rules.LinkChoice;
import mostek.rules.Reviews;
import mostek.rules.SourcedRule;
import mostek.translate.engines.Engine;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "rules",
        description = "Lists the rules of a project, or of parallel files with links.",
        sortOptions = false)
final class RulesCommand implements Callable<Integer> {
    private final Streams streams;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "PROJECT", description = "The project's folder.")
    private @Nullable Path folder;

    @CommandLine.ArgGroup(exclusive = false)
    private @Nullable FileOptions fileOptions;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), jsonl or moses.")
    private RulePrinter.Format format = RulePrinter.Format.TEXT;

    @Option(names = "--minimal", description = "Only minimal rules, from sure links alone.")
    private boolean minimal;

    @Option(
            names = "--all",
            description = "Every rule that the chart engine may use: from pairs, dictionaries, people and the grammar.")
    private boolean all;

    @Option(names = "--by-pair", description = "One line for each occurrence, pair by pair, and no counts.")
    private boolean byPair;

    @CommandLine.Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Option(
            names = "--engine",
            paramLabel = "ENGINE",
            description = "List what patterns, examples or phrases has learned from the PROJECT.")
    private Engine engine = Engine.DEFAULT;

    @CommandLine.Mixin
    private PatternFlags patterns = new PatternFlags();

    RulesCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        if ((folder == null) == (fileOptions == null)
                || (fileOptions != null
                        && fileOptions.files(true, reading.get()).links().isEmpty())) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(), "give either a PROJECT, or --source, --target and --links");
        }
        patterns.check(engine, requireNonNull(spec));
        if (all || !engine.hasChart()) {
            return listForEngine();
        }
        if (fileOptions != null) {
            ParallelFiles files = fileOptions.files(true, reading.get());
            print(
                    Reviews.NONE,
                    each -> files.read(
                            Languages.GERMAN_POLISH,
                            streams::warn,
                            given -> each.accept(() -> rulesOf(AnnotatedPair.unlinked(withTree(given.pair()))
                                    .withSuggested(given.alignment())))));
        } else {
            try (Project project = streams.reportingFaults(Project.read(requireNonNull(folder)))) {
                streams.warnIfUnlinked(project);
                print(
                        project.items().reviews(),
                        each -> project.pairs().forEach(pair -> each.accept(() -> rulesOf(pair))));
            }
        }
        return CommandLine.ExitCode.OK;
    }

    private List<SourcedRule> rulesOf(AnnotatedPair pair) {
        if (!minimal) {
            return pair.phraseRules();
        }
        List<SourcedRule> rules = new ArrayList<>();
        pair.rules(LinkChoice.SURE).forEach(each -> rules.add(each.asSourcedRule(pair.id())));
        return rules;
    }

    /** A source of pairs. For each pair it gives a task that extracts the rules, so that the tasks can run in parallel. */
    private interface Pairs {
        void read(Consumer<Supplier<List<SourcedRule>>> each);
    }

    private void print(Reviews reviews, Pairs pairs) throws IOException {
        if (byPair) {
            try (PairByPair printer = new PairByPair(format, reviews, streams.bytes())) {
                pairs.read(printer::add);
            }
        } else {
            try (RulePrinter printer = new RulePrinter(format, false, reviews, streams.bytes())) {
                pairs.read(rules -> printer.add(rules.get()));
                printer.finish(!minimal);
            }
        }
    }

    private int listForEngine() throws IOException {
        if (all && !engine.hasChart()) {
            throw new ParameterException(requireNonNull(spec).commandLine(), "--all goes with --engine chart");
        }
        if (folder == null || minimal || byPair || format == RulePrinter.Format.MOSES) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(),
                    (all ? "--all" : "--engine " + engine)
                            + " lists a PROJECT, as text or jsonl, with neither --minimal nor --by-pair");
        }
        try (Project project = streams.reportingFaults(Project.read(folder));
                RulePrinter printer =
                        new RulePrinter(format, false, project.items().reviews(), streams.bytes())) {
            Translators translators = new Learning(project).translators();
            if (all) {
                translators.inventory(project.pairs()).forEachRule(printer::print);
            } else {
                translators.stepTranslator(engine, patterns.get(streams), Set.of()).learned().stream()
                        .sorted(Comparator.comparingInt(each -> -each.origins().size()))
                        .forEach(printer::print);
            }
        }
        return CommandLine.ExitCode.OK;
    }

    private static Pair withTree(Pair pair) {
        return pair.treeBy() == TreeAuthor.NOBODY
                ? new PairParser(
                                Optional.empty(),
                                KnownLanguages.of(Languages.GERMAN_POLISH.target())
                                        .parser())
                        .reparse(pair)
                : pair;
    }
}
