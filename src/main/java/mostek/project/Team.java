package mostek.project;

import static mostek.corpus.Texts.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import mostek.corpus.Annotation;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.project.contents.PairRecord;
import mostek.project.contents.ProjectItemHistory;
import mostek.project.contents.ProjectItems;

/** The annotators of a project: their progress, their names, and the pairs that are assigned to them. */
public final class Team {
    private final Project project;

    /**
     * One annotator's counts of pairs. {@code share} are assigned to them, and {@code shareDone} of those are finished or
     * marked as bad.
     */
    public record Member(String name, int done, int begun, int flagged, int share, int shareDone) {
        private Member plus(Member more) {
            return new Member(
                    name,
                    done + more.done,
                    begun + more.begun,
                    flagged + more.flagged,
                    share + more.share,
                    shareDone + more.shareDone);
        }
    }

    public Team(Project project) {
        this.project = project;
    }

    public List<Member> members() {
        SortedMap<String, Member> members = new TreeMap<>();
        for (AnnotatedPair pair : project.pairs()) {
            pair.work()
                    .forEach((name, work) -> members.merge(
                            name,
                            new Member(
                                    name,
                                    work.status() == Annotation.Status.DONE ? 1 : 0,
                                    work.status() == Annotation.Status.OPEN ? 1 : 0,
                                    work.status() == Annotation.Status.UNSURE || work.status() == Annotation.Status.BAD
                                            ? 1
                                            : 0,
                                    0,
                                    0),
                            Member::plus));
            sharedWith(pair.id())
                    .forEach(name -> members.merge(
                            name,
                            new Member(name, 0, 0, 0, 1, pair.workOf(name).isUnfinished() ? 0 : 1),
                            Member::plus));
        }
        return List.copyOf(members.values());
    }

    public List<String> sharedWith(int pair) {
        return project.record(pair).map(PairRecord::sharedWith).orElse(List.of());
    }

    /** Returns the name as the project spells it, if the project has it in any case. */
    public String canonicalName(String name) {
        return members().stream()
                .map(Member::name)
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElse(name);
    }

    /** The edit that renames an annotator. Renaming to another annotator's name merges the two. */
    public Edit renaming(String from, String to) {
        String name = from.equalsIgnoreCase(to) ? to : canonicalName(to);
        ProjectItems items = project.items();
        return Edit.changing(
                        tr("renaming {0} to {1}", from, name),
                        project.records().stream(),
                        record ->
                                from.equals(name) ? record : project.changes().renamed(record, from, Optional.of(name)))
                .with(items.changeTo(ProjectItemHistory.renaming(items, from, name), Map.of(), Map.of()));
    }

    public Edit removing(String name) {
        return Edit.changing(
                tr("removing the work of {0}", name),
                project.records().stream(),
                record -> project.changes().renamed(record, name, Optional.empty()));
    }

    /** The pairs that nobody has finished. */
    public List<Integer> toShare() {
        return project.pairs().stream()
                .filter(pair -> pair.work().values().stream().allMatch(Annotation::isUnfinished))
                .map(AnnotatedPair::id)
                .toList();
    }

    /**
     * The edit that assigns the unfinished pairs in consecutive runs, so that each person has a coherent text. An evenly
     * spread {@code overlapPercent} of them also go to a second person, so that agreement can be measured.
     */
    public Edit sharing(List<String> names, int overlapPercent) {
        List<String> people = names.stream().map(this::canonicalName).distinct().toList();
        List<Integer> ids = toShare();
        Map<Integer, List<String>> dealt = new LinkedHashMap<>();
        for (int i = 0; i < ids.size(); i++) {
            int first = (int) ((long) i * people.size() / ids.size());
            long doubled = (long) i * overlapPercent / 100;
            boolean twice = people.size() > 1 && (i + 1L) * overlapPercent / 100 > doubled;
            dealt.put(
                    ids.get(i),
                    people.isEmpty()
                            ? List.of()
                            : twice
                                    ? List.of(people.get(first), people.get((int)
                                            ((first + 1 + doubled % (people.size() - 1)) % people.size())))
                                    : List.of(people.get(first)));
        }
        return Edit.changing(
                tr("sharing out {0} {0|pair|pairs}", ids.size()),
                ids.stream().flatMap(id -> project.record(id).stream()),
                record -> project.changes().shared(record, dealt.getOrDefault(record.id(), List.of())));
    }
}
