package mostek.project.exchange;

import static mostek.corpus.Texts.tr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import mostek.corpus.Annotation;
import mostek.corpus.TreeAuthor;
import mostek.formats.InputException;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.project.contents.StoredPair;

/** Brings in a colleague's copy of a project. Pairs are matched by their words, and nobody's work is replaced. */
public final class Merger {
    private final Project project;
    private final String colleague;
    private final String folderName;
    private final SortedSet<String> annotators;
    private final List<AnnotatedPair> before = new ArrayList<>();
    private final List<AnnotatedPair> after = new ArrayList<>();
    private final SortedSet<String> secondNames = new TreeSet<>();
    private int taken;

    /** {@code colleague} is the name under which the copy's default annotator comes in. */
    public Merger(Project project, Project other, String colleague) {
        if (!other.info().languages().equals(project.info().languages())) {
            throw new InputException(
                    other.folder(),
                    tr(
                            "its languages are {0}, not {1}",
                            other.info().languages(), project.info().languages()),
                    tr("Choose a copy of this project"));
        }
        this.project = project;
        this.colleague = colleague;
        annotators = project.annotators();
        String name = String.valueOf(other.folder().toAbsolutePath().normalize().getFileName());
        folderName = name.substring(0, Math.min(name.length(), 16));
        Map<List<Object>, Deque<AnnotatedPair>> own = Importer.byWords(project);
        int nextId = project.nextId();
        for (AnnotatedPair theirs : other.pairs()) {
            AnnotatedPair ours = own.getOrDefault(Importer.words(theirs.pair()), new ArrayDeque<>())
                    .poll();
            AnnotatedPair merged =
                    merge(ours == null ? AnnotatedPair.unlinked(theirs.pair().withId(nextId++)) : ours, theirs);
            if (!merged.equals(ours)) {
                after.add(merged);
                Optional.ofNullable(ours).ifPresent(before::add);
            }
        }
    }

    private AnnotatedPair merge(AnnotatedPair ours, AnnotatedPair theirs) {
        boolean betterTree =
                theirs.pair().treeBy() == TreeAuthor.PERSON && ours.pair().treeBy() != TreeAuthor.PERSON;
        AnnotatedPair merged = new AnnotatedPair(
                betterTree ? StoredPair.of(theirs.pair().withId(ours.id())) : ours.stored(),
                ours.work(),
                ours.suggested().isEmpty() && !ours.isAlignedByPerson() ? theirs.suggested() : ours.suggested(),
                ours.verdict().equals(Annotation.NONE) ? theirs.verdict() : ours.verdict());
        for (Map.Entry<String, Annotation> entry : theirs.work().entrySet()) {
            // What the copy merely inherited from this project is not the colleague's work.
            if (!ours.workOf(known(entry.getKey())).equals(entry.getValue())) {
                merged = take(
                        merged,
                        known(entry.getKey().equals(Project.DEFAULT_ANNOTATOR) ? colleague : entry.getKey()),
                        entry.getValue());
            }
        }
        return merged;
    }

    private String known(String name) {
        return annotators.stream().filter(name::equalsIgnoreCase).findFirst().orElse(name);
    }

    /** Where the name already has other work on the pair, the incoming work stands beside it under a second name. */
    private AnnotatedPair take(AnnotatedPair pair, String name, Annotation work) {
        String free = name;
        for (int copy = 1; pair.work().containsKey(free); copy++) {
            if (pair.workOf(free).equals(work)) {
                return pair;
            }
            free = name + " (" + folderName + (copy > 1 ? " " + copy : "") + ")";
        }
        if (!free.equals(name)) {
            secondNames.add(free);
        }
        taken++;
        return pair.withWork(free, work);
    }

    /** Makes the one edit, and says what it did. */
    public String merge() {
        if (!after.isEmpty()) {
            project.edit(new Edit(tr("merging a colleague's work"), before, after));
        }
        return tr("Took {0} {0|alignment|alignments} and {1} new {1|pair|pairs}.", taken, after.size() - before.size())
                + (secondNames.isEmpty()
                        ? ""
                        : " "
                                + tr(
                                        "Work that differs from yours under the same name is now by: {0}.",
                                        String.join(", ", secondNames)));
    }
}
