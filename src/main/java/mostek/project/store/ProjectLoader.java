package mostek.project.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static mostek.corpus.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mostek.formats.InputException;
import mostek.project.contents.Edit;
import mostek.project.contents.MultiValueRegister;
import mostek.project.contents.PairRecord;
import mostek.project.contents.ProjectItemHistory;
import mostek.project.contents.ProjectItemVersion;
import mostek.project.contents.ProjectItems;
import mostek.project.contents.Renumbering;

/** Reads a project's pairs, links and items. A damaged line is reported and left out, and the rest is kept. */
public final class ProjectLoader {
    public final NavigableMap<Integer, PairRecord> records = new ConcurrentSkipListMap<>();

    private final ProjectFiles files;
    private final LineReader lines;
    private final Optional<String> lastDocument;
    private final List<String> notices = new ArrayList<>();
    private ProjectItems items;

    /** Which pairs are parsed on opening. All files are read at every depth, for their checksums. */
    enum Depth {
        NO_PAIRS,
        UNCHECKED_PAIRS,
        ALL_PAIRS
    }

    ProjectLoader(ProjectFiles files, Map<String, AtomicFolder.FileStamp> found, Depth depth, int format) {
        this.files = files;
        files.forget();
        lines = new LineReader(files, format);
        List<DataFile> all = found.keySet().stream()
                .map(DataFile::of)
                .sorted(Comparator.comparing(DataFile::isConflictedCopy))
                .toList();
        readPairs(all, depth);
        ProjectItemsReader reader = new ProjectItemsReader(files, lines, records);
        items = reader.read(all);
        lastDocument = reader.lastDocument;
        for (DataFile file : all) {
            Path path = files.disk.path(file.name());
            if (file.isConflictedCopy()) {
                notices.add(tr("{0} is a conflicted copy. Its work was joined to that in {1}.", path, file.original()));
            } else if (file.kind() == DataFile.Kind.UNKNOWN) {
                notices.add(tr(
                        "{0} is not a file of Mostek's, so it was not read. Move it out of the project, or give it the name that it had.",
                        path));
            } else if (file.kind() == DataFile.Kind.IMPORT
                    && !file.name().equals(Dictionaries.WITHOUT_BUILT_IN)
                    && requireNonNull(found.get(file.name())).size() == 0) {
                lines.nameAsEmptied(file);
            }
        }
    }

    public ProjectItems items() {
        return items;
    }

    List<StoredFileFault> faults() {
        return lines.faults();
    }

    List<String> notices() {
        return notices;
    }

    Optional<String> lastDocument() {
        return lastDocument;
    }

    private void readPairs(List<DataFile> all, Depth depth) {
        Set<String> verified = depth == Depth.UNCHECKED_PAIRS ? VerifiedBlocks.recall(files) : Set.of();
        NavigableMap<Integer, List<PairRecord>> byNumber = new ConcurrentSkipListMap<>();
        List<BlockReader.StrayLine> strays = List.copyOf(all.stream()
                        .filter(DataFile::isOfBlock)
                        .collect(groupingBy(file -> Shards.name(file.original()), TreeMap::new, toList()))
                        .values())
                .parallelStream()
                .flatMap(block -> {
                    Map<DataFile, byte[]> contents = new LinkedHashMap<>();
                    block.forEach(file -> contents.put(file, lines.content(file)));
                    BlockReader reader = new BlockReader(files, lines);
                    if (depth != Depth.NO_PAIRS) {
                        List<String> names = block.stream().map(DataFile::name).toList();
                        reader.read(contents, verified.contains(VerifiedBlocks.line(files, names)));
                    }
                    byNumber.putAll(reader.records);
                    return reader.strays.stream();
                })
                .toList();
        // Two copies that both added pairs gave out the same next number. So if no number clashes, no pair is there
        // twice.
        if (byNumber.values().stream().allMatch(same -> same.size() == 1)) {
            byNumber.forEach((number, same) -> records.put(number, same.get(0)));
        } else {
            records.putAll(Renumbering.of(byNumber));
            Stream.concat(byNumber.keySet().stream(), records.keySet().stream())
                    .filter(number -> !Objects.equals(
                            byNumber.get(number),
                            Stream.ofNullable(records.get(number)).toList()))
                    .forEach(this::markStale);
        }
        if (!strays.isEmpty()) {
            place(strays);
        }
    }

    private void markStale(int pair) {
        files.markStale(Shards.file(Shards.PAIRS, Shards.block(pair)));
    }

    /** Finds the pairs of stray lines by key. A line with no pair stays in its file, as the pair may not be synced yet. */
    private void place(List<BlockReader.StrayLine> strays) {
        Map<String, Integer> numbers = new HashMap<>();
        records.forEach((number, record) -> record.head().keys().forEach(key -> numbers.putIfAbsent(key, number)));
        Set<String> named = new HashSet<>();
        for (BlockReader.StrayLine stray : strays) {
            Path path = files.disk.path(stray.file().name());
            Integer number = numbers.get(stray.key());
            if (number == null) {
                files.keepLine(stray.file().original(), Json.lines(Stream.of(stray.json())));
                if (named.add(stray.file().name())) {
                    lines.name(
                            stray.file().name(),
                            new InputException(
                                    path,
                                    stray.line(),
                                    tr(
                                            "there is no pair {0}",
                                            stray.json().path("pair").asText()),
                                    tr(
                                            "Wait for the sync to end, or restore the pairs from a copy. Until then, such lines stay in the file")));
                }
                continue;
            }
            try {
                records.computeIfPresent(
                        number,
                        (same, record) -> LayerFolders.adding(
                                record, LayerFolders.of(stray.file()), stray.json(), path, stray.line()));
                files.markStale(stray.file().name());
                markStale(number);
            } catch (IllegalArgumentException fault) {
                lines.damaged(
                        stray.file(),
                        new InputException(path, stray.line(), String.valueOf(fault.getMessage()), Json.remedy()));
            } catch (InputException fault) {
                lines.damaged(stray.file(), fault);
            }
        }
    }

    /** Merges work from a backup, which the next save writes. Returns whether there was any. */
    boolean join(Edit.Records pairs, ProjectItems others) {
        Map<String, MultiValueRegister<ProjectItemVersion>> changed =
                ProjectItemHistory.from(others, items, UnaryOperator.identity());
        items = items.with(changed);
        changed.values().forEach(register -> files.markStale(ProjectItemsJson.fileOf(register)));
        for (PairRecord record : pairs.after()) {
            records.put(record.id(), record);
            markStale(record.id());
        }
        return !changed.isEmpty() || !pairs.after().isEmpty();
    }
}
