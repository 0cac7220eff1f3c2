package mostek.translate.chart;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import mostek.language.Tokenizer;
import mostek.rules.RuleIndex;
import mostek.translate.Translation;
import mostek.translate.Translator;

/** Translates by assembling rules in a chart. */
public final class ChartTranslator implements Translator {
    /** In words. Reading a derivation recurses once for each fragment. */
    private static final int LONGEST_STRETCH = 200;

    private final RuleIndex index;
    private final InputReader reader;
    private final boolean plain;
    private final Beam beam;

    /**
     * Makes a translator that always uses the index as it then stands.
     *
     * @param multiwords the written source tokens that the corpus splits, with their words
     * @param plain the paper's algorithm alone: capitals count, and the output is tokens with spaces between them
     */
    public ChartTranslator(
            RuleIndex index, Tokenizer tokenizer, Map<String, List<String>> multiwords, boolean plain, Beam beam) {
        this.index = index;
        this.reader = new InputReader(index, tokenizer, multiwords, !plain);
        this.plain = plain;
        this.beam = beam;
    }

    public List<InputWord> read(String line) {
        return reader.read(line);
    }

    public Narrator narrator(List<InputWord> words) {
        return new Narrator(words, index);
    }

    @Override
    public List<Translation> translate(String line, int count) {
        return inStretches(line, words -> translate(words, count, event -> {}));
    }

    /** Translates a line at once, or a very long one in stretches whose best translations are then joined. */
    public List<Translation> inStretches(String line, Function<List<InputWord>, List<Translation>> translate) {
        List<InputWord> words = read(line);
        if (words.size() <= LONGEST_STRETCH) {
            return translate.apply(words);
        }
        List<Translation> parts = new ArrayList<>();
        int end;
        for (int start = 0; start < words.size(); start = end) {
            int limit = Math.min(words.size(), start + LONGEST_STRETCH);
            end = IntStream.rangeClosed(start + 1, limit)
                    .filter(after -> words.get(after - 1).typed().matches("[.!?]"))
                    .findFirst()
                    .orElse(limit);
            parts.add(translate.apply(words.subList(start, end)).get(0));
        }
        return List.of(Translation.joined(parts));
    }

    /** Reports each step to the listener, which may stop the search by throwing. */
    public List<Translation> translate(List<InputWord> words, int count, Consumer<ChartEvent> listener) {
        Chart chart = new Chart(words, index, beam, count > 1, listener);
        chart.fill();
        Cover cover = new Cover(chart, words, new Scores(index), count > 1);
        Optional<Item> complete = cover.complete();
        Item goal = complete.orElseGet(cover::fragments);
        boolean partial = complete.isEmpty() && !words.isEmpty();

        List<Derivation> pieces =
                Derivation.best(goal).pieces().stream().map(Derivation::trimmed).toList();
        for (Derivation piece : pieces) {
            if (piece.item() instanceof Item.Unknown unknown) {
                listener.accept(new ChartEvent.PassedThrough(unknown));
            }
        }
        listener.accept(new ChartEvent.Finished(goal, pieces, partial));

        BestDerivations derivations = new BestDerivations();
        Set<String> texts = new HashSet<>();
        return IntStream.iterate(0, rank -> rank + 1)
                .mapToObj(rank -> derivations.get(goal, rank))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .map(found -> new Translation(spell(words, found.output()), found.score(), partial))
                .filter(translation -> texts.add(translation.text()))
                .limit(count)
                .toList();
    }

    private List<Translation.Word> spell(List<InputWord> input, List<Derivation.Output> output) {
        return plain ? OutputWriter.tokens(output) : OutputWriter.runningText(input, output);
    }
}
