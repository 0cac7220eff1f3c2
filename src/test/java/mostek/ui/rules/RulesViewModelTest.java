package mostek.ui.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mostek.Fixtures;
import mostek.project.review.RuleEntry;
import mostek.project.review.RuleFilter;
import mostek.rules.Review;
import mostek.translate.engines.Engine;
import mostek.translate.patterns.PatternOptions;
import mostek.ui.common.ViewModelTestBase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RulesViewModelTest extends ViewModelTestBase {
    private RulesViewModel viewModel;

    @BeforeEach
    void openTheWorkedExample() {
        open(List.of(Fixtures.CABLE, Fixtures.BUTTON));
        viewModel = new RulesViewModel(learning, tasks);
    }

    private RulesViewModel.Result list(RuleFilter.Scope scope, String search) {
        List<RulesViewModel.Result> results = new ArrayList<>();
        viewModel.list(
                new RulesViewModel.Query(
                        new RuleFilter(search, scope, Optional.empty(), "", 0, Integer.MAX_VALUE, "", Optional.empty()),
                        new RuleSearch.Order(entry -> other -> 0, false),
                        Engine.DEFAULT,
                        PatternOptions.DEFAULT,
                        0),
                results::add);
        tasks.runAll();
        return results.get(0);
    }

    private RuleEntry only(String word) {
        List<RuleEntry> found = list(RuleFilter.Scope.MINIMAL, word).page().shown();
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    @Test
    void aRuleThatWasJumpedToIsListedAgainstTheFilterUntilTheFilterChanges() {
        RuleEntry red = only("czerwony");
        RuleEntry green = only("zielony");

        viewModel.jumpTo(red);
        assertThat(list(RuleFilter.Scope.MINIMAL, "zielony").page().shown()).containsExactly(red, green);

        viewModel.filterChanged();
        assertThat(list(RuleFilter.Scope.MINIMAL, "zielony").page().shown()).containsExactly(green);
    }

    @Test
    void theChosenRuleStaysSelectedAndElseTheNearestRow() {
        List<RuleEntry> all = list(RuleFilter.Scope.MINIMAL, "").page().shown();
        viewModel.choose(Optional.of(all.get(3)));

        assertThat(RulesViewModel.rowToSelect(list(RuleFilter.Scope.MINIMAL, ""), 0))
                .isEqualTo(3);
        assertThat(viewModel.rivals()).containsExactly(all.get(3));

        viewModel.choose(Optional.empty());
        assertThat(RulesViewModel.rowToSelect(list(RuleFilter.Scope.MINIMAL, ""), 99))
                .isEqualTo(all.size() - 1);
    }

    @Test
    void aNewSearchOfAllRulesFirstComesWithoutTheLargerOnes() {
        RulesViewModel.Result first = list(RuleFilter.Scope.ALL, "kabel");
        RulesViewModel.Result second = list(RuleFilter.Scope.ALL, "kabel");

        assertThat(first.total()).endsWith("and the larger ones follow…");
        assertThat(second.isPartial()).isFalse();
        assertThat(second.page().shown())
                .containsAll(first.page().shown())
                .hasSizeGreaterThan(first.page().shown().size());
    }

    @Test
    void aRejectedRuleIsListedAmongTheReviewedOnes() {
        RuleEntry red = only("czerwony");
        assertThat(list(RuleFilter.Scope.OWN, "").placeholder()).isEqualTo("No rule matches.");

        project.edit(viewModel.deciding(List.of(red.rule()), Review.State.REJECTED));

        assertThat(list(RuleFilter.Scope.OWN, "").page().shown()).containsExactly(red);
    }
}
