package mostek.project.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import mostek.formats.LanguageDetector;
import mostek.formats.TextLines;

/** The dictionaries that a project keeps, as two columns under {@code dictionaries}. */
public final class Dictionaries {
    public static final String FOLDER = "dictionaries";

    /** While this file is among the imports, the project does not use the built-in dictionary. */
    public static final String WITHOUT_BUILT_IN = FOLDER + "/without-built-in";

    public static final Path DEBIAN = Path.of("/usr/share/dictd");

    private Dictionaries() {}

    /** The path and content to store for a dictionary. The name is a hash, so a dictionary imported twice is kept once. */
    public static Map<String, byte[]> file(List<DictionaryEntry> entries) {
        byte[] content = entries.stream()
                .map(entry -> entry.source() + "\t" + entry.target() + "\n")
                .collect(joining())
                .getBytes(UTF_8);
        return Map.of(FOLDER + "/" + ImportedFiles.nameFor(content) + ".tsv", content);
    }

    public static List<DictionaryEntry> read(List<Path> files, Consumer<StoredFileFault> faults) {
        List<DictionaryEntry> entries = new ArrayList<>();
        for (Path file : files) {
            try (TextLines lines = TextLines.open(file, warning -> {})) {
                for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
                    String[] cells = line.get().strip().split("\t", -1);
                    if (cells.length == 2) {
                        entries.add(new DictionaryEntry(cells[0].strip(), cells[1].strip()));
                    } else if (!line.get().isBlank()) {
                        faults.accept(StoredFileFault.of(
                                lines.error(tr("this is not a word, a tab and its translation"), Json.remedy())));
                    }
                }
            }
        }
        return entries;
    }

    /** FreeDict's packages for the languages in a folder of installed dictionaries, if the project has no dictionary yet. */
    public static List<Path> toOffer(Path project, Languages languages, Path installed) {
        String source = LanguageDetector.threeLetterCode(languages.source());
        String target = LanguageDetector.threeLetterCode(languages.target());
        return Stream.of(source + "-" + target, target + "-" + source)
                .map(codes -> installed.resolve("freedict-" + codes + ".index"))
                .filter(file -> Files.isReadable(file)
                        && ImportedFiles.in(project.resolve(FOLDER), ".tsv").isEmpty())
                .toList();
    }
}
