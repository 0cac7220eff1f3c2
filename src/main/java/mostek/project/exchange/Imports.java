package mostek.project.exchange;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import mostek.project.Project;
import mostek.project.contents.PairRecord;
import mostek.project.store.ImportStamp;

/** Groups a project's pairs by the import that added them. Each pair names its import, so copies have no list to disagree on. */
public final class Imports {
    private Imports() {}

    /** One import with the numbers of its pairs. For pairs from format 1, the stamp has no time and no name. */
    public record Batch(ImportStamp stamp, List<Integer> pairs) {}

    /** Lists the imports, the oldest first. This parses every pair. */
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
