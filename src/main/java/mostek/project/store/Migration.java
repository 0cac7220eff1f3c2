package mostek.project.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import mostek.project.contents.ProjectInfo;

/** Brings a project of format 1 to the present one. Its lines are valid as they stand, so little changes but the manifest. */
final class Migration {
    /** It holds a whole project, which the release that wrote it can open. */
    static final String COPY = "format-1";

    private Migration() {}

    /** The files to write together with the first edit. {@code names} are all that the project has. */
    static Map<String, byte[]> files(AtomicFolder disk, Collection<String> names, ProjectInfo info) throws IOException {
        Map<String, byte[]> files = new TreeMap<>(forGit(disk));
        for (String file : names) {
            files.put(COPY + "/" + file, disk.read(file));
        }
        files.put(COPY + "/" + Manifest.FILE, disk.read(Manifest.FILE));
        files.put(Manifest.FILE, Manifest.write(info));
        return files;
    }

    /** Git is to keep the lines of both branches, which are joined when they are read. A file that someone has written stays. */
    static Map<String, byte[]> forGit(AtomicFolder disk) {
        Map<String, byte[]> files = new TreeMap<>(Map.of(
                ".gitignore",
                "/cache/\n/.lock\n/.pending\n".getBytes(UTF_8),
                ".gitattributes",
                "*.jsonl merge=union\n".getBytes(UTF_8)));
        files.keySet().removeIf(disk::has);
        return files;
    }
}
