package mostek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the product to what each release offered. {@code -Drelease=N} writes the list of a new one. */
class ReleasesTest {
    private static final Path LISTS = Path.of("src/test/resources/releases");

    private final Set<String> offered = Offered.lines(MostekCommand.subcommands(
            new Streams(
                    InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream()),
            "--help"));

    @Test
    void nothingThatAReleaseOfferedIsLostOrChanged() throws IOException {
        if (System.getProperty("release") != null) {
            Files.write(LISTS.resolve(System.getProperty("release") + ".txt"), offered, StandardOpenOption.CREATE_NEW);
        }
        try (Stream<Path> files = Files.list(LISTS)) {
            List<Path> releases = files.toList();
            assertThat(releases).isNotEmpty();
            for (Path release : releases) {
                assertThat(Files.readAllLines(release))
                        .isNotEmpty()
                        .filteredOn(line -> !offered.contains(line))
                        .as("lost since release " + release.getFileName())
                        .isEmpty();
            }
        }
    }
}
