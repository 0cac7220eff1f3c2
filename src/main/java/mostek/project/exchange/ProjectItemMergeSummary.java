package mostek.project.exchange;

import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import mostek.corpus.Texts;
import mostek.corpus.Wording;
import mostek.project.contents.Conflict;
import mostek.project.contents.ProjectItem;
import mostek.project.contents.ProjectItemConflicts;
import mostek.project.contents.ProjectItemVersion;
import mostek.project.contents.ProjectItemWording;
import mostek.project.contents.ProjectItems;
import mostek.project.store.Dictionaries;
import mostek.rules.Review;

/** What a merge changes in terms, decisions, pins, imports and corrected rows. */
final class ProjectItemMergeSummary {
    private ProjectItemMergeSummary() {}

    /** Returns a line for each kind of change, and one for the conflicts that the merge has added. */
    static List<String> of(ProjectItems.Change change, List<Conflict> conflictsAfter) {
        Map<String, List<String>> byHeading = new TreeMap<>();
        for (String key : change.keys()) {
            Optional<ProjectItem> old = change.before().inUse(key).map(ProjectItemVersion::item);
            Optional<ProjectItem> now = change.after().inUse(key).map(ProjectItemVersion::item);
            if (!old.equals(now)) {
                ProjectItem item = now.orElseGet(old::orElseThrow);
                String kind = kindOf(item, now.isPresent());
                byHeading
                        .computeIfAbsent(
                                now.isPresent() || isSwitch(item) ? kind : tr("{0}, taken back", kind),
                                any -> new ArrayList<>())
                        .add(nameOf(item, now.isPresent()));
            }
        }
        List<String> lines = new ArrayList<>();
        byHeading.forEach((heading, names) -> lines.add(heading + ": " + MergeSummary.listed(names) + "."));
        if (conflictsAfter.isEmpty()) {
            return lines;
        }
        Set<String> known = ProjectItemConflicts.in(change.before()).stream()
                .map(Conflict::question)
                .collect(toSet());
        List<String> conflicts = conflictsAfter.stream()
                .filter(conflict -> !known.contains(conflict.question()))
                .map(Conflict::subject)
                .toList();
        if (!conflicts.isEmpty()) {
            lines.add(tr(
                    "In conflict: {0}. Both versions are kept until you choose one on the project's page.",
                    MergeSummary.listed(conflicts)));
        }
        return lines;
    }

    private static boolean isSwitch(ProjectItem item) {
        return item instanceof ProjectItem.Import file && file.file().equals(Dictionaries.WITHOUT_BUILT_IN);
    }

    private static String kindOf(ProjectItem item, boolean comes) {
        if (item instanceof ProjectItem.Decision decision) {
            Review review = decision.review();
            if (review.written() && (!comes || review.state() == Review.State.PREFERRED)) {
                return review.isTerm() ? tr("Terms") : tr("Written rules");
            }
            return tr("Decisions on rules");
        }
        if (item instanceof ProjectItem.Correction row) {
            return tr("Corrected rows of {0}", row.document());
        }
        return item instanceof ProjectItem.Pin
                ? tr("Pinned sentences")
                : isSwitch(item) ? tr("The built-in dictionary") : tr("Dictionaries and other imports");
    }

    private static String nameOf(ProjectItem item, boolean comes) {
        if (isSwitch(item)) {
            return comes ? tr("off") : tr("on");
        }
        String name = ProjectItemWording.name(item);
        if (item instanceof ProjectItem.Decision decision) {
            Review review = decision.review();
            return review.written() && review.state() == Review.State.PREFERRED
                    ? name
                    : name + " (" + ProjectItemWording.stateOf(review).toLowerCase(Texts.locale()) + ")";
        }
        return item instanceof ProjectItem.Import ? name : Wording.quoted(Wording.shortened(List.of(name.split(" "))));
    }
}
