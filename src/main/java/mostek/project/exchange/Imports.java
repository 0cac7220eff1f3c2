package mostek.project.exchange;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import mostek.project.Project;
import mostek.project.contents.PairRecord;
import mostek.project.store.ImportStamp;

/** The imports whose pairs a project still has. Each pair names its own, so they need no list that copies could disagree on. */
public final class Imports {
    private Imports() {}

    /** Pairs from format 1 have no time and no name. */
    public record Batch(ImportStamp stamp, List<Integer> pairs) {}

    /** The oldest first. It parses every pair. */
    public static List<Batch> of(Project project) {
        return project.records().stream()
                .filter(PairRecord::isPresent)
                .collect(groupingBy(
                        record -> record.text().batch(),
                        TreeMap::new,
                        Collectors.mapping(PairRecord::id, Collectors.toList())))
                .entrySet()
                .stream()
                .map(each -> new Batch(ImportStamp.parse(each.getKey()), each.getValue()))
                .toList();
    }
}
