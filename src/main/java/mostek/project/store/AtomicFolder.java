package mostek.project.store;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mostek.support.FileRetry;

/**
 * A folder whose files change all together or not at all. Files are named by relative paths with slashes, and an empty
 * file is the same as none.
 *
 * <p>New contents go to {@code .pending}. Renaming that to {@code .committed} is the moment of saving; the files are
 * then moved into place. Readers look into {@code .committed} first, so they need not finish an interrupted move.
 */
public final class AtomicFolder {
    private final Path root;
    private final Path pending;
    private final Path committed;

    public AtomicFolder(Path root) {
        this.root = root;
        pending = root.resolve(".pending");
        committed = root.resolve(".committed");
    }

    Path path(String file) {
        return root.resolve(file);
    }

    public boolean has(String file) {
        return Files.exists(committed.resolve(file)) || Files.exists(path(file));
    }

    public byte[] read(String file) throws IOException {
        try {
            return Files.readAllBytes(committed.resolve(file));
        } catch (NoSuchFileException notInTransit) {
            return Files.exists(path(file)) ? Files.readAllBytes(path(file)) : new byte[0];
        }
    }

    /** A file's size and time, by which a change is noticed without reading it. */
    record FileStamp(long size, long nanoseconds) {}

    /** Stamps the wanted files at the top level, and all files under the wanted top-level folders. */
    SortedMap<String, FileStamp> stamps(Predicate<String> wanted) throws IOException {
        SortedMap<String, FileStamp> stamps = stamps(root, wanted);
        // An empty file in a commit is one that it deletes.
        stamps(committed, wanted)
                .forEach((file, stamp) -> stamps.compute(file, (same, old) -> stamp.size == 0 ? null : stamp));
        return stamps;
    }

    private static SortedMap<String, FileStamp> stamps(Path base, Predicate<String> wanted) throws IOException {
        SortedMap<String, FileStamp> stamps = new TreeMap<>();
        for (String name : Objects.requireNonNullElse(base.toFile().list(), new String[0])) {
            if (wanted.test(name)) {
                Files.walkFileTree(base.resolve(name), stamping(base, stamps));
            }
        }
        return stamps;
    }

    /** A visitor that collects stamps. The walk has read each file's attributes; only a symbolic link needs a second read. */
    private static SimpleFileVisitor<Path> stamping(Path base, Map<String, FileStamp> stamps) {
        return new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes own) throws IOException {
                if (own.isRegularFile() || Files.isRegularFile(file)) {
                    BasicFileAttributes facts =
                            own.isRegularFile() ? own : Files.readAttributes(file, BasicFileAttributes.class);
                    stamps.put(
                            base.relativize(file).toString().replace(File.separatorChar, '/'),
                            new FileStamp(facts.size(), facts.lastModifiedTime().to(TimeUnit.NANOSECONDS)));
                }
                return FileVisitResult.CONTINUE;
            }
        };
    }

    public void write(Map<String, byte[]> files) throws IOException {
        finishCommit();
        deleteTree(pending);
        try {
            if (files.size() == 1) {
                // Most edits change one file, which is moved directly. Making and removing folders would take a third
                // of the time.
                Map.Entry<String, byte[]> only = files.entrySet().iterator().next();
                writeDurably(pending, only.getValue());
                sync(place(pending, path(only.getKey())));
                return;
            }
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                writeDurably(pending.resolve(file.getKey()), file.getValue());
            }
            FileRetry.move(pending, committed);
            sync(root);
        } catch (IOException failure) {
            deleteTree(pending);
            throw failure;
        }
        try {
            finishCommit();
        } catch (IOException failure) {
            // The change is saved all the same. The next write tries again, and reports the failure.
        }
    }

    void finishCommit() throws IOException {
        if (Files.isDirectory(committed, LinkOption.NOFOLLOW_LINKS)) {
            moveIntoPlace(committed);
        }
    }

    private void moveIntoPlace(Path from) throws IOException {
        Set<Path> folders = new HashSet<>();
        for (Path file : filesUnder(from)) {
            folders.add(place(file, root.resolve(from.relativize(file))));
        }
        folders.forEach(AtomicFolder::sync);
        deleteTree(from);
    }

    /** Moves a file to its target, or deletes the target if the file is empty. Returns the target's folder. */
    private static Path place(Path file, Path target) throws IOException {
        Path folder = createFolder(requireNonNull(target.getParent()));
        if (Files.size(file) > 0) {
            FileRetry.move(file, target);
        } else {
            // An empty file is never put in place, as after a crash it would look like one that has lost its work.
            FileRetry.retrying(() -> Files.deleteIfExists(target));
            Files.delete(file);
            // An empty folder is deleted, since it may have a name that another system refuses.
            try {
                Files.delete(folder);
            } catch (IOException inUse) { // The folder is not empty.
            }
        }
        return folder;
    }

    private static Path createFolder(Path folder) throws IOException {
        return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    }

    private static void writeDurably(Path file, byte[] content) throws IOException {
        createFolder(requireNonNull(file.toAbsolutePath().getParent()));
        try (FileOutputStream out = new FileOutputStream(file.toFile())) {
            out.write(content);
            out.getFD().sync();
        }
    }

    private static void sync(Path folder) {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows cannot sync a folder; its file system journals the rename instead.
        }
    }

    private static List<Path> filesUnder(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).toList();
        } catch (UncheckedIOException failure) {
            throw requireNonNull(failure.getCause());
        }
    }

    private static void deleteTree(Path folder) throws IOException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
