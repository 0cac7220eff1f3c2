package mostek.project.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.formats.InputException;

/** Names and lists the copies that a project keeps of imported files, such as treebanks and dictionaries. */
public final class ImportedFiles {
    /** Format 2 kept the time and the source of an import in a file of this ending beside it. */
    public static final String ORIGIN = ".origin";

    private ImportedFiles() {}

    public static String nameFor(byte[] content) {
        return UUID.nameUUIDFromBytes(content).toString().substring(0, 8);
    }

    /** Lists a folder's files with this ending in order of name, without the hidden ones. */
    public static List<Path> in(Path folder, String ending) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches("[^.].*" + Pattern.quote(ending)))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw InputException.unreadable(folder, failure);
        }
    }
}
