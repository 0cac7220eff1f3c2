package mostek.cli;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mostek.formats.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say how to read a file, where that cannot be detected. */
final class ReadingOptions {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Of files that are not Unicode, such as windows-1250.")
    private @Nullable Charset encoding;

    @Option(
            names = "--separator",
            paramLabel = "S",
            description = "Between the cells of a table: tab, semicolon, comma, or the text itself.")
    private String separator = "";

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "A,B",
            hideParamSyntax = true,
            description = "The source's and the target's, by number from 1, title or language.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "Of a workbook (default: the first visible one with two columns).")
    private @Nullable String sheet;

    @Option(names = "--link-base", paramLabel = "0|1", description = "The number of the first word in Pharaoh links.")
    private @Nullable String base;

    @Option(names = "--link-order", paramLabel = "ORDER", description = "source-first or target-first.")
    private @Nullable String order;

    @Option(
            names = "--link-units",
            paramLabel = "UNITS",
            description = "words, or tokens if links count a multiword token as one.")
    private @Nullable String units;

    @Option(names = "--skip-bad", description = "Skip faulty trees, links and rows with a warning.")
    private boolean skipBad;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec spec;

    ReadOptions get() {
        if (!columns.isEmpty() && (columns.size() != 2 || columns.get(0).equals(columns.get(1)))) {
            throw new ParameterException(requireNonNull(spec).commandLine(), "--columns takes two, as in 2,3");
        }
        return new ReadOptions(
                Optional.ofNullable(encoding),
                Optional.of(Map.of("tab", "\t", "\\t", "\t", "semicolon", ";", "comma", ",")
                                .getOrDefault(separator, separator))
                        .filter(text -> !text.isEmpty()),
                columns,
                Optional.ofNullable(sheet),
                new ReadOptions.LinkOptions(
                        isSecond(base, "0", "1").map(one -> one ? 1 : 0),
                        isSecond(order, "source-first", "target-first"),
                        isSecond(units, "words", "tokens")),
                skipBad);
    }

    private Optional<Boolean> isSecond(@Nullable String given, String first, String second) {
        if (given != null && !given.equals(first) && !given.equals(second)) {
            throw new ParameterException(
                    requireNonNull(spec).commandLine(), "'" + given + "' is neither " + first + " nor " + second);
        }
        return Optional.ofNullable(given).map(second::equals);
    }
}
