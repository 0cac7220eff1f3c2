package mostek.formats;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mostek.support.FileRetry;

/** Writes a file atomically: the content goes to a hidden temporary file, which is synced and then moved into place. */
public final class AtomicFile {
    /** The name of a temporary file. The group is the id of the process that writes it. */
    private static final Pattern PART = Pattern.compile("\\..+\\.(\\d{1,10})\\.part");

    /** Writes the content to the file that it is given. */
    public interface Content {
        void writeTo(Path temporary) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, Content content) {
        Path temporary = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            try {
                sweep(Files.createDirectories(
                        requireNonNull(file.toAbsolutePath().getParent())));
                content.writeTo(temporary);
                try (FileChannel written = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                    written.force(true);
                }
                FileRetry.move(temporary, file);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException failure) {
            throw InputException.unwritable(file, failure);
        }
    }

    /** Deletes what killed processes have left half written in the folder. */
    private static void sweep(Path folder) {
        try (DirectoryStream<Path> parts = Files.newDirectoryStream(folder, ".*.part")) {
            for (Path part : parts) {
                Matcher name = PART.matcher(String.valueOf(part.getFileName()));
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                    Files.deleteIfExists(part);
                }
            }
        } catch (IOException | DirectoryIteratorException notOurs) {
            // The file can be written all the same.
        }
    }
}
