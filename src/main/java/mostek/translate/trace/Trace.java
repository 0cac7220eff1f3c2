package mostek.translate.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.language.synthesis.SourceWord;
import mostek.translate.Translation;
import mostek.translate.line.InputLine;

/** A recorded translation: the sentence in chart order, every step of the search, and the result. */
public record Trace(List<String> words, List<ChartEvent> events, List<Translation> translations) {

    /** Translates and records. It stops with a {@link CancellationException} once {@code cancelled} says so. */
    public static Trace record(ChartTranslator translator, InputLine sentence, int count, BooleanSupplier cancelled) {
        List<ChartEvent> events = new ArrayList<>();
        List<Translation> translations = translator.translate(sentence, count, event -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            events.add(event);
        });
        List<SourceWord> source = ((ChartEvent.Finished) events.get(events.size() - 1)).source();
        return new Trace(
                source.isEmpty()
                        ? sentence.words().forms()
                        : source.stream().map(word -> word.token().form()).toList(),
                Collections.unmodifiableList(events),
                translations);
    }

    public Translation translation() {
        return translations.get(0);
    }

    public ChartEvent.Finished finish() {
        return (ChartEvent.Finished) events.get(events.size() - 1);
    }

    /** Where an item's words stood in the sentence as it was written. */
    public IntSummaryStatistics placesOf(Item item) {
        return IntStream.range(item.start(), item.end())
                .map(at -> finish().source().isEmpty()
                        ? at
                        : finish().source().get(at).place())
                .summaryStatistics();
    }

    /** For each word of the translation, the item that gave it. */
    public List<Item> wordSources() {
        return output().stream().map(Derivation.Output::from).toList();
    }

    /** The words of the best translation as they finally stand. */
    public List<Derivation.Output> output() {
        return (finish().source().isEmpty()
                        ? finish().pieces()
                        : finish().candidates().subList(0, 1))
                .stream().flatMap(piece -> piece.output().stream()).toList();
    }

    /** The steps that the best translation rests on, in the order in which they were taken. */
    public List<ChartEvent> chosenEvents() {
        Set<Item> used = new HashSet<>(List.of(finish().item()));
        // The plain chart's last steps only rename what it has found, while the main decoder may still inflect.
        boolean inflects = finish().item().generated().isPresent();
        (inflects ? Stream.of(Derivation.best(finish().item())) : finish().pieces().stream())
                .flatMap(Derivation::bottomUp)
                .forEach(derivation -> {
                    derivation
                            .item()
                            .explanation()
                            .map(NodeExplanation::anchors)
                            .ifPresent(used::addAll);
                    // The run that completes a rule's input is that merge, even if it also waits for a longer rule.
                    boolean merge = derivation.item() instanceof Item.Node;
                    derivation.parts().stream()
                            .map(Derivation::item)
                            .filter(part -> merge && part instanceof Item.Anchor)
                            .forEach(used::remove);
                    used.add(derivation.item());
                });
        return events.stream()
                .filter(event -> !(event instanceof ChartEvent.Packed
                                || event instanceof ChartEvent.Joined
                                || event instanceof ChartEvent.Abandoned)
                        && (used.contains(event.item())
                                || ((event instanceof ChartEvent.Built || event.appliesRequirement()) && inflects)))
                .toList();
    }
}
