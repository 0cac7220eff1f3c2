package mostek;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The ways in which two copies of a project come together outside Mostek: real git, and a sync client's conflicted copies. */
public final class Sharing {
    /** As Dropbox, OneDrive and Syncthing name them. */
    public static final List<String> COPY_MARKS =
            List.of(" (Ben's conflicted copy 2026-12-24)", "-LAPTOP", ".sync-conflict-20261224-101500-ABCDEFG");

    private Sharing() {}

    /** The test is skipped where git is not installed, and fails if git does, as on a conflict. */
    public static void git(Path folder, String... arguments) {
        ProcessBuilder command = new ProcessBuilder(Stream.concat(
                                Stream.of("git", "-c", "user.name=test", "-c", "user.email=test@example.org"),
                                Stream.of(arguments))
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        command.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        command.environment().putAll(Map.of("GIT_CONFIG_NOSYSTEM", "1", "HOME", folder.toString()));
        try {
            Process git = command.start();
            String output = new String(git.getInputStream().readAllBytes(), UTF_8);
            assertThat(git.onExit().join().exitValue()).as(output).isZero();
        } catch (IOException missing) {
            Assumptions.abort("needs git");
        }
    }

    public static void commit(Path folder) {
        git(folder, "add", "--all");
        git(folder, "commit", "--allow-empty", "--message", "work");
    }

    /** A second working folder of the same repository, on a branch named after it. The first call starts the repository. */
    public static Path branch(Path folder, Path to) {
        if (!Files.exists(folder.resolve(".git"))) {
            git(folder, "init", "--initial-branch", folder.getFileName().toString());
        }
        commit(folder);
        git(folder, "worktree", "add", to.toString());
        return to;
    }

    public static void mergeByGit(Path into, Path from) {
        commit(into);
        commit(from);
        git(into, "merge", "--no-edit", from.getFileName().toString());
    }

    /** Each file that differs arrives as a conflicted copy. No deletion arrives. */
    public static void mergeByCopies(Path into, Path from, String mark) throws IOException {
        Map<String, String> own = Fixtures.contents(into);
        for (Map.Entry<String, String> file : Fixtures.contents(from).entrySet()) {
            String name = file.getKey();
            if (!file.getValue().equals(own.get(name))) {
                Path arrived = into.resolve(own.containsKey(name) ? name.replaceFirst("\\.\\w+$", mark + "$0") : name);
                Files.createDirectories(arrived.getParent());
                Files.writeString(arrived, file.getValue());
            }
        }
    }
}
