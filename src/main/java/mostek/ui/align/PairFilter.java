package mostek.ui.align;

import static mostek.corpus.Texts.tr;

import mostek.corpus.Annotation;
import mostek.project.contents.AnnotatedPair;
import mostek.rules.StoredWhole;

/** Which pairs the list shows. */
enum PairFilter {
    ALL,
    TO_DO,
    /** The same pairs, most useful first. */
    USEFUL,
    UNSURE,
    BAD,
    WHOLE,
    DISPUTED;

    boolean accepts(AnnotatedPair pair, String annotator) {
        Annotation.Status status = pair.workOf(annotator).status();
        return switch (this) {
            case ALL -> true;
            case TO_DO, USEFUL -> status == Annotation.Status.OPEN;
            case UNSURE -> status == Annotation.Status.UNSURE;
            case BAD -> pair.isBad();
            case WHOLE -> pair.wholeness(annotator) != StoredWhole.Degree.NO;
            case DISPUTED -> pair.isInDispute();
        };
    }

    @Override
    public String toString() {
        return switch (this) {
            case ALL -> tr("All pairs");
            case TO_DO -> tr("To do");
            case USEFUL -> tr("Most useful first");
            case UNSURE -> tr("Unsure");
            case BAD -> tr("Bad translations");
            case WHOLE -> tr("Stored whole");
            case DISPUTED -> tr("Disagreements");
        };
    }
}
