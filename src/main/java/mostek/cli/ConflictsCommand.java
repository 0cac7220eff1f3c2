package mostek.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import mostek.corpus.Wording;
import mostek.formats.InputException;
import mostek.project.Project;
import mostek.project.contents.Conflict;
import mostek.project.contents.ProjectItemConflicts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "conflicts",
        description = "Lists what copies of the project disagree on, or keeps one version of each.")
final class ConflictsCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
    private @Nullable Path folder;

    @Option(
            names = "--keep",
            arity = "1..*",
            paramLabel = "ID",
            description = "The versions to keep, by the ids that the list gives.")
    private List<String> kept = new ArrayList<>();

    ConflictsCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        Path path = requireNonNull(folder);
        try (Project project = streams.reportingFaults(kept.isEmpty() ? Project.read(path) : Project.open(path))) {
            if (!kept.isEmpty()) {
                // A choice is looked up after the one before it is made, as two may be about one pair.
                project.inOneSave(() -> kept.stream()
                        .distinct()
                        .forEach(id ->
                                project.edit(choiceWith(id, project).edit().apply(project.changes()))));
            }
            List<Conflict> left = conflictsOf(project);
            list(left, true, streams);
            streams.err().println(left.isEmpty() ? "There are no conflicts." : advice(left));
        }
        return CommandLine.ExitCode.OK;
    }

    static List<Conflict> conflictsOf(Project project) {
        return withPairConflicts(project, ProjectItemConflicts.in(project.items()));
    }

    static List<Conflict> withPairConflicts(Project project, List<Conflict> itemConflicts) {
        return Stream.concat(
                        project.records().stream().flatMap(record -> Conflict.in(record).stream()),
                        itemConflicts.stream())
                .toList();
    }

    private static Conflict.Choice choiceWith(String id, Project project) {
        return conflictsOf(project).stream()
                .flatMap(conflict -> conflict.choices().stream()
                        .filter(choice -> conflict.idOf(choice).equals(id)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        project.folder(),
                        "no open conflict has a version with the id " + id + ", so nothing was decided",
                        "Take one id for each conflict from 'mostek conflicts PROJECT'"));
    }

    /** Prints the conflicts. The command {@code check} prints them without ids, since its output must stay compatible. */
    static void list(List<Conflict> conflicts, boolean withIds, Streams streams) throws IOException {
        for (Conflict conflict : conflicts) {
            streams.out().write(conflict.subject() + " has a conflict: " + conflict.question() + "\n");
            for (Conflict.Choice choice : conflict.choices()) {
                String by = choice.signature().by();
                streams.out()
                        .write("  " + (withIds ? conflict.idOf(choice) + "\t" : "") + choice.text()
                                + (by.isEmpty() ? "" : " (" + by + ")") + "\n");
            }
        }
    }

    static String advice(List<Conflict> conflicts) {
        return Wording.count(conflicts.size(), "conflict")
                + " to decide. 'mostek conflicts PROJECT' gives each version an id, and '--keep ID' chooses it.";
    }
}
