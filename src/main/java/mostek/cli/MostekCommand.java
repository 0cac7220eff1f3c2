package mostek.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mostek.align.Suggester;
import mostek.corpus.Languages;
import mostek.formats.InputException;
import mostek.language.Language;
import mostek.language.known.KnownLanguages;
import mostek.project.exchange.ExportFormat;
import mostek.project.exchange.Importer;
import mostek.project.store.Manifest;
import mostek.project.store.Version;
import mostek.project.words.WordRows;
import mostek.support.Background;
import mostek.translate.engines.Engine;
import mostek.translate.model.EnginePart;
import mostek.translate.patterns.PatternOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The top command, which opens the workbench, and the error handling that all commands share. */
@Command(
        name = "mostek",
        description = "Machine translation from very little data. With no command, opens the workbench.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = MostekCommand.VersionLine.class)
public final class MostekCommand implements Callable<Integer> {
    private static final int BAD_INPUT = 1;

    private final Consumer<Optional<Path>> workbench;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "PROJECT", description = "The project to open.")
    private @Nullable Path project;

    private MostekCommand(Consumer<Optional<Path>> workbench) {
        this.workbench = workbench;
    }

    /** Runs one command line and gives its exit status; {@code workbench} opens the window and waits for it. */
    public static int run(Streams streams, Consumer<Optional<Path>> workbench, String... arguments) {
        if (opensWindow(arguments)) {
            return openWindow(streams, workbench, arguments);
        }
        preload(arguments);
        PrintWriter out = new PrintWriter(streams.out());
        CommandLine line = new CommandLine(new MostekCommand(workbench));
        subcommands(streams, arguments).forEach(line::addSubcommand);
        line.registerConverter(ExportFormat.class, name -> choice(ExportFormat.values(), name))
                .registerConverter(RulePrinter.Format.class, name -> choice(RulePrinter.Format.values(), name))
                .registerConverter(ParseCommand.Format.class, name -> choice(ParseCommand.Format.values(), name))
                .registerConverter(Suggester.Method.class, name -> choice(Suggester.Method.values(), name))
                .registerConverter(Engine.class, name -> choice(Engine.values(), name))
                .registerConverter(PatternOptions.Variant.class, name -> choice(PatternOptions.Variant.values(), name))
                .registerConverter(EnginePart.class, name -> choice(EnginePart.values(), name))
                .registerConverter(
                        SupplementOptions.Switch.class, name -> choice(SupplementOptions.Switch.values(), name))
                .registerConverter(WordsCommand.Format.class, name -> choice(WordsCommand.Format.values(), name))
                .registerConverter(WordRows.Order.class, name -> choice(WordRows.Order.values(), name))
                .registerConverter(Charset.class, MostekCommand::charset)
                .setExpandAtFiles(false)
                .setOut(out)
                .setErr(streams.err())
                .setParameterExceptionHandler(
                        (wrong, given) -> reportUsage(streams, wrong, given.length == 0 ? "" : given[0]))
                .setExecutionExceptionHandler((failure, command, parsed) -> reportFailure(streams, failure));
        int status = execute(line, streams, arguments);
        if (out.checkError() && status == 0) {
            if (!streams.isReaderGone()) {
                streams.err().println("error: standard output cannot be written. Check that the disk has room.");
            }
            return BAD_INPUT;
        }
        return status;
    }

    /**
     * Whether there are no arguments, or only a project's folder. The window then opens without picocli, which would delay
     * it.
     */
    static boolean opensWindow(String... arguments) {
        return arguments.length == 0
                || (arguments.length == 1
                        && !arguments[0].startsWith("-")
                        && new File(arguments[0], Manifest.FILE).isFile());
    }

    private static int openWindow(Streams streams, Consumer<Optional<Path>> workbench, String... arguments) {
        try {
            workbench.accept(Stream.of(arguments).findFirst().map(Path::of));
            return CommandLine.ExitCode.OK;
        } catch (InputException failure) {
            return report(streams, failure);
        }
    }

    private static int report(Streams streams, InputException failure) {
        streams.err().println("error: " + failure.getMessage());
        return BAD_INPUT;
    }

    /** Starts to load the languages while the arguments are being parsed, since that takes much of a short run. */
    private static void preload(String... arguments) {
        if (arguments.length > 1
                && Set.of("translate", "explain", "evaluate", "tune", "import", "align", "words")
                        .contains(arguments[0])
                && !List.of(arguments).contains("--plain")) {
            Background.startAndForget(() -> {
                Languages languages = Importer.languagesOf(Path.of(arguments[1]), Optional.empty());
                KnownLanguages.of(languages.target()).synthesis();
                KnownLanguages.of(languages.target()).allowedArcs();
                Language source = KnownLanguages.of(languages.source());
                // Parsing any words loads the tagger too. The pairs that "align" reads are parsed already.
                return arguments[0].equals("align")
                        ? source.parser()
                        : source.withTree(source.tokenizer().tokenize("Mostek 1."));
            });
        }
    }

    /** Returns the command that the arguments name, or else all. Registering a command with picocli takes time. */
    static Collection<Object> subcommands(Streams streams, String... arguments) {
        Map<String, Object> all = new LinkedHashMap<>();
        for (Object command : List.of(
                new ImportCommand(streams),
                new RemoveCommand(streams),
                new ExportCommand(streams),
                new ParseCommand(streams),
                new AlignCommand(streams),
                new RulesCommand(streams),
                new ReviewCommand(streams),
                new WordsCommand(streams),
                new TryCommand(streams),
                new TranslateCommand(streams),
                new ExplainCommand(streams),
                new TuneCommand(streams),
                new EvaluateCommand(streams),
                new ConflictsCommand(streams),
                new CheckCommand(streams))) {
            all.put(
                    requireNonNull(command.getClass().getAnnotation(Command.class))
                            .name(),
                    command);
        }
        if (arguments.length > 0 && all.containsKey(arguments[0])) {
            return List.of(all.get(arguments[0]));
        }
        return all.values();
    }

    private static int execute(CommandLine line, Streams streams, String... arguments) {
        try {
            int status = line.execute(arguments);
            line.getOut().flush();
            return status;
        } catch (OutOfMemoryError full) {
            streams.err()
                    .println(
                            "error: the memory ran out. Split the files, or give Java more, as in java -Xmx4g -jar mostek.jar.");
            return BAD_INPUT;
        }
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new CommandLine.TypeConversionException(
                    "'" + name + "' is no known encoding. Try windows-1250, windows-1252 or ISO-8859-2.");
        }
    }

    private static <T> T choice(T[] values, String name) {
        return Arrays.stream(values)
                .filter(value -> value.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new CommandLine.TypeConversionException("'" + name + "' is not one of "
                        + Arrays.stream(values)
                                .map(String::valueOf)
                                .collect(joining(", "))
                                .toLowerCase(Locale.ROOT)));
    }

    private static int reportUsage(Streams streams, ParameterException wrong, String first) {
        if (wrong instanceof CommandLine.UnmatchedArgumentException
                && wrong.getCommandLine().getParent() == null
                && !first.startsWith("-")) {
            return reportUsage(streams, unknownCommand(wrong.getCommandLine(), first), "-");
        }
        streams.err().println("error: " + String.valueOf(wrong.getMessage()).replaceFirst("^Error: ", ""));
        CommandLine.UnmatchedArgumentException.printSuggestions(wrong, streams.err());
        streams.err().println("See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return CommandLine.ExitCode.USAGE;
    }

    private static ParameterException unknownCommand(CommandLine line, String word) {
        return new ParameterException(
                line,
                "'" + word + "' is no command. The commands are "
                        + String.join(", ", line.getSubcommands().keySet()) + ".");
    }

    private static int reportFailure(Streams streams, Exception failure) throws Exception {
        Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (cause instanceof IOException output) {
            if (!streams.isReaderGone()) {
                streams.err()
                        .println("error: "
                                + InputException.unwritable("the output", output)
                                        .getMessage());
            }
        } else if (cause instanceof InputException input) {
            return report(streams, input);
        } else {
            throw failure;
        }
        return BAD_INPUT;
    }

    @Override
    public Integer call() {
        if (project != null && !Files.exists(project) && project.toString().matches("[a-z]+")) {
            throw unknownCommand(requireNonNull(spec).commandLine(), project.toString());
        }
        workbench.accept(Optional.ofNullable(project));
        return CommandLine.ExitCode.OK;
    }

    static final class VersionLine implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Version.named()};
        }
    }
}
