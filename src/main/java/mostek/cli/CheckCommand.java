package mostek.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import mostek.align.AnnotatorAgreement;
import mostek.corpus.Alignment;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Wording;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Conflict;
import mostek.rules.Extractor;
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
            List<String> faults = new ArrayList<>();
            project.onDamage(faults::add);
            project.supplements().check();
            project.notices().forEach(streams::warn);
            project.supplements().mismatches().forEach(streams::warn);
            if (!faults.isEmpty()) {
                faults.forEach(fault -> streams.err().println("error: " + fault));
                return 1;
            }
            boolean severalAnnotators = project.annotators().size() > 1;
            List<StoredWhole.Degree> degrees = new ArrayList<>();
            for (AnnotatedPair pair : project.pairs()) {
                if (!pair.usedLinks().isEmpty()) {
                    degrees.add(report(pair, severalAnnotators));
                }
            }
            List<Conflict> conflicts = ConflictsCommand.conflictsOf(project);
            ConflictsCommand.list(conflicts, false, streams);
            if (!conflicts.isEmpty()) {
                streams.err().println(ConflictsCommand.advice(conflicts));
            }
            for (AnnotatorAgreement agreement :
                    AnnotatorAgreement.of(project.pairs().stream().map(AnnotatedPair::finishedLinks))) {
                streams.out().write(agreement.describe() + "\n");
            }
            int nearly = Collections.frequency(degrees, StoredWhole.Degree.NEARLY);
            streams.out()
                    .write("The project is valid: "
                            + Wording.count(project.pairs().size(), "pair") + ", " + degrees.size() + " with links, "
                            + Collections.frequency(degrees, StoredWhole.Degree.WHOLE) + " stored whole"
                            + (nearly > 0 ? ", " + nearly + " nearly so" : "") + ".\n");
        }
        return CommandLine.ExitCode.OK;
    }

    /** Prints each alignment under which the pair is stored whole or nearly so, and returns the worst degree. */
    private StoredWhole.Degree report(AnnotatedPair pair, boolean severalAnnotators) throws IOException {
        StoredWhole.Degree worst = StoredWhole.Degree.NO;
        Iterator<String> annotators = pair.links().keySet().iterator();
        for (Alignment links : pair.usedAlignments()) {
            String by = pair.isAdjudicated()
                    ? " (adjudicated links)"
                    : !annotators.hasNext()
                            ? " (suggested links)"
                            : severalAnnotators ? " (links by " + annotators.next() + ")" : "";
            StoredWhole.Degree degree = StoredWhole.degree(pair.pair(), Extractor.extract(pair.pair(), links));
            if (degree != StoredWhole.Degree.NO) {
                streams.out()
                        .write("pair " + pair.id() + " is " + (degree == StoredWhole.Degree.NEARLY ? "nearly " : "")
                                + "stored whole" + by + ": "
                                + pair.pair().source().text() + "\n  " + advice(pair.pair(), links) + "\n");
            }
            worst = Collections.max(List.of(worst, degree));
        }
        return worst;
    }

    private static String advice(Pair pair, Alignment links) {
        List<Link> blamed = StoredWhole.linksToBlame(pair, links);
        return blamed.isEmpty()
                ? "no few links are to blame: link each word only to its own translation"
                : "links to blame: " + StoredWhole.describe(pair, blamed);
    }
}
