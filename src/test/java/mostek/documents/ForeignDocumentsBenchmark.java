package mostek.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import mostek.corpus.Languages;
import mostek.formats.InputException;
import org.junit.jupiter.api.Test;

/** Writes each document of the folder {@code -Ddocuments} again, unchanged and with its words reversed, into {@code -Doutputs}. */
class ForeignDocumentsBenchmark {
    private static final String NAMES =
            ".*\\.(docx|odt|x?html?|md|markdown|pot?|properties|xlf|xliff|sdlxliff|mqxliff)";

    @Test
    void documentsThatOthersMadeComeThrough() throws IOException {
        assumeTrue(System.getProperty("documents") != null);
        Path folder = Path.of(System.getProperty("documents"));
        Map<String, Map<String, Integer>> counts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(each -> each.toString().matches(NAMES) && Files.isRegularFile(each))
                    .sorted()
                    .toList()) {
                counts.computeIfAbsent(file.toString().replaceFirst(".*\\.", ""), any -> new TreeMap<>())
                        .merge(outcomeOf(file, folder), 1, Integer::sum);
            }
        }
        counts.forEach((ending, outcomes) -> System.out.println("FIGURE " + ending + ": " + outcomes));
        assertThat(counts).isNotEmpty();
    }

    private static String outcomeOf(Path file, Path folder) throws IOException {
        String stage = "refused";
        try {
            Document document = Document.open(file, Languages.GERMAN_POLISH, warning -> {});
            stage = "not written";
            for (boolean reverses : List.of(false, true)) {
                Path output = Path.of(System.getProperty("outputs", "target/documents"), reverses ? "reversed" : "same")
                        .resolve(folder.relativize(file));
                Files.createDirectories(output.getParent());
                document.writeTo(output, passage -> reverses ? WordReverser.reversed(passage.text()) : passage.text());
            }
            return "whole";
        } catch (InputException fault) {
            System.out.println(stage + ": " + fault.getMessage());
            return stage;
        } catch (RuntimeException | StackOverflowError crash) {
            System.out.println("crashed: " + file + ": " + crash + " "
                    + Stream.of(crash.getStackTrace())
                            .filter(frame -> frame.getClassName().startsWith("mostek"))
                            .findFirst());
            return "crashed";
        }
    }
}
