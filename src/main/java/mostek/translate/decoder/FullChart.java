package mostek.translate.decoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import mostek.corpus.Span;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Cuts;
import mostek.translate.grammar.ChartSpan;
import mostek.translate.grammar.OptionGroup;
import mostek.translate.grammar.RuleFit;
import mostek.translate.grammar.SentenceRules;
import mostek.translate.grammar.TranslationOption;
import mostek.translate.model.AnchorMatch;
import mostek.translate.model.EnginePart;
import mostek.translate.model.SourceTree;
import org.jspecify.annotations.Nullable;

/**
 * The chart of the main engine. As in the paper, anchors grow from left to right and cells are filled from short spans
 * to long. It chooses words, prepositions and their order, and leaves their forms to the generator. A cell keeps
 * several translations, since the language model depends on their words.
 */
final class FullChart {
    /** The most source words under a rule with slots. */
    private static final int LONGEST_RULE = 12;

    private static final int FORCED_BEAM = 24;

    /** Forced decoding, and the cell of a single word, try all merges up to this many. */
    private static final int FORCED_POPS = 20_000;

    /** The pruning threshold: a hypothesis may score this much, times the beam size, below the best of its cell. */
    private static final float MARGIN = 1f;

    private final DecoderSetup setup;
    private final List<SourceWord> words;
    private final SentenceRules rules;
    private final ChartObserver observer;
    private final RuleMerger merger;
    private final SourceTree tree;
    private final @Nullable ForcedTarget expected;
    private final int beam;
    private final Cell[][] cells;

    /**
     * For each start, the end of the longest slot of a user's rule. Such a filler is built even if it is no phrase of
     * the source tree.
     */
    private final int[] slotEnds;

    private static final class Cell {
        static final Cell EMPTY = new Cell();

        List<AnchorMatch> anchors = List.of();
        List<Hypothesis> nodes = List.of();

        /** The nodes that output at least one word. */
        List<Hypothesis> nonEmpty = List.of();

        Optional<AnchorMatch.SlotFiller> filler = Optional.empty();
    }

    /** If {@code expected} is given, the chart builds only the hypotheses that fit that translation. */
    FullChart(
            DecoderSetup setup,
            List<SourceWord> words,
            SentenceRules rules,
            ChartObserver observer,
            @Nullable ForcedTarget expected) {
        this.setup = setup;
        this.words = words;
        this.rules = rules;
        this.observer = observer;
        this.expected = expected;
        beam = expected != null ? FORCED_BEAM : setup.beam();
        merger = new RuleMerger(setup, words.size());
        tree = new SourceTree(setup.model(), words);
        cells = new Cell[words.size() + 1][words.size() + 1];
        Stream.of(cells).forEach(row -> Arrays.fill(row, Cell.EMPTY));
        slotEnds = new int[words.size()];
        for (RuleFit fit : rules.fits()) {
            fit.fillers().forEach(slot -> slotEnds[slot.start()] = Math.max(slotEnds[slot.start()], slot.end()));
        }
    }

    /** Fills the cells, and then covers the sentence with them from left to right. */
    FragmentCover search() {
        for (int length = 1; length <= words.size(); length++) {
            for (int start = 0; start + length <= words.size(); start++) {
                fill(start, start + length);
            }
        }
        FragmentCover cover = cover();
        if (cover.isComplete() || expected != null) {
            return cover;
        }
        // Users' rules can overlap so that no cover exists. Words with no node are then passed through.
        for (int word = 0; word < words.size(); word++) {
            if (cells[word][word + 1].nodes.isEmpty()) {
                cells[word][word + 1].nodes = keep(List.of(kept(word)), 1);
            }
        }
        return cover();
    }

    private FragmentCover cover() {
        return new FragmentCover(
                words.size(), (start, end) -> cells[start][end].nodes, merger, observer, beam, expected);
    }

    private Hypothesis kept(int word) {
        return merger.merge(new Span(word, word + 1), merger.scored(rules.passThrough(word)), null, List.of(), 0);
    }

    private void fill(int start, int end) {
        List<AnchorMatch> anchors = anchorsOver(start, end);
        boolean isPhrase = tree.isPhrase(start, end);
        List<OptionGroup> groups = new ArrayList<>();
        for (RuleFit fit : rules.fits()) {
            if (fit.span().start() == start && fit.span().end() == end) {
                groups.add(rules.optionsOf(fit));
            }
        }
        if (end - start <= SourceTree.LONGEST_PHRASE || !anchors.isEmpty()) {
            groups.addAll(rules.at(new ChartSpan(start, end, anchors, isPhrase)));
        }
        Span stretch = new Span(start, end);
        boolean joins = isPhrase || end <= slotEnds[start];
        if (joins || end - start == 1 || !anchors.isEmpty() || !groups.isEmpty()) {
            CubePruning cubes = new CubePruning();
            groups.forEach(group -> addRules(cubes, stretch, group));
            for (int split = start + 1; split < end && joins; split++) {
                addParsingRules(cubes, stretch, split);
            }
            cells[start][end] = cellOf(stretch, anchors, cubes);
        }
        rules.takeRejections().forEach(rule -> observer.rejected(stretch, rule));
        rules.takeRefusals().forEach(refusal -> observer.refused(stretch, refusal));
    }

    private Cell cellOf(Span stretch, List<AnchorMatch> anchors, CubePruning cubes) {
        boolean isWord = stretch.end() - stretch.start() == 1;
        List<Hypothesis> found = cubes.pop(expected != null || isWord ? FORCED_POPS : beam + beam / 2);
        if (found.isEmpty() && isWord && !rules.isPrescribed(stretch.start())) {
            found = Stream.ofNullable(admitted(kept(stretch.start()))).toList();
        }
        Cell cell = new Cell();
        cell.anchors = anchors;
        cell.nodes = keep(found, isWord ? 2 * beam : beam);
        cell.nonEmpty = new ArrayList<>(cell.nodes);
        cell.nonEmpty.removeIf(node -> node.size == 0);
        cell.filler = setup.uses(EnginePart.COMPOSED) && !cell.nonEmpty.isEmpty()
                ? tree.filler(stretch.start(), stretch.end())
                : Optional.empty();
        return cell;
    }

    /** The anchors over a span: a shorter anchor extended by the next word or by a slot, or a slot followed by a word. */
    private List<AnchorMatch> anchorsOver(int start, int end) {
        if (end - start == 1) {
            AnchorMatch word = AnchorMatch.ofWord(setup.model(), words.get(start), start);
            observer.lookedUp(word);
            return List.of(word);
        }
        List<AnchorMatch> anchors = new ArrayList<>(0);
        for (AnchorMatch left : cells[start][end - 1].anchors) {
            boolean isShort = left.words() < Cuts.MOST_WORDS && end - start <= LONGEST_RULE;
            if (isShort || rules.nearMatch().isPresent()) {
                left.extendedBy(setup.model(), words.get(end - 1))
                        .filter(longer ->
                                isShort || rules.nearMatch().orElseThrow().has(longer))
                        .ifPresentOrElse(anchors::add, () -> observer.abandoned(left));
            }
        }
        for (int split = start + 1; split < end && end - start <= LONGEST_RULE; split++) {
            Optional<AnchorMatch.SlotFiller> filler = cells[split][end].filler;
            for (AnchorMatch left : filler.isEmpty() ? List.<AnchorMatch>of() : cells[start][split].anchors) {
                if (left.takesSlot()) {
                    left.extendedBy(filler.orElseThrow()).ifPresent(anchors::add);
                }
            }
        }
        if (end - start <= LONGEST_RULE) {
            cells[start][end - 1]
                    .filler
                    .flatMap(filler -> AnchorMatch.ofSlotBefore(filler, cells[end - 1][end].anchors.get(0)))
                    .ifPresent(anchors::add);
        }
        if (!observer.equals(ChartObserver.NONE)) {
            anchors.forEach(anchor -> observer.anchored(
                    anchor,
                    fillersOf(anchor.slotSpans()).stream()
                            .map(nodes -> nodes.get(0))
                            .toList()));
        }
        return anchors;
    }

    private List<List<Hypothesis>> fillersOf(List<Span> slots) {
        List<List<Hypothesis>> fillers = new ArrayList<>(slots.size());
        for (Span slot : slots) {
            Cell cell = cells[slot.start()][slot.end()];
            fillers.add(cell.nonEmpty.isEmpty() ? cell.nodes : cell.nonEmpty);
        }
        return fillers;
    }

    private @Nullable Hypothesis admitted(Hypothesis made) {
        return expected == null || expected.allows(made.words()) ? made : null;
    }

    private void addRules(CubePruning cubes, Span stretch, OptionGroup group) {
        List<RuleMerger.Scored> ranked = merger.bestFirst(
                expected == null
                        ? group.options()
                        : group.options().stream().filter(expected::admits).toList());
        cubes.add(
                ranked.size(),
                fillersOf(group.slots()),
                (rank, parts) -> admitted(merger.merge(stretch, ranked.get(rank), group.anchor(), parts, 0)));
    }

    private void addParsingRules(CubePruning cubes, Span stretch, int split) {
        Cell left = cells[stretch.start()][split];
        Cell right = cells[split][stretch.end()];
        if (left.nodes.isEmpty() || right.nodes.isEmpty()) {
            return;
        }
        boolean headOnLeft = tree.headIsBefore(stretch.start(), split, stretch.end());
        cubes.add(
                1,
                List.of(left.nodes, right.nodes),
                (rank, parts) -> join(stretch, parts, headOnLeft, OptionalDouble.empty()));
        OptionalDouble swap = setup.uses(EnginePart.REORDERING)
                ? tree.oddsOfSwap(stretch.start(), split, stretch.end())
                : OptionalDouble.empty();
        if (swap.isPresent()) {
            cubes.add(
                    1, List.of(left.nonEmpty, right.nonEmpty), (rank, parts) -> join(stretch, parts, headOnLeft, swap));
        }
    }

    private @Nullable Hypothesis join(Span stretch, List<Hypothesis> parts, boolean headOnLeft, OptionalDouble swap) {
        Optional<TranslationOption> rule =
                rules.join(parts.get(0).label, parts.get(1).label, headOnLeft, swap.isPresent());
        return rule.isEmpty()
                ? null
                : admitted(merger.merge(stretch, merger.scoredJoin(rule.get()), null, parts, (float) swap.orElse(0)));
    }

    /** Recombines the hypotheses that have the same words, and prunes the rest to the beam. */
    private List<Hypothesis> keep(List<Hypothesis> bestFirst, int most) {
        List<Hypothesis> kept = new ArrayList<>();
        List<Hypothesis> dropped = new ArrayList<>();
        for (Hypothesis each : bestFirst) {
            Hypothesis winner = sameAs(each, kept);
            boolean isClose = expected != null
                    || each.end - each.start == 1
                    || each.score >= bestFirst.get(0).score - MARGIN * beam;
            if (winner != null) {
                observer.packed(winner, each);
            } else if (kept.size() < most && isClose) {
                kept.add(each);
                observer.kept(each);
            } else if (!observer.equals(ChartObserver.NONE) && sameAs(each, dropped) == null) {
                dropped.add(each);
            }
        }
        if (!dropped.isEmpty()) {
            observer.pruned(dropped, kept.size());
        }
        return kept;
    }

    private static @Nullable Hypothesis sameAs(Hypothesis wanted, List<Hypothesis> among) {
        for (Hypothesis each : among) {
            if (each.signature() == wanted.signature()) {
                return each;
            }
        }
        return null;
    }
}
