package mostek.ui.rules;

import static mostek.corpus.Texts.tr;

import java.util.List;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import mostek.project.review.PagedRuleQuery;
import mostek.ui.common.Widgets;

/** Says which pairs the larger rules are extracted from, and turns the page. It is hidden if there is only one page. */
final class Pager extends HBox {
    private final Label summary = Widgets.withId(Widgets.label("", "muted", "small-print"), "rule-pages");
    private final Hyperlink earlier;
    private final Hyperlink later;
    private int page;

    Pager(Runnable onTurn) {
        earlier = Widgets.withId(
                Widgets.unsqueezed(Widgets.link(tr("Earlier pairs"), () -> turn(-1, onTurn))), "earlier-pairs");
        later = Widgets.withId(
                Widgets.unsqueezed(Widgets.link(tr("Later pairs"), () -> turn(1, onTurn))), "later-pairs");
        getChildren().addAll(summary, earlier, later);
        getStyleClass().add("tight-row");
        Widgets.showIf(this, false);
    }

    private void turn(int by, Runnable onTurn) {
        page = Math.max(0, page + by);
        onTurn.run();
    }

    int page() {
        return page;
    }

    void rewind() {
        page = 0;
    }

    void show(PagedRuleQuery.Candidates candidates) {
        List<Integer> pairs = candidates.pairs();
        summary.setText(
                pairs.isEmpty()
                        ? ""
                        : tr(
                                "Larger rules and their counts come from pairs {0} to {1}.",
                                String.valueOf(pairs.get(0)), String.valueOf(pairs.get(pairs.size() - 1))));
        earlier.setDisable(page == 0);
        later.setDisable(!candidates.more());
        Widgets.showIf(this, page > 0 || candidates.more());
    }
}
