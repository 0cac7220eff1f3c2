package mostek.project.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import mostek.formats.InputException;
import mostek.language.text.Resources;
import mostek.support.Derived;

/**
 * The project's cache folder. An entry is returned only for the stamp that it was written with, and only to the same build
 * of the program. A stale, damaged or half-written entry counts as missing.
 */
public final class Cache {
    private static final Supplier<String> BUILD = Derived.once(Cache::build);

    private final Path folder;

    public Cache(Path project) {
        folder = project.resolve("cache");
    }

    private static String build() {
        try {
            URLConnection own =
                    Resources.url("/mostek/project/store/Cache.class").openConnection();
            // URLConnection would give the time too, but only after loading the slow date formats.
            URL file = own instanceof JarURLConnection entry ? entry.getJarFileURL() : own.getURL();
            return Version.named()
                    + (file.getProtocol().equals("file")
                            ? new File(URLDecoder.decode(file.getPath().replace("+", "%2B"), UTF_8)).lastModified()
                            : own.getLastModified());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public Path folder() {
        return folder;
    }

    public boolean has(String name) {
        return Files.isRegularFile(folder.resolve(name));
    }

    public Optional<ByteBuffer> read(String name, String stamp) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(folder.resolve(name)));
            return bytes.remaining() >= Long.BYTES && bytes.getLong() == checksum(stamp, bytes.slice())
                    ? Optional.of(bytes.slice())
                    : Optional.empty();
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    /** Writes an entry, and ignores a failure. The old file is deleted first, so that a symbolic link is not followed. */
    public void write(String name, String stamp, byte[] content) {
        try {
            Files.deleteIfExists(Files.createDirectories(folder).resolve(name));
            try (DataOutputStream out =
                    new DataOutputStream(Files.newOutputStream(folder.resolve(name), StandardOpenOption.CREATE_NEW))) {
                out.writeLong(checksum(stamp, ByteBuffer.wrap(content)));
                out.write(content);
            }
        } catch (IOException readOnly) {
            // The entry is computed again next time.
        }
    }

    /** A stamp that changes with the content of any of the files. */
    public static String stampOf(List<Path> files) {
        StringJoiner stamp = new StringJoiner(" ");
        for (Path file : files) {
            try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
                stamp.add(in.transferTo(OutputStream.nullOutputStream()) + ":"
                        + in.getChecksum().getValue());
            } catch (IOException failure) {
                throw InputException.unreadable(file, failure);
            }
        }
        return stamp.toString();
    }

    private static long checksum(String stamp, ByteBuffer bytes) {
        CRC32C sum = new CRC32C();
        sum.update((BUILD.get() + stamp).getBytes(UTF_8));
        sum.update(bytes);
        return ((long) stamp.hashCode() << Integer.SIZE) | sum.getValue();
    }
}
