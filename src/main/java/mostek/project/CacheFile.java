package mostek.project;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Writes files of the cache folder. Their readers must notice one that is half written. */
final class CacheFile {
    private CacheFile() {}

    /** The old file is deleted first, so that a link in its place is not followed. */
    static void write(Path file, byte[]... parts) {
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            Files.deleteIfExists(file);
            try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
                for (byte[] part : parts) {
                    out.write(part);
                }
            }
        } catch (IOException readOnly) {
            // What it would have held is worked out again next time.
        }
    }
}
