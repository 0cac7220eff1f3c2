package mostek.project.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import mostek.Fixtures;
import mostek.project.Project;
import mostek.project.contents.Conflict;
import mostek.project.exchange.Importer;
import mostek.support.FileRetry;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two branches of a project, merged line by line as git does it. */
class BranchesTest {
    @TempDir
    Path temp;

    private static void work(Path folder, String person, String source, String target) {
        Fixtures.editing(folder, project -> {
            new Importer(
                            List.of(Fixtures.pair(1, source, "(N " + target + ")", "0-0")),
                            new Importer.Options("Ala", false, false))
                    .into(project);
            Fixtures.work(project, 1, person, work -> work.noted("by " + person));
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void pairsAndLinksOfBothAreKeptWithOrWithoutConflictMarkers(boolean markers) throws IOException {
        Path ours = Fixtures.project(temp.resolve("ours"), Fixtures.CABLE, Fixtures.BUTTON);
        Path theirs = Fixtures.copy(ours, temp.resolve("theirs"));
        work(ours, "Ala", "Akku", "akumulator");
        work(theirs, "Ben", "Band", "taśma");
        Fixtures.editing(theirs, project -> {
            Fixtures.retype(project, 2, 3, "gelbe");
            Fixtures.work(project, 3, "Ala", work -> work.noted("tape"));
        });
        Map<String, String> own = Fixtures.contents(ours);
        for (Map.Entry<String, String> file : Fixtures.contents(theirs).entrySet()) {
            String old = own.getOrDefault(file.getKey(), "");
            Files.createDirectories(ours.resolve(file.getKey()).getParent());
            Files.writeString(
                    ours.resolve(file.getKey()),
                    old.equals(file.getValue())
                            ? old
                            : markers
                                    ? "<<<<<<< HEAD\n" + old + "=======\n" + file.getValue() + ">>>>>>> theirs\n"
                                    : old + file.getValue());
        }

        for (int opening = 0; opening < 2; opening++) {
            Fixtures.editing(ours, project -> {
                project.onDamage(Assertions::fail);
                assertThat(project.pairs())
                        .map(pair -> pair.id() + " " + pair.pair().source().text() + " "
                                + pair.workOf("Ala").note() + pair.workOf("Ben").note())
                        .containsExactly(
                                "1 ich ziehe das rote Stromkabel ab by Alaby Ben",
                                "2 ich drücke die gelbe Taste ",
                                "3 Akku ",
                                "4 Band tape");
                assertThat(project.records()).flatMap(Conflict::in).isEmpty();
                project.edit(project.items().pinning("a", "b"));
            });
        }
        assertThat(Files.readAllLines(ours.resolve("pairs/0000.jsonl"))).hasSize(4);
    }

    @Test
    void everyNameHasAFolderOfItsOwnOnEverySystem() {
        List<String> names =
                List.of("aux", "AUX", "com1", "Anna", "anna", "Łucja", "łucja", "a.", "a!b", "..", "a/b", "zespół B");

        assertThat(names)
                .allSatisfy(name -> assertThat(LayerFolders.annotatorOf(LayerFolders.folderOf(name)))
                        .isEqualTo(name))
                .map(name -> LayerFolders.folderOf(name).toLowerCase(Locale.ROOT))
                .doesNotHaveDuplicates()
                .allMatch(folder -> folder.matches("links/(?!(aux|com1)$)[a-z0-9%!+]+"));
    }

    @Test
    void aMoveIsTriedAgainWhileAnotherProgramHoldsTheFile() throws IOException {
        AtomicInteger attempts = new AtomicInteger();
        FileRetry.retrying(() -> {
            if (attempts.incrementAndGet() < 3) {
                throw new AccessDeniedException("held");
            }
        });

        assertThat(attempts).hasValue(3);
        assertThatThrownBy(() -> FileRetry.retrying(() -> {
                    throw new AccessDeniedException("for good");
                }))
                .hasMessage("for good");
    }

    /** Java reports an overlap within one process, which stands in for Windows refusing to read a locked range. */
    @Test
    void noByteOfAnOpenProjectIsLockedButAWholeFileLockIsStillKeptOut() throws IOException {
        try (Project project = Project.open(Fixtures.project(temp, Fixtures.CABLE))) {
            assertThat(Fixtures.learning(project).minimalRules().index().isInFile())
                    .isTrue();
            for (String name : List.of(".lock", "cache/.lock", "cache/rules.mv")) {
                try (FileChannel file = FileChannel.open(temp.resolve(name), StandardOpenOption.WRITE)) {
                    assertThatThrownBy(file::tryLock).isInstanceOf(OverlappingFileLockException.class);
                    assertThat(file.tryLock(0, 1L << 40, false)).isNotNull();
                }
            }
        }
    }
}
