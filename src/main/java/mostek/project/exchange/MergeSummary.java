package mostek.project.exchange;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Conflict;
import mostek.project.contents.PairRecord;
import mostek.project.contents.WorkVersion;

/** Counts what a merge changes, and describes it for the user. */
final class MergeSummary {
    private static final int MOST_NAMED = 12;

    private final Optional<String> secondName;
    private final List<String> itemLines;
    private final List<Integer> removed = new ArrayList<>();
    private final List<Integer> corrected = new ArrayList<>();
    private final List<Integer> conflicts = new ArrayList<>();
    private final Map<String, Integer> taken = new TreeMap<>();
    private final Map<String, Integer> cleared = new TreeMap<>();
    private int added;
    private int settled;
    private int shared;

    /** {@code secondName} is the name given to the colleague's unnamed work where it differs from ours. */
    MergeSummary(Optional<String> secondName, List<String> itemLines) {
        this.itemLines = itemLines;
        this.secondName = secondName;
    }

    void count(Optional<PairRecord> ours, PairRecord merged) {
        Optional<AnnotatedPair> before = ours.flatMap(PairRecord::view);
        AnnotatedPair now = merged.view().orElse(null);
        if (now == null) {
            before.ifPresent(pair -> removed.add(pair.id()));
            return;
        }
        AnnotatedPair old = before.orElseGet(() -> AnnotatedPair.unlinked(now.pair()));
        added += before.isEmpty() ? 1 : 0;
        if (!old.pair().equals(now.pair())) {
            corrected.add(now.id());
        }
        if (Conflict.in(merged).size()
                > ours.map(record -> Conflict.in(record).size()).orElse(0)) {
            conflicts.add(now.id());
        }
        Stream.concat(old.work().keySet().stream(), now.work().keySet().stream())
                .distinct()
                .filter(name -> !WorkVersion.byId(old.workOf(name), old.pair())
                        .equals(WorkVersion.byId(now.workOf(name), now.pair())))
                .forEach(name -> (now.work().containsKey(name) ? taken : cleared).merge(name, 1, Integer::sum));
        settled += old.verdict().equals(now.verdict()) ? 0 : 1;
        shared += ours.map(PairRecord::sharedWith).orElse(List.of()).equals(merged.sharedWith()) ? 0 : 1;
    }

    /** A line for each kind of change; none if nothing that people see would change. */
    List<String> preview() {
        List<String> lines = new ArrayList<>(added == 0 ? List.of() : List.of(tr("New pairs: {0}.", added)));
        taken.forEach((name, pairs) -> lines.add(tr("New or changed work by {0}: {1} {1|pair|pairs}.", name, pairs)));
        lines.addAll(others());
        return lines;
    }

    String report() {
        return Stream.concat(
                        Stream.of(tr(
                                "Took {0} {0|alignment|alignments} and {1} new {1|pair|pairs}.",
                                taken.values().stream().mapToInt(count -> count).sum(), added)),
                        others().stream())
                .collect(joining(" "));
    }

    private List<String> others() {
        List<String> lines = new ArrayList<>();
        secondName
                .filter(taken::containsKey)
                .ifPresent(name ->
                        lines.add(tr("Work that differs from yours under the same name is now by: {0}.", name)));
        cleared.forEach((name, pairs) -> lines.add(tr("Work by {0} that goes: {1} {1|pair|pairs}.", name, pairs)));
        if (!corrected.isEmpty()) {
            lines.add(tr("Corrected pairs: {0}.", numbers(corrected)));
        }
        if (!removed.isEmpty()) {
            lines.add(tr("Removed pairs: {0}.", numbers(removed)));
        }
        if (settled > 0) {
            lines.add(tr("Pairs with newly settled links: {0}.", settled));
        }
        if (shared > 0) {
            lines.add(tr("Pairs shared out anew: {0}.", shared));
        }
        if (!conflicts.isEmpty()) {
            lines.add(tr(
                    "Pairs changed in both copies: {0}. Both versions are kept until you choose one in Align, under Conflicts.",
                    numbers(conflicts)));
        }
        lines.addAll(itemLines);
        return lines;
    }

    private static String numbers(List<Integer> ids) {
        return listed(ids.stream().sorted().map(String::valueOf).toList());
    }

    static String listed(List<String> names) {
        return names.stream().limit(MOST_NAMED).collect(joining(", "))
                + (names.size() > MOST_NAMED ? " " + tr("and {0} more", names.size() - MOST_NAMED) : "");
    }
}
