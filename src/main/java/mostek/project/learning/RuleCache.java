package mostek.project.learning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import mostek.formats.InputException;
import mostek.project.store.Cache;
import mostek.project.store.FolderLock;
import mostek.rules.RuleIndex;
import org.h2.mvstore.MVStoreException;

/**
 * Keeps the rule index in the project's cache folder. A stamp, written on a clean close, ties the index file's checksum
 * to the data that it came from; without a matching stamp the index is rebuilt. Where the cache is in use or cannot be
 * written, the index lives in memory.
 */
final class RuleCache {

    private static final String STAMP = "rules.stamp";

    private final Cache cache;
    private final Path indexFile;
    private final RuleIndex index;
    private final Optional<FolderLock> lock;

    RuleCache(Cache cache, String fingerprint, Consumer<RuleIndex> fill) {
        this.cache = cache;
        indexFile = cache.folder().resolve("rules.mv");
        lock = tryLock(cache.folder());
        Optional<RuleIndex> stored = lock.flatMap(held -> openStored(fingerprint, fill));
        index = stored.orElseGet(() -> filled(RuleIndex.inMemory(), fill));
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
            boolean current = cache.has(STAMP)
                    && Files.isRegularFile(indexFile, LinkOption.NOFOLLOW_LINKS)
                    && cache.read(STAMP, stamp(fingerprint)).isPresent();
            Files.deleteIfExists(cache.folder().resolve(STAMP));
            if (current) {
                return Optional.of(RuleIndex.inFile(indexFile));
            }
            Files.deleteIfExists(indexFile);
            return Optional.of(filled(RuleIndex.inFile(indexFile), fill));
        } catch (IOException | InputException | MVStoreException unusable) {
            return Optional.empty();
        }
    }

    private static RuleIndex filled(RuleIndex index, Consumer<RuleIndex> fill) {
        fill.accept(index);
        return index;
    }

    private String stamp(String fingerprint) {
        return fingerprint + " " + Cache.stampOf(List.of(indexFile));
    }

    RuleIndex index() {
        return index;
    }

    void close(String fingerprint) {
        try {
            boolean stored = index.isInFile();
            index.close();
            if (stored) {
                cache.write(STAMP, stamp(fingerprint), new byte[0]);
            }
        } catch (InputException | MVStoreException unusable) {
            // With no stamp, the index is rebuilt next time, so nothing is lost.
        } finally {
            lock.ifPresent(FolderLock::close);
        }
    }
}
