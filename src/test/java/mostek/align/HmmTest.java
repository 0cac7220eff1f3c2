package mostek.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class HmmTest {
    @Property(tries = 100, seed = "1")
    void posteriorsAreThoseOfSummingOverAllAlignments(@ForAll long seed) {
        Random random = new Random(seed);
        int sources = 1 + random.nextInt(3);
        float[][] fit = new float[1 + random.nextInt(4)][sources];
        float[] alone = new float[fit.length];
        for (int j = 0; j < fit.length; j++) {
            alone[j] = random.nextFloat() + 0.01f;
            for (int i = 0; i < sources; i++) {
                fit[j][i] = random.nextFloat() * 5;
            }
        }
        double[][] moves = new Hmm().transitions(new int[sources]);
        double[][] sums = new double[fit.length][sources + 1];
        for (int code = 0; code < Math.pow(sources + 1, fit.length); code++) {
            int[] choices = IntStream.iterate(code, rest -> rest / (sources + 1))
                    .limit(fit.length)
                    .map(rest -> rest % (sources + 1))
                    .toArray();
            double weight = 1;
            int last = 0;
            for (int j = 0; j < fit.length; j++) {
                weight *= choices[j] == 0 ? alone[j] : moves[last][choices[j] - 1] * fit[j][choices[j] - 1];
                last = choices[j] == 0 ? last : choices[j];
            }
            for (int j = 0; j < fit.length; j++) {
                sums[j][choices[j]] += weight;
            }
        }

        float[][] found = new Hmm().posteriors(fit, alone, new int[sources], Hmm.noCounts());

        for (int j = 0; j < fit.length; j++) {
            for (int i = 0; i < sources; i++) {
                assertThat((double) found[j][i])
                        .isCloseTo(sums[j][i + 1] / Arrays.stream(sums[j]).sum(), within(1e-5));
            }
        }
    }
}
