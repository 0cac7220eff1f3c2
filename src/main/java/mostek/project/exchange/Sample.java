package mostek.project.exchange;

import static java.util.Objects.requireNonNull;
import static mostek.corpus.Texts.tr;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import mostek.formats.InputException;
import mostek.project.Project;
import mostek.project.store.AtomicFolder;
import mostek.project.store.Manifest;

/** The sample projects inside the jar. People work on a copy. */
public enum Sample {
    PAPER_EXAMPLE("paper-example"),
    DEVICE_MANUAL("device-manual");

    private final String folderName;

    Sample(String folderName) {
        this.folderName = folderName;
    }

    /** Returns the sample's copy in {@code parent}. An earlier copy, with the user's edits, is kept; otherwise one is made. */
    public Path copyIn(Path parent) {
        Path copy = parent.resolve(folderName);
        if (Project.existsAt(copy)) {
            return copy;
        }
        try {
            Map<String, byte[]> files = read();
            AtomicFolder folder = new AtomicFolder(Files.createDirectories(copy));
            if (files.keySet().stream().anyMatch(folder::has)) {
                throw new InputException(
                        copy, tr("other files are where the sample should go"), tr("Move or rename that folder"));
            }
            folder.write(files);
            return copy;
        } catch (IOException failure) {
            throw InputException.unwritable(copy, failure);
        }
    }

    public static boolean isCopy(Path folder, Path parent) {
        return Stream.of(values())
                .anyMatch(sample ->
                        parent.resolve(sample.folderName).toAbsolutePath().equals(folder.toAbsolutePath()));
    }

    private Map<String, byte[]> read() throws IOException {
        String resource = "/mostek/samples/" + folderName;
        URI uri = URI.create(requireNonNull(Sample.class.getResource(resource + "/" + Manifest.FILE))
                .toString());
        if (!"jar".equals(uri.getScheme())) {
            return read(requireNonNull(Path.of(uri).getParent()));
        }
        try (FileSystem jar = FileSystems.newFileSystem(uri, Map.of())) {
            return read(jar.getPath(resource));
        }
    }

    private static Map<String, byte[]> read(Path folder) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(folder.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
        return files;
    }
}
