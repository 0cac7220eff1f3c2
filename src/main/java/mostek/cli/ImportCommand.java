package mostek.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import mostek.corpus.Sentence;
import mostek.corpus.Wording;
import mostek.formats.InputException;
import mostek.project.Project;
import mostek.project.contents.Conflict;
import mostek.project.contents.Progress;
import mostek.project.exchange.Importer;
import mostek.project.exchange.PairFiles;
import mostek.project.exchange.PairSource;
import mostek.project.exchange.ProjectMerger;
import mostek.project.learning.Learning;
import mostek.project.learning.Parsers;
import mostek.project.pairing.DocumentPair;
import mostek.project.pairing.PairingTable;
import mostek.project.pairing.TablePairer;
import mostek.project.store.Treebanks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = "Adds pairs, a dictionary, a treebank or a colleague's work, and creates the project if needed.",
        sortOptions = false)
final class ImportCommand implements Runnable {
    private final Streams streams;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
    private @Nullable Path folder;

    @Parameters(
            index = "1..*",
            paramLabel = "FILE",
            description =
                    "Raw pairs: TSV, CSV, xlsx, ods, JSON Lines, TMX, XLIFF, PO or GIZA A3, also in gzip or zip (default: standard input).")
    private List<Path> tables = new ArrayList<>();

    @CommandLine.ArgGroup(exclusive = false)
    private @Nullable FileOptions files;

    @Option(
            names = "--documents",
            arity = "2",
            paramLabel = "GERMAN POLISH",
            hideParamSyntax = true,
            description =
                    "A document and its translation, or two folders of them: docx, odt, PDF, HTML, Markdown or text.")
    private List<Path> documents = new ArrayList<>();

    @Option(
            names = "--tokenized",
            description = "Parallel text already has spaces between all words; implied by --links.")
    private boolean tokenized;

    @Option(
            names = "--annotator",
            paramLabel = "NAME",
            description = "Whose links, terms or imports these are (default: ${DEFAULT-VALUE}).")
    private String annotator = Project.DEFAULT_ANNOTATOR;

    @Option(
            names = "--languages",
            paramLabel = "de,pl",
            converter = LanguageCodes.class,
            description = "The source and target language of a new project (default: de,pl).")
    private @Nullable Languages languages;

    @Option(names = "--allow-duplicates", description = "Add even the pairs that the project already has.")
    private boolean duplicates;

    @Option(names = "--replace-links", description = "Replace the links that the annotator already has for a pair.")
    private boolean replaceLinks;

    @Option(
            names = "--treebank",
            paramLabel = "F",
            description = "CoNLL-U trees for the target language's parser to learn from.")
    private @Nullable Path treebank;

    @Option(names = "--source-treebank", paramLabel = "F", description = "The same for the source language.")
    private @Nullable Path sourceTreebank;

    @CommandLine.Mixin
    private SupplementOptions supplements = new SupplementOptions();

    @Option(
            names = "--merge",
            paramLabel = "OTHER",
            description = "A colleague's copy of the project; --annotator names them.")
    private @Nullable Path colleague;

    @Option(names = "--preview", description = "With --merge: say what would change, and change nothing.")
    private boolean preview;

    @CommandLine.Mixin
    private ReadingOptions reading = new ReadingOptions();

    ImportCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public void run() {
        Path project = requireNonNull(folder);
        requireSense(project);
        Languages chosen = Importer.languagesOf(project, Optional.ofNullable(languages));
        Progress progress = new ProgressLines(streams.err());

        if (preview) {
            previewMerge(project);
            return;
        }
        Map<String, List<Sentence>> treebanks = new LinkedHashMap<>();
        readTreebank(treebank, chosen.target(), treebanks);
        readTreebank(sourceTreebank, chosen.source(), treebanks);
        List<SupplementOptions.Supplement> more = supplements.read(chosen, reading, streams, progress);
        List<PairSource> sources =
                sources(chosen, progress, !more.isEmpty() || !treebanks.isEmpty() || colleague != null);
        Importer importer = Importer.read(
                sources, chosen, new Importer.Options(annotator, duplicates, replaceLinks), streams::warn, progress);
        // The parser learns from a new treebank first, so that it serves the pairs that come with it.
        if (!treebanks.isEmpty()) {
            trainParsers(treebanks, chosen, progress);
        }
        Importer parsed = importer.parsed(incoming -> Parsers.at(project, chosen, incoming, progress), progress);
        List<String> messages = new ArrayList<>();
        try (Project open = streams.reportingFaults(
                colleague == null ? Importer.openOrCreate(project, chosen) : Project.open(project))) {
            open.signAs(Importer.Options.checkedName(annotator));
            open.inOneSave(() -> {
                if (colleague != null) {
                    messages.add(merge(open, colleague));
                }
                more.forEach(supplement -> messages.add(supplement.addTo(open)));
                if (!sources.isEmpty()) {
                    messages.add(report(parsed.into(open)));
                }
            });
        }
        messages.forEach(streams.err()::println);
    }

    private void requireSense(Path project) {
        if (Files.isRegularFile(project)) {
            throw new InputException(
                    project,
                    "this is a file, and no project's folder",
                    "Name the project first, as in: import PROJECT " + project);
        }
        if (tokenized && files == null) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(), "--tokenized goes with --source and --target");
        }
    }

    private void trainParsers(Map<String, List<Sentence>> treebanks, Languages chosen, Progress progress) {
        try (Project open = streams.reportingFaults(Importer.openOrCreate(requireNonNull(folder), chosen))) {
            open.signAs(Importer.Options.checkedName(annotator));
            treebanks.forEach((language, trees) -> {
                open.supplements()
                        .addTreebank(
                                language,
                                trees,
                                String.valueOf(
                                        language.equals(chosen.target()) && treebank != null
                                                ? treebank
                                                : sourceTreebank));
                new Learning(open).parsers().of(language, progress);
                streams.err().println("The parser has learned from " + Wording.count(trees.size(), "tree") + ".");
            });
        }
    }

    private void previewMerge(Path project) {
        if (colleague == null) {
            throw new ParameterException(requireNonNull(spec).commandLine(), "--preview goes with --merge");
        }
        try (Project own = streams.reportingFaults(Project.read(project));
                Project other = streams.reportingFaults(Project.read(colleague))) {
            ProjectMerger merger = new ProjectMerger(own, other, Importer.Options.checkedName(annotator));
            (merger.preview().isEmpty() ? List.of("Nothing would change.") : merger.preview())
                    .forEach(streams.err()::println);
            merger.leftBehind().ifPresent(streams.err()::println);
        }
    }

    private String merge(Project project, Path copy) {
        try (Project other = streams.reportingFaults(Project.read(copy))) {
            ProjectMerger merger = new ProjectMerger(project, other, Importer.Options.checkedName(annotator));
            String report = merger.merge();
            List<Conflict> conflicts = ConflictsCommand.withPairConflicts(project, merger.itemConflicts());
            return Stream.concat(
                            Stream.concat(Stream.of(report), merger.leftBehind().stream()),
                            conflicts.isEmpty() ? Stream.empty() : Stream.of(ConflictsCommand.advice(conflicts)))
                    .collect(joining(System.lineSeparator()));
        }
    }

    private List<PairSource> sources(Languages chosen, Progress progress, boolean hasOtherWork) {
        List<PairSource> sources = new ArrayList<>();
        for (int at = 0; at < documents.size(); at += 2) {
            sources.add(paired(
                    new DocumentPair(
                            documents.get(at),
                            documents.get(at + 1),
                            reading.get().encoding()),
                    chosen,
                    progress));
        }
        if (files != null) {
            sources.add(files.files(tokenized, reading.get()).orJoined());
        }
        List<Path> named = tables.stream()
                .filter(table -> !Streams.namesStandardInput(table))
                .toList();
        if (!named.isEmpty()) {
            sources.add(new PairFiles(named, reading.get(), streams.err()::println));
        }
        if (named.size() < tables.size() || (sources.isEmpty() && !hasOtherWork)) {
            sources.add(PairSource.table(
                    "standard input", () -> streams.lines(null), reading.get(), streams.err()::println));
        }
        return sources;
    }

    private PairSource paired(DocumentPair pair, Languages chosen, Progress progress) {
        Path project = requireNonNull(folder);
        List<DictionaryEntry> words = new ArrayList<>();
        try (Project known = Project.existsAt(project) ? Project.read(project) : null) {
            TablePairer.wordsKnown(chosen, Optional.ofNullable(known)).forEach(words::add);
        }
        supplements.dictionaryEntries(chosen).forEach(words::add);
        PairingTable table =
                pair.read(chosen, words.stream(), streams::warn, progress).around(List.of());
        streams.err().println(table.leftOut().orElse("Nothing was left out."));
        return table;
    }

    private void readTreebank(@Nullable Path file, String language, Map<String, List<Sentence>> treebanks) {
        if (file != null) {
            treebanks.put(language, Treebanks.readFor(language, file, streams::warn));
        }
    }

    private static String report(Importer.Report report) {
        return report.summary()
                + (report.conflicting() > 0
                        ? " To take the file's links, use --replace-links; to keep both, use another --annotator."
                        : "");
    }

    static final class LanguageCodes implements CommandLine.ITypeConverter<Languages> {
        private static final String CODE = "([a-z]{2,3})(?:[-_]\\w+)*";

        @Override
        public Languages convert(String value) {
            Matcher codes = Pattern.compile(CODE + ", ?" + CODE).matcher(value.toLowerCase(Locale.ROOT));
            if (!codes.matches()) {
                throw new CommandLine.TypeConversionException("give two language codes, as in de,pl");
            }
            return new Languages(codes.group(1), codes.group(2));
        }
    }
}
