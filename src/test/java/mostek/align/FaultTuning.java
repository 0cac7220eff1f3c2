package mostek.align;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import mostek.AdaGrad;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.Link;
import org.junit.jupiter.api.Test;

/** Rewrites the weights that rank wrong and missing links, and reports them held out: {@code mvn test -Dtest=FaultTuning}. */
class FaultTuning {
    private static final int FOLDS = 4;
    private static final int FIRST = 100;

    private record Candidate(String set, int pair, FaultFinder finder, Link link, boolean isRight) {
        float[] features() {
            return finder.features(link);
        }
    }

    @Test
    void rewritesTheWeights() throws IOException {
        List<Candidate> all = new ArrayList<>();
        for (GoldLinks set : GoldLinks.polish()) {
            for (AlignedPair gold : set.name().endsWith("FreeDict") ? List.<AlignedPair>of() : set.gold()) {
                LinkEvidence evidence = set.suggester().evidence(gold.pair(), Annotation.NONE, new LinkMemory());
                FaultFinder finder = new FaultFinder(
                        evidence,
                        LinkScorer.shipped().score(evidence, LinkScorer.PASSES),
                        Suggestion.links(set.suggester().suggest(gold.pair(), Annotation.NONE, new LinkMemory())));
                Alignment sure = gold.alignment().sureOnly();
                finder.candidates().stream()
                        .filter(link -> sure.joins(link) || !gold.alignment().joins(link))
                        .forEach(link ->
                                all.add(new Candidate(set.name(), gold.pair().id(), finder, link, sure.joins(link))));
            }
        }
        List<float[]> byFold = IntStream.range(0, FOLDS)
                .mapToObj(fold -> fit(
                        all.stream().filter(each -> each.pair % FOLDS != fold).toList()))
                .toList();
        float[] weights = fit(all);
        all.stream()
                .collect(groupingBy(Candidate::set))
                .forEach((name, own) -> System.out.printf(
                        "%s: of the first %d links, %d are faults held out, and %d with the shipped weights%n",
                        name, FIRST, hits(own, each -> byFold.get(each.pair % FOLDS)), hits(own, each -> weights)));
        assertThat(weights[FaultFeature.ODDS.slot]).isPositive();
        AdaGrad.write("align/fault.weights", FaultFeature.values(), weights, "FaultTuning");
    }

    private static float[] fit(List<Candidate> some) {
        return AdaGrad.fit(
                some.stream()
                        .map(each -> Map.entry(each.features(), each.isRight))
                        .toList(),
                Map.Entry::getKey,
                Map.Entry::getValue);
    }

    private static long hits(List<Candidate> some, Function<Candidate, float[]> weights) {
        return some.stream()
                .map(each -> Map.entry(each.finder.faultAt(each.link, weights.apply(each)), each.isRight))
                .sorted(Comparator.comparingDouble(each -> -each.getKey().chance()))
                .limit(FIRST)
                .filter(each -> each.getKey().missing() == each.getValue())
                .count();
    }
}
