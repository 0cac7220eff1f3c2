package mostek.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @Test
    void whatAKilledExportLeftGoesWithTheNextAndARunningOnesFileStays(@TempDir Path folder) throws IOException {
        String running = ".other.docx." + ProcessHandle.current().pid() + ".part";
        for (String name : List.of(".manual.docx.999999999.part", running, ".download.part")) {
            Files.writeString(folder.resolve(name), "half");
        }

        AtomicFile.write(folder.resolve("new.txt"), temporary -> Files.writeString(temporary, "whole"));

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("new.txt", running, ".download.part");
    }

    @Test
    void theMoveIsTriedAgainWhileTheTargetCannotBeReplaced(@TempDir Path folder) throws IOException {
        Path target = Files.createDirectory(folder.resolve("held"));

        AtomicFile.write(target, temporary -> {
            Files.writeString(temporary, "whole");
            CompletableFuture.delayedExecutor(40, TimeUnit.MILLISECONDS)
                    .execute(() -> target.toFile().delete());
        });

        assertThat(target).hasContent("whole");
    }
}
