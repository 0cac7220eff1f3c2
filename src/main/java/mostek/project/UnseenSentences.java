package mostek.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mostek.formats.TextLines;

/** Sentences to try a project on: the lines of its optional {@code unseen.tsv}, each with a reference translation. */
public final class UnseenSentences {
    public static final String FILE = "unseen.tsv";

    private UnseenSentences() {}

    /** A source sentence that is not among the pairs, and its translation by the project's author, if given. */
    public record Unseen(String source, String reference) {}

    public static List<Unseen> of(Path project) {
        Path file = project.resolve(FILE);
        List<Unseen> examples = new ArrayList<>();
        if (Files.isRegularFile(file)) {
            try (TextLines lines = TextLines.open(file, warning -> {})) {
                for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
                    String[] cells = (line.get() + "\t").split("\t", -1);
                    if (!cells[0].isBlank()) {
                        examples.add(new Unseen(cells[0].strip(), cells[1].strip()));
                    }
                }
            }
        }
        return examples;
    }
}
