package mostek.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mostek.corpus.Wording;
import mostek.formats.InputException;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "remove", description = "Removes pairs. The others keep their numbers.")
final class RemoveCommand implements Runnable {
    private final Streams streams;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
    private @Nullable Path folder;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "PAIR",
            split = ",",
            converter = Ranges.class,
            description = "A pair's number, from 1, or a range such as 5-9.")
    private List<Range> ranges = new ArrayList<>();

    record Range(int first, int last) {
        boolean has(int id) {
            return first <= id && id <= last;
        }
    }

    RemoveCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public void run() {
        try (Project project = streams.reportingFaults(Project.open(requireNonNull(folder)))) {
            for (Range range : ranges) {
                if (range.last >= project.nextId()
                        || IntStream.rangeClosed(range.first, range.last)
                                .noneMatch(id -> project.pair(id).isPresent())) {
                    throw new InputException(
                            project.folder(),
                            "there is no pair " + range.last + ", so nothing was removed",
                            project.pairs().isEmpty()
                                    ? "Import some pairs first"
                                    : "Give numbers up to "
                                            + project.pairs().stream()
                                                    .mapToInt(AnnotatedPair::id)
                                                    .max()
                                                    .orElseThrow()
                                            + "; a pair keeps its number when others are removed");
                }
            }
            List<AnnotatedPair> unwanted = project.pairs().stream()
                    .filter(pair -> ranges.stream().anyMatch(range -> range.has(pair.id())))
                    .toList();
            project.edit(project.removing(unwanted));
            streams.err()
                    .println("Removed " + Wording.count(unwanted.size(), "pair") + "; "
                            + Wording.count(project.pairs().size(), "pair") + " left.");
        }
    }

    static final class Ranges implements CommandLine.ITypeConverter<Range> {
        @Override
        public Range convert(String value) {
            Matcher numbers =
                    Pattern.compile("([1-9]\\d{0,8})(?:[-–]([1-9]\\d{0,8}))?").matcher(value.strip());
            Range range = numbers.matches()
                    ? new Range(
                            Integer.parseInt(numbers.group(1)),
                            Integer.parseInt(numbers.group(numbers.group(2) == null ? 1 : 2)))
                    : new Range(1, 0);
            if (range.last < range.first) {
                throw new CommandLine.TypeConversionException(
                        "'" + value + "' is neither a number from 1 nor a range such as 5-9");
            }
            return range;
        }
    }
}
