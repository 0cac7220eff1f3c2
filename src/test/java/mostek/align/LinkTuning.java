package mostek.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.AdaGrad;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.Link;
import mostek.metrics.AlignmentErrors;
import org.junit.jupiter.api.Test;

/** Rewrites the suggester's weights from the shared gold links: {@code mvn test -Dtest=LinkTuning}. */
class LinkTuning {
    private static final int FOLDS = 4;
    private static final int ROUNDS = 60;
    private static final double SHRINKAGE = 0.0003;

    private record Example(LinkEvidence evidence, Alignment gold) {}

    @Test
    void rewritesTheWeightsAndReportsThemHeldOut() throws IOException {
        List<GoldLinks> sets = new ArrayList<>(GoldLinks.polish());
        sets.addAll(GoldLinks.unparsed());
        List<LinkScorer> byFold = IntStream.range(0, FOLDS)
                .mapToObj(fold -> new LinkScorer(tune(sets, id -> id % FOLDS != fold)))
                .toList();
        for (GoldLinks set :
                Stream.concat(sets.stream(), Stream.of(GoldLinks.english())).toList()) {
            AlignmentErrors errors = AlignmentErrors.of(
                    set.links(),
                    set.gold().stream()
                            .map(AlignedPair::pair)
                            .map(pair -> Suggestion.links(new Suggester(set.suggester(), byFold.get(pair.id() % FOLDS))
                                    .suggest(pair, Annotation.NONE, new LinkMemory())))
                            .toList());
            assertThat(errors.found()).isPositive();
            System.out.println(set.name() + ", held out: " + errors);
        }
        float[][] weights = tune(sets, id -> true);
        StringBuilder text = new StringBuilder(
                "# Written by LinkTuning. The columns are the two passes for pairs with two trees, and the two for other pairs.\n");
        for (LinkFeature feature : LinkFeature.values()) {
            text.append(String.format("%-24s", feature.name().toLowerCase(Locale.ROOT)));
            Arrays.stream(weights)
                    .forEach(column -> text.append(String.format(Locale.ROOT, " %6.2f", column[feature.slot])));
            text.append('\n');
        }
        Files.writeString(Path.of("src/main/resources/mostek/align/link.weights"), text);
    }

    /** Each pair is an example twice: with no links by people, and with those of the pairs before it. */
    private static float[][] tune(List<GoldLinks> sets, IntPredicate used) {
        List<Example> examples = new ArrayList<>();
        for (GoldLinks set : sets) {
            set.replay(
                    set.suggester(),
                    (each, memory) -> Stream.of(memory, new LinkMemory())
                            .filter(any -> used.test(each.pair().id()))
                            .forEach(known -> examples.add(new Example(
                                    set.suggester().evidence(each.pair(), Annotation.NONE, known), each.alignment()))));
        }
        float[][] weights = new float[2 * LinkScorer.PASSES][LinkFeature.COUNT];
        for (int pass = 0; pass < LinkScorer.PASSES; pass++) {
            fit(examples, pass, weights);
            examples.forEach(example -> new LinkScorer(weights).score(example.evidence(), 1));
        }
        return weights;
    }

    /** AdaGrad on the log loss. A possible link is neither right nor wrong. */
    private static void fit(List<Example> examples, int pass, float[][] weights) {
        double[][] squares = new double[weights.length][LinkFeature.COUNT];
        Random random = new Random(1);
        for (int round = 0; round < ROUNDS; round++) {
            Collections.shuffle(examples, random);
            for (Example example : examples) {
                int column = LinkScorer.column(example.evidence().text, pass);
                Alignment sure = example.gold().sureOnly();
                for (int k = 0; k < example.evidence().candidates.size(); k++) {
                    Link link = example.evidence().candidates.get(k);
                    if (teaches(example.evidence().text, link)
                            && (sure.joins(link) || !example.gold().joins(link))) {
                        AdaGrad.step(
                                weights[column],
                                squares[column],
                                example.evidence().features.get(k),
                                sure.joins(link),
                                SHRINKAGE);
                    }
                }
            }
        }
    }

    /** Polish has no word for most articles, pronouns and helping verbs, which says nothing of other languages. */
    private static boolean teaches(Bitext text, Link link) {
        return text.isParsed()
                || !Set.of(WordClass.ARTICLE, WordClass.PRONOUN, WordClass.AUXILIARY)
                        .contains(text.source.classes[link.source()]);
    }
}
