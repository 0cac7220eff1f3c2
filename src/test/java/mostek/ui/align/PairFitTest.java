package mostek.ui.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import javafx.geometry.Dimension2D;
import mostek.Fixtures;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;
import mostek.project.exchange.Sample;
import mostek.ui.WindowTestBase;
import mostek.ui.diagram.PairFigure;
import mostek.ui.diagram.ZoomPane;
import org.junit.jupiter.api.Test;

/** The share of real pairs that are whole in view at 1366×768. */
class PairFitTest extends WindowTestBase {

    @Override
    protected String moreSettings() {
        return filling(1366, 768);
    }

    private Dimension2D roomOnALaptop() {
        open(Sample.DEVICE_MANUAL.copyIn(home));
        sleep(300);
        return onWindow(() -> lookup("#pair-drawing").<ZoomPane>query().room());
    }

    @Test
    void nineInTenPairsOfAManualAreWholeInViewWithTheirTrees() {
        List<Pair> pairs = Fixtures.parsedTable("manual/train.tsv", Integer.getInteger("pairs", 500));
        Dimension2D room = roomOnALaptop();

        List<PairPlan> plans = onWindow(() -> pairs.stream()
                .map(pair -> PairPlan.fitted(pair, Alignment.EMPTY, PairFigure.Labels.PLAIN, room))
                .toList());

        double whole = 100.0
                * plans.stream().filter(plan -> plan.arrangement().fitsRoom()).count()
                / plans.size();
        double withTree = 100.0 * plans.stream().filter(PairPlan::hasTree).count() / plans.size();
        System.out.printf(Locale.ROOT, "FIGURE whole in view: %.1f%%, with the tree: %.1f%%%n", whole, withTree);
        assertThat(plans)
                .filteredOn(PairPlan::hasTree)
                .allMatch(plan -> plan.arrangement().minLinkHeight() >= PairPlan.MIN_LINK_HEIGHT);
        System.out.printf(
                Locale.ROOT,
                "FIGURE folded: %.1f%%%n",
                100.0
                        * plans.stream()
                                .filter(plan -> plan.phrases().isPresent())
                                .count()
                        / plans.size());
        assertThat(whole).isEqualTo(100);
        assertThat(withTree).isGreaterThanOrEqualTo(90);
    }
}
