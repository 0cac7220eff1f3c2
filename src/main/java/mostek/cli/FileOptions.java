package mostek.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import mostek.project.ParallelFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name parallel files. */
final class FileOptions {
    @Option(names = "--source", required = true, paramLabel = "F", description = "Source sentences: text or CoNLL-U.")
    private @Nullable Path source;

    @Option(
            names = "--target",
            required = true,
            paramLabel = "F",
            description = "Their translations: text, Penn brackets or CoNLL-U, told by content.")
    private @Nullable Path target;

    @Option(names = "--links", paramLabel = "F", description = "Pharaoh links: i-j sure, i?j possible, from 0.")
    private @Nullable Path links;

    ParallelFiles files(boolean tokenized) {
        return new ParallelFiles(requireNonNull(source), requireNonNull(target), Optional.ofNullable(links), tokenized);
    }
}
