package mostek.ui.align;

import static mostek.corpus.Texts.tr;

import mostek.corpus.Annotation;
import mostek.project.Project;
import mostek.project.Team;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Conflict;
import mostek.rules.StoredWhole;

/** Which pairs the list shows. */
enum PairFilter {
    ALL,
    TO_DO,
    /** The pairs to do, with the most useful first. */
    USEFUL,
    /** The pairs that were assigned to the annotator, or that they have worked on. */
    MINE,
    DONE,
    /** The pairs that any annotator has marked as unsure. NOTED and BAD also count everyone's work. */
    UNSURE,
    NOTED,
    BAD,

    /** The pairs that are stored whole or nearly so, which means that one rule holds all or most of their words. */
    WHOLE,
    DISPUTED,
    CONFLICTS;

    boolean accepts(AnnotatedPair pair, String annotator, Project project) {
        Annotation.Status status = pair.workOf(annotator).status();
        return switch (this) {
            case ALL -> true;
            case TO_DO, USEFUL -> status == Annotation.Status.OPEN;
            case MINE ->
                pair.work().containsKey(annotator)
                        || new Team(project).sharedWith(pair.id()).contains(annotator);
            case DONE -> status == Annotation.Status.DONE;
            case UNSURE -> pair.work().values().stream().anyMatch(work -> work.status() == Annotation.Status.UNSURE);
            case NOTED ->
                pair.work().values().stream().anyMatch(work -> !work.note().isEmpty());
            case BAD -> pair.isBad();
            case WHOLE -> pair.wholeness(annotator) != StoredWhole.Degree.NO;
            case DISPUTED -> pair.isInDispute();
            case CONFLICTS ->
                project.record(pair.id())
                        .filter(record -> !Conflict.in(record).isEmpty())
                        .isPresent();
        };
    }

    /** The filter that "Next pair to do" applies to the pairs that this filter lists. */
    PairFilter stillToDo() {
        return this == ALL || this == MINE ? TO_DO : this;
    }

    @Override
    public String toString() {
        return switch (this) {
            case ALL -> tr("All pairs");
            case TO_DO -> tr("To do");
            case USEFUL -> tr("Most useful first");
            case MINE -> tr("Mine");
            case DONE -> tr("Finished");
            case UNSURE -> tr("Unsure");
            case NOTED -> tr("With a note");
            case BAD -> tr("Bad translations");
            case WHOLE -> tr("Stored whole");
            case DISPUTED -> tr("Disagreements");
            case CONFLICTS -> tr("Conflicts");
        };
    }
}
