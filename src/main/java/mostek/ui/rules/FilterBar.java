package mostek.ui.rules;

import static mostek.corpus.Texts.tr;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.language.text.LabelNames;
import mostek.project.review.RuleFilter;
import mostek.rules.Review;
import mostek.rules.RuleKind;
import mostek.ui.common.Chooser;
import mostek.ui.common.Decisions;
import mostek.ui.common.RuleKindNames;
import mostek.ui.common.Widgets;

/** The controls that choose which rules are listed. */
final class FilterBar extends VBox {

    final TextField search = Widgets.withId(Widgets.searchField(tr("Search words, lemmas and labels")), "rule-search");

    private final Chooser<RuleFilter.Scope> scope =
            new Chooser<>("rule-scope", tr("Which rules"), List.of(RuleFilter.Scope.values()), ScopeNames::name);
    private final Chooser<Optional<RuleKind>> kind =
            Chooser.optional("rule-kind", tr("Any kind"), List.of(RuleKind.values()), RuleKindNames::kind);
    private final Chooser<Optional<String>> label = Chooser.optional(
            "rule-label",
            tr("Any label"),
            List.of(),
            code -> LabelNames.of(code).equals(code) ? code : LabelNames.brief(code) + " (" + code + ")");
    private final Chooser<Optional<Count>> count = Chooser.optional(
            "rule-count",
            tr("Any count"),
            List.of(new Count(1, 1), new Count(2, 9), new Count(10, Integer.MAX_VALUE)),
            Count::name);
    private final Chooser<Optional<String>> annotator =
            Chooser.optional("rule-annotator", tr("By anyone"), List.of(), text -> text);
    private final Chooser<Optional<Review.State>> state =
            Chooser.optional("rule-state", tr("Any decision"), List.of(Review.State.values()), Decisions::name);

    private record Count(int fewest, int most) {
        String name() {
            return most == 1
                    ? tr("Seen once")
                    : most == Integer.MAX_VALUE ? tr("{0} or more", fewest) : fewest + "–" + most;
        }
    }

    /** The top row has {@code first}, the search field and {@code last}. The second row begins with {@code engine}. */
    FilterBar(Runnable onChange, Node first, Node engine, Node... last) {
        HBox top = Widgets.styled(new HBox(first, Widgets.growing(search)), "tight-row");
        top.getChildren().addAll(last);
        getChildren()
                .addAll(
                        top,
                        Widgets.styled(
                                new FlowPane(6, 6, engine, scope, kind, label, count, state, annotator), "filters"));
        // Size the label chooser by its first entry, since its longest would push the other filters into another row.
        label.getProperties().put("comboBoxRowsToMeasureWidth", 1);
        getStyleClass().add("filter-bar");
        setMinHeight(USE_PREF_SIZE);
        search.textProperty().addListener((changed, old, now) -> onChange.run());
        List.of(scope, kind, label, count, annotator, state).forEach(chooser -> chooser.onChange(onChange));
    }

    RuleFilter filter() {
        Count range = count.getValue().orElse(new Count(0, Integer.MAX_VALUE));
        return new RuleFilter(
                search.getText(),
                scope.getValue(),
                kind.getValue(),
                label.getValue().orElse(""),
                range.fewest(),
                range.most(),
                annotator.getValue().orElse(""),
                state.getValue());
    }

    void setChoices(List<String> labels, Collection<String> annotators) {
        label.setChoices(Chooser.withNone(labels));
        annotator.setChoices(Chooser.withNone(annotators));
        Widgets.showIf(annotator, !annotators.isEmpty());
    }

    /** Shows or hides the choice of list. Only the chart engine has more than one list of rules. */
    void showScopes(boolean shown) {
        scope.setValue(shown ? scope.getValue() : RuleFilter.Scope.MINIMAL);
        Widgets.showIf(scope, shown);
    }
}
