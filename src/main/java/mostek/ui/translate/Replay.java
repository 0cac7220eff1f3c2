package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import mostek.corpus.Span;
import mostek.corpus.Wording;
import mostek.rules.Rule;
import mostek.translate.grammar.ClauseRules;
import mostek.translate.model.SourceTree;
import mostek.translate.trace.ChartEvent;
import mostek.translate.trace.Derivation;
import mostek.translate.trace.Item;
import mostek.translate.trace.NodeExplanation;
import mostek.translate.trace.Trace;

/** A recorded translation as numbered steps. Step 0 is the bare sentence, and step <i>n</i> follows the <i>n</i>-th event. */
final class Replay {
    private final Trace trace;
    private final List<ChartEvent> events;
    private final boolean onlyChosen;
    private final Map<Span, List<CellInspector.CellEntry>> rows = new HashMap<>();
    private final Map<Span, List<Integer>> stepsByCell = new HashMap<>();

    Replay(Trace trace, boolean onlyChosen) {
        this.trace = trace;
        this.onlyChosen = onlyChosen;
        events = onlyChosen ? trace.chosenEvents() : trace.events();
        for (int step = 1; step < events.size(); step++) {
            stepsByCell
                    .computeIfAbsent(spanOf(events.get(step - 1).item()), span -> new ArrayList<>())
                    .add(step);
        }
    }

    boolean hasAllSteps() {
        return !onlyChosen;
    }

    List<String> words() {
        return trace.words();
    }

    /** The nodes, discarded words and unknown words of the best derivation, bottom-up. */
    List<Derivation> derivation() {
        return trace.finish().pieces().stream()
                .flatMap(Derivation::bottomUp)
                .filter(each -> each.item() instanceof Item.Node
                        || each.item() instanceof Item.Discard
                        || each.item() instanceof Item.Unknown)
                .toList();
    }

    List<Derivation.Output> output() {
        return trace.output();
    }

    /**
     * The target tree after a step that follows the search, such as a frame or a generator pass. It is empty for a step
     * of the search itself.
     */
    Optional<Item.Generated> treeAt(int step) {
        boolean isAfterChart = step > 0
                && events.subList(step - 1, events.size()).stream()
                        .allMatch(event -> event instanceof ChartEvent.Built
                                || event.appliesRequirement()
                                || event instanceof ChartEvent.Finished);
        return trace.finish()
                .item()
                .generated()
                .filter(any -> isAfterChart)
                .map(last -> step == lastStep()
                        ? last
                        : last.afterStep().apply(events.get(step - 1).item()).orElse(last));
    }

    int lastStep() {
        return events.size();
    }

    Optional<ChartEvent> event(int step) {
        return step == 0 ? Optional.empty() : Optional.of(events.get(step - 1));
    }

    /** The cell that a step works on. The first and the last step have none. */
    Optional<Span> cell(int step) {
        return event(step).filter(event -> step < lastStep()).map(event -> spanOf(event.item()));
    }

    String quote(Span cell) {
        return Wording.quoted(Wording.shortened(words().subList(cell.start(), cell.end())));
    }

    /** Everything built in a cell: the kept nodes, best first, then the anchors, and then what was refused or pruned. */
    List<CellInspector.CellEntry> entriesOf(Span cell) {
        return rows.computeIfAbsent(cell, key -> {
            Map<Item, String> statuses = new LinkedHashMap<>();
            for (int step : stepsIn(cell)) {
                ChartEvent event = events.get(step - 1);
                if (event instanceof ChartEvent.Pruned pruned) {
                    pruned.items().forEach(item -> statuses.put(item, tr("pruned")));
                } else if (event instanceof ChartEvent.Refused) {
                    statuses.put(event.item(), tr("refused"));
                } else if (event.adds() || event instanceof ChartEvent.Joined) {
                    statuses.put(event.item(), event.item().isUnfoldedPart() ? tr("inside a rule") : "");
                }
            }
            return statuses.entrySet().stream()
                    .sorted(Comparator.<Map.Entry<Item, String>, Boolean>comparing(
                                    entry -> !entry.getValue().isEmpty())
                            .thenComparing(entry -> entry.getKey() instanceof Item.Anchor)
                            .thenComparingDouble(entry -> -entry.getKey().score()))
                    .map(entry -> new CellInspector.CellEntry(Derivation.best(entry.getKey()), entry.getValue()))
                    .toList();
        });
    }

    /** The step that refused or pruned these words in a cell; if they were never built, the cell's last step. */
    Optional<Integer> stepThatDropped(Span cell, String words) {
        List<Integer> steps = stepsIn(cell);
        return steps.stream()
                .filter(step -> {
                    ChartEvent event = events.get(step - 1);
                    return (event instanceof ChartEvent.Pruned pruned ? pruned.items() : List.of(event.item()))
                            .stream()
                                    .anyMatch(item -> String.join(
                                                    " ", Derivation.best(item).forms())
                                            .equals(words));
                })
                .findFirst()
                .or(() -> steps.stream().max(Comparator.naturalOrder()));
    }

    /** The step that made the item. */
    OptionalInt stepOf(Item item) {
        return stepsIn(spanOf(item)).stream()
                .mapToInt(step -> step)
                .filter(step -> events.get(step - 1).item().equals(item))
                .findFirst();
    }

    List<Integer> stepsIn(Span cell) {
        return stepsByCell.getOrDefault(cell, List.of());
    }

    /** What a cell holds after a step. */
    List<Item> contents(Span cell, int step) {
        List<Item> items = new ArrayList<>();
        for (int earlier : stepsIn(cell)) {
            ChartEvent event = events.get(earlier - 1);
            if (earlier <= step && event instanceof ChartEvent.Pruned pruned) {
                items.removeAll(new HashSet<>(pruned.items()));
            } else if (earlier <= step && event.adds()) {
                items.add(event.item());
            }
        }
        return items;
    }

    /** The derivations that a step is about. For the last step, these are the pieces of the translation. */
    List<Derivation> focus(int step) {
        return event(step)
                .map(event -> {
                    if (event instanceof ChartEvent.Finished finished) {
                        return finished.pieces();
                    }
                    if (event.item() instanceof Item.Sequence) {
                        return Derivation.best(event.item()).pieces();
                    }
                    return List.of(
                            event instanceof ChartEvent.Packed packed
                                    ? Derivation.by(packed.item(), packed.loser())
                                    : Derivation.best(event.item()));
                })
                .orElse(List.of());
    }

    /** The items that a step merges. The last step only reads off the translation, and merges none. */
    Set<Item> mergedAt(int step) {
        return step == lastStep()
                ? Set.of()
                : focus(step).stream()
                        .flatMap(each -> each.inputs().stream())
                        .map(Derivation::item)
                        .collect(Collectors.toSet());
    }

    /** The target words of the step's focus, in the forms that they have after the step. */
    List<String> forms(int step) {
        return event(step)
                .map(ChartEvent::item)
                .filter(Item.Sequence.class::isInstance)
                .map(item -> Derivation.best(item).formsOfPieces())
                .orElseGet(() -> focus(step).stream()
                        .flatMap(each -> each.forms().stream())
                        .toList());
    }

    /** The number of rows in the chart, which is the length of the longest span that has a cell. */
    int height() {
        return Math.max(
                Math.min(words().size(), SourceTree.LONGEST_PHRASE),
                trace.events().stream()
                        .filter(ChartEvent::adds)
                        .mapToInt(event -> event.item().end() - event.item().start())
                        .max()
                        .orElse(1));
    }

    /** Where the step's rule comes from. The paper's algorithm records no explanations. */
    Optional<NodeExplanation> explanation(int step) {
        return event(step).flatMap(event -> event.item().explanation());
    }

    /** The trees to draw at a step, in source order: its focus, and the latest earlier items that overlap nothing drawn. */
    List<Derivation> forest(int step) {
        List<Derivation> forest = new ArrayList<>(focus(step));
        BitSet covered = new BitSet();
        forest.forEach(tree -> covered.set(tree.item().start(), tree.item().end()));
        for (int earlier = step - 1; earlier > 0 && covered.cardinality() < words().size(); earlier--) {
            ChartEvent event = events.get(earlier - 1);
            Item item = event.item();
            int taken = covered.nextSetBit(item.start());
            if ((taken < 0 || taken >= item.end()) && event.adds()) {
                forest.add(Derivation.best(item));
                covered.set(item.start(), item.end());
            }
        }
        forest.sort(Comparator.comparingInt(tree -> tree.item().start()));
        return forest;
    }

    /** The rule that the step applies. */
    Optional<Rule> rule(int step) {
        return event(step)
                .flatMap(event -> event instanceof ChartEvent.Rejected rejected
                        ? Optional.of(rejected.rule())
                        : event instanceof ChartEvent.Built built
                                ? Optional.of(ClauseRules.ruleOf(built.change().construction())
                                        .rule())
                                : event instanceof ChartEvent.Packed packed
                                        ? packed.loser().rule()
                                        : event.item().best().rule());
    }

    private static Span spanOf(Item item) {
        return new Span(item.start(), item.end());
    }
}
