package mostek.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import mostek.Fixtures;
import mostek.RandomPairs;
import mostek.corpus.AlignedPair;
import mostek.project.contents.Conflict;
import mostek.project.contents.ProjectItem;
import mostek.project.exchange.ProjectMerger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TeamTest {
    @TempDir
    Path temp;

    @Test
    void pairsAreSharedOutEvenlyWithTheChosenOverlap() {
        RandomPairs random = new RandomPairs(1, 30);
        Path folder = Fixtures.project(
                temp,
                IntStream.range(0, 90)
                        .mapToObj(id -> Fixtures.unlinked(random.next(id + 1, 6)))
                        .toArray(AlignedPair[]::new));
        Fixtures.editing(folder, project -> project.edit(new Team(project).sharing(List.of("Ala", "Ben", "Cyn"), 20)));

        Fixtures.editing(folder, project -> {
            Team team = new Team(project);
            assertThat(team.members()).map(Team.Member::share).containsExactly(36, 36, 36);
            assertThat(project.pairs())
                    .map(pair -> Set.copyOf(team.sharedWith(pair.id())).size())
                    .containsOnly(1, 2)
                    .filteredOn(people -> people == 2)
                    .hasSize(18);
        });
    }

    @Test
    void joiningTwoPeopleKeepsBothWhereTheyDifferAndARenameTravels() throws IOException {
        Path folder = Fixtures.project(temp.resolve("own"), Fixtures.CABLE, Fixtures.BUTTON);
        Path copy = Fixtures.copy(folder, temp.resolve("copy"));
        Fixtures.editing(folder, project -> {
            Fixtures.work(project, 1, "Ala", work -> work.noted("hers"));
            project.edit(new Team(project).renaming("main", "ALA"));

            assertThat(project.annotators()).containsExactly("Ala");
            assertThat(project.records())
                    .flatMap(Conflict::in)
                    .singleElement()
                    .satisfies(conflict -> assertThat(conflict.choices()).hasSize(2));
            Fixtures.editing(copy, other -> {
                new ProjectMerger(other, project, "main").merge();
                assertThat(other.pair(2).orElseThrow().links()).containsOnlyKeys("Ala");
            });

            project.edit(new Team(project).removing("Ala"));
            assertThat(project.annotators()).isEmpty();
            project.undo();
            project.undo();
            assertThat(project.annotators()).containsExactly("Ala", "main");
        });
    }

    @Test
    void itemsFollowTheirAuthorToANewNameAndAnOlderCopyDoesNotBringTheOldOneBack() throws IOException {
        Path folder = Fixtures.project(temp.resolve("named"), Fixtures.CABLE);
        Fixtures.editing(folder, project -> {
            project.signAs("Zofia");
            project.edit(project.items().pinning("a", "b"));
        });

        try (Project older = Project.read(Fixtures.copy(folder, temp.resolve("older")));
                Project project = Project.open(folder)) {
            project.edit(new Team(project).renaming("Zofia", "Ala"));
            new ProjectMerger(project, older, "Ben").merge();
            assertThat(project.items().inUse(new ProjectItem.Pin("a", "b").key()))
                    .map(version -> version.signature().by())
                    .contains("Ala");
        }
    }
}
