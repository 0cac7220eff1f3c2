package mostek.translate.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mostek.rules.CountedRule;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.RuleIndex;
import mostek.rules.Symbol;
import mostek.translate.trace.Item;
import org.jspecify.annotations.Nullable;

/** A sequence of symbols with the index's answer to it. Queries form a trie, so a translation asks each only once. */
final class IndexQuery implements Item.Outlook {
    private static final int MOST_AWAITED = 200;

    private final RuleIndex index;
    private final Reviews reviews;
    private final List<Rule> rejected;
    private final List<Symbol> symbols;
    private final List<ScoredRule> exact;
    private final boolean continues;
    private final Map<Symbol, IndexQuery> longer;
    private @Nullable IndexQuery waiting;

    record ScoredRule(Rule rule, Symbol root, double score) {}

    IndexQuery(RuleIndex index, Reviews reviews) {
        this(index, reviews, List.of(), new RuleIndex.Lookup(List.of(), true));
    }

    private IndexQuery(RuleIndex index, Reviews reviews, List<Symbol> symbols, RuleIndex.Lookup answer) {
        this.reviews = reviews;
        rejected = answer.exact().stream()
                .map(CountedRule::rule)
                .filter(reviews::rejects)
                .toList();
        this.index = index;
        this.symbols = symbols;
        longer = new HashMap<>();
        continues = answer.continues();
        RuleProbabilities probabilities = new RuleProbabilities(index);
        exact = answer.exact().stream()
                .filter(each -> !rejected.contains(each.rule()))
                .map(each -> new ScoredRule(
                        each.rule(),
                        Symbol.slot(each.rule().root()),
                        reviews.of(each.rule()).state() == Review.State.PREFERRED ? 0 : probabilities.rule(each)))
                .sorted(Comparator.comparingDouble(ScoredRule::score).reversed())
                .toList();
    }

    private IndexQuery(IndexQuery complete) {
        index = complete.index;
        reviews = complete.reviews;
        rejected = List.of();
        symbols = complete.symbols;
        longer = complete.longer;
        continues = complete.continues;
        exact = List.of();
    }

    IndexQuery then(Symbol symbol) {
        IndexQuery known = longer.get(symbol);
        if (known == null) {
            List<Symbol> extended = new ArrayList<>(symbols);
            extended.add(symbol);
            known = new IndexQuery(index, reviews, List.copyOf(extended), index.lookup(extended));
            longer.put(symbol, known);
        }
        return known;
    }

    /** This query after a discarded word. It may be continued but matches no rule, as no rule ends with a discard. */
    IndexQuery waiting() {
        if (waiting == null) {
            waiting = exact.isEmpty() ? this : new IndexQuery(this);
        }
        return waiting;
    }

    List<Symbol> symbols() {
        return symbols;
    }

    /** The rules with exactly this input, best first. */
    List<ScoredRule> exact() {
        return exact;
    }

    boolean continues() {
        return continues;
    }

    boolean matches() {
        return continues || !exact.isEmpty() || !rejected.isEmpty();
    }

    @Override
    public boolean countsRules() {
        return true;
    }

    @Override
    public Map<Symbol, Integer> continuations() {
        return index.continuations(symbols);
    }

    List<Rule> rejected() {
        return rejected;
    }

    @Override
    public List<CountedRule> awaitedRules() {
        return index.longerThan(symbols)
                .limit(MOST_AWAITED)
                .sorted(Comparator.comparingInt(each -> -each.count()))
                .toList();
    }
}
