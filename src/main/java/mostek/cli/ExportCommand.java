package mostek.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import mostek.corpus.Wording;
import mostek.formats.InputException;
import mostek.project.Project;
import mostek.project.exchange.ExportFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes the project's sentences, trees, links, terms or rules.")
final class ExportCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
    private @Nullable Path folder;

    @Option(
            names = "--format",
            required = true,
            paramLabel = "FORMAT",
            description = "One of ${COMPLETION-CANDIDATES}.")
    private @Nullable ExportFormat format;

    @Option(
            names = "--annotator",
            paramLabel = "NAME",
            description = "Whose links (default: those that extraction uses).")
    private @Nullable String annotator;

    ExportCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        try (Project project = streams.reportingFaults(Project.read(requireNonNull(folder)))) {
            if (format == ExportFormat.MOSES) {
                streams.warnIfUnlinked(project);
            }
            requireNonNull(format)
                    .write(project, Optional.ofNullable(annotator).map(name -> known(project, name)), streams.out());
        }
        return CommandLine.ExitCode.OK;
    }

    private static String known(Project project, String name) {
        return project.annotatorNamed(name)
                .orElseThrow(() -> new InputException(
                        project.folder(),
                        "no links are by " + Wording.quoted(name),
                        project.annotators().isEmpty()
                                ? "Leave --annotator out, as no person has linked a pair yet"
                                : "Name one of: " + String.join(", ", project.annotators())));
    }
}
