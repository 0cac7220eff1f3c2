package mostek.project.store;

import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import mostek.formats.InputException;

/**
 * Writes a project's files safely, and knows them as they were last read or written. Changes that could not be written are
 * held until they can, and a damaged file is copied before it is replaced.
 */
final class ProjectFiles implements AutoCloseable {
    static final String DAMAGED = "damaged";

    private static final long MIXER = 0x9E3779B97F4A7C15L;
    private static final byte[] NOTHING = {};

    final AtomicFolder disk;
    final Cache cache;

    private final Path folder;
    private final SortedMap<String, Long> checksums = new TreeMap<>();
    private final Map<String, byte[]> held = new TreeMap<>();
    private final Set<String> heldReliesOn = new TreeSet<>();
    private final Set<String> damaged = new TreeSet<>();
    private final Set<String> stale = new TreeSet<>();
    private Optional<FolderLock> lock = Optional.empty();

    ProjectFiles(Path folder) {
        this.folder = folder;
        disk = new AtomicFolder(folder);
        cache = new Cache(folder);
    }

    /** Takes the lock, unless it is held already. An {@link IOException} means that the folder cannot be written. */
    synchronized void lock() throws IOException {
        if (lock.isEmpty()) {
            lock = Optional.of(
                    FolderLock.tryAcquire(Files.isDirectory(folder) ? folder : Files.createDirectories(folder))
                            .orElseThrow(() -> new InputException(
                                    folder,
                                    tr("the project is being edited by another Mostek"),
                                    tr("Close it there, and try again"))));
            disk.finishCommit();
        }
    }

    /** Reads a file that edits may later replace. */
    byte[] read(String file) throws IOException {
        byte[] content = disk.read(file);
        remember(file, content);
        return content;
    }

    synchronized void forget() {
        checksums.clear();
        damaged.clear();
        stale.clear();
    }

    synchronized void markDamaged(String file) {
        damaged.add(file);
    }

    /** Nothing in the file is lost, but it is not as it would be written. */
    synchronized void markStale(String file) {
        stale.add(file);
    }

    synchronized Set<String> toRewrite() {
        return Stream.concat(damaged.stream(), stale.stream()).collect(toSet());
    }

    synchronized List<String> names() {
        return List.copyOf(checksums.keySet());
    }

    synchronized long checksumOf(String file) {
        return checksums.getOrDefault(file, checksum(NOTHING));
    }

    /** Changes whenever the pairs or links do, saved or not. */
    synchronized String fingerprint() {
        long mixed = 0;
        for (Map.Entry<String, Long> file : checksums.entrySet()) {
            if (file.getKey().contains("/")) {
                mixed = Long.rotateLeft((mixed + file.getKey().hashCode()) * MIXER + file.getValue(), 29) * MIXER;
            }
        }
        return mixed + (held.isEmpty() ? "" : " unsaved " + System.nanoTime());
    }

    synchronized boolean holdsChanges() {
        return !held.isEmpty();
    }

    /** Keeps the changes for the next write. */
    synchronized void hold(Map<String, byte[]> changed) {
        held.putAll(changed);
    }

    /** The same for changes that are right only while these other files stay as they are. */
    synchronized void hold(Map<String, byte[]> changed, Set<String> reliedOn) {
        hold(changed);
        heldReliesOn.addAll(reliedOn);
    }

    /** Writes the changes and all that are held, or none. {@code guarded} are files that must not have changed meanwhile. */
    synchronized void write(Map<String, byte[]> changed, Predicate<String> guarded, Set<String> reliedOn) {
        Map<String, byte[]> all = new TreeMap<>(held);
        all.putAll(changed);
        try {
            lock();
            for (String file : Stream.of(
                            all.keySet().stream().filter(guarded), reliedOn.stream(), heldReliesOn.stream())
                    .flatMap(some -> some)
                    .toList()) {
                if (differs(file)) {
                    throw changedOutside(file);
                }
            }
            for (String file : damaged) {
                if (all.containsKey(file)) {
                    byte[] content = disk.read(file);
                    all.put(DAMAGED + "/" + file + "." + KeptFiles.nameFor(content), content);
                }
            }
            if (!all.isEmpty()) {
                disk.write(all);
            }
        } catch (IOException failure) {
            throw InputException.unwritable(folder, failure);
        }
        damaged.removeAll(all.keySet());
        stale.removeAll(all.keySet());
        all.keySet().stream().filter(guarded).forEach(file -> remember(file, all.getOrDefault(file, NOTHING)));
        held.clear();
        heldReliesOn.clear();
    }

    private boolean differs(String file) throws IOException {
        return checksum(disk.read(file)) != checksumOf(file);
    }

    private InputException changedOutside(String file) {
        return new InputException(
                disk.path(file),
                tr("the file was changed outside Mostek, and is not overwritten"),
                tr("Open the project again to see that change"));
    }

    /** The first of the files that is no longer as it was read. */
    Optional<InputException> firstChange(Collection<String> candidates) throws IOException {
        for (String file : candidates) {
            synchronized (this) {
                if (differs(file)) {
                    return Optional.of(changedOutside(file));
                }
            }
        }
        return Optional.empty();
    }

    private synchronized void remember(String file, byte[] content) {
        if (content.length == 0) {
            checksums.remove(file);
        } else {
            checksums.put(file, checksum(content));
        }
    }

    private static long checksum(byte[] content) {
        CRC32C checksum = new CRC32C();
        checksum.update(content);
        return ((long) content.length << Integer.SIZE) + checksum.getValue();
    }

    /** A folder that was made for a project that never came is taken away again. */
    @Override
    public synchronized void close() {
        lock.ifPresent(FolderLock::close);
        try {
            if (lock.isPresent() && !disk.has(Manifest.FILE)) {
                Files.deleteIfExists(folder.resolve(".lock"));
                Files.deleteIfExists(folder);
            }
        } catch (IOException notEmpty) {
            // It holds someone's other files.
        }
        lock = Optional.empty();
    }
}
