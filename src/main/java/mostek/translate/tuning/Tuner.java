package mostek.translate.tuning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import mostek.metrics.TranslationScores;
import mostek.translate.model.FeatureWeights;
import mostek.translate.model.ScoreFeature;

/**
 * Fits feature weights by minimum risk. It translates, gathers the n-best lists of all rounds, and moves the weights to
 * where the expected score of those lists is highest, with an L2 penalty on the distance from the initial weights.
 */
public final class Tuner {
    private static final int STEPS = 150;
    private static final double STEP_SIZE = 0.01;
    /** The weight of BLEU in the objective, beside chrF. It is needed as chrF alone rewards output that is too long. */
    private static final double BLEU_SHARE = 0.45;

    private final List<DevSet> devSets;
    private final List<List<Map<String, Candidate>>> pools = new ArrayList<>();

    /** Held-out sentences, and a way to translate each with given weights, best first. */
    public record DevSet(List<String> references, BiFunction<FeatureWeights, Integer, List<Entry>> translate) {}

    /** A translation, and the parts of its score. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Entry(String text, float[] features) {}

    private record Candidate(Entry entry, TranslationScores scores) {}

    /** Weights, and the scores that they got on each development set. */
    public record Result(FeatureWeights weights, List<TranslationScores> scores) {
        double objective() {
            return scores.stream().mapToDouble(Tuner::objective).sum();
        }
    }

    /** A sentence's n-best list. Each gain is the objective of the whole development set, were that candidate chosen. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Choice(float[][] features, double[] gains) {}

    public Tuner(List<DevSet> devSets) {
        this.devSets = devSets;
        devSets.forEach(devSet -> pools.add(devSet.references().stream()
                .<Map<String, Candidate>>map(any -> new LinkedHashMap<>())
                .toList()));
    }

    private static double objective(TranslationScores scores) {
        return scores.chrF() + BLEU_SHARE * scores.bleu();
    }

    /** The best weights found, which may be the initial ones. {@code afterRound} receives the result of each round. */
    public Result tune(FeatureWeights start, int rounds, double regularisation, Consumer<Result> afterRound) {
        Result last = translate(start);
        Result best = last;
        afterRound.accept(last);
        for (int round = 0; round < rounds; round++) {
            last = translate(improved(last, start.values(), regularisation));
            best = last.objective() > best.objective() ? last : best;
            afterRound.accept(last);
        }
        return best;
    }

    private Result translate(FeatureWeights weights) {
        return new Result(
                weights,
                IntStream.range(0, devSets.size())
                        .mapToObj(index -> IntStream.range(0, pools.get(index).size())
                                .parallel()
                                .mapToObj(sentence -> gather(index, sentence, weights))
                                .toList()
                                .stream()
                                .reduce(TranslationScores.none(), TranslationScores::plus))
                        .toList());
    }

    private TranslationScores gather(int devSetIndex, int sentence, FeatureWeights weights) {
        Function<String, TranslationScores> scorer =
                TranslationScores.against(devSets.get(devSetIndex).references().get(sentence));
        List<Entry> entries = devSets.get(devSetIndex).translate().apply(weights, sentence);
        Map<String, Candidate> pool = pools.get(devSetIndex).get(sentence);
        entries.forEach(entry -> pool.compute(
                entry.text(), (text, old) -> new Candidate(entry, old == null ? scorer.apply(text) : old.scores())));
        return requireNonNull(pool.get(entries.get(0).text())).scores();
    }

    /** Runs Adam on the expected gain minus the squared distance from the initial weights. */
    private FeatureWeights improved(Result last, float[] first, double regularisation) {
        List<Choice> choices = IntStream.range(0, devSets.size())
                .boxed()
                .flatMap(devSetIndex -> pools.get(devSetIndex).stream().map(pool -> choice(pool, last, devSetIndex)))
                .toList();
        float[] weights = last.weights().values();
        double[] mean = new double[weights.length];
        double[] squares = new double[weights.length];
        for (int step = 1; step <= STEPS; step++) {
            FeatureWeights now = new FeatureWeights(weights);
            List<double[]> gradients = choices.parallelStream()
                    .map(choice -> gradient(choice, now))
                    .toList();
            for (int i = 0; i < weights.length; i++) {
                double gradient = -regularisation * (weights[i] - first[i]);
                for (double[] own : gradients) {
                    gradient += own[i] / devSets.size();
                }
                mean[i] = 0.9 * mean[i] + 0.1 * gradient;
                squares[i] = 0.99 * squares[i] + 0.01 * gradient * gradient;
                weights[i] +=
                        (float) (STEP_SIZE * mean[i] / (Math.sqrt(squares[i] / (1 - Math.pow(0.99, step))) + 1e-3));
            }
        }
        // Only half the step is taken. The lists hold only what earlier weights found, so full steps would oscillate.
        float[] before = last.weights().values();
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (weights[i] + before[i]) / 2;
        }
        return new FeatureWeights(weights);
    }

    private static Choice choice(Map<String, Candidate> pool, Result last, int devSetIndex) {
        Candidate chosen = Collections.max(
                pool.values(),
                Comparator.comparingDouble(
                        each -> last.weights().score(each.entry().features())));
        TranslationScores others = last.scores().get(devSetIndex).plus(chosen.scores(), -1);
        return new Choice(
                pool.values().stream().map(each -> each.entry().features()).toArray(float[][]::new),
                pool.values().stream()
                        .mapToDouble(each -> objective(others.plus(each.scores())))
                        .toArray());
    }

    private static double[] gradient(Choice choice, FeatureWeights weights) {
        double[] chances = new double[choice.gains().length];
        Arrays.setAll(chances, i -> weights.score(choice.features()[i]));
        double top = Arrays.stream(chances).max().orElseThrow();
        double sum = 0;
        double expected = 0;
        for (int i = 0; i < chances.length; i++) {
            chances[i] = Math.exp(chances[i] - top);
            sum += chances[i];
            expected += chances[i] * choice.gains()[i];
        }
        double[] gradient = new double[ScoreFeature.COUNT];
        for (int i = 0; i < chances.length; i++) {
            double pull = chances[i] / sum * (choice.gains()[i] - expected / sum);
            for (int feature = 0; chances[i] > 1e-4 && feature < gradient.length; feature++) {
                gradient[feature] += pull * choice.features()[i][feature];
            }
        }
        return gradient;
    }
}
