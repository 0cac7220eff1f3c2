package mostek.formats;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes a file whole or not at all. */
public final class WholeFile {
    /** Writes the content to the file that it is given. */
    public interface Content {
        void writeTo(Path temporary) throws IOException;
    }

    private WholeFile() {}

    public static void write(Path file, Content content) {
        Path temporary = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            try {
                Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
                content.writeTo(temporary);
                try (FileChannel written = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                    written.force(true);
                }
                Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException failure) {
            throw InputException.unwritable(file, failure);
        }
    }
}
