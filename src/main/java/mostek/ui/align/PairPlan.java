package mostek.ui.align;

import java.util.List;
import javafx.geometry.Dimension2D;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;
import mostek.ui.diagram.Arrangement;
import mostek.ui.diagram.PairFigure;

/** How the open pair is drawn in the room that there is. */
record PairPlan(PairFigure figure, Arrangement arrangement, PairFigure.Labels labels, List<PairFigure.Fold> folds) {
    static PairPlan of(
            Pair pair, Alignment links, PairFigure.Labels labels, List<PairFigure.Fold> folds, Dimension2D room) {
        List<PairFigure.Fold> kept = labels == PairFigure.Labels.NONE ? List.of() : folds;
        PairFigure figure = PairFigure.of(pair, labels, kept);
        return new PairPlan(figure, figure.within(room, pair, links), labels, kept);
    }

    /** Linking needs every word in view, so the tree gives way where it would push some out. */
    static PairPlan withAllWords(Pair pair, Alignment links, PairFigure.Labels labels, Dimension2D room) {
        PairPlan plan = of(pair, links, labels, List.of(), room);
        return plan.arrangement.isWhole() ? plan : of(pair, links, PairFigure.Labels.NONE, List.of(), room);
    }

    boolean hasTree() {
        return labels != PairFigure.Labels.NONE;
    }
}
