package mostek.ui.translate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mostek.rules.Body;
import mostek.rules.Rule;
import mostek.translate.trace.Derivation;
import mostek.translate.trace.Item;
import mostek.ui.diagram.Figure;
import mostek.ui.diagram.Mark;

/** The finished translation over its source words, with no tree. */
record ResultFigure(Figure figure, Map<Mark, Item> items) {
    static ResultFigure of(Replay replay) {
        List<Mark> feet = replay.words().stream()
                .map(word -> Mark.leaf(Mark.Kind.WORD, word).styled("foot"))
                .toList();
        Map<Item, Derivation> steps = replay.derivation().stream()
                .collect(Collectors.toMap(Derivation::item, step -> step, (one, other) -> one));
        Map<Mark, Item> items = new LinkedHashMap<>();
        List<Figure.Tie> ties = new ArrayList<>();
        for (Derivation.Output word : replay.output()) {
            Mark leaf = Mark.leaf(Mark.Kind.WORD, word.form())
                    .styled(word.from() instanceof Item.Unknown ? "unknown" : "result");
            int place = Collections.frequency(items.values(), word.from());
            Optional.ofNullable(steps.get(word.from()))
                    .ifPresent(step -> sourcesOf(step, place)
                            .forEach(source -> ties.add(new Figure.Tie(leaf, feet.get(source), List.of("result")))));
            items.put(leaf, word.from());
        }
        return new ResultFigure(
                new Figure(
                        List.of(new Figure.Block(
                                Optional.of(new Mark(Mark.Kind.ROW, "", List.copyOf(items.keySet()))), feet)),
                        ties),
                items);
    }

    /** The source words that the rule links to one of its own words. */
    private static List<Integer> sourcesOf(Derivation step, int place) {
        if (step.item().end() - step.item().start() == 1) {
            return List.of(step.item().start());
        }
        List<Body> output = step.way().rule().map(Rule::output).orElse(List.of());
        List<Integer> own = IntStream.range(0, output.size())
                .filter(i -> output.get(i) instanceof Body.Terminal)
                .boxed()
                .toList();
        return step.item().account().stream()
                .flatMap(account -> account.rule().links().stream())
                .filter(link -> !own.isEmpty() && link.target() == own.get(Math.min(place, own.size() - 1)))
                .map(link -> step.inputs().get(link.source()).item().start())
                .toList();
    }
}
