package mostek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompilerDirectivesTest {
    @Test
    void onlyASmallTextInASmallProjectIsAShortRun(@TempDir Path temp) throws IOException {
        Path pairs = Files.createDirectories(temp.resolve("project/pairs"));
        String project = pairs.getParent().toString();
        String small =
                Files.writeString(temp.resolve("small.txt"), "Ein Satz.\n").toString();
        String large = Files.writeString(temp.resolve("large.txt"), "Ein Satz.\n".repeat(100_000))
                .toString();

        assertThat(CompilerDirectives.isShort("translate", project, small)).isTrue();
        assertThat(CompilerDirectives.isShort("translate", project, large)).isFalse();
        for (int file = 0; file < 210; file++) {
            Files.createFile(pairs.resolve(file + ".jsonl"));
        }
        assertThat(CompilerDirectives.isShort("translate", project, small)).isFalse();
    }

    @Test
    void javaTakesTheDirectivesAndTheyNameClassesThatExist() {
        for (String directives : List.of(CompilerDirectives.SHORT_RUN, CompilerDirectives.LISTING)) {
            assertThat(CompilerDirectives.add(directives)).contains("directives added");
            assertThat(Pattern.compile("mostek/[a-z/]+[A-Z]\\w+")
                            .matcher(directives)
                            .results())
                    .isNotEmpty()
                    .allMatch(name -> getClass().getResource("/" + name.group() + ".class") != null);
        }
        assertThat(CompilerDirectives.run("Print", "")).contains("RuleSet");
        CompilerDirectives.run("Clear", "");
        assertThat(CompilerDirectives.run("Print", "")).isNotEmpty().doesNotContain("RuleSet");
    }
}
