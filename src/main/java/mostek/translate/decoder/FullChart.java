package mostek.translate.decoder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import mostek.corpus.PhraseLabels;
import mostek.language.synthesis.SourceWord;
import mostek.rules.Cuts;
import mostek.rules.Rule;
import mostek.rules.Symbol;
import mostek.translate.grammar.Offer;
import mostek.translate.grammar.Option;
import mostek.translate.grammar.SentenceRules;
import mostek.translate.grammar.Site;
import mostek.translate.model.Match;
import mostek.translate.model.Part;
import mostek.translate.model.SourceTree;

/**
 * The chart of the working translator. As in the paper, anchors grow from left to right and cells are filled from short
 * spans to long; here a cell keeps several translations, since the language model and agreement depend on their words.
 * The sentence is then covered from left to right. Batch translation and the debugger differ only in their observer.
 */
final class FullChart {

    /** The most source words under a rule with slots. */
    private static final int LONGEST_RULE = 12;

    private static final int FORCED_BEAM = 24;
    /** A search that is held to one translation tries all merges, up to this many for a cell. */
    private static final int FORCED_POPS = 20_000;
    /** Of the beginnings that end in the same two words, only so many are kept. */
    private static final int SAME_ENDING = 3;

    /** How far a translation may lag behind the best of its cell, for each place in the beam. */
    private static final float MARGIN = 0.5f;

    private final DecoderSetup setup;
    private final List<SourceWord> words;
    private final Observer observer;
    private final Assembler assembler;
    private final SourceTree tree;
    private final SentenceRules rules;
    private final Optional<Expectation> expected;
    private final int beam;

    private final List<List<Hypothesis>> openings = new ArrayList<>();
    private final List<List<Span>> rows = new ArrayList<>();

    /** Hears of each step, and may stop the search by throwing. */
    interface Observer {
        Observer NONE = new Observer() {};

        default void anchored(Match anchor, List<Hypothesis> bestFillers) {}

        default void lookedUp(Match word) {}

        default void abandoned(Match anchor) {}

        default void rejected(Match.Stretch stretch, Rule rule) {}

        default void kept(Hypothesis hypothesis) {}

        default void packed(Hypothesis winner, Hypothesis loser) {}

        default void refused(Hypothesis hypothesis) {}

        default void pruned(List<Hypothesis> dropped, int kept) {}
    }

    /** A cell. */
    private static final class Span {
        final List<Match> anchors = new ArrayList<>(2);
        List<Hypothesis> nodes = List.of();
        Map<String, List<Hypothesis>> fillers = Map.of();
    }

    FullChart(DecoderSetup setup, List<SourceWord> words, Observer observer, Optional<Expectation> expected) {
        this.expected = expected;
        beam = expected.isPresent() ? FORCED_BEAM : setup.beam();
        this.setup = setup;

        this.words = words;
        this.observer = observer;
        assembler = new Assembler(setup, words, expected);
        tree = new SourceTree(setup.model(), words);
        rules = new SentenceRules(setup.model(), words, setup.without(), setup.reviews(), expected.isPresent());
    }

    private Span cell(int start, int end) {
        return rows.get(end - start - 1).get(start);
    }

    /** The translations of the sentence, best first. */
    List<Hypothesis> search() {
        for (int length = 1; length <= Math.min(words.size(), SourceTree.LONGEST_PHRASE); length++) {
            List<Span> row = new ArrayList<>();
            rows.add(row);
            for (int start = 0; start + length <= words.size(); start++) {
                row.add(new Span());
                fill(start, start + length);
            }
        }
        openings.add(assembler.assemble(new Match.Stretch(0, 0), "", new Hypothesis.Step(null, null, List.of())));
        for (int end = 1; end <= words.size(); end++) {
            Cubes cubes = new Cubes(assembler, new Match.Stretch(0, end));
            for (int start = Math.max(0, end - rows.size()); start < end; start++) {
                cubes.add(new Cubes.Cube(
                        1,
                        (rank, parts) -> Optional.of(new Hypothesis.Step(null, null, parts)),
                        List.of(openings.get(start), cell(start, end).nodes)));
            }
            // The last position is searched wider, since its translations are the n-best list.
            boolean last = end == words.size();
            if (last) {
                rules.nearMatch().ifPresent(offer -> addRules(cubes, offer));
            }
            openings.add(
                    last
                            ? keep(pop(cubes, 15 * beam), Integer.MAX_VALUE, any -> true)
                            : keep(pop(cubes, 2 * beam + 2), beam, ofFewAlike()));
        }
        return openings.get(words.size());
    }

    Hypothesis longestOpening() {
        return openings.stream()
                .flatMap(List::stream)
                .max(Comparator.comparingInt(each -> each.words.length))
                .orElseThrow();
    }

    /** Best first; or, in a search that is held to one translation, those with the expected endings first. */
    private List<Hypothesis> pop(Cubes cubes, int corners) {
        List<Hypothesis> found = cubes.pop(expected.isPresent() ? FORCED_POPS : corners);
        return expected.map(wanted -> found.stream()
                        .map(each -> Map.entry(
                                each,
                                each.step.option() == null
                                        ? wanted.wrongForms(each.words).count()
                                        : wanted.unexpectedForms(each.words)))
                        .sorted(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .toList())
                .orElse(found);
    }

    private void fill(int start, int end) {
        Span cell = cell(start, end);
        Match.Stretch stretch = new Match.Stretch(start, end);

        Cubes cubes = new Cubes(assembler, stretch);
        growAnchors(start, end, cell.anchors);
        rules.at(new Site(start, end, cell.anchors, tree.isPhrase(start, end)))
                .forEach(offer -> addRules(cubes, offer));
        for (int split = start + 1; split < end && tree.isPhrase(start, end); split++) {
            addParsingRules(cubes, start, split, end);
        }

        List<Hypothesis> found = pop(cubes, end - start == 1 ? Integer.MAX_VALUE : beam + 2);
        rules.takeRejections().forEach(rule -> observer.rejected(stretch, rule));
        if (found.isEmpty() && end - start == 1) {

            found = assembler.assemble(
                    stretch, PhraseLabels.ANY, new Hypothesis.Step(rules.kept(start), null, List.of()));
        }
        List<Hypothesis> sound = new ArrayList<>(found.size());
        for (Hypothesis each : found) {
            if (each.joint.clash() != null) {
                observer.refused(each);
            }
            if (each.joint.clash() == null || expected.isPresent()) {
                sound.add(each);
            }
        }
        cell.nodes = end - start == 1 ? keep(sound, 2 * beam, any -> true) : keep(sound, beam, withinMargin(sound));
        if (setup.uses(Part.COMPOSED) && tree.isFiller(start, end)) {
            cell.fillers = cell.nodes.stream()
                    .filter(node -> Cuts.SLOT_LABELS.contains(node.label))
                    .collect(Collectors.groupingBy(node -> node.label, TreeMap::new, Collectors.toList()));
        }
    }

    /** Each anchor on the left takes the next word or a phrase; a phrase may also begin one, before a word. */
    private void growAnchors(int start, int end, List<Match> anchors) {
        if (end - start == 1) {
            anchors.add(Match.ofWord(setup.model(), words.get(start), start));
            observer.lookedUp(anchors.get(0));
            return;
        }
        for (int split = start + 1; split < end && end - start <= LONGEST_RULE; split++) {
            for (Match left : cell(start, split).anchors) {
                if (split == end - 1 && left.takesWord()) {
                    left.then(setup.model(), words.get(split))
                            .ifPresentOrElse(anchors::add, () -> observer.abandoned(left));
                }
                if (left.takesSlot()) {
                    cell(split, end)
                            .fillers
                            .keySet()
                            .forEach(label -> left.then(label, end).ifPresent(anchors::add));
                }
            }
            if (split == end - 1) {
                cell(start, split)
                        .fillers
                        .keySet()
                        .forEach(label -> Match.ofSlotBefore(
                                        label, start, cell(end - 1, end).anchors.get(0))
                                .ifPresent(anchors::add));
            }
        }

        if (!observer.equals(Observer.NONE)) {
            anchors.forEach(anchor -> observer.anchored(
                    anchor,
                    fillersOf(anchor).stream().map(fillers -> fillers.get(0)).toList()));
        }
    }

    private List<List<Hypothesis>> fillersOf(Match anchor) {
        List<List<Hypothesis>> fillers = new ArrayList<>();
        for (int i = 0; i < anchor.symbols.size(); i++) {
            if (anchor.symbols.get(i).slot()) {
                Match.Stretch slot = anchor.stretches.get(i);
                fillers.add(cell(slot.start(), slot.end())
                        .fillers
                        .getOrDefault(anchor.symbols.get(i).text(), List.of()));
            }
        }
        return fillers;
    }

    private void addRules(Cubes cubes, Offer offer) {
        List<Option> admitted = expected.map(wanted ->
                        offer.options().stream().filter(wanted::admits).toList())
                .orElse(offer.options());
        List<Option> ranked = admitted.size() < 2 ? admitted : assembler.bestFirst(admitted);
        Match anchor = offer.anchor();
        if (!ranked.isEmpty()) {
            cubes.add(new Cubes.Cube(
                    ranked.size(),
                    (rank, parts) -> Optional.of(new Hypothesis.Step(ranked.get(rank), anchor, parts)),
                    anchor == null ? anyFillers(ranked.get(0), offer.slots()) : fillersOf(anchor)));
        }
    }

    /** A person's rule takes any phrase with its slot's label, whatever the source tree says. */
    private List<List<Hypothesis>> anyFillers(Option option, List<Match.Stretch> slots) {
        Iterator<String> labels =
                option.input().stream().filter(Symbol::slot).map(Symbol::text).iterator();
        List<List<Hypothesis>> fillers = new ArrayList<>();
        for (Match.Stretch slot : slots) {
            String label = labels.next();
            fillers.add(cell(slot.start(), slot.end()).nodes.stream()
                    .filter(node ->
                            node.words.length > 0 && (label.equals(PhraseLabels.ANY) || label.equals(node.label)))
                    .toList());
        }
        return fillers;
    }

    private void addParsingRules(Cubes cubes, int start, int split, int end) {
        List<List<Hypothesis>> fillers = List.of(cell(start, split).nodes, cell(split, end).nodes);
        boolean headOnLeft = tree.headIsBefore(start, split, end);
        cubes.add(joins(fillers, headOnLeft, OptionalDouble.empty()));
        OptionalDouble swap = setup.uses(Part.REORDERING) ? tree.oddsOfSwap(start, split, end) : OptionalDouble.empty();
        if (swap.isPresent()) {
            cubes.add(joins(
                    fillers.stream()
                            .map(nodes -> nodes.stream()
                                    .filter(node -> node.words.length > 0)
                                    .toList())
                            .toList(),
                    headOnLeft,
                    swap));
        }
    }

    private Cubes.Cube joins(List<List<Hypothesis>> fillers, boolean headOnLeft, OptionalDouble swap) {
        return new Cubes.Cube(
                1,
                (rank, parts) -> rules.join(parts.get(0).label, parts.get(1).label, headOnLeft, swap)
                        .map(option -> new Hypothesis.Step(option, null, parts)),
                fillers);
    }

    /** Spares the best of each label. The translations are asked about in their order. */
    private Predicate<Hypothesis> withinMargin(List<Hypothesis> bestFirst) {
        Set<String> labels = new HashSet<>();
        return each ->
                expected.isPresent() || labels.add(each.label) || each.score >= bestFirst.get(0).score - MARGIN * beam;
    }

    /** Beginnings have no margin, since their rivals are the other translations that people pick from. */
    private static Predicate<Hypothesis> ofFewAlike() {
        Map<Long, Integer> endings = new HashMap<>();
        return each -> endings.merge(each.signature(each.words.length - 2), 1, Integer::sum) <= SAME_ENDING;
    }

    /** Packs translations with the same words, and prunes the rest. */
    private List<Hypothesis> keep(List<Hypothesis> bestFirst, int most, Predicate<Hypothesis> isWorthKeeping) {
        if (bestFirst.isEmpty()) {
            return bestFirst;
        }

        Map<Long, Hypothesis> distinct = new HashMap<>();

        List<Hypothesis> kept = new ArrayList<>();
        List<Hypothesis> dropped = new ArrayList<>();
        for (Hypothesis each : bestFirst) {
            Hypothesis winner = distinct.get(each.signature(0));
            if (winner != null) {
                observer.packed(winner, each);
            } else if (kept.size() < most && isWorthKeeping.test(each)) {
                distinct.put(each.signature(0), each);
                kept.add(each);
                observer.kept(each);
            } else if (!observer.equals(Observer.NONE)
                    && dropped.stream().noneMatch(other -> other.signature(0) == each.signature(0))) {
                dropped.add(each);
            }
        }
        if (!dropped.isEmpty()) {
            observer.pruned(dropped, kept.size());
        }
        return kept;
    }
}
