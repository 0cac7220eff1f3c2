package mostek.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import mostek.formats.TextLines;
import mostek.formats.TokenizedText;
import mostek.translate.engines.Engine;
import mostek.translate.patterns.PatternOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of the pattern engine. */
final class PatternFlags {
    @Option(
            names = "--variant",
            paramLabel = "VARIANT",
            description = "With --engine patterns: surface, lemmas (default) or tagged.")
    private PatternOptions.Variant variant = PatternOptions.DEFAULT.variant();

    @Option(
            names = "--threshold",
            paramLabel = "N",
            description = "With it: the fewest pairs that must share a pattern's words (default: ${DEFAULT-VALUE}).")
    private int threshold = PatternOptions.DEFAULT.threshold();

    @Option(
            names = "--stop-list",
            paramLabel = "F",
            description = "With it: more closed-class words, of either language.")
    private @Nullable Path stopList;

    void check(Engine engine, CommandSpec spec) {
        if (!engine.takesPatternOptions()
                && (stopList != null
                        || !new PatternOptions(variant, threshold, Set.of()).equals(PatternOptions.DEFAULT))) {
            throw new ParameterException(
                    spec.commandLine(), "--variant, --threshold and --stop-list go with --engine patterns");
        }
        if (threshold < 2 || threshold > PatternOptions.HIGHEST_THRESHOLD) {
            throw new ParameterException(
                    spec.commandLine(), "--threshold runs from 2 to " + PatternOptions.HIGHEST_THRESHOLD);
        }
    }

    PatternOptions get(Streams streams) {
        Set<String> words = new HashSet<>();
        if (stopList != null) {
            try (TextLines lines = TextLines.open(stopList, streams::warn)) {
                for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
                    words.addAll(TokenizedText.split(
                            line.get().toLowerCase(Locale.ROOT).replaceAll("[,;]", " ")));
                }
            }
        }
        return new PatternOptions(variant, threshold, words);
    }
}
