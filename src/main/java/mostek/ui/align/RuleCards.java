package mostek.ui.align;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.geometry.Bounds;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.FlowPane;
import mostek.ui.common.ContextMenus;
import mostek.ui.common.Location;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.ZoomPane;

/** The rules of the open pair as drawn cards, in the colours of their outlines. */
final class RuleCards extends ScrollPane {
    private static final double MARGINS = 34;

    private final PairViewModel viewModel;
    private final Consumer<ShownRule> onHover;
    private final Session session;
    private final FlowPane flow = new FlowPane() {
        @Override
        protected void layoutChildren() {
            super.layoutChildren();
            hideWhatIsOutOfView();
        }
    };
    private final Label empty = Widgets.paragraph(tr("Rules appear here as you draw links."), "muted");
    private final Map<ShownRule, RuleCard> cards = new HashMap<>();
    private final InvalidationListener relabel = changed -> {
        cards.clear();
        update();
    };

    RuleCards(PairViewModel viewModel, Session session, Consumer<ShownRule> onHover) {
        this.viewModel = viewModel;
        this.onHover = onHover;
        this.session = session;
        setContent(Widgets.styled(flow, "cards"));
        setFitToWidth(true);
        ZoomPane.repaintOnlyChanges(this);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        flow.setRowValignment(VPos.TOP);
        empty.maxWidthProperty().bind(widthProperty().subtract(MARGINS));
        viewModel
                .state()
                .addListener((changed, old, now) ->
                        update().ifPresent(card -> Widgets.afterLayout(this, () -> reveal(card))));
        viewModel.highlightedRule().addListener((changed, old, now) -> highlight(old, now));
        List.of(vvalueProperty(), viewportBoundsProperty())
                .forEach(property -> property.addListener((changed, old, now) -> hideWhatIsOutOfView()));
        sceneProperty().addListener((changed, old, now) -> update());
        session.details().addListener(new WeakInvalidationListener(relabel));
    }

    /** Hides the cards that are out of view, which the scroll pane would otherwise still paint. */
    private void hideWhatIsOutOfView() {
        double height = getViewportBounds().getHeight();
        double top = getVvalue() * Math.max(0, flow.getHeight() - height);
        cards.values()
                .forEach(card -> card.setVisible(
                        card.getLayoutY() <= top + height && card.getLayoutY() + card.getHeight() >= top));
    }

    /** Makes the cards match the rules, and returns the first new card. */
    private Optional<RuleCard> update() {
        if (getScene() == null) {
            return Optional.empty();
        }
        List<ShownRule> rules = viewModel.state().get().rules();
        Optional<ShownRule> firstNew =
                rules.stream().filter(rule -> !cards.containsKey(rule)).findFirst();
        cards.keySet().retainAll(new HashSet<>(rules));
        List<Node> wanted = new ArrayList<>();
        int number = 0;
        for (ShownRule rule : rules) {
            RuleCard card = cards.computeIfAbsent(rule, this::card);
            wanted.add(card);
            card.setNumber(rule.teaches() ? ++number : 0);
        }
        if (rules.isEmpty()) {
            wanted.add(empty);
        }
        Widgets.keepChildren(flow, wanted);
        return firstNew.map(cards::get);
    }

    private RuleCard card(ShownRule shown) {
        RuleCard card = new RuleCard(
                shown, AlignScreen.CARDS_WIDTH - MARGINS, session.details().get());
        addRuleHandlers(card, shown, viewModel, session, onHover);
        return card;
    }

    /** Makes hovering over the node highlight the rule, and a click open it in the Rules screen. */
    static void addRuleHandlers(
            Node node, ShownRule shown, PairViewModel viewModel, Session session, Consumer<ShownRule> onHover) {
        Runnable open = () -> session.goTo(new Location.InRules(Optional.of(shown.rule())));
        node.setOnMouseMoved(event -> {
            if (!viewModel.highlightedRule().get().equals(Optional.of(shown))) {
                viewModel.hover(Optional.of(shown));
                onHover.accept(shown);
            }
        });
        node.setOnMouseExited(event -> viewModel.hover(Optional.empty()));
        node.setOnMouseClicked(event -> {
            if (event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
                open.run();
            }
        });
        ContextMenus.install(node, () -> List.of(Widgets.command(tr("Show rule"), "", open)));
    }

    private void highlight(Optional<ShownRule> old, Optional<ShownRule> now) {
        old.map(cards::get).ifPresent(card -> card.pseudoClassStateChanged(PairDrawing.HIGHLIGHTED, false));
        now.map(cards::get).ifPresent(box -> {
            box.pseudoClassStateChanged(PairDrawing.HIGHLIGHTED, true);
            if (!box.isHover()) {
                reveal(box);
            }
        });
    }

    private void reveal(Node card) {
        double range = flow.getHeight() - getViewportBounds().getHeight();
        if (range > 0) {
            Bounds bounds = card.getBoundsInParent();
            double top = Math.min(
                    bounds.getMinY() - 8,
                    Math.max(
                            getVvalue() * range,
                            bounds.getMaxY() + 8 - getViewportBounds().getHeight()));
            setVvalue(Math.max(0, Math.min(1, top / range)));
        }
    }
}
