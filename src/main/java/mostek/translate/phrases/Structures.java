package mostek.translate.phrases;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.align.PhraseProjection;
import mostek.rules.Reviews;
import mostek.rules.SourcedRule;
import mostek.translate.steps.LearnedRules;

/**
 * The orders of phrases in the corpus. Whole sentences are seldom alike, so each stretch between punctuation marks
 * counts alone.
 */
final class Structures {
    private static final double PER_DECISION = 0.6;
    private final List<Structure> all;
    private final IdentityHashMap<Structure, Integer> reviewRanks = new IdentityHashMap<>();

    Structures(List<ChunkedSentence> corpus, Reviews reviews) {
        Map<Structure, List<Integer>> pairs = new LinkedHashMap<>();
        corpus.forEach(sentence -> sentence.stretches().stream()
                .filter(stretch -> stretch.size() > 1)
                .forEach(stretch -> pairs.computeIfAbsent(
                                new Structure(
                                        shapesOf(sentence, stretch),
                                        IntStream.range(0, stretch.size())
                                                .boxed()
                                                .sorted(Comparator.comparingInt(
                                                        k -> stretch.get(k).target()))
                                                .toList(),
                                        List.of()),
                                unseen -> new ArrayList<>())
                        .add(sentence.pair())));
        all = pairs.entrySet().stream()
                .map(entry ->
                        new Structure(entry.getKey().shapes(), entry.getKey().order(), entry.getValue()))
                .sorted(Comparator.comparingInt(each -> -each.pairs().size()))
                .toList();
        all.forEach(each -> reviewRanks.put(each, LearnedRules.reviewRank(reviews, each::learned)));
    }

    static List<Structure.Shape> shapesOf(ChunkedSentence sentence, List<PhraseProjection.Phrase> stretch) {
        return stretch.stream()
                .map(phrase -> Structure.Shape.of(sentence.words(), phrase))
                .toList();
    }

    /** The structure that is most similar to the input. Ties go to the commonest. */
    Optional<Structure> nearest(List<Structure.Shape> input) {
        return all.stream()
                .filter(each ->
                        Math.abs(each.shapes().size() - input.size()) <= 1 && reviewRanks.getOrDefault(each, 0) >= 0)
                .map(each -> Map.entry(each, each.distance(input) - PER_DECISION * reviewRanks.getOrDefault(each, 0)))
                .filter(entry -> entry.getValue() < input.size())
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    Stream<SourcedRule> learned() {
        return all.stream().map(Structure::learned);
    }
}
