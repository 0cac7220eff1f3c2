package mostek.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import mostek.Fixtures;
import mostek.RandomPairs;
import mostek.corpus.AlignedPair;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.rules.LinkChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills a process that edits, imports and compacts the rule index. {@code -Dkills=200} makes a long run of it. */
class KillTest {
    private static final int IMPORTED = 230;

    @TempDir
    Path temp;

    /** Each edit leaves its number in a note, and is reported once it is saved. Every fifth one spans many files. */
    public static void main(String[] arguments) {
        while (true) {
            try (Project project = Project.open(Path.of(arguments[0]))) {
                Fixtures.learning(project).minimalRules().index();
                for (int i = 0; i < 10; i++) {
                    int number = Integer.parseInt(
                                    project.pair(1).orElseThrow().workOf("main").note())
                            + 1;
                    project.edit(edit(project, number));
                    System.out.println(number);
                }
            }
        }
    }

    private static Edit edit(Project project, int number) {
        List<AnnotatedPair> before = project.pairs().stream()
                .filter(pair -> pair.id() == 1 || number % 5 == 0)
                .toList();
        List<AnnotatedPair> after = new ArrayList<>(List.of(noted(before.get(0), number)));
        RandomPairs random = new RandomPairs(number, 20);
        for (int id = 2; number % 5 == 0 && id <= IMPORTED; id++) {
            AlignedPair pair = random.next(id, 8);
            after.add(noted(AnnotatedPair.unlinked(pair.pair()).withLinks("main", pair.alignment()), number));
        }
        return new Edit("edit", before, after);
    }

    private static AnnotatedPair noted(AnnotatedPair pair, int number) {
        return pair.withWork("main", pair.workOf("main").noted(String.valueOf(number)));
    }

    @Test
    void everySavedEditSurvivesWholeAndTheProjectOpens() throws IOException, InterruptedException {
        Path folder = Fixtures.project(temp.resolve("project"), Fixtures.CABLE);
        try (Project project = Project.open(folder)) {
            project.edit(edit(project, 0));
        }
        Random random = new Random(14);
        for (int kill = 0; kill < Integer.getInteger("kills", 3); kill++) {
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            KillTest.class.getName(),
                            folder.toString())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            int saved;
            try (BufferedReader reports = process.inputReader(UTF_8)) {
                saved = Integer.parseInt(reports.readLine());
                long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(random.nextInt(600));
                assertWhole(Project.read(folder), saved);
                TimeUnit.NANOSECONDS.sleep(end - System.nanoTime());
                process.toHandle().destroyForcibly();
                process.waitFor();
                saved = reports.lines().mapToInt(Integer::parseInt).max().orElse(saved);
            } finally {
                process.destroyForcibly();
            }
            try (Project project = Project.read(folder)) {
                assertThat(Fixtures.learning(project).minimalRules().index().occurrences())
                        .isEqualTo(project.pairs().stream()
                                .mapToLong(
                                        pair -> pair.rules(LinkChoice.HARMLESS).size())
                                .sum());
            }
            assertWhole(Project.read(folder), saved);
        }
    }

    private static void assertWhole(Project opened, int saved) {
        try (Project project = opened) {
            project.onDamage(org.assertj.core.api.Assertions::fail);
            int last = Integer.parseInt(
                    project.pair(1).orElseThrow().workOf("main").note());
            assertThat(last).isGreaterThanOrEqualTo(saved);
            assertThat(project.pairs().stream()
                            .skip(1)
                            .map(pair -> pair.workOf("main").note()))
                    .hasSize(IMPORTED - 1)
                    .containsOnly(String.valueOf(last - last % 5));
        }
    }
}
