package mostek.ui.translate;

import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import mostek.corpus.Texts;
import mostek.metrics.Difference;
import mostek.rules.CountedRule;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.translate.model.ScoreFeature;
import mostek.translate.model.ScoreGroup;
import mostek.translate.trace.Derivation;
import mostek.translate.trace.Item;
import mostek.ui.common.DecisionTrials;
import mostek.ui.common.Decisions;
import mostek.ui.common.Location;
import mostek.ui.common.RuleText;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;

/** Shows a node's rules and the parts of its score, or the rules that an anchor is waiting to complete. */
final class ItemDetail extends VBox {
    private static final int MOST_LINES = 12;

    private final Session session;
    private final DecisionTrials trials;
    private final Consumer<Item> goTo;
    private List<Derivation> shown = List.of();

    ItemDetail(Session session, Consumer<Item> goTo) {
        this.session = session;
        this.goTo = goTo;
        trials = new DecisionTrials(session);
        setId("item-detail");
        getStyleClass().addAll("inspector", "item-detail");
        session.details().addListener((changed, old, now) -> show(shown));
    }

    static String textOf(Derivation derivation, RuleText names) {
        if (derivation.item() instanceof Item.Anchor anchor) {
            return names.symbols(anchor.symbols()) + " …";
        }
        return derivation.forms().isEmpty() ? "(" + tr("left out") + ")" : String.join(" ", derivation.forms());
    }

    /** Describes how a candidate differs from the best, since long ones are mostly alike. A short one is given in full. */
    static String differenceOf(Derivation item, Derivation best, RuleText names) {
        List<String> forms = item.forms();
        String changes = Difference.describe(best.forms(), forms);
        return forms.size() < 4
                        || changes.isEmpty()
                        || item.item() instanceof Item.Anchor
                        || best.item() instanceof Item.Anchor
                ? textOf(item, names)
                : changes;
    }

    static String number(double value) {
        return String.format(Texts.locale(), "%.1f", value);
    }

    void show(List<Derivation> selected) {
        shown = selected;
        getChildren().clear();
        trials.show(List.of());
        if (selected.size() == 1 && selected.get(0).item() instanceof Item.Anchor anchor) {
            List<CountedRule> awaited = anchor.outlook().awaitedRules();
            caption(awaited.isEmpty() ? tr("It waits for no longer rule.") : tr("It waits for these rules"));
            awaited.stream()
                    .limit(MOST_LINES)
                    .forEach(each -> addRule(
                            each.rule(),
                            " (" + each.count() + ")",
                            () -> session.goTo(new Location.InRules(Optional.of(each.rule())))));
        } else if (!selected.isEmpty()) {
            if (selected.size() == 1) {
                selected.get(0).way().rule().ifPresent(this::addDecisions);
                selected.get(0)
                        .item()
                        .explanation()
                        .ifPresent(explanation -> addParts(explanation.rule().restsOn()));
            }
            if (selected.stream().noneMatch(each -> each.item().isUnfoldedPart())) {
                addScores(selected);
            }
            for (int i = 0; i < selected.size(); i++) {
                addDerivation(selected.get(i), selected.size() == 1 ? List.of() : List.of(selected.get(1 - i)), i);
            }
        }
    }

    private void caption(String text) {
        getChildren().add(Widgets.paragraph(text, "caption"));
    }

    private void addRule(Rule rule, String note, Runnable action) {
        getChildren().add(Widgets.link(session.ruleText().whole(rule) + note, action));
    }

    private void addParts(List<SourcedRule> restsOn) {
        if (!restsOn.isEmpty()) {
            caption(tr("Its rule is made of"));
        }
        restsOn.forEach(part -> getChildren()
                .add(Widgets.link(
                        session.ruleText().brief(part.rule()),
                        () -> session.goTo(new Location.InRules(Optional.of(part.rule()), Optional.of(part))))));
    }

    private void addDecisions(Rule rule) {
        FlowPane buttons = Widgets.styled(new FlowPane(6, 6), "item-decisions");
        for (Review.State state : List.of(Review.State.REJECTED, Review.State.PREFERRED)) {
            Review.State next =
                    session.project().items().reviews().of(rule).state() == state ? Review.State.OPEN : state;
            buttons.getChildren()
                    .add(Widgets.withId(
                            Widgets.styled(
                                    Widgets.button(
                                            Decisions.action(next),
                                            Decisions.icon(next),
                                            () -> session.edit(
                                                    session.project().items().deciding(List.of(rule), next))),
                                    Styles.SMALL),
                            "node-" + state.label()));
        }
        trials.show(List.of(rule));
        getChildren().addAll(buttons, trials);
    }

    private void addScores(List<Derivation> selected) {
        Map<String, double[]> rows = new LinkedHashMap<>();
        for (int column = 0; column < selected.size(); column++) {
            int at = column;
            Map<ScoreFeature, Float> parts = selected.get(column).item().scoreParts();
            if (session.details().get()) {
                parts.forEach((feature, value) ->
                        rows.computeIfAbsent(feature.label(), name -> new double[selected.size()])[at] = value);
            } else {
                ScoreGroup.sum(parts)
                        .forEach((group, value) ->
                                rows.computeIfAbsent(group.title(), name -> new double[selected.size()])[at] = value);
            }
        }
        GridPane grid = Widgets.withId(Widgets.styled(new GridPane(), "scores"), "score-parts");
        if (selected.size() > 1) {
            addRow(grid, "", List.of("A", "B"), "heading");
        }
        addRow(
                grid,
                tr("Score"),
                selected.stream().map(each -> number(each.score())).toList(),
                "heading");
        rows.forEach((name, values) -> addRow(
                grid,
                name,
                DoubleStream.of(values).mapToObj(ItemDetail::number).toList(),
                values.length > 1 && Math.abs(values[0] - values[1]) >= 0.5 ? "differs" : "muted"));
        getChildren().add(grid);
    }

    private static void addRow(GridPane grid, String name, List<String> cells, String style) {
        int row = grid.getRowCount();
        Label title = Widgets.paragraph(name, style);
        GridPane.setHgrow(title, Priority.ALWAYS);
        grid.add(title, 0, row);
        for (int i = 0; i < cells.size(); i++) {
            Label cell = Widgets.unsqueezed(Widgets.label(cells.get(i), style));
            GridPane.setHalignment(cell, HPos.RIGHT);
            grid.add(cell, i + 1, row);
        }
    }

    /** Lists the rules of a derivation. In a comparison, it lists only the rules that the other derivation lacks. */
    private void addDerivation(Derivation derivation, List<Derivation> others, int place) {
        Set<Rule> shared = others.stream()
                .flatMap(Derivation::bottomUp)
                .flatMap(each -> each.way().rule().stream())
                .collect(toSet());
        List<Derivation> steps = derivation
                .bottomUp()
                .filter(each ->
                        each.way().rule().filter(rule -> !shared.contains(rule)).isPresent())
                .toList();
        caption(others.isEmpty() ? tr("Made by these rules") : tr("Rules only in {0}", place == 0 ? "A" : "B"));
        steps.stream()
                .limit(MOST_LINES)
                .forEach(step -> addRule(step.way().rule().orElseThrow(), "", () -> goTo.accept(step.item())));
        if (steps.size() > MOST_LINES) {
            getChildren().add(Widgets.label(tr("and {0} more", steps.size() - MOST_LINES), "muted"));
        }
    }
}
