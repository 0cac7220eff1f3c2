package mostek.translate.paper;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mostek.language.Tokenizer;
import mostek.rules.Reviews;
import mostek.rules.RuleIndex;
import mostek.translate.Translation;
import mostek.translate.line.InputLine;
import mostek.translate.line.InputReader;
import mostek.translate.trace.ChartEvent;
import mostek.translate.trace.ChartTranslator;
import mostek.translate.trace.Derivation;
import mostek.translate.trace.Item;
import mostek.translate.trace.Narrator;

/**
 * The paper's algorithm alone: minimal rules, exact spellings, and tokens as output. Each translation reads the current
 * rule index.
 */
public final class PlainTranslator extends ChartTranslator {
    private final RuleIndex index;
    private final Beam beam;
    private final Reviews reviews;

    /** {@code multiwords} are the written source tokens that the corpus splits, with their words. */
    public PlainTranslator(
            RuleIndex index, Reviews reviews, Tokenizer tokenizer, Map<String, List<String>> multiwords, Beam beam) {
        super(new InputReader(index::knowsWord, tokenizer, multiwords)::readTokens);
        this.index = index;
        this.beam = beam;
        this.reviews = reviews;
    }

    /** The limit keeps the stack small, as reading a derivation recurses once for each fragment. */
    @Override
    public int longestSegment() {
        return 200;
    }

    @Override
    public Narrator narrator(InputLine sentence) {
        return new Narrator(sentence.words().forms(), index::knowsWord);
    }

    @Override
    public List<Translation> translate(InputLine sentence, int count, Consumer<ChartEvent> listener) {
        List<String> words = sentence.words().forms();
        Chart chart = new Chart(words, new IndexQuery(index, reviews), beam, count > 1, listener);
        chart.fill();
        PlainCover cover = new PlainCover(chart, words, new RuleProbabilities(index), count > 1);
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

        BestDerivations derivations = new BestDerivations();
        Set<String> texts = new HashSet<>();
        List<Derivation> candidates = IntStream.iterate(0, rank -> rank + 1)
                .mapToObj(rank -> derivations.get(goal, rank))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .filter(found -> texts.add(String.join(" ", found.forms())))
                .limit(count)
                .toList();
        listener.accept(new ChartEvent.Finished(goal, pieces, partial, candidates));
        return candidates.stream()
                .map(found -> new Translation(tokens(found.output()), found.score(), partial, Map.of()))
                .toList();
    }

    private static List<Translation.Written> tokens(List<Derivation.Output> output) {
        return IntStream.range(0, output.size())
                .mapToObj(i -> new Translation.Written(
                        output.get(i).form(), i > 0, output.get(i).from() instanceof Item.Unknown, i))
                .toList();
    }
}
