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
 * The ways to cut one alignment of one pair into rules that are larger than minimal, or that cross its phrases. The
 * decoder asks {@link #at} the places that its sentence shares with the pair, and a listing asks it at all places.
 *
 * <p>A cut must hold under the links as drawn, or under a reading of them that sets some aside or adds some; its rule then says so.
 * Threads may share it.
 */
public final class Cuts {
    public static final int MOST_WORDS = 5;
    public static final int MOST_SLOTS = 2;
    public static final int MOST_OUTPUT = 8;
    /** The phrases that the decoder puts into slots. */
    public static final Set<String> SLOT_LABELS = Set.of("NP", "PP", "AP", "VP", "S");

    /** As commands print them: phrases from the last node to the first, then word groups; each by its target words and its slots. */
    private static final Comparator<Map.Entry<Cut, SourcedRule>> LISTING_ORDER =
            Map.Entry.<Cut, SourcedRule>comparingByValue(
                            Comparator.comparingInt(rule -> rule.basis() == Basis.WORD_GROUP
                                    ? 1
                                    : -rule.origins().get(0).place()))
                    .thenComparing(
                            Map.Entry::getKey,
                            Comparator.comparingInt(Cut::targetStart)
                                    .thenComparingInt(Cut::targetEnd)
                                    .thenComparing(
                                            cut -> cut.slots().stream()
                                                    .mapToInt(Cut.Slot::node)
                                                    .toArray(),
                                            Arrays::compare));

    /** Of the lighter reading. */
    public final LinkReach reach;

    private final int sourceSize;
    private final List<String> targetForms;
    private final Supplier<RuleDecomposition> decomposition;
    private final Supplier<SlotCandidates> slots;

    /**
     * The pair is asked for only when its tree is needed, as it may still be packed. It and {@code drawn} have the source words
     * as they were written, while {@code lighter} and all cuts have them in the new order.
     */
    public Cuts(Supplier<Pair> pair, Reordering order, List<String> targetForms, Alignment drawn, Alignment lighter) {
        sourceSize = order.places().size();
        this.targetForms = targetForms;
        reach = new LinkReach(lighter, sourceSize, targetForms.size());
        decomposition = Derived.once(() -> RuleDecomposition.of(pair.get(), drawn, order));
        slots = Derived.once(() -> new SlotCandidates(pair.get().tree(), order.of(drawn), lighter, reach));
    }

    /** With the words as they were written, and the links as they were drawn. */
    public static Cuts of(Pair pair, Alignment links) {
        return new Cuts(
                () -> pair,
                new Reordering(IntStream.range(0, pair.source().size()).boxed().toList()),
                pair.target().forms(),
                links,
                links);
    }

    /** The minimal rules, and the larger ones that keep to the links as drawn and begin and end with a linked word. What two alignments give at the same place counts once. */
    public static List<SourcedRule> phrasesOf(Pair pair, List<Alignment> alignments) {
        List<SourcedRule> minimal = new ArrayList<>();
        Extractor.extract(pair, alignments, LinkChoice.HARMLESS).forEach(each -> minimal.add(each.in(pair.id())));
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
                    List.of(each.getValue().occurrence(), each.getKey().start()), each.getValue()));
        }
        Set<List<Object>> taken = minimal.stream().map(SourcedRule::occurrence).collect(toSet());
        return Stream.concat(
                        minimal.stream(), larger.values().stream().filter(each -> !taken.contains(each.occurrence())))
                .toList();
    }

    public RuleDecomposition decomposition() {
        return decomposition.get();
    }

    public SlotCandidates slots() {
        return slots.get();
    }

    /** A run of source words and slots. */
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

    /** The target words that the run's links and slots reach, if it has a link of its own. */
    private Optional<Cut> tight(Run run) {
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

    private boolean isClosed(Cut cut) {
        for (int word = cut.targetStart(); word < cut.targetEnd(); word++) {
            if (reach.isTargetLinked(word)
                    && (reach.firstSource(word) < cut.start() || reach.lastSource(word) >= cut.end())) {
                return false;
            }
        }
        return true;
    }

    /** The run's translation, however long. There is none where another word is linked into it: a unit is used whole. */
    public Optional<Cut> whole(Run run) {
        Optional<Cut> cut = tight(run);
        return cut.isPresent() && isClosed(cut.get()) ? cut : Optional.empty();
    }

    /** The same if it is short enough, alone and then with an unlinked neighbour on either side. */
    public List<Cut> at(Run run) {
        Cut cut = whole(run).orElse(null);
        if (cut == null || cut.outputSize() > MOST_OUTPUT) {
            return List.of();
        }
        int start = cut.targetStart();
        int end = cut.targetEnd();
        List<Cut> found = new ArrayList<>(3);
        found.add(cut);
        if (isFree(start - 1) && cut.outputSize() < MOST_OUTPUT) {
            found.add(cut.reaching(start - 1, end));
        }
        if (isFree(end)
                && cut.outputSize() < MOST_OUTPUT
                && Character.isLetterOrDigit(targetForms.get(end).charAt(0))) {
            found.add(cut.reaching(start, end + 1));
        }
        return found;
    }

    private boolean isFree(int target) {
        return target >= 0 && target < targetForms.size() && !reach.isTargetLinked(target);
    }

    /** Whole phrases and neighbouring parts of one, with any unlinked words at their edges; and bare groups of words. */
    private List<Cut> phrasesAt(Run run) {
        List<Cut> found = new ArrayList<>();
        Cut cut = whole(run).orElse(null);
        if (cut == null
                || !reach.isLinked(run.start)
                || !reach.isLinked(run.end - 1)
                || run.slots.stream().anyMatch(slot -> !reach.isLinked(slot.start()))) {
            return found;
        }
        for (int start = cut.targetStart(); start == cut.targetStart() || isFree(start); start--) {
            for (int end = cut.targetEnd(); end == cut.targetEnd() || isFree(end - 1); end++) {
                Cut wider = cut.reaching(start, end);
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

    /** The larger rules of {@link #phrasesOf}, of those whose first word is wanted. */
    public void forEachPhrase(Predicate<String> firstWord, Consumer<SourcedRule> each) {
        walk(
                firstWord,
                true,
                run -> phrasesAt(run).forEach(cut -> each.accept(decomposition().ruleOf(cut))));
    }

    /** Every rule that the decoder can draw from the pair, of those whose first word is wanted. */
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

    /** Each run with a word, and with no two slots side by side: such rules come from the grammar. */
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

    /** The run ends with a word. */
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
