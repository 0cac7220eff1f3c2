package mostek.project.exchange;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mostek.formats.InputException;
import mostek.metrics.Difference;
import mostek.project.Project;
import mostek.project.contents.Edit;
import mostek.project.contents.PairRecord;
import mostek.project.contents.PairText;
import mostek.project.contents.RecordJoin;
import mostek.project.contents.Register;

/** Brings in what a colleague has changed in their copy of a project. It can say what it will do before it does it. */
public final class Merger {
    /** In format 1, a pair with another word is still the same pair if it has the same number and differs in no more. */
    private static final int MOST_CORRECTED = 2;

    private static final int MOST_OF_A_FOLDER_NAME = 16;

    private final Project project;
    private final List<PairRecord> before = new ArrayList<>();
    private final List<PairRecord> after = new ArrayList<>();
    private final MergeSummary summary;

    /** {@code colleague} is the name for what was done in the copy under the default name. */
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
        boolean isNamed = !colleague.equalsIgnoreCase(Project.DEFAULT_ANNOTATOR);
        String folder =
                String.valueOf(other.folder().toAbsolutePath().normalize().getFileName());
        Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        project.records().forEach(record -> record.work().keySet().forEach(name -> spellings.putIfAbsent(name, name)));
        UnaryOperator<String> spelled = name -> spellings.computeIfAbsent(name, key -> key);
        String credited = spelled.apply(
                isNamed
                        ? colleague
                        : colleague + " (" + folder.substring(0, Math.min(folder.length(), MOST_OF_A_FOLDER_NAME))
                                + ")");
        summary = new MergeSummary(isNamed ? Optional.empty() : Optional.of(credited));
        Map<Integer, PairRecord> twins = twinsOf(other);
        int nextId = project.nextId();
        for (PairRecord given : other.records()) {
            Optional<PairRecord> ours = Optional.ofNullable(twins.get(given.id()));
            PairRecord theirs =
                    RecordJoin.crediting(ours, respelled(given, spelled), Project.DEFAULT_ANNOTATOR, credited, isNamed);
            PairRecord merged = ours.isPresent() ? RecordJoin.of(ours.get(), theirs) : theirs.numbered(nextId++);
            if (!ours.equals(Optional.of(merged))) {
                ours.ifPresent(before::add);
                after.add(merged);
                summary.count(ours, merged);
            }
        }
    }

    /** Names that differ only in capitals are one person's. */
    private static PairRecord respelled(PairRecord record, UnaryOperator<String> spelled) {
        PairRecord result = record;
        for (String name : record.work().keySet()) {
            if (!spelled.apply(name).equals(name)) {
                result = RecordJoin.withWork(
                        result.with(name, Register.empty()), spelled.apply(name), record.workOf(name));
            }
        }
        return result;
    }

    /** Our record for each of the other copy's, by their numbers. */
    private Map<Integer, PairRecord> twinsOf(Project other) {
        KnownPairs own = new KnownPairs(project.records());
        Map<Integer, PairRecord> twins = new HashMap<>();
        other.records().forEach(theirs -> own.takeTwin(theirs).ifPresent(ours -> twins.put(theirs.id(), ours)));
        for (PairRecord theirs : other.records()) {
            if (!twins.containsKey(theirs.id())) {
                own.take(project.record(theirs.id()).filter(ours -> isCorrection(ours.text(), theirs.text())))
                        .ifPresent(ours -> twins.put(theirs.id(), ours));
            }
        }
        return twins;
    }

    /** Format 1 keeps no identities, so a corrected word gives a pair another. */
    private static boolean isCorrection(PairText one, PairText other) {
        List<Difference> source = Difference.between(
                one.pair().source().forms(), other.pair().source().forms());
        List<Difference> target = Difference.between(
                one.pair().target().forms(), other.pair().target().forms());
        return one.batch().isEmpty()
                && other.batch().isEmpty()
                && (source.isEmpty() || target.isEmpty())
                && Stream.concat(source.stream(), target.stream())
                                .mapToInt(place ->
                                        Math.max(place.end() - place.start(), place.otherEnd() - place.otherStart()))
                                .sum()
                        <= MOST_CORRECTED;
    }

    public MergeSummary summary() {
        return summary;
    }

    /** Makes the one edit, and says what it did. */
    public String merge() {
        if (!after.isEmpty()) {
            project.edit(Edit.of(tr("merging a colleague's work"), before, after));
        }
        return summary.report();
    }
}
