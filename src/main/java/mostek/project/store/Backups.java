package mostek.project.store;

import static mostek.corpus.Texts.tr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.project.contents.CopyJoin;
import mostek.project.contents.Edit;
import mostek.project.contents.PairRecord;
import mostek.project.contents.RecordJoin;

/**
 * The folders {@code format-N}, each with the whole project as it was before a migration, for the older release to open.
 *
 * <p>New work can appear in a backup: git takes a file that the migration moved for a renamed one, and merges another
 * branch's changes into it. So {@code backups.jsonl} lists the checksums of the files whose work the project already has,
 * and any other file is merged on opening.
 */
final class Backups {
    private static final String LIST = "backups.jsonl";
    private static final String VERIFIED = "verified-";

    private final ProjectFiles files;
    private final SortedMap<String, Set<Long>> listed = new TreeMap<>();
    private final List<String> notices = new ArrayList<>();
    private boolean listIsStale;

    Backups(ProjectFiles files) {
        this.files = files;
    }

    private static String folderOf(int format) {
        return "format-" + format;
    }

    /**
     * Merges any newer work in the backups into the project, and returns the notices for the user.
     *
     * @param mayCache whether a backup with nothing new may be recorded in the cache, so that later openings skip it
     */
    List<String> joinTo(ProjectLoader project, ProjectLoader.Depth depth, boolean mayCache) throws IOException {
        byte[] list = files.disk.read(LIST);
        // A line that cannot be read only makes its file be joined again.
        Json.readLines(
                files.disk.path(LIST),
                list,
                (json, line) ->
                        list(json.path("file").asText(), json.path("checksum").asLong()),
                fault -> {});
        for (int format = 1; format < Manifest.FORMAT; format++) {
            String folder = folderOf(format);
            if (!files.disk.has(folder)) {
                continue;
            }
            ProjectFiles backup = new ProjectFiles(files.disk.path(folder));
            Map<String, AtomicFolder.FileStamp> found = backup.disk.stamps(DataFile::isData);
            String stamp = stampOf(list, found);
            if (files.cache.read(VERIFIED + folder, stamp).isEmpty()) {
                boolean wasAllListed = join(folder, backup, found, project, depth);
                if (wasAllListed && mayCache) {
                    files.cache.write(VERIFIED + folder, stamp, new byte[0]);
                }
            }
        }
        return notices;
    }

    /** A text that changes with the list of checksums, and with the name, size or time of any file in a backup. */
    private static String stampOf(byte[] list, Map<String, AtomicFolder.FileStamp> found) {
        StringJoiner stamp = new StringJoiner("\n").add(String.valueOf(ProjectFiles.checksum(list)));
        found.forEach((name, file) -> stamp.add(name + " " + file.size() + " " + file.nanoseconds()));
        return stamp.toString();
    }

    private boolean list(String file, long checksum) {
        return listed.computeIfAbsent(file, any -> new TreeSet<>()).add(checksum);
    }

    /** Joins the files of one backup whose checksums are not listed. Returns true if there were none. */
    private boolean join(
            String folder,
            ProjectFiles backup,
            Map<String, AtomicFolder.FileStamp> found,
            ProjectLoader project,
            ProjectLoader.Depth depth)
            throws IOException {
        boolean hasList = listed.keySet().stream().anyMatch(file -> file.startsWith(folder + "/"));
        boolean wasAllListed = true;
        Set<String> changed = new TreeSet<>();
        for (String name : found.keySet()) {
            DataFile file = DataFile.of(name);
            long checksum = ProjectFiles.checksum(backup.disk.read(name));
            if (hasList && file.kind() == DataFile.Kind.IMPORT && !listed.containsKey(folder + "/" + name)) {
                wasAllListed = false;
                if (!files.disk.has(name)) {
                    notices.add(tr(
                            "{0} is not in use. To use it, merge the folder {1} as a colleague's project.",
                            backup.disk.path(name), folder));
                }
            } else if (list(folder + "/" + name, checksum)) {
                wasAllListed = false;
                listIsStale = true;
                // Format 2 kept no list of checksums, and no history of items. An item that only its backup has may
                // have been deleted since, so without a list only work on pairs is merged.
                if (hasList ? file.holdsEdits() : file.kind() == DataFile.Kind.WORK) {
                    changed.add(name);
                    files.markJoined(checksum);
                }
            }
        }
        if (!changed.isEmpty()) {
            found.keySet()
                    .removeIf(
                            name -> !changed.contains(name) && DataFile.of(name).kind() != DataFile.Kind.PAIRS);
            ProjectLoader newer = new ProjectLoader(
                    backup,
                    found,
                    depth == ProjectLoader.Depth.NO_PAIRS ? depth : ProjectLoader.Depth.ALL_PAIRS,
                    Manifest.FORMAT);
            Edit.Records pairs = new CopyJoin(project.records)
                    .with(newer.records.values(), (theirs, ours) -> newerPart(theirs, ours, changed, project.records));
            if (project.join(pairs, newer.items())) {
                notices.add(tr("{0} had newer work, which was joined to the project.", files.disk.path(folder)));
            }
        }
        return wasAllListed;
    }

    /**
     * Selects what to merge from a backup's record. If the backup's file of pairs is unchanged, its words only identify the
     * pair: the project may have corrected them since.
     */
    private static Optional<PairRecord> newerPart(
            PairRecord theirs, Optional<PairRecord> ours, Set<String> changed, Map<Integer, PairRecord> records) {
        boolean isNewText = changed.contains(Shards.file(Shards.PAIRS, Shards.block(theirs.id())));
        PairRecord.Head head = isNewText
                ? theirs.head()
                : ours.map(own -> own.numbered(theirs.id())).orElse(theirs).head();
        boolean wasReworded = !isNewText
                && ours.isEmpty()
                && Stream.ofNullable(records.get(theirs.id()))
                        .anyMatch(own -> own.text().batch().equals(theirs.text().batch()));
        PairRecord newer = new PairRecord(theirs.id(), head, theirs.work(), theirs.shares(), Alignment.EMPTY);
        for (String name : ours.isPresent() ? theirs.work().keySet() : Set.<String>of()) {
            // Where the migration renamed a person's folder, git brings all their later work to the backup and none to
            // the project.
            if (!changed.contains(Shards.file(LayerFolders.folderOf(name), Shards.block(theirs.id())))) {
                newer = RecordJoin.superseding(ours.get(), newer, name);
            }
        }
        return wasReworded ? Optional.empty() : Optional.of(newer);
    }

    /** The extra files for the next save: a backup if that save migrates from {@code format}, and the list if it has changed. */
    Map<String, byte[]> toSave(int format) throws IOException {
        Map<String, byte[]> more = new TreeMap<>();
        if (format < Manifest.FORMAT && !files.disk.has(folderOf(format) + "/" + Manifest.FILE)) {
            for (String name : files.allOnDisk()) {
                more.put(folderOf(format) + "/" + name, files.disk.read(name));
            }
            more.forEach((name, content) -> list(name, ProjectFiles.checksum(content)));
            listIsStale = true;
        }
        if (listIsStale) {
            more.put(
                    LIST,
                    Json.lines(listed.entrySet().stream()
                            .flatMap(file -> file.getValue().stream()
                                    .map(sum -> JsonTrees.NODES
                                            .objectNode()
                                            .put("file", file.getKey())
                                            .put("checksum", String.valueOf(sum))))));
        }
        return more;
    }

    void saved() {
        listIsStale = false;
    }
}
