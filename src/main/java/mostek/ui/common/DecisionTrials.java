package mostek.ui.common;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.layout.VBox;
import mostek.project.contents.ProjectItems;
import mostek.rules.Review;
import mostek.rules.Rule;

/**
 * Shows how other sentences would change if some rules were rejected, and if they were preferred. Where the rules
 * already have that decision, it shows the effect of withdrawing it.
 */
public final class DecisionTrials extends VBox {
    private final Session session;
    private final Map<Review.State, TrialLink> links = new EnumMap<>(Review.State.class);

    /** The rules and project items of the last trial, so that showing the same rules again starts no new trial. */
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
                    unseen -> Widgets.withId(new TrialLink(session, Decisions.action(next)), "trial-" + next.label()));
            link.tryOut(Optional.of(items.deciding(rules, next)));
            getChildren().add(link);
        }
    }
}
