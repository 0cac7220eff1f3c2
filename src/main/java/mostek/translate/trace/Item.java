package mostek.translate.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import mostek.corpus.Sentence;
import mostek.rules.Basis;
import mostek.rules.CountedRule;
import mostek.rules.Symbol;
import mostek.support.Derived;
import mostek.translate.model.ScoreFeature;
import org.jspecify.annotations.Nullable;

/**
 * Something that covers a span of the sentence. Equivalent items are packed into one, which keeps the best way to make
 * it, and the other ways when an n-best list is wanted. An item no longer changes once its cell is filled.
 */
public abstract sealed class Item {
    private final int start;
    private final int end;
    private Production best;
    private @Nullable List<Production> ways;
    private @Nullable Supplier<List<String>> forms;

    private @Nullable Generated generated;
    private @Nullable NodeExplanation explanation;
    private Supplier<Map<ScoreFeature, Float>> scoreParts = Map::of;

    private Item(int start, int end, Production first) {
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

    public Production best() {
        return best;
    }

    /** For each word of its rules, the dictionary form; a word that the generator makes anew is in brackets. */
    Optional<List<String>> forms() {
        return Optional.ofNullable(forms).map(Supplier::get);
    }

    /**
     * A whole translation as the generator has left it.
     *
     * @param sentence the same words with their tree
     * @param origins for each word, the position of the source word that it goes with
     * @param afterStep by the item of a frame or a pass of the generator, the translation as it stood after that step
     */
    public record Generated(
            List<Derivation.Output> words,
            Sentence sentence,
            List<Integer> origins,
            Function<Item, Optional<Generated>> afterStep) {}

    public Optional<Generated> generated() {
        return Optional.ofNullable(generated);
    }

    public void setGenerated(Generated translation) {
        generated = translation;
    }

    public void setForms(Supplier<List<String>> lemmas) {
        forms = Derived.once(lemmas);
    }

    /** The origin of the item's rule. The paper's plain chart gives none. */
    public Optional<NodeExplanation> explanation() {
        return Optional.ofNullable(explanation);
    }

    public void setExplanation(NodeExplanation found) {
        explanation = found;
    }

    /** Whether the item is only a part of an unfolded rule, and so has no score of its own. */
    public boolean isUnfoldedPart() {
        return explanation != null && forms == null && explanation.rule().basis() != Basis.MEMORY;
    }

    /** What each feature adds to its score, the nodes below included. The paper's plain chart has no features. */
    public Map<ScoreFeature, Float> scoreParts() {
        return scoreParts.get();
    }

    public void setScoreParts(Supplier<Map<ScoreFeature, Float>> parts) {
        scoreParts = parts;
    }

    public List<Production> ways() {
        return ways == null ? List.of(best) : ways;
    }

    /** Packs another way into this item, and tells whether it is the best so far. */
    public boolean pack(Production way, boolean keepAll) {
        if (keepAll) {
            ways = ways == null ? new ArrayList<>(List.of(best)) : ways;
            ways.add(way);
        }
        boolean better = way.score() > best.score();
        best = better ? way : best;
        return better;
    }

    /** A source word that a rule takes as input. */
    public static final class Input extends Item {
        private final Symbol symbol;

        public Input(int position, String spelling) {
            super(position, position + 1, Production.GIVEN);
            symbol = Symbol.word(spelling);
        }

        public Symbol symbol() {
            return symbol;
        }
    }

    /** A source word that a discard rule leaves out. */
    public static final class Discard extends Item {
        public Discard(int position, Production way) {
            super(position, position + 1, way);
        }
    }

    /** A source word that passes through untranslated. */
    public static final class Unknown extends Item {
        private final String text;

        public Unknown(int position, String text, Production way) {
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

        public Node(int start, int end, Symbol symbol, Production first) {
            super(start, end, first);
            this.symbol = symbol;
        }

        public String label() {
            return symbol.text();
        }

        public Symbol symbol() {
            return symbol;
        }
    }

    /** What may come after an anchor. */
    public interface Outlook {
        /** Each symbol that may follow, with the number of rules or occurrences that continue with it. */
        Map<Symbol, Integer> continuations();

        /** Some of the longer rules that begin with the anchor, commonest first. */
        List<CountedRule> awaitedRules();

        /** Whether the counts are of minimal rules, and not of occurrences in the pairs. */
        boolean countsRules();
    }

    /**
     * A run of words and nodes that spells a rule's input or the start of one. It stays in its cell, as the paper's
     * anchor, while some longer input begins with it. Runs of one span and spelling are equivalent.
     */
    public static final class Anchor extends Item {
        private final List<Symbol> symbols;
        private final Outlook outlook;

        public Anchor(int start, int end, List<Symbol> symbols, Outlook outlook, Production first) {
            super(start, end, first);
            this.symbols = symbols;
            this.outlook = outlook;
        }

        public List<Symbol> symbols() {
            return symbols;
        }

        public Outlook outlook() {
            return outlook;
        }
    }

    /** Nodes, discarded words and unknown words, side by side. */
    public static final class Sequence extends Item {
        /** The bare words of a span, for a step that makes nothing. */
        public Sequence(int start, int end) {
            this(start, end, Production.GIVEN);
        }

        public Sequence(int start, int end, Production first) {
            super(start, end, first);
        }
    }
}
