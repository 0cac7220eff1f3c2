package mostek.ui.translate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import mostek.rules.Rule;
import mostek.translate.chart.Account;
import mostek.translate.chart.ChartEvent;
import mostek.translate.chart.Derivation;
import mostek.translate.chart.Item;
import mostek.translate.chart.Trace;
import mostek.translate.model.SourceTree;

/** A recorded translation as numbered steps. Step 0 is the bare sentence, and step <i>n</i> follows the <i>n</i>-th event. */
final class Replay {
    private final Trace trace;
    private final List<ChartEvent> events;
    private final Map<Span, List<Integer>> stepsByCell = new HashMap<>();

    record Span(int start, int end) {
        static Span of(Item item) {
            return new Span(item.start(), item.end());
        }
    }

    Replay(Trace trace, boolean onlyChosen) {
        this.trace = trace;
        events = onlyChosen ? trace.chosenEvents() : trace.events();
        for (int step = 1; step < events.size(); step++) {
            stepsByCell
                    .computeIfAbsent(Span.of(events.get(step - 1).item()), span -> new ArrayList<>())
                    .add(step);
        }
    }

    List<String> words() {
        return trace.words();
    }

    int lastStep() {
        return events.size();
    }

    Optional<ChartEvent> event(int step) {
        return step == 0 ? Optional.empty() : Optional.of(events.get(step - 1));
    }

    /** The step that made the item. */
    OptionalInt stepOf(Item item) {
        return stepsIn(Span.of(item)).stream()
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

    /** What the step is about; for the last step, the pieces of the translation. */
    List<Derivation> subject(int step) {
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

    /** The words of the subject, in the forms that they have after the step. */
    List<String> forms(int step) {
        return event(step)
                .map(ChartEvent::item)
                .filter(Item.Sequence.class::isInstance)
                .map(item -> Derivation.best(item).forms())
                .orElseGet(() -> subject(step).stream()
                        .flatMap(each -> each.forms().stream())
                        .toList());
    }

    /** The longest span that has a cell. */
    int height() {
        return Math.max(
                Math.min(words().size(), SourceTree.LONGEST_PHRASE),
                trace.events().stream()
                        .filter(ChartEvent::adds)
                        .mapToInt(event -> event.item().end() - event.item().start())
                        .max()
                        .orElse(1));
    }

    /** Where the step's rule comes from, if the working translator took it. */
    Optional<Account> account(int step) {
        return event(step).flatMap(event -> event.item().account());
    }

    /** The subject of the step, and beside it the latest earlier items that fit, in source order. */
    List<Derivation> forest(int step) {
        List<Derivation> forest = new ArrayList<>(subject(step));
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
        return step == lastStep()
                        || event(step)
                                .filter(event -> event.item() instanceof Item.Sequence)
                                .isPresent()
                ? Optional.empty()
                : subject(step).stream()
                        .findFirst()
                        .flatMap(subject -> subject.way().rule());
    }
}
