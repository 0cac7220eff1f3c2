package mostek.project.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import mostek.Fixtures;
import mostek.project.Project;
import mostek.project.contents.ProjectItem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupsTest {
    @TempDir
    Path temp;

    private Path pins;

    @BeforeEach
    void migrateAndOpenAgain() throws IOException {
        Fixtures.editing(
                Fixtures.project(temp, Fixtures.CABLE),
                project -> project.edit(project.items().pinning("Licht", "lampa")));
        Fixtures.editing(Fixtures.asFormatTwo(temp), project -> project.rename("migrated"));
        Fixtures.editing(temp, project -> assertThat(project.info().name()).isEqualTo("migrated"));
        pins = temp.resolve("format-2/pins.jsonl");
    }

    private List<String> pinnedSources() {
        try (Project project = Project.open(temp)) {
            return project.items().pins().stream().map(ProjectItem.Pin::source).toList();
        }
    }

    @Test
    void aBackupWithTheSameSizesAndTimesIsNotReadAgain() throws IOException {
        FileTime time = Files.getLastModifiedTime(pins);
        Files.writeString(pins, Files.readString(pins).replace("Licht", "Lampe"));
        Files.setLastModifiedTime(pins, time);
        assertThat(pinnedSources()).containsExactly("Licht");

        Files.setLastModifiedTime(pins, FileTime.from(time.toInstant().plusSeconds(5)));
        assertThat(pinnedSources()).containsExactly("Lampe", "Licht");
    }

    @Test
    void newWorkInABackupIsJoinedOnEveryOpeningUntilAnEditSavesIt() throws IOException {
        Files.writeString(pins, "{\"source\":\"Akku\",\"target\":\"bateria\"}\n", StandardOpenOption.APPEND);

        assertThat(pinnedSources()).containsExactly("Akku", "Licht");
        assertThat(pinnedSources()).containsExactly("Akku", "Licht");
        Fixtures.editing(temp, project -> project.rename("edited"));
        Files.delete(pins);
        assertThat(pinnedSources()).containsExactly("Akku", "Licht");
    }
}
