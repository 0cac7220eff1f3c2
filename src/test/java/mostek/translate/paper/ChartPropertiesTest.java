package mostek.translate.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mostek.Fixtures;
import mostek.RandomPairs;
import mostek.corpus.AlignedPair;
import mostek.corpus.Sentence;
import mostek.language.known.KnownLanguages;
import mostek.rules.Reviews;
import mostek.rules.RuleIndex;
import mostek.translate.Translation;
import mostek.translate.trace.ChartEvent;
import mostek.translate.trace.ChartTranslator;
import mostek.translate.trace.Trace;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class ChartPropertiesTest {
    private static final int ALL = 100_000;

    private static ChartTranslator unpruned(RuleIndex index) {
        return new PlainTranslator(index, Reviews.NONE, KnownLanguages.of("de").tokenizer(), Map.of(), Beam.UNBOUNDED);
    }

    private static RuleIndex grammar(RandomPairs random) {
        return Fixtures.index(
                IntStream.rangeClosed(1, 4).mapToObj(id -> random.next(id, 4)).toList());
    }

    @Property(tries = 300, seed = "5")
    void aPairsOwnRulesTranslateItBack(@ForAll long seed) {
        AlignedPair aligned = new RandomPairs(seed, 0).next(1, 25);
        Assume.that(!aligned.alignment().isEmpty());

        Translation translation = unpruned(Fixtures.index(List.of(aligned)))
                .translate(aligned.pair().source().text(), 1)
                .get(0);

        assertThat(translation.text()).isEqualTo(aligned.pair().target().text());
        assertThat(translation.partial()).isFalse();
    }

    @Property(tries = 400, seed = "6")
    void anUnprunedChartFindsWhatBruteForceFinds(@ForAll long seed) {
        RandomPairs random = new RandomPairs(seed, 4);
        RuleIndex index = grammar(random);
        Sentence sentence = random.sentence("g", 1 + Math.floorMod(seed, 4));
        BruteForce bruteForce = new BruteForce(index);
        Map<String, Double> expected = bruteForce.translations(sentence.forms());

        Translation best = unpruned(index).translate(sentence.text(), 1).get(0);

        Statistics.collect(expected.isEmpty() ? "none" : bruteForce.hasUnaryCycle() ? "best" : "all");
        Statistics.coverage(cases ->
                List.of("none", "best", "all").forEach(kind -> cases.check(kind).count(count -> count >= 20)));
        assertThat(best.partial()).isEqualTo(expected.isEmpty());
        if (expected.isEmpty()) {
            return;
        }
        assertThat(best.score()).isCloseTo(Collections.max(expected.values()), within(1e-9));
        assertThat(expected.get(best.text())).isCloseTo(best.score(), within(1e-9));
        if (!bruteForce.hasUnaryCycle()) {
            List<Translation> all = unpruned(index).translate(sentence.text(), ALL);
            assertThat(all).extracting(Translation::text).containsExactlyInAnyOrderElementsOf(expected.keySet());
            all.forEach(each -> assertThat(each.score()).isCloseTo(expected.get(each.text()), within(1e-9)));
            assertThat(all)
                    .extracting(each -> Math.round(each.score() * 1e6))
                    .isSortedAccordingTo(Comparator.reverseOrder());
        }
    }

    @Property(tries = 200, seed = "7")
    void aRecordingEqualsTheBatchTranslationAndEveryStepCanBeTold(@ForAll long seed) {
        RandomPairs random = new RandomPairs(seed, 4);
        ChartTranslator translator = new PlainTranslator(
                grammar(random), Reviews.NONE, KnownLanguages.of("de").tokenizer(), Map.of(), new Beam(2, 2, 5));
        String line = random.sentence("g", 7).text();

        Trace trace = Trace.record(translator, translator.read(line), 1, () -> false);

        assertThat(trace.translation()).isEqualTo(translator.translate(line, 3).get(0));
        assertThat(trace.wordSources()).hasSameSizeAs(trace.translation().words());
        assertThat(trace.chosenEvents()).extracting(ChartEvent::item).containsAll(trace.wordSources());
        assertThat(trace.events())
                .map(translator.narrator(translator.read(line))::describe)
                .allMatch(sentence -> sentence.endsWith("."));
    }
}
