package mostek.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import mostek.formats.ReadOptions;
import mostek.project.exchange.ParallelFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name parallel files. */
final class FileOptions {
    @Option(
            names = "--source",
            required = true,
            paramLabel = "F",
            description = "Source sentences: text, CoNLL-U, TIGER-XML, PO or XLIFF.")
    private @Nullable Path source;

    @Option(
            names = "--target",
            required = true,
            paramLabel = "F",
            description = "Their translations: the same, or Penn brackets; told by content.")
    private @Nullable Path target;

    @Option(
            names = "--links",
            paramLabel = "F",
            description = "Pharaoh (i-j sure, i?j possible), NAACL, GIZA A3 or TreeAligner XML.")
    private @Nullable Path links;

    ParallelFiles files(boolean tokenized, ReadOptions options) {
        return new ParallelFiles(
                requireNonNull(source), requireNonNull(target), Optional.ofNullable(links), tokenized, options);
    }
}
