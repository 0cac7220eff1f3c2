package mostek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuickCompilerTest {
    @Test
    void onlyASmallTextInASmallProjectIsAShortRun(@TempDir Path temp) throws IOException {
        Path pairs = Files.createDirectories(temp.resolve("project/pairs"));
        String project = pairs.getParent().toString();
        String small =
                Files.writeString(temp.resolve("small.txt"), "Ein Satz.\n").toString();
        String large = Files.writeString(temp.resolve("large.txt"), "Ein Satz.\n".repeat(100_000))
                .toString();

        assertThat(QuickCompiler.isShort("translate", project, small)).isTrue();
        assertThat(QuickCompiler.isShort("translate", project, large)).isFalse();
        for (int file = 0; file < 210; file++) {
            Files.createFile(pairs.resolve(file + ".jsonl"));
        }
        assertThat(QuickCompiler.isShort("translate", project, small)).isFalse();
    }
}
