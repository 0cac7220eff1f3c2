package mostek.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mostek.corpus.Wording;
import mostek.formats.InputException;
import mostek.formats.TextLines;
import mostek.project.Project;
import mostek.project.exchange.Importer;
import mostek.project.learning.Learning;
import mostek.rules.MosesRules;
import mostek.translate.AdequacyWarning;
import mostek.translate.LineTranslator;
import mostek.translate.Translation;
import mostek.translate.steps.StepTranslator;
import mostek.translate.steps.SteppedTranslation;
import mostek.translate.trace.ChartTranslator;
import mostek.translate.trace.Trace;
import mostek.translate.trace.TraceJson;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "translate",
        description = "Translates raw or tokenised text, one line out for each line in.",
        sortOptions = false)
final class TranslateCommand implements Callable<Integer> {
    /** The most lines that are translated in parallel. */
    private static final int BATCH = 64;

    /** The most lines that get a warning of a lost or added word. Any further ones are only counted. */
    private static final int MOST_WARNINGS = 20;

    private final Streams streams;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
    private @Nullable Path folder;

    @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "The text (default: standard input).")
    private @Nullable Path file;

    @CommandLine.Mixin
    private EngineOptions engine = new EngineOptions();

    @Option(
            names = "--n-best",
            paramLabel = "N",
            description = "Up to N different translations of each line, in Moses's format.")
    private @Nullable Integer count;

    @Option(names = "--trace", paramLabel = "F", description = "Write every step to F, as JSON Lines.")
    private @Nullable Path traceFile;

    @Option(
            names = "--unfold",
            description = "In the trace, show each large rule as the minimal rules that it is made of.")
    private boolean unfold;

    @Option(names = "--mark-unknown", description = "Put * before each word that passes through untranslated.")
    private boolean markUnknown;

    @Option(
            names = "--all-warnings",
            description = "Name every line with a lost or added word, and not just the first 20.")
    private boolean allWarnings;

    @Option(names = "--show-gaps", description = "With --engine patterns: write (…) for what no pattern translates.")
    private boolean showGaps;

    @CommandLine.ArgGroup(exclusive = false)
    private @Nullable DocumentTranslation document;

    private int partialLines;
    private int doubtfulLines;
    private final Set<String> unknownWords = new LinkedHashSet<>();

    TranslateCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        if (wanted() < 1) {
            throw new ParameterException(requireNonNull(spec).commandLine(), "--n-best must be at least 1");
        }
        if (showGaps && !engine.kind().takesPatternOptions()) {
            throw new ParameterException(requireNonNull(spec).commandLine(), "--show-gaps goes with --engine patterns");
        }
        if (unfold && (traceFile == null || !engine.kind().hasChart())) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(), "--unfold goes with --trace and --engine chart");
        }
        engine.check();
        Project.requireAt(requireNonNull(folder));
        try {
            translateFrom(folder);
        } finally {
            engine.awaitCacheWrite();
        }
        return CommandLine.ExitCode.OK;
    }

    private void translateFrom(Path projectFolder) throws IOException {
        if (document != null) {
            translateDocument(document);
        } else if (engine.isPlain()) {
            try (Project project = streams.reportingFaults(Project.read(projectFolder))) {
                translateAll(() -> engine.translator(new Learning(project), Set.of(), streams));
            }
        } else {
            translateAll(() -> engine.translator(projectFolder, streams));
        }
    }

    private void translateDocument(DocumentTranslation whole) {
        if (file != null || count != null || traceFile != null || markUnknown || showGaps || engine.isPlain()) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(),
                    "--document goes without FILE, --n-best, --trace, --mark-unknown, --show-gaps and --plain");
        }
        List<Translation> made = whole.run(
                Importer.languagesOf(requireNonNull(folder), Optional.empty()),
                () -> engine.translator(requireNonNull(folder), streams),
                streams);
        made.forEach(this::count);
        summarise(made.size());
    }

    private void count(Translation best) {
        partialLines += best.partial() ? 1 : 0;
        unknownWords.addAll(best.unknownWords());
    }

    private void translateAll(Supplier<LineTranslator> loader) throws IOException {
        try (TextLines lines = streams.lines(file)) {
            LineTranslator translator = loader.get();
            try (Writer trace = openTrace()) {
                for (List<String> batch = lines.nextBatch(BATCH); !batch.isEmpty(); batch = lines.nextBatch(BATCH)) {
                    translate(translator, batch, lines.number() - batch.size() + 1, trace);
                }
            }
            summarise(lines.number());
        }
    }

    private int wanted() {
        return Objects.requireNonNullElse(count, 1);
    }

    private Writer openTrace() {
        if (traceFile == null) {
            return Writer.nullWriter();
        }
        try {
            if (file != null
                    && !Streams.namesStandardInput(file)
                    && Files.exists(traceFile)
                    && Files.isSameFile(file, traceFile)) {
                throw new InputException(
                        traceFile, "the trace would overwrite the text", "Name another file for --trace");
            }
            return Files.newBufferedWriter(traceFile);
        } catch (IOException failure) {
            throw InputException.unwritable(traceFile, failure);
        }
    }

    private void translate(LineTranslator translator, List<String> batch, int firstNumber, Writer trace)
            throws IOException {
        List<List<Translation>> results = traceFile == null && !showGaps
                ? batch.parallelStream()
                        .map(line -> translator.translate(line, wanted()))
                        .toList()
                : IntStream.range(0, batch.size())
                        .mapToObj(i -> traced(translator, batch.get(i), firstNumber + i, trace))
                        .toList();
        for (int i = 0; i < batch.size(); i++) {
            if (batch.get(i).length() > translator.longestSegment()
                    && results.get(i).get(0).score() != Translation.RECALLED
                    && translator.read(batch.get(i)).size() > translator.longestSegment()) {
                streams.warn("line " + (firstNumber + i) + " has over " + translator.longestSegment()
                        + " words, so it was translated in pieces.");
            }
            print(firstNumber + i, results.get(i));
        }
        streams.out().flush();
    }

    private List<Translation> traced(LineTranslator translator, String line, int number, Writer out) {
        return translator.translateInSegments(line, words -> {
            try {
                if (translator instanceof ChartTranslator chart) {
                    Trace trace = Trace.record(chart.unfolding(unfold), words, wanted(), () -> false);
                    TraceJson.write(out, number, trace, chart.narrator(words));
                    return trace.translations();
                }
                List<SteppedTranslation> found = ((StepTranslator) translator).translateWithSteps(words, wanted());
                found.get(0).writeSteps(out, number);
                return found.stream()
                        .map(showGaps ? SteppedTranslation::withGaps : SteppedTranslation::translation)
                        .toList();
            } catch (IOException failure) {
                throw InputException.unwritable(requireNonNull(traceFile), failure);
            }
        });
    }

    private void print(int line, List<Translation> translations) throws IOException {
        for (Translation translation : translations) {
            String text = translation.text(word -> markUnknown ? "*" + word : word);
            streams.out().write(count == null ? text + "\n" : nBestLine(line, text, translation));
        }
        List<AdequacyWarning> warnings = translations.get(0).warnings();
        if (!warnings.isEmpty() && (++doubtfulLines <= MOST_WARNINGS || allWarnings)) {
            streams.warn("line " + line + ": "
                    + warnings.stream().map(AdequacyWarning::describe).collect(joining(" ")));
        }
        count(translations.get(0));
    }

    private static String nBestLine(int line, String text, Translation translation) {
        String features = translation.features().entrySet().stream()
                .map(entry -> String.format(Locale.ROOT, " %s= %.3f", entry.getKey(), entry.getValue()))
                .collect(joining());
        return String.format(
                Locale.ROOT,
                "%d ||| %s ||| partial= %d%s ||| %.4f\n",
                line - 1,
                text.replace("|||", MosesRules.escape("|||")),
                translation.partial() ? 1 : 0,
                features.isEmpty() ? " unknown= " + translation.unknownWords().size() : features,
                translation.score());
    }

    private void summarise(int lines) {
        if (doubtfulLines > MOST_WARNINGS && !allWarnings) {
            streams.warn("a word may be lost or added in " + doubtfulLines + " of " + Wording.count(lines, "line")
                    + "; --all-warnings names each.");
        }
        if (partialLines > 0) {
            streams.warn("partial translation: " + partialLines + " of " + Wording.count(lines, "line") + ".");
        }
        if (!unknownWords.isEmpty()) {
            int most = 10;
            streams.warn(Wording.count(unknownWords.size(), "unknown word") + " passed through: "
                    + unknownWords.stream().limit(most).collect(joining(" "))
                    + (unknownWords.size() > most ? " …" : ""));
        }
    }
}
