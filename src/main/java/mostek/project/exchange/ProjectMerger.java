package mostek.project.exchange;

import static java.util.stream.Collectors.toMap;
import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import mostek.corpus.Wording;
import mostek.formats.InputException;
import mostek.project.Project;
import mostek.project.Supplements;
import mostek.project.UnseenSentences;
import mostek.project.contents.Conflict;
import mostek.project.contents.CopyJoin;
import mostek.project.contents.Edit;
import mostek.project.contents.MultiValueRegister;
import mostek.project.contents.PairRecord;
import mostek.project.contents.ProjectItem;
import mostek.project.contents.ProjectItemConflicts;
import mostek.project.contents.ProjectItemHistory;
import mostek.project.contents.ProjectItemVersion;
import mostek.project.contents.ProjectItems;
import mostek.project.contents.RecordJoin;

/** Merges a colleague's copy into a project. The constructor only plans the merge, so it can be previewed. */
public final class ProjectMerger {
    private static final int MOST_OF_A_FOLDER_NAME = 16;

    private final Project project;
    private final Edit.Records pairs;
    private final ProjectItems.Change itemChange;
    private final List<Conflict> itemConflicts;
    private final MergeSummary summary;
    private final List<String> leftBehind = new ArrayList<>();

    /** {@code colleague} is the annotator name for the work that was done in the other copy under the default name. */
    public ProjectMerger(Project project, Project other, String colleague) {
        if (!other.info().languages().equals(project.info().languages())) {
            throw new InputException(
                    other.folder(),
                    tr(
                            "its languages are {0}, not {1}",
                            other.info().languages(), project.info().languages()),
                    tr("Choose a copy of this project"));
        }
        this.project = project;
        boolean isNamed = !colleague.equalsIgnoreCase(Project.DEFAULT_ANNOTATOR);
        String folder =
                String.valueOf(other.folder().toAbsolutePath().normalize().getFileName());
        CopyJoin join = new CopyJoin(project.records().stream()
                .collect(toMap(PairRecord::id, own -> own, (one, same) -> one, TreeMap::new)));
        String credited = join.canonicalName(
                isNamed
                        ? colleague
                        : colleague + " (" + folder.substring(0, Math.min(folder.length(), MOST_OF_A_FOLDER_NAME))
                                + ")");
        pairs = join.with(
                other.records(),
                (theirs, ours) ->
                        Optional.of(RecordJoin.crediting(ours, theirs, Project.DEFAULT_ANNOTATOR, credited, isNamed)));
        itemChange = itemsFrom(
                other, name -> isNamed && (name.isEmpty() || name.equals(Project.DEFAULT_ANNOTATOR)) ? credited : name);
        itemConflicts = ProjectItemConflicts.in(itemChange.after());
        summary = new MergeSummary(
                isNamed ? Optional.empty() : Optional.of(credited),
                ProjectItemMergeSummary.of(itemChange, itemConflicts));
        pairs.after().forEach(merged -> summary.count(project.record(merged.id()), merged));
        nameWhatStays(other);
    }

    /** Plans the merge of the project items. A new import brings its file along, and a deleted one deletes it. */
    private ProjectItems.Change itemsFrom(Project other, UnaryOperator<String> credit) {
        Map<String, MultiValueRegister<ProjectItemVersion>> changed =
                ProjectItemHistory.from(other.items(), project.items(), credit);
        Set<String> inUse = new HashSet<>();
        Map<String, byte[]> added = new TreeMap<>();
        for (ProjectItem.Import imported : project.items().with(changed).imports()) {
            inUse.add(imported.file());
            byte[] own = project.supplements().contentOf(imported.file());
            byte[] theirs = other.supplements().contentOf(imported.file());
            if (own.length == 0 && theirs.length > 0 && changed.containsKey(imported.key())) {
                added.put(imported.file(), theirs);
            } else if (theirs.length > 0 && !Arrays.equals(own, theirs)) {
                leftBehind.add(Wording.quoted(imported.file()));
            }
        }
        Map<String, byte[]> removed = new TreeMap<>();
        project.items().imports().stream()
                .filter(imported -> !inUse.contains(imported.file()))
                .forEach(imported -> removed.putAll(project.supplements().filesOf(imported)));
        return project.items().changeTo(changed, added, removed);
    }

    private void nameWhatStays(Project other) {
        if (!other.info().name().equals(project.info().name())) {
            leftBehind.add(tr("the name {0}", Wording.quoted(other.info().name())));
        }
        Map<String, String> files = new TreeMap<>(
                Map.of(Supplements.WEIGHTS, tr("the tuned weights"), UnseenSentences.FILE, tr("the sentences to try")));
        files.forEach((file, what) -> {
            byte[] theirs = other.supplements().contentOf(file);
            if (theirs.length > 0
                    && !Arrays.equals(theirs, project.supplements().contentOf(file))) {
                leftBehind.add(what + " (" + file + ")");
            }
        });
    }

    /** A line for each kind of change; none if nothing that people see would change. */
    public List<String> preview() {
        return summary.preview();
    }

    /** Describes what the other copy has that a merge does not bring, such as its name or its tuned weights. */
    public Optional<String> leftBehind() {
        return Optional.of(leftBehind)
                .filter(all -> !all.isEmpty())
                .map(all -> tr("Stays behind in their copy: {0}.", String.join(", ", all)));
    }

    /** All conflicts between project items that are open after the merge, including those from before it. */
    public List<Conflict> itemConflicts() {
        return itemConflicts;
    }

    /** Makes the merge as one edit, and returns a report for the user. */
    public String merge() {
        if (!pairs.after().isEmpty() || !itemChange.keys().isEmpty()) {
            project.edit(Edit.of(tr("merging a colleague's work"), pairs.before(), pairs.after())
                    .with(itemChange));
        }
        return summary.report();
    }
}
