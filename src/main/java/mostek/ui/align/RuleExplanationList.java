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
import mostek.project.learning.CurrentRules;
import mostek.rules.Rule;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.Badge;

/** Lists the open pair's rules in plain words. Hovering over a row highlights its outline, and a click opens its rule. */
final class RuleExplanationList extends VBox {
    private final PairViewModel editor;
    private final Session session;
    private final Consumer<ShownRule> onHover;
    private final LatestTaskRunner waiting;
    private final Map<ShownRule, ListedRule> rows = new HashMap<>();
    /** Caches whether other pairs give a rule too, which no edit to this pair can change. */
    private final Map<Rule, Boolean> known = new HashMap<>();

    private final Label fresh = Widgets.named(Widgets.label("", "caption"), "teaches-new");
    private final Label old = Widgets.named(Widgets.label("", "caption"), "teaches-known");
    private final Label leftOut = Widgets.named(Widgets.paragraph("", "muted"), "left-out");

    private final FrameList frames;

    private record ListedRule(Node node, Badge badge) {}

    RuleExplanationList(PairViewModel editor, Session session, Consumer<ShownRule> onHover) {
        this.editor = editor;
        this.session = session;
        this.onHover = onHover;
        frames = new FrameList(editor, session);
        waiting = new LatestTaskRunner(session.dialogs()::showFailure);
        getStyleClass().addAll("inspector", "teachings");
        editor.state().addListener((changed, before, now) -> update());
        editor.litRule()
                .addListener((changed, before, now) -> rows.forEach((rule, row) ->
                        row.node.pseudoClassStateChanged(PairDrawing.LIT, now.equals(Optional.of(rule)))));
        sceneProperty().addListener((changed, before, now) -> update());
    }

    private void update() {
        if (getScene() == null) {
            return;
        }
        CurrentRules taught = session.learning().minimalRules();
        boolean counted = taught.isOpen();
        if (!counted) {
            Widgets.whenPainted(this, () -> waiting.submit(cancelled -> taught.index(), index -> update()));
        }
        PairViewModel.State state = editor.state().get();
        List<RuleExplanation> all = RuleExplanation.of(
                state.rules(),
                rule -> counted
                        && known.computeIfAbsent(
                                rule,
                                key -> taught.isTaughtOutside(editor.pair().id(), key)));
        long news = all.stream().filter(each -> !each.known()).count();
        fresh.setText(counted ? tr("New in this pair: {0}", news) : tr("This pair teaches"));
        old.setText(tr("Known from other pairs: {0}", all.size() - news));
        rows.keySet().retainAll(new HashSet<>(state.rules()));
        List<Node> wanted = new ArrayList<>(state.rules().isEmpty() ? List.of() : List.of(fresh));
        for (RuleExplanation each : all) {
            if (each.known() && !wanted.contains(old)) {
                wanted.add(old);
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

    private ListedRule row(RuleExplanation teaching) {
        ShownRule shown = teaching.shown();
        Badge badge = new Badge(shown.colourStyle(), 13, 3);
        Label text = Widgets.paragraph(teaching.text().replace(" …", "\u00A0…"));
        HBox row = Widgets.styled(new HBox(badge, text), "teaching", shown.colourStyle());
        row.setAccessibleText(teaching.text());
        RuleCards.leadsToRule(row, shown, editor, session, onHover);
        return new ListedRule(row, badge);
    }
}
