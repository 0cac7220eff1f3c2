package mostek.ui.rules;

import static mostek.corpus.Texts.tr;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import mostek.project.Project;
import mostek.project.contents.Edit;
import mostek.project.learning.Learning;
import mostek.project.review.LearnedCatalogue;
import mostek.project.review.PagedRuleQuery;
import mostek.project.review.RuleEntry;
import mostek.project.review.RuleFilter;
import mostek.rules.Review;
import mostek.rules.Rule;
import mostek.rules.Symbol;
import mostek.translate.engines.Engine;
import mostek.translate.patterns.PatternOptions;
import mostek.ui.common.TaskRunner;

/** The state of the Rules screen: which rules are listed for a query, and which of them is chosen. */
final class RulesViewModel {
    private final Learning learning;
    private final TaskRunner tasks;

    // Only the background tasks use these three.
    private final PagedRuleQuery chartRules;
    private final LearnedCatalogue otherEnginesRules;
    private final RuleSearch search = new RuleSearch();

    private Optional<RuleEntry> chosen = Optional.empty();

    /** The user has jumped to the chosen rule, so it is listed even if the filter excludes it. */
    private boolean isJumpTarget;

    private String lastSearchText = "";
    private Function<List<Symbol>, List<RuleEntry>> rulesByInput = input -> List.of();

    /** What the user has asked for. {@code pageNumber} says which pairs the larger rules are extracted from. */
    record Query(RuleFilter filter, RuleSearch.Order order, Engine engine, PatternOptions options, int pageNumber) {}

    /**
     * The answer to a query.
     *
     * @param annotators the annotators that the list can be filtered by
     * @param isPartial the larger rules are still missing, so the same query should be made again
     * @param chosenBefore the rule that was chosen when the query was made
     */
    record Result(
            Query query,
            RuleSearch.Page page,
            Collection<String> annotators,
            boolean isPartial,
            Optional<RuleEntry> chosenBefore) {
        String total() {
            int count = page.shown().size();
            return isPartial
                    ? tr("{0} {0|rule|rules}, and the larger ones follow…", count)
                    : tr("{0} {0|rule|rules}", count);
        }

        String statistics() {
            return query.engine.hasChart()
                    ? ScopeNames.describe(query.filter.scope(), page)
                    : query.engine.whatItLearns();
        }

        /** The message to show if the list is empty. */
        String placeholder() {
            if (isPartial) {
                return tr("Reading the rules…");
            }
            return page.candidates().isEmpty() ? tr("No rules yet. Draw links in Align.") : tr("No rule matches.");
        }
    }

    RulesViewModel(Learning learning, TaskRunner tasks) {
        this.learning = learning;
        this.tasks = tasks;
        chartRules = new PagedRuleQuery(learning);
        otherEnginesRules = new LearnedCatalogue(learning);
    }

    void list(Query query, Consumer<Result> onResult) {
        Optional<RuleEntry> wanted = chosen;
        boolean listsWanted = isJumpTarget;
        // Extracting the larger rules for a new search takes a moment, so the other rules are shown first.
        boolean isPartial = query.filter.scope() == RuleFilter.Scope.ALL
                && !query.filter.search().equals(lastSearchText);
        Project project = learning.project();
        tasks.submit(
                cancelled -> new Result(
                        query,
                        search.page(
                                isPartial ? chartRules.allButLarger() : candidates(query, cancelled),
                                project,
                                query.filter,
                                query.order,
                                wanted,
                                listsWanted),
                        query.engine.hasChart() ? project.annotators() : List.of(),
                        isPartial,
                        wanted),
                result -> {
                    lastSearchText = query.filter.search();
                    rulesByInput = result.page.byInput();
                    onResult.accept(result);
                });
    }

    private PagedRuleQuery.Candidates candidates(Query query, BooleanSupplier cancelled) {
        return query.engine.hasChart()
                ? chartRules.candidates(query.filter, query.pageNumber, cancelled)
                : PagedRuleQuery.Candidates.of(otherEnginesRules.listing(query.engine, query.options));
    }

    /** The row of the rule that was chosen. If the result lacks that rule, it is the row nearest to {@code fallback}. */
    static int rowToSelect(Result result, int fallback) {
        return result.page.wanted() >= 0
                ? result.page.wanted()
                : Math.max(0, Math.min(fallback, result.page.shown().size() - 1));
    }

    Optional<RuleEntry> chosen() {
        return chosen;
    }

    void choose(Optional<RuleEntry> entry) {
        chosen = entry;
    }

    void jumpTo(RuleEntry entry) {
        chosen = Optional.of(entry);
        isJumpTarget = true;
    }

    void filterChanged() {
        isJumpTarget = false;
    }

    /** The listed rules that have the same input as the chosen one, which is among them. */
    List<RuleEntry> rivals() {
        return chosen.map(entry -> rulesByInput.apply(entry.sense().input())).orElse(List.of());
    }

    /** Taking back the decision on a written rule deletes the rule, so the list no longer keeps it. */
    Edit deciding(List<Rule> rules, Review.State state) {
        isJumpTarget &= state != Review.State.OPEN;
        return learning.project().items().deciding(rules, state);
    }
}
