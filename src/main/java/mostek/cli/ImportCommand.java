package mostek.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.corpus.Languages;
import mostek.corpus.Wording;
import mostek.project.Importer;
import mostek.project.Project;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Adds pairs from parallel files, and creates the project if needed.",
        sortOptions = false)
final class ImportCommand implements Runnable {
    private static final int PAIRS_PER_PROGRESS_LINE = 20_000;

    private final Streams streams;

    @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
    private @Nullable Path folder;

    @Mixin
    private FileOptions files = new FileOptions();

    @Option(names = "--tokenized", description = "Text already has spaces between all words; implied by --links.")
    private boolean tokenized;

    @Option(
            names = "--annotator",
            paramLabel = "NAME",
            description = "Whose links these are (default: ${DEFAULT-VALUE}).")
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

    ImportCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public void run() {
        Importer importer = Importer.read(
                files.files(tokenized),
                new Importer.Options(annotator, duplicates, replaceLinks),
                streams::warn,
                this::progress);
        try (Project project = Importer.openOrCreate(requireNonNull(folder), Optional.ofNullable(languages))) {
            Importer.Report report = importer.into(project);
            streams.err().println(report.summary());
            if (report.conflicting() > 0) {
                streams.warn("to take the file's links, use --replace-links; to keep both, use another --annotator.");
            }
        }
    }

    private void progress(int pairs) {
        if (pairs % PAIRS_PER_PROGRESS_LINE == 0) {
            streams.err().println("Read " + Wording.count(pairs, "pair") + "…");
        }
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
