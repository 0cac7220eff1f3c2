package mostek.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.RandomPairs;
import mostek.corpus.AlignedPair;
import mostek.corpus.DictionaryEntry;
import mostek.project.contents.ProjectItem;
import mostek.project.contents.ProjectItemVersion;
import mostek.project.exchange.ProjectMerger;
import mostek.project.glossary.Glossary;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills a process that migrates a project, joins a conflicted copy, removes pairs, merges a copy, and changes project items.
 * {@code -Dkills=1000} makes a long run of it.
 */
class KillDuringUpkeepTest {
    @TempDir
    Path temp;

    /** The first four steps span several files, and the first migrates and writes out what was joined. */
    private static List<Runnable> steps(Project project, Project copy) {
        return List.of(
                () -> Fixtures.work(project, 1, "Ala", work -> work.noted("first")),
                () -> project.edit(project.removing(project.pairs().stream()
                        .filter(pair -> pair.id() % 3 == 0)
                        .toList())),
                () -> new ProjectMerger(project, copy, "Ewa").merge(),
                () -> project.supplements()
                        .takeBack(project.supplements().importedFiles().get(0).item()),
                () -> project.saveCorrections(List.of(
                        ProjectItemVersion.of(new ProjectItem.Correction("a.docx", "Gut.", "Dobrze.", "", false)))),
                () -> Fixtures.work(project, 2, "Ala", work -> work.noted("last")));
    }

    public static void main(String[] arguments) {
        try (Project project = Project.open(Path.of(arguments[0]));
                Project copy = Project.read(Path.of(arguments[1]))) {
            int saved = 0;
            System.out.println(saved);
            for (Runnable step : steps(project, copy)) {
                step.run();
                System.out.println(++saved);
            }
        }
    }

    private static List<Object> stateOf(Path folder) {
        try (Project project = Project.read(folder)) {
            project.onDamage(Assertions::fail);
            return stateOf(project);
        }
    }

    private static List<Object> stateOf(Project project) {
        return List.of(
                List.copyOf(project.pairs()),
                Glossary.of(project.items()),
                project.items().corrections(),
                project.supplements().dictionaryEntries());
    }

    @Test
    void theProjectIsAlwaysAsSomeStepLeftItAndNoSavedStepIsLost() throws IOException, InterruptedException {
        RandomPairs pairs = new RandomPairs(3, 40);
        Path start = Fixtures.project(
                temp.resolve("start"),
                IntStream.range(0, 210).mapToObj(id -> pairs.next(id + 1, 5)).toArray(AlignedPair[]::new));
        Fixtures.asFormatOne(start);
        Path copy = Fixtures.copy(start, temp.resolve("copy"));
        Fixtures.editing(copy, theirs -> {
            Stream.of(4, 104, 205).forEach(id -> Fixtures.work(theirs, id, "main", work -> work.noted("theirs")));
            theirs.edit(
                    Glossary.adding(theirs.items(), List.of(new Glossary.Term("Düse", "dysza")), Fixtures.LANGUAGES));
            theirs.supplements().addDictionary(List.of(new DictionaryEntry("Zange", "szczypce")), "tools.tsv");
        });
        Files.writeString(
                Files.createDirectories(start.resolve("links/ben")).resolve("0001-LAPTOP.jsonl"),
                "{\"pair\":101,\"links\":\"0-0\"}\n");
        List<List<Object>> states = new ArrayList<>(List.of(stateOf(start)));
        try (Project project = Project.open(Fixtures.copy(start, temp.resolve("unkilled")));
                Project other = Project.read(copy)) {
            steps(project, other).forEach(step -> {
                step.run();
                states.add(stateOf(project));
            });
        }
        Random random = new Random(17);
        int[] reached = new int[states.size()];
        for (int kill = 0; kill < Integer.getInteger("kills", 3); kill++) {
            Path folder = Fixtures.copy(start, temp.resolve("killed-" + kill));
            int saved = killed(
                    folder, copy, random.nextInt(states.size() - 1), random.nextInt(1 << (10 + random.nextInt(9))));

            int state = states.indexOf(stateOf(folder));
            assertThat(state).isGreaterThanOrEqualTo(saved);
            Fixtures.editing(folder, project -> project.edit(project.items().pinning("a", "b")));
            assertThat(stateOf(folder)).isEqualTo(states.get(state));
            assertThat(stateOf(folder.resolve("format-1"))).isEqualTo(states.get(0));
            assertThat(folder.resolve("links/ben").toFile().list()).containsExactly("0001.jsonl");
            reached[state]++;
        }
        System.out.println("FIGURE kills by the steps that were saved: " + Arrays.toString(reached));
    }

    /** Gives the number of steps that the process had reported as saved. */
    private static int killed(Path folder, Path copy, int afterStep, int microseconds)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        KillDuringUpkeepTest.class.getName(),
                        folder.toString(),
                        copy.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (BufferedReader reports = process.inputReader(UTF_8)) {
            for (int step = 0; step <= afterStep; step++) {
                assertThat(reports.readLine()).isEqualTo(String.valueOf(step));
            }
            TimeUnit.MICROSECONDS.sleep(microseconds);
            process.toHandle().destroyForcibly();
            process.waitFor();
            return reports.lines().mapToInt(Integer::parseInt).max().orElse(afterStep);
        } finally {
            process.destroyForcibly();
        }
    }
}
