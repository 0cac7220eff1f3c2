package mostek;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LicencesTest {
    @Test
    void eachLibraryHasItsOwnLicenceFileOrIsNamedInTheNotices() throws IOException, URISyntaxException {
        Path folder = Path.of(Main.class
                        .getResource("/META-INF/licences/libraries.txt")
                        .toURI())
                .getParent();
        String notices = Files.readString(folder.resolve("README.txt"));
        List<String> withFiles;
        try (Stream<Path> paths = Files.walk(folder)) {
            withFiles = paths.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).getName(0).toString())
                    .toList();
        }

        List<String> libraries = Files.readAllLines(folder.resolve("libraries.txt")).stream()
                .filter(line -> line.contains(":jar:"))
                .map(line -> line.split(":", 3)[1])
                .toList();

        assertThat(libraries)
                .contains("pdfbox", "controlsfx")
                .allMatch(name ->
                        notices.contains(name) || withFiles.stream().anyMatch(own -> own.matches(name + "-\\d.*")));
    }
}
