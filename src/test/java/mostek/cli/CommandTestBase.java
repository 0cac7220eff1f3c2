package mostek.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in this process, on the files of the worked example. */
abstract class CommandTestBase {
    static final String GERMAN = "ich ziehe das rote Stromkabel ab\nich drücke die grüne Taste\n";
    static final String TREES = """
            (S (VP (V odłączam) (NP (AP (A czerwony)) (N kabel) (A zasilający))))
            (S (VP (V naciskam) (NP (AP (A zielony)) (N przycisk))))
            """;
    static final String LINKS = "0-0 1-0 2-2 3-1 4-2 4-3 5-0\n0-0 1-0 3-1 4-2\n";

    @TempDir
    Path temp;

    final List<Optional<Path>> windowsOpened = new ArrayList<>();

    record Result(int status, String out, String err) {}

    Result pipe(String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = MostekCommand.run(
                new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err),
                windowsOpened::add,
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    Result run(Object... arguments) {
        return pipe("", arguments);
    }

    Path project() {
        return temp.resolve("project");
    }

    Path file(String name, String content) throws IOException {
        return Files.writeString(temp.resolve(name), content);
    }

    Result importFiles(String source, String target, String links, String... more) throws IOException {
        return run(Stream.concat(
                        Stream.of(
                                "import",
                                project(),
                                "--source",
                                file("de.txt", source),
                                "--target",
                                file("pl.txt", target),
                                "--links",
                                file("links.txt", links)),
                        Arrays.stream(more))
                .toArray());
    }

    String export(String format) {
        return run("export", project(), "--format", format).out();
    }

    static List<JsonNode> json(String lines) throws IOException {
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(lines)
                .readAll();
    }
}
