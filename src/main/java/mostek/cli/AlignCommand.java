package mostek.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.Callable;
import mostek.align.Suggester;
import mostek.align.Suggestion;
import mostek.corpus.Pair;
import mostek.corpus.Wording;
import mostek.project.Project;
import mostek.project.learning.Learning;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "align",
        description = "Stores suggested links for each pair that no person has aligned.",
        sortOptions = false)
final class AlignCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
    private @Nullable Path folder;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "combined (default), or statistics, presemt or kyoto alone.")
    private Suggester.Method method = Suggester.Method.COMBINED;

    @Option(names = "--explain", description = "Print each link with its confidence and reasons.")
    private boolean explain;

    AlignCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        try (Project project = streams.reportingFaults(Project.open(requireNonNull(folder)))) {
            Learning learning = new Learning(project);
            SortedMap<Integer, List<Suggestion>> found =
                    learning.suggestions().forOpenPairs(method, new ProgressLines(streams.err()));
            project.edit(learning.suggestions().storing(found));
            for (Map.Entry<Integer, List<Suggestion>> entry : found.entrySet()) {
                describe(project.pair(entry.getKey()).orElseThrow().pair(), entry.getValue());
            }
            streams.err()
                    .println("Suggested "
                            + Wording.count(
                                    found.values().stream().mapToInt(List::size).sum(), "link") + " for "
                            + Wording.count(found.size(), "pair") + ".");
            project.supplements()
                    .dictionariesToOffer()
                    .forEach(file -> streams.err()
                            .println("An installed dictionary would help. Add it with: import PROJECT --dictionary "
                                    + file));
        }
        return CommandLine.ExitCode.OK;
    }

    private void describe(Pair pair, List<Suggestion> suggestions) throws IOException {
        if (!Suggester.fits(pair)) {
            streams.warn("pair " + pair.id() + " has over " + Suggester.MOST_WORDS
                    + " words, so it got no links. Split it.");
        }
        for (Suggestion each : explain ? suggestions : List.<Suggestion>of()) {
            streams.out()
                    .write(pair.id() + "\t" + each.link() + "\t" + pair.describe(each.link()) + "\t" + each.explain()
                            + "\n");
        }
    }
}
