package mostek.translate.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mostek.rules.Rule;
import mostek.rules.RuleIndex;
import mostek.rules.Symbol;
import org.jspecify.annotations.Nullable;

/** A sequence of symbols with the index's answer to it. Queries form a trie, so a translation asks each only once. */
final class Query {
    private final RuleIndex index;
    private final List<Symbol> symbols;
    private final List<ScoredRule> exact;
    private final boolean continues;
    private final Map<Symbol, Query> longer;
    private @Nullable Query waiting;

    record ScoredRule(Rule rule, Symbol root, double score) {}

    Query(RuleIndex index) {
        this(index, List.of(), new RuleIndex.Lookup(List.of(), true));
    }

    private Query(RuleIndex index, List<Symbol> symbols, RuleIndex.Lookup answer) {
        this.index = index;
        this.symbols = symbols;
        longer = new HashMap<>();
        continues = answer.continues();
        Scores scores = new Scores(index);
        exact = answer.exact().stream()
                .map(each -> new ScoredRule(each.rule(), Symbol.slot(each.rule().root()), scores.rule(each)))
                .sorted(Comparator.comparingDouble(ScoredRule::score).reversed())
                .toList();
    }

    private Query(Query complete) {
        index = complete.index;
        symbols = complete.symbols;
        longer = complete.longer;
        continues = complete.continues;
        exact = List.of();
    }

    Query then(Symbol symbol) {
        Query known = longer.get(symbol);
        if (known == null) {
            List<Symbol> extended = new ArrayList<>(symbols);
            extended.add(symbol);
            known = new Query(index, List.copyOf(extended), index.lookup(extended));
            longer.put(symbol, known);
        }
        return known;
    }

    /** The same symbols after a skipped word: they may be continued, but no rule ends with a skip. */
    Query waiting() {
        if (waiting == null) {
            waiting = exact.isEmpty() ? this : new Query(this);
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
        return continues || !exact.isEmpty();
    }

    Map<Symbol, Integer> continuations() {
        return index.continuations(symbols);
    }
}
