package mostek.project.store;

import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import mostek.formats.InputException;

/**
 * Writes a project's files safely, and remembers their checksums as last read or written. Changes that could not be written
 * are held in memory until they can, and a damaged file is copied before it is replaced.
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
    private final Map<String, ByteArrayOutputStream> strayLines = new TreeMap<>();
    private final Set<String> damaged = new TreeSet<>();
    private final Set<String> stale = new TreeSet<>();
    private final String ownCopyMark =
            Long.toString(ThreadLocalRandom.current().nextLong() >>> 24, Character.MAX_RADIX);
    private long joined;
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

    synchronized void forget() {
        checksums.clear();
        damaged.clear();
        stale.clear();
        strayLines.clear();
        joined = 0;
    }

    /** Keeps a line whose pair is missing, so that it is written back whenever its file is. */
    synchronized void keepLine(String file, byte[] line) {
        strayLines.computeIfAbsent(file, any -> new ByteArrayOutputStream()).writeBytes(line);
    }

    /** Records that work was merged from a backup file with this checksum, so that the fingerprint changes. */
    synchronized void markJoined(long checksum) {
        joined += checksum;
    }

    synchronized void markDamaged(String file) {
        damaged.add(file);
    }

    /** Marks a file to be rewritten by the next save although it is not damaged, such as one with conflict markers. */
    synchronized void markStale(String file) {
        stale.add(file);
    }

    synchronized Set<String> toRewrite() {
        return Stream.concat(damaged.stream(), stale.stream()).collect(toSet());
    }

    synchronized Set<String> withStrayLines() {
        return Set.copyOf(strayLines.keySet());
    }

    /** The paths of all files that belong in a full copy of the project. */
    Set<String> allOnDisk() throws IOException {
        return disk.stamps(top -> DataFile.isData(top) || top.equals(DAMAGED)).keySet();
    }

    synchronized List<String> names() {
        return List.copyOf(checksums.keySet());
    }

    synchronized long checksumOf(String file) {
        return checksums.getOrDefault(file, checksum(NOTHING));
    }

    /** A cache key that changes whenever the pairs or links do, saved or not. */
    synchronized String fingerprint() {
        long mixed = joined;
        for (Map.Entry<String, Long> file : checksums.entrySet()) {
            if (file.getKey().contains("/") && !file.getKey().startsWith(ProjectItemsJson.CORRECTIONS)) {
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

    /**
     * Writes the changes and all that are held, or none. A file that something else has changed meanwhile is never
     * overwritten.
     *
     * @param beside true to save our version of such a file as a conflicted copy, which the next opening merges; false to
     *     fail
     */
    synchronized void write(Map<String, byte[]> changed, boolean beside) {
        Map<String, byte[]> wanted = new TreeMap<>(held);
        wanted.putAll(changed);
        Map<String, byte[]> all = new TreeMap<>();
        Set<String> edited = new HashSet<>();
        try {
            lock();
            for (Map.Entry<String, byte[]> each : wanted.entrySet()) {
                DataFile file = DataFile.of(each.getKey());
                String name = file.name();
                if (file.holdsEdits() && differs(name)) {
                    if (!beside) {
                        throw changedOutside(name);
                    }
                    // Deleting a conflicted copy or a file of an older format can wait until the next opening.
                    if (each.getValue().length == 0
                            && (file.isConflictedCopy() || file.kind() == DataFile.Kind.OLD_ROWS)) {
                        continue;
                    }
                    name = file.copyNamed(ownCopyMark);
                } else if (damaged.contains(name)) {
                    byte[] content = disk.read(name);
                    all.put(DAMAGED + "/" + name + "." + ImportedFiles.nameFor(content), content);
                }
                all.put(name, withStrayLines(file.name(), each.getValue()));
                if (file.holdsEdits()) {
                    edited.add(name);
                }
            }
            if (!all.isEmpty()) {
                disk.write(all);
            }
        } catch (IOException failure) {
            throw InputException.unwritable(folder, failure);
        }
        damaged.removeAll(wanted.keySet());
        stale.removeAll(wanted.keySet());
        joined = stale.isEmpty() && !edited.isEmpty() ? 0 : joined;
        edited.forEach(file -> remember(file, all.getOrDefault(file, NOTHING)));
        held.clear();
    }

    private byte[] withStrayLines(String file, byte[] content) {
        return Optional.ofNullable(strayLines.get(file))
                .map(lines -> ByteBuffer.allocate(content.length + lines.size())
                        .put(content)
                        .put(lines.toByteArray())
                        .array())
                .orElse(content);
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

    /** Whether any of the files is no longer as it was read. */
    boolean hasChanged(Collection<String> candidates) throws IOException {
        for (String file : candidates) {
            synchronized (this) {
                if (differs(file)) {
                    return true;
                }
            }
        }
        return false;
    }

    synchronized void remember(String file, byte[] content) {
        if (content.length == 0) {
            checksums.remove(file);
        } else {
            checksums.put(file, checksum(content));
        }
    }

    static long checksum(byte[] content) {
        CRC32C checksum = new CRC32C();
        checksum.update(content);
        return ((long) content.length << Integer.SIZE) + checksum.getValue();
    }

    /** Releases the lock, and deletes the folder of a new project that was never saved. */
    @Override
    public synchronized void close() {
        lock.ifPresent(FolderLock::close);
        try {
            if (lock.isPresent() && !disk.has(Manifest.FILE)) {
                Files.deleteIfExists(folder.resolve(".lock"));
                Files.deleteIfExists(folder);
            }
        } catch (IOException notEmpty) {
            // The folder has other files, so it stays.
        }
        lock = Optional.empty();
    }
}
