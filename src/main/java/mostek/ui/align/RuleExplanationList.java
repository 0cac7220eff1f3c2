package mostek.ui.align;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.project.contents.Edit;
import mostek.project.learning.CurrentRules;
import mostek.rules.Rule;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.Badge;

/** Lists the open pair's rules in plain words. Hovering over a row highlights its outline, and a click opens its rule. */
final class RuleExplanationList extends VBox {
    private final PairViewModel viewModel;
    private final Session session;
    private final Consumer<ShownRule> onHover;
    private final LatestTaskRunner indexing;
    private final Map<ShownRule, ListedRule> rows = new HashMap<>();
    /** Caches whether other pairs give a rule too, which no edit to this pair can change. */
    private final Map<Rule, Boolean> known = new HashMap<>();

    private final Label newCaption = Widgets.withId(Widgets.label("", "caption"), "teaches-new");
    private final Label knownCaption = Widgets.withId(Widgets.label("", "caption"), "teaches-known");
    private final Label leftOut = Widgets.withId(Widgets.paragraph("", "muted"), "left-out");

    private final FrameList frames;

    private record ListedRule(Node node, Badge badge) {}

    RuleExplanationList(PairViewModel viewModel, Session session, Consumer<ShownRule> onHover) {
        this.viewModel = viewModel;
        this.session = session;
        this.onHover = onHover;
        frames = new FrameList(viewModel, session);
        indexing = new LatestTaskRunner(session.dialogs()::showFailure);
        getStyleClass().addAll("inspector", "teachings");
        viewModel.state().addListener((changed, before, now) -> update());
        viewModel
                .highlightedRule()
                .addListener((changed, before, now) -> rows.forEach((rule, row) ->
                        row.node.pseudoClassStateChanged(PairDrawing.HIGHLIGHTED, now.equals(Optional.of(rule)))));
        sceneProperty().addListener((changed, before, now) -> update());
    }

    /** Asks again which rules are known, if the edit has changed other pairs, as their suggested links do. */
    void edited(Edit edit) {
        if (edit.pairIds().stream().anyMatch(id -> id != viewModel.pair().id())) {
            known.clear();
            update();
        }
    }

    private void update() {
        if (getScene() == null) {
            return;
        }
        CurrentRules projectRules = session.learning().minimalRules();
        boolean isIndexed = projectRules.isOpen();
        if (!isIndexed) {
            Widgets.whenPainted(this, () -> indexing.submit(cancelled -> projectRules.index(), index -> update()));
        }
        PairViewModel.State state = viewModel.state().get();
        List<RuleExplanation> all = RuleExplanation.of(
                state.rules(),
                rule -> isIndexed
                        && known.computeIfAbsent(
                                rule,
                                key -> projectRules.isTaughtOutside(
                                        viewModel.pair().id(), key)));
        long newCount = all.stream().filter(each -> !each.known()).count();
        newCaption.setText(isIndexed ? tr("New in this pair: {0}", newCount) : tr("This pair teaches"));
        knownCaption.setText(tr("Known from other pairs: {0}", all.size() - newCount));
        rows.keySet().retainAll(new HashSet<>(state.rules()));
        List<Node> wanted = new ArrayList<>(state.rules().isEmpty() ? List.of() : List.of(newCaption));
        for (RuleExplanation each : all) {
            if (each.known() && !wanted.contains(knownCaption)) {
                wanted.add(knownCaption);
            }
            ListedRule row = rows.computeIfAbsent(each.shown(), key -> row(each));
            row.badge.setNumber(state.numberOf(each.shown()));
            wanted.add(row.node);
        }
        List<String> words = RuleExplanation.leftOut(state.rules());
        leftOut.setText(
                state.rules().isEmpty()
                        ? tr("Rules appear here as you draw links.")
                        : words.isEmpty() ? "" : tr("Left out in translation: {0}", String.join(", ", words)));
        wanted.add(frames);
        wanted.add(leftOut);
        Widgets.keepChildren(this, wanted);
    }

    private ListedRule row(RuleExplanation explanation) {
        ShownRule shown = explanation.shown();
        Badge badge = new Badge(shown.colourStyle(), 13, 3);
        Label text = Widgets.paragraph(explanation.text().replace(" …", "\u00A0…"));
        HBox row = Widgets.styled(new HBox(badge, text), "teaching", shown.colourStyle());
        row.setAccessibleText(explanation.text());
        RuleCards.addRuleHandlers(row, shown, viewModel, session, onHover);
        return new ListedRule(row, badge);
    }
}
