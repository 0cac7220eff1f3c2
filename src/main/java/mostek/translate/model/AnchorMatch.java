package mostek.translate.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mostek.corpus.Span;
import mostek.language.synthesis.SourceWord;
import mostek.rules.CountedRule;
import mostek.rules.Cuts;
import mostek.rules.Rule;
import mostek.rules.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The paper's anchor: a sequence of words and slots in the input sentence, with its occurrences in the examples. As
 * long as it has occurrences, it may be the input of a rule or a prefix of one.
 */
public final class AnchorMatch {

    private static final int MOST_AWAITED = 60;

    public final int start;
    public final int end;
    public final List<Symbol> symbols;
    /** For each symbol, the span of the sentence that it covers. */
    public final List<Span> spans;

    public final @Nullable AnchorMatch previous;

    public final List<Occurrence> occurrences;
    private final PhraseOccurrences run;

    /** One occurrence of the anchor in an example, with the example's own phrases in the slots. */
    public record Occurrence(TranslationModel.WordOccurrence word, Cuts.Run run) {
        public Example example() {
            return word.example();
        }

        public int start() {
            return run.start();
        }

        public int end() {
            return run.end();
        }

        Occurrence withWord() {
            return new Occurrence(word, run.withWord());
        }

        public int exampleNumber() {
            return word.number;
        }
    }

    /** A phrase of the sentence that may fill a slot, with the label that its head suggests. */
    public record SlotFiller(int start, int end, int head, String relation, String label) {}

    private AnchorMatch(@Nullable AnchorMatch previous, Symbol symbol, Span stretch, PhraseOccurrences run) {
        this.previous = previous;
        this.run = run;
        occurrences = run.all;
        start = previous == null ? stretch.start() : previous.start;
        end = stretch.end();
        symbols = plus(previous == null ? List.of() : previous.symbols, symbol);
        spans = plus(previous == null ? List.of() : previous.spans, stretch);
    }

    public static <T> List<T> plus(List<T> list, T item) {
        List<T> longer = new ArrayList<>(list.size() + 1);
        longer.addAll(list);
        longer.add(item);
        return longer;
    }

    public static AnchorMatch ofWord(TranslationModel model, SourceWord word, int position) {
        return new AnchorMatch(
                null, Symbol.word(word.token().form()), new Span(position, position + 1), model.runOf(word));
    }

    /** The anchor made of a slot and then a word. The search starts from the word, which is far rarer than a kind of phrase. */
    public static Optional<AnchorMatch> ofSlotBefore(SlotFiller filler, AnchorMatch word) {
        PhraseOccurrences found = word.run.withSlot(filler.relation, false);
        return found.all.isEmpty()
                ? Optional.empty()
                : Optional.of(new AnchorMatch(
                        new AnchorMatch(
                                null,
                                Symbol.slot(filler.label),
                                new Span(filler.start, filler.end),
                                PhraseOccurrences.NONE),
                        word.symbols.get(0),
                        word.spans.get(0),
                        found));
    }

    /** At most {@code most} items, evenly spaced through the list. */
    public static <T> List<T> sample(List<T> all, int most) {
        if (all.size() <= most) {
            return all;
        }
        List<T> some = new ArrayList<>(most);
        for (int i = 0; i < most; i++) {
            some.add(all.get((int) ((long) i * all.size() / most)));
        }
        return some;
    }

    public int slots() {
        int slots = 0;
        for (Symbol symbol : symbols) {
            slots += symbol.slot() ? 1 : 0;
        }
        return slots;
    }

    /** The anchor's occurrences in one example, found by binary search, as occurrences are in corpus order. */
    public List<Occurrence> occurrencesIn(int exampleNumber) {
        int low = 0;
        int high = occurrences.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            boolean before = occurrences.get(middle).exampleNumber() < exampleNumber;
            low = before ? middle + 1 : low;
            high = before ? high : middle;
        }
        while (high < occurrences.size() && occurrences.get(high).exampleNumber() == exampleNumber) {
            high++;
        }
        return occurrences.subList(low, high);
    }

    public int count() {
        return occurrences.size();
    }

    /** The number of its symbols that are words. */
    public int words() {
        return symbols.size() - slots();
    }

    /** Whether a slot may come next. Two slots are never adjacent, since the glue rules join adjacent phrases. */
    public boolean takesSlot() {
        return slots() < Cuts.MOST_SLOTS && !symbols.get(symbols.size() - 1).slot();
    }

    /** The anchor extended by the next word, or empty if no example continues with that word. */
    public Optional<AnchorMatch> extendedBy(TranslationModel model, SourceWord word) {
        return longer(Symbol.word(word.token().form()), end + 1, run.thenWord(word.key(), model));
    }

    public Optional<AnchorMatch> extendedBy(SlotFiller filler) {
        return longer(Symbol.slot(filler.label), filler.end, run.withSlot(filler.relation, true));
    }

    private Optional<AnchorMatch> longer(Symbol symbol, int newEnd, PhraseOccurrences found) {
        return found.all.isEmpty()
                ? Optional.empty()
                : Optional.of(new AnchorMatch(this, symbol, new Span(end, newEnd), found));
    }

    /**
     * The rules that this anchor could grow into, most frequent first: for each sampled occurrence, the shortest that
     * adds only words.
     */
    public List<CountedRule> awaitedRules() {
        Map<Rule, Integer> counts = new LinkedHashMap<>();
        for (Occurrence occurrence : sample(occurrences, MOST_AWAITED)) {
            Example example = occurrence.example();
            Stream.iterate(
                            occurrence.run().withWord(),
                            longer -> longer.end() <= example.source.length,
                            Cuts.Run::withWord)
                    // A near match may already have more words than any rule.
                    .limit(Math.max(0, Cuts.MOST_WORDS - words()))
                    .filter(longer -> example.isLinked(longer.end() - 1))
                    .flatMap(longer -> example.cuts.at(longer).stream())
                    .findFirst()
                    .ifPresent(cut -> counts.merge(
                            example.cuts.decomposition().ruleOf(cut).rule(), 1, Integer::sum));
        }
        return counts.entrySet().stream()
                .map(entry -> new CountedRule(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingInt(each -> -each.count()))
                .toList();
    }

    /** The words that follow the anchor in the examples, with their counts. */
    public Map<Symbol, Integer> continuations() {
        Map<Symbol, Integer> next = new LinkedHashMap<>();
        occurrences.stream()
                .filter(occurrence -> occurrence.end() < occurrence.example().source.length)
                .forEach(occurrence -> next.merge(
                        Symbol.word(occurrence
                                .example()
                                .source[occurrence.end()]
                                .token()
                                .form()),
                        1,
                        Integer::sum));
        return next;
    }

    public List<Span> slotSpans() {
        List<Span> slots = new ArrayList<>(2);
        for (int i = 0; i < symbols.size(); i++) {
            if (symbols.get(i).slot()) {
                slots.add(spans.get(i));
            }
        }
        return slots;
    }
}
