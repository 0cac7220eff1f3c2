package mostek.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import mostek.rules.RuleIndex;
import org.h2.mvstore.MVStoreException;

/**
 * Keeps the rule index in the project's cache folder. A stamp, written on a clean close, ties the index file's checksum
 * to the data that it came from; without a matching stamp the index is rebuilt. Where the cache is in use or cannot be
 * written, the index lives in memory.
 */
final class RuleCache {
    /** Raise it when extraction or the keys change. */
    private static final int VERSION = 2;

    private final Path indexFile;
    private final Path stampFile;
    private final RuleIndex index;
    private final Optional<FolderLock> lock;

    private RuleCache(Path folder, String fingerprint, Consumer<RuleIndex> fill) {
        indexFile = folder.resolve("rules.mv");
        stampFile = folder.resolve("rules.stamp");
        lock = tryLock(folder);
        Optional<RuleIndex> stored = lock.flatMap(held -> openStored(fingerprint, fill));
        index = stored.orElseGet(() -> filled(RuleIndex.inMemory(), fill));
    }

    static RuleCache open(Path project, String fingerprint, Consumer<RuleIndex> fill) {
        return new RuleCache(project.resolve("cache"), fingerprint, fill);
    }

    private static Optional<FolderLock> tryLock(Path folder) {
        try {
            return FolderLock.tryAcquire(Files.createDirectories(folder));
        } catch (IOException readOnly) {
            return Optional.empty();
        }
    }

    private Optional<RuleIndex> openStored(String fingerprint, Consumer<RuleIndex> fill) {
        try {
            boolean current = Files.isRegularFile(stampFile)
                    && Files.isRegularFile(indexFile, LinkOption.NOFOLLOW_LINKS)
                    && Arrays.equals(Files.readAllBytes(stampFile), stamp(fingerprint));
            Files.deleteIfExists(stampFile);
            if (current) {
                return Optional.of(RuleIndex.inFile(indexFile));
            }
            Files.deleteIfExists(indexFile);
            return Optional.of(filled(RuleIndex.inFile(indexFile), fill));
        } catch (IOException | MVStoreException unusable) {
            return Optional.empty();
        }
    }

    private static RuleIndex filled(RuleIndex index, Consumer<RuleIndex> fill) {
        fill.accept(index);
        return index;
    }

    private byte[] stamp(String fingerprint) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(indexFile), new CRC32C())) {
            in.transferTo(OutputStream.nullOutputStream());
            return (VERSION + " " + fingerprint + " " + in.getChecksum().getValue()).getBytes(UTF_8);
        }
    }

    RuleIndex index() {
        return index;
    }

    void close(String fingerprint) {
        try {
            boolean stored = index.isInFile();
            index.close();
            if (stored) {
                Files.write(stampFile, stamp(fingerprint));
            }
        } catch (IOException | MVStoreException unusable) {
            // With no stamp the index is rebuilt, and nothing is lost.
        } finally {
            lock.ifPresent(FolderLock::close);
        }
    }
}
