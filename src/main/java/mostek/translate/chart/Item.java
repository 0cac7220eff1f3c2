package mostek.translate.chart;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import mostek.rules.CountedRule;
import mostek.rules.Symbol;
import mostek.translate.model.Feature;
import mostek.translate.model.Match;
import org.jspecify.annotations.Nullable;

/**
 * Something that covers a span of the sentence. Equivalent items are packed into one, which keeps the best way to make
 * it, and the other ways when an n-best list is wanted. An item no longer changes once its cell is filled.
 */
public abstract sealed class Item {
    private final int start;
    private final int end;
    private Way best;
    private @Nullable List<Way> ways;
    private @Nullable List<String> forms;
    private @Nullable Account account;
    private Supplier<Map<Feature, Float>> scoreParts = Map::of;

    private Item(int start, int end, Way first) {
        this.start = start;
        this.end = end;
        best = first;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public double score() {
        return best.score();
    }

    public Way best() {
        return best;
    }

    /** Its words as inflection has left them, where they may differ from those of its rules. */
    Optional<List<String>> forms() {
        return Optional.ofNullable(forms);
    }

    void setForms(List<String> inflected) {
        forms = inflected;
    }

    /** Only the working translator gives one. */
    public Optional<Account> account() {
        return Optional.ofNullable(account);
    }

    void setAccount(Account found) {
        account = found;
    }

    /** What each feature adds to its score, the nodes below included. Only the working translator has features. */
    public Map<Feature, Float> scoreParts() {
        return scoreParts.get();
    }

    void setScoreParts(Supplier<Map<Feature, Float>> parts) {
        scoreParts = parts;
    }

    List<Way> ways() {
        return ways == null ? List.of(best) : ways;
    }

    /** Packs another way into this item, and tells whether it is the best so far. */
    boolean pack(Way way, boolean keepAll) {
        if (keepAll) {
            ways = ways == null ? new ArrayList<>(List.of(best)) : ways;
            ways.add(way);
        }
        boolean better = way.score() > best.score();
        best = better ? way : best;
        return better;
    }

    /** A source word that a rule takes as input. */
    public static final class Word extends Item {
        private final Symbol symbol;

        Word(int position, String spelling) {
            super(position, position + 1, Way.GIVEN);
            symbol = Symbol.word(spelling);
        }

        Symbol symbol() {
            return symbol;
        }
    }

    /** A source word that a discard rule leaves out. */
    public static final class Discard extends Item {
        Discard(int position, Way way) {
            super(position, position + 1, way);
        }
    }

    /** A source word that passes through untranslated. */
    public static final class Unknown extends Item {
        private final String text;

        Unknown(int position, String text, Way way) {
            super(position, position + 1, way);
            this.text = text;
        }

        public String text() {
            return text;
        }
    }

    /** A target phrase, made by merging a rule with its input. Nodes of one span and label are equivalent. */
    public static final class Node extends Item {
        private final Symbol symbol;

        Node(int start, int end, Symbol symbol, Way first) {
            super(start, end, first);
            this.symbol = symbol;
        }

        public String label() {
            return symbol.text();
        }

        Symbol symbol() {
            return symbol;
        }
    }

    /**
     * A run of words and nodes that spells a rule's input or the start of one. It stays in its cell, as the paper's
     * anchor, while some longer input begins with it. Runs of one span and spelling are equivalent.
     */
    public static final class Anchor extends Item {
        private final List<Symbol> symbols;
        private final Supplier<Map<Symbol, Integer>> continuations;
        private final Supplier<List<CountedRule>> awaited;
        private final @Nullable Query query;

        Anchor(int start, int end, Query query, Way first) {
            super(start, end, first);
            this.query = query;
            symbols = query.symbols();
            continuations = query::continuations;
            awaited = query::awaitedRules;
        }

        Anchor(Match match, Way way) {
            super(match.start, match.end, way);
            query = null;
            symbols = match.symbols;
            continuations = match::continuations;
            awaited = match::awaitedRules;
        }

        public List<Symbol> symbols() {
            return symbols;
        }

        /** Each symbol that may follow, with the number of rules or places that go on so. */
        public Map<Symbol, Integer> continuations() {
            return continuations.get();
        }

        /** Some of the longer rules that begin with it, commonest first. */
        public List<CountedRule> awaitedRules() {
            return awaited.get();
        }

        /** Whether it was found in the index of minimal rules, and not in the pairs. */
        boolean isIndexed() {
            return query != null;
        }

        Query query() {
            return requireNonNull(query);
        }
    }

    /** Nodes, discarded words and unknown words, side by side. */
    public static final class Sequence extends Item {
        /** The bare words of a stretch, for a step that makes nothing. */
        Sequence(int start, int end) {
            this(start, end, Way.GIVEN);
        }

        Sequence(int start, int end, Way first) {
            super(start, end, first);
        }
    }
}
