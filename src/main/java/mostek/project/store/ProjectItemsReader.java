package mostek.project.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import mostek.project.contents.MultiValueRegister;
import mostek.project.contents.PairRecord;
import mostek.project.contents.ProjectItem;
import mostek.project.contents.ProjectItemHistory;
import mostek.project.contents.ProjectItemVersion;
import mostek.project.contents.ProjectItems;
import mostek.project.contents.Revision;
import mostek.project.contents.Signature;

/** Reads a project's items. Several lines about one item are merged as two copies would be, in whichever files they are. */
final class ProjectItemsReader {
    private final ProjectFiles files;
    private final LineReader lines;
    private final Map<Integer, PairRecord> records;
    private final Map<String, MultiValueRegister<ProjectItemVersion>> registers = new TreeMap<>();

    /** The document that format 2 names as open last. Its path belongs to one computer, so it is not stored again. */
    Optional<String> lastDocument = Optional.empty();

    ProjectItemsReader(ProjectFiles files, LineReader lines, Map<Integer, PairRecord> records) {
        this.files = files;
        this.lines = lines;
        this.records = records;
    }

    ProjectItems read(List<DataFile> all) {
        for (DataFile file : all) {
            if (file.kind() == DataFile.Kind.ITEMS) {
                lines.read(
                        file,
                        lines.content(file),
                        (json, line) -> add(ProjectItemsJson.read(file.original(), json), file));
            } else if (file.kind() == DataFile.Kind.OLD_ROWS) {
                readOldRows(file);
            }
        }
        all.stream().filter(file -> file.kind() == DataFile.Kind.IMPORT).forEach(this::addUnlisted);
        return ProjectItems.NONE.with(registers);
    }

    private void add(MultiValueRegister<ProjectItemVersion> line, DataFile from) {
        registers.merge(line.entries().get(0).value().item().key(), line, ProjectItemHistory::joined);
        String home = ProjectItemsJson.fileOf(line);
        if (!home.equals(from.name())) {
            files.markStale(home);
            files.markStale(from.name());
        }
    }

    /** Makes an item for an imported file that is not listed: one from an older format, or one that someone put there. */
    private void addUnlisted(DataFile file) {
        registers.computeIfAbsent(new ProjectItem.Import(file.name(), "").key(), key -> {
            ImportStamp stamp = ImportStamp.parse(new String(lines.bytesOf(file.name() + ImportedFiles.ORIGIN), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("<<<<<<<"))
                    .findFirst()
                    .orElse(Shards.name(file.name())));
            return MultiValueRegister.of(
                    new ProjectItemVersion(
                            new ProjectItem.Import(file.name(), stamp.name()),
                            false,
                            new Signature(
                                    "", stamp.time().map(Instant::toString).orElse(""), 0)),
                    Revision.NONE);
        });
    }

    /** Reads the typed rows of format 2, which kept one list for all documents. They go to the document that was open last. */
    private void readOldRows(DataFile file) {
        files.markStale(file.name());
        String text = new String(lines.content(file), UTF_8);
        // Where git has left a conflict, the file is read once with each side.
        Stream.of("$1", "$2")
                .map(side -> text.replaceAll("(?ms)^<{7}[^\\n]*\\n(.*?)(?:^\\|{7}.*?)?^={7}\\R(.*?)^>{7}[^\\n]*", side))
                .distinct()
                .map(side -> side.replaceAll("[\\r\\n]", " ").getBytes(UTF_8))
                .forEach(side -> lines.read(file, side, (json, line) -> {
                    String path = json.path("document").asText("");
                    lastDocument = Optional.of(path).filter(given -> !given.isEmpty());
                    json.path("rows").forEach(row -> add(oldRow(ImportStamp.nameOf(path), row), file));
                }));
    }

    private MultiValueRegister<ProjectItemVersion> oldRow(String document, JsonNode row) {
        String pair = Optional.ofNullable(records.get(row.path("pair").asInt()))
                .map(record -> record.head().keys().first())
                .orElse("");
        return MultiValueRegister.of(
                ProjectItemVersion.of(new ProjectItem.Correction(
                        document,
                        row.path("source").asText(),
                        row.path("target").asText(),
                        pair,
                        row.path("confirmed").asBoolean() && !pair.isEmpty())),
                Revision.NONE);
    }
}
