package mostek;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mostek.support.Logistic;

/** Fits the weights of a logistic regression, one example at a time. */
public final class AdaGrad {
    private static final int ROUNDS = 30;
    private static final double SHRINKAGE = 0.0002;

    private AdaGrad() {}

    public static <T> float[] fit(List<T> examples, Function<T, float[]> features, Predicate<T> holds) {
        List<T> shuffled = new ArrayList<>(examples);
        float[] weights = new float[features.apply(examples.get(0)).length];
        double[] squares = new double[weights.length];
        Random random = new Random(1);
        for (int round = 0; round < ROUNDS; round++) {
            Collections.shuffle(shuffled, random);
            shuffled.forEach(each -> step(weights, squares, features.apply(each), holds.test(each), SHRINKAGE));
        }
        return weights;
    }

    /** Into the main resources, as {@link Resources#weights} reads them. */
    public static void write(String resource, Enum<?>[] features, float[] weights, String writer) throws IOException {
        Files.writeString(
                Path.of("src/main/resources/mostek", resource),
                IntStream.range(0, weights.length)
                        .mapToObj(at -> String.format(
                                Locale.ROOT,
                                "%-22s %6.2f\n",
                                features[at].name().toLowerCase(Locale.ROOT),
                                weights[at]))
                        .collect(joining("", "# Written by " + writer + ".\n", "")));
    }

    /** {@code squares} sums the squared slopes so far, which slow each weight down. */
    public static void step(float[] weights, double[] squares, float[] features, boolean holds, double shrinkage) {
        double error = (holds ? 1 : 0) - Logistic.probability(weights, features);
        for (int i = 0; i < features.length; i++) {
            double slope = error * features[i] - shrinkage * weights[i];
            squares[i] += slope * slope;
            weights[i] += (float) (0.1 * slope / Math.sqrt(squares[i] + 0.01));
        }
    }
}
