package mostek.ui.common;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.layout.VBox;
import mostek.project.contents.ProjectItems;
import mostek.rules.Review;
import mostek.rules.Rule;

/** What rejecting some rules would do, and what preferring them would. For a decision that stands, it is what taking it back would do. */
public final class DecisionTrials extends VBox {
    private final Session session;
    private final Map<Review.State, TrialLink> links = new EnumMap<>(Review.State.class);

    /** What was tried last, so that drawing the same rules again starts nothing. */
    private List<Object> tried = List.of();

    public DecisionTrials(Session session) {
        this.session = session;
    }

    public void show(List<Rule> rules) {
        ProjectItems items = session.project().items();
        if (tried.equals(List.of(rules, items))) {
            return;
        }
        tried = List.of(rules, items);
        links.values().forEach(TrialLink::clear);
        getChildren().clear();
        for (Review.State state :
                rules.isEmpty() ? List.<Review.State>of() : List.of(Review.State.REJECTED, Review.State.PREFERRED)) {
            Review.State next =
                    rules.stream().allMatch(rule -> items.reviews().of(rule).state() == state)
                            ? Review.State.OPEN
                            : state;
            TrialLink link = links.computeIfAbsent(
                    next,
                    unseen -> Widgets.named(new TrialLink(session, Decisions.action(next)), "trial-" + next.label()));
            link.tryOut(Optional.of(items.deciding(rules, next)));
            getChildren().add(link);
        }
    }
}
