package mostek.rules;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;
import mostek.corpus.Sentence;
import mostek.support.Derived;

/**
 * Finds the cuts of one aligned pair, from which come the rules that are larger than minimal or cross phrase
 * boundaries. The decoder calls {@link #at} for the spans that its sentence shares with the pair, and a listing of
 * rules calls it for all spans.
 *
 * <p>Cuts are consistent with the <i>lighter</i> alignment, which is the original one after the translator has dropped
 * some links (as those of articles) and added others. A rule that breaks an original link has the basis
 * {@link Basis#LIGHTER}. The class is thread-safe.
 */
public final class Cuts {
    /** The most source words in a rule, not counting those in its slots. */
    public static final int MOST_WORDS = 5;

    public static final int MOST_SLOTS = 2;
    /** The most words and slots on a rule's target side. */
    public static final int MOST_OUTPUT = 8;
    /** The labels of the phrases that the decoder may turn into slots. */
    public static final Set<String> SLOT_LABELS = Set.of("NP", "PP", "AP", "VP", "S");

    /**
     * The order in which commands print rules: phrases by descending node, then word groups. Ties go by target span and
     * slots.
     */
    private static final Comparator<Map.Entry<Cut, SourcedRule>> LISTING_ORDER =
            Map.Entry.<Cut, SourcedRule>comparingByValue(
                            Comparator.comparingInt(rule -> rule.basis() == Basis.WORD_GROUP
                                    ? 1
                                    : -rule.origins().get(0).location()))
                    .thenComparing(
                            Map.Entry::getKey,
                            Comparator.comparingInt(Cut::targetStart)
                                    .thenComparingInt(Cut::targetEnd)
                                    .thenComparing(
                                            cut -> cut.slots().stream()
                                                    .mapToInt(Cut.Slot::node)
                                                    .toArray(),
                                            Arrays::compare));

    /** The first and last link of each word in the lighter alignment. */
    public final LinkReach reach;

    private final int sourceSize;
    private final List<String> targetForms;
    private final Supplier<RuleDecomposition> decomposition;
    private final Supplier<SlotCandidates> slots;

    /**
     * The pair is fetched only when its tree is needed, as it may still be packed in the cache. The pair and
     * {@code original} have the source words in written order, while {@code lighter} and all cuts have them in
     * {@code order}.
     */
    public Cuts(
            Supplier<Pair> pair, Reordering order, List<String> targetForms, Alignment original, Alignment lighter) {
        sourceSize = order.writtenPositions().size();
        this.targetForms = targetForms;
        reach = new LinkReach(lighter, sourceSize, targetForms.size());
        decomposition = Derived.once(() -> RuleDecomposition.of(pair.get(), original, order));
        slots = Derived.once(() -> new SlotCandidates(pair.get().tree(), order.of(original), lighter, reach));
    }

    /** The cuts of a pair in its written word order and with its links unchanged. */
    public static Cuts of(Pair pair, Alignment links) {
        return new Cuts(
                () -> pair,
                new Reordering(IntStream.range(0, pair.source().size()).boxed().toList()),
                pair.target().forms(),
                links,
                links);
    }

    /**
     * A pair's minimal rules, followed by the larger rules that respect its links and begin and end with a linked
     * source word. A rule that two alignments give at the same position is listed once.
     */
    public static List<SourcedRule> phrasesOf(Pair pair, List<Alignment> alignments) {
        List<SourcedRule> minimal = new ArrayList<>();
        Extractor.extract(pair, alignments, LinkChoice.HARMLESS)
                .forEach(each -> minimal.add(each.asSourcedRule(pair.id())));
        Map<List<Object>, SourcedRule> larger = new LinkedHashMap<>();
        for (Alignment given : alignments) {
            Alignment links = LinkChoice.HARMLESS.select(pair.tree(), given);
            Cuts cuts = of(pair, links);
            List<Map.Entry<Cut, SourcedRule>> found = new ArrayList<>();
            cuts.walk(
                    word -> true,
                    true,
                    run -> cuts.phrasesAt(run)
                            .forEach(cut -> found.add(
                                    Map.entry(cut, cuts.decomposition().ruleOf(cut)))));
            found.sort(LISTING_ORDER);
            found.forEach(each -> larger.putIfAbsent(
                    List.of(each.getValue().occurrenceKey(), each.getKey().start()), each.getValue()));
        }
        Set<List<Object>> taken =
                minimal.stream().map(SourcedRule::occurrenceKey).collect(toSet());
        return Stream.concat(
                        minimal.stream(),
                        larger.values().stream().filter(each -> !taken.contains(each.occurrenceKey())))
                .toList();
    }

    public RuleDecomposition decomposition() {
        return decomposition.get();
    }

    public SlotCandidates slots() {
        return slots.get();
    }

    /** A source span, in which some phrases are slots. The end is exclusive. */
    public record Run(int start, int end, List<Cut.Slot> slots) {
        public static Run of(int word) {
            return new Run(word, word + 1, List.of());
        }

        public Run withWord() {
            return new Run(start, end + 1, slots);
        }

        public Run with(Cut.Slot next) {
            List<Cut.Slot> longer = new ArrayList<>(slots);
            longer.add(next);
            return new Run(start, next.end(), longer);
        }
    }

    /**
     * The cut with the smallest target span that covers the run's links and slots. Empty if no word outside the slots
     * is linked.
     */
    private Optional<Cut> tightCut(Run run) {
        Cut bare = new Cut(run.start, run.end, 0, 0, run.slots, 0);
        int start = Integer.MAX_VALUE;
        int end = 0;
        for (int word = run.start; word < run.end; word++) {
            if (bare.slotOfSource(word) < 0) {
                start = Math.min(start, reach.firstTarget(word));
                end = Math.max(end, reach.lastTarget(word) + 1);
            }
        }
        if (end == 0) {
            return Optional.empty();
        }
        for (Cut.Slot slot : run.slots) {
            start = Math.min(start, slot.targetStart());
            end = Math.max(end, slot.targetEnd());
        }
        return Optional.of(new Cut(run.start, run.end, start, end, run.slots, 0));
    }

    private boolean isConsistent(Cut cut) {
        for (int word = cut.targetStart(); word < cut.targetEnd(); word++) {
            if (reach.isTargetLinked(word)
                    && (reach.firstSource(word) < cut.start() || reach.lastSource(word) >= cut.end())) {
                return false;
            }
        }
        return true;
    }

    /** The run's cut, with no limit on its size. Empty if a source word outside the run is linked into the target span. */
    public Optional<Cut> unlimitedCut(Run run) {
        Optional<Cut> cut = tightCut(run);
        return cut.isPresent() && isConsistent(cut.get()) ? cut : Optional.empty();
    }

    /**
     * The run's cut if its target side is short enough, followed by its extensions by one unlinked word to the left or
     * right.
     */
    public List<Cut> at(Run run) {
        Cut cut = unlimitedCut(run).orElse(null);
        if (cut == null || cut.outputSize() > MOST_OUTPUT) {
            return List.of();
        }
        int start = cut.targetStart();
        int end = cut.targetEnd();
        List<Cut> found = new ArrayList<>(3);
        found.add(cut);
        if (isUnlinkedTarget(start - 1) && cut.outputSize() < MOST_OUTPUT) {
            found.add(cut.withTargetSpan(start - 1, end));
        }
        if (isUnlinkedTarget(end)
                && cut.outputSize() < MOST_OUTPUT
                && Character.isLetterOrDigit(targetForms.get(end).charAt(0))) {
            found.add(cut.withTargetSpan(start, end + 1));
        }
        return found;
    }

    private boolean isUnlinkedTarget(int target) {
        return target >= 0 && target < targetForms.size() && !reach.isTargetLinked(target);
    }

    /**
     * The run's cuts with two or more target words. A phrase, or adjacent children of one, may take in any unlinked
     * words at its edges. A word group may not, and has no slots.
     */
    private List<Cut> phrasesAt(Run run) {
        List<Cut> found = new ArrayList<>();
        Cut cut = unlimitedCut(run).orElse(null);
        if (cut == null
                || !reach.isLinked(run.start)
                || !reach.isLinked(run.end - 1)
                || run.slots.stream().anyMatch(slot -> !reach.isLinked(slot.start()))) {
            return found;
        }
        for (int start = cut.targetStart(); start == cut.targetStart() || isUnlinkedTarget(start); start--) {
            for (int end = cut.targetEnd(); end == cut.targetEnd() || isUnlinkedTarget(end - 1); end++) {
                Cut wider = cut.withTargetSpan(start, end);
                if (end - start > 1
                        && wider.outputSize() <= MOST_OUTPUT
                        && (decomposition().shapeOf(wider) != Basis.WORD_GROUP
                                || (wider.attached() == 0 && run.slots.isEmpty()))) {
                    found.add(wider);
                }
            }
        }
        return found;
    }

    /** Visits the larger rules of {@link #phrasesOf}, as far as their first source word passes {@code firstWord}. */
    public void forEachPhrase(Predicate<String> firstWord, Consumer<SourcedRule> each) {
        walk(
                firstWord,
                true,
                run -> phrasesAt(run).forEach(cut -> each.accept(decomposition().ruleOf(cut))));
    }

    /**
     * Visits every rule that the decoder can extract from the pair, as far as its first source word passes
     * {@code firstWord}.
     */
    public void forEachRule(Predicate<String> firstWord, Consumer<SourcedRule> each) {
        Sentence source = decomposition().pair.source();
        walk(
                firstWord,
                false,
                run -> at(run).forEach(cut -> each.accept(decomposition().ruleOf(cut))));
        for (int word = 0; word < sourceSize; word++) {
            if (!reach.isLinked(word) && firstWord.test(source.form(word))) {
                each.accept(decomposition().discardOf(word));
            }
        }
    }

    /** Visits each run that has a word and no two adjacent slots. Adjacent phrases are joined by the glue rules instead. */
    private void walk(Predicate<String> firstWord, boolean anyLabel, Consumer<Run> each) {
        for (int word = 0; word < sourceSize; word++) {
            if (firstWord.test(decomposition().pair.source().form(word))) {
                grow(Run.of(word), 1, anyLabel, each);
                for (Cut.Slot slot : slots().endingAt(word)) {
                    if (anyLabel || SLOT_LABELS.contains(slot.label())) {
                        grow(new Run(slot.start(), word + 1, List.of(slot)), 1, anyLabel, each);
                    }
                }
            }
        }
    }

    /** Visits the run, which must end with a word, and all its extensions to the right. */
    private void grow(Run run, int words, boolean anyLabel, Consumer<Run> each) {
        each.accept(run);
        if (words < MOST_WORDS && run.end < sourceSize) {
            grow(run.withWord(), words + 1, anyLabel, each);
        }
        for (Cut.Slot slot : run.slots.size() < MOST_SLOTS ? slots().startingAt(run.end) : List.<Cut.Slot>of()) {
            if (anyLabel || SLOT_LABELS.contains(slot.label())) {
                Run longer = run.with(slot);
                each.accept(longer);
                if (words < MOST_WORDS && longer.end < sourceSize) {
                    grow(longer.withWord(), words + 1, anyLabel, each);
                }
            }
        }
    }
}
