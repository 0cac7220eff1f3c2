package mostek.project.pairing;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mostek.formats.AtomicFile;
import mostek.language.text.Resources;

/** A short manual with its translation and its next edition, model-written. People work on a copy. */
public final class SampleDocuments {
    private static final List<String> NAMES =
            List.of("handbuch-2025.docx", "instrukcja-2025.docx", "handbuch-2026.docx");

    private SampleDocuments() {}

    /** Copies the documents into a folder under {@code parent}. Files that are there already stay as they are. */
    public static DocumentPair copyIn(Path parent) {
        Path folder = parent.resolve("documents");
        NAMES.stream()
                .filter(name -> !Files.exists(folder.resolve(name)))
                .forEach(name -> AtomicFile.write(folder.resolve(name), copy -> {
                    try (InputStream in =
                            Resources.url("/mostek/samples/documents/" + name).openStream()) {
                        Files.copy(in, copy);
                    }
                }));
        return new DocumentPair(folder.resolve(NAMES.get(0)), folder.resolve(NAMES.get(1)), Optional.empty());
    }
}
