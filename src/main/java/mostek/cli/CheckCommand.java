package mostek.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import mostek.corpus.Link;
import mostek.corpus.Wording;
import mostek.project.AnnotatedPair;
import mostek.project.Project;
import mostek.rules.StoredWhole;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Validates the project, and lists pairs stored whole with the links to blame.")
final class CheckCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
    private @Nullable Path folder;

    CheckCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        try (Project project = Project.read(requireNonNull(folder))) {
            boolean severalAnnotators = project.annotators().size() > 1;
            int linked = 0;
            int whole = 0;
            for (AnnotatedPair pair : project.pairs()) {
                List<String> annotators = pair.links().keySet().stream()
                        .filter(pair::isStoredWhole)
                        .toList();
                for (String annotator : annotators) {
                    String by = severalAnnotators ? " (links by " + annotator + ")" : "";
                    streams.out()
                            .write("pair " + pair.id() + " is stored whole" + by + ": "
                                    + pair.pair().source().text() + "\n  " + advice(pair, annotator) + "\n");
                }
                linked += pair.links().isEmpty() ? 0 : 1;
                whole += annotators.isEmpty() ? 0 : 1;
            }
            streams.out()
                    .write("The project is valid: "
                            + Wording.count(project.pairs().size(), "pair") + ", " + linked + " with links, " + whole
                            + " stored whole.\n");
        }
        return CommandLine.ExitCode.OK;
    }

    private static String advice(AnnotatedPair pair, String annotator) {
        List<Link> blamed = StoredWhole.linksToBlame(pair.pair(), pair.usedLinksOf(annotator));
        return blamed.isEmpty()
                ? "no few links are to blame: link each word only to its own translation"
                : "links to blame: " + StoredWhole.describe(pair.pair(), blamed);
    }
}
