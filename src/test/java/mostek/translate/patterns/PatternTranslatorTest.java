package mostek.translate.patterns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.Link;
import mostek.corpus.Span;
import mostek.formats.TokenizedText;
import mostek.formats.tables.PairTable;
import mostek.rules.Reviews;
import mostek.translate.steps.Step;
import mostek.translate.steps.SteppedTranslation;
import mostek.translate.steps.TrainingData;
import org.junit.jupiter.api.Test;

class PatternTranslatorTest {
    private static final String GIVING_UP = """
Anna gibt Pläne auf | Anna porzuca plany
Jan gibt Projekte auf | Jan porzuca projekty
""";
    private static final String LAMPS = """
Die Lampe blinkt | Lampa miga
Die Lampe brennt | Lampa świeci
Die Diode blinkt | Dioda miga
Die Anzeigen brennen | Wskaźniki świecą
""";

    private static PatternTranslator engine(String corpus, PatternOptions options) {
        TrainingData data = Fixtures.data(Fixtures.corpus(corpus), Reviews.NONE);
        return new PatternTranslator(
                data, new PatternBase(data.pairs(), options, data.model().synthesis()));
    }

    private static PatternTranslator engine(String corpus, PatternOptions.Variant variant) {
        return engine(corpus, new PatternOptions(variant, 2, Set.of()));
    }

    private static List<String> patterns(PatternTranslator engine) {
        return engine.learned().stream()
                .filter(each -> each.rule().root().equals("S"))
                .map(each -> each.rule().toString())
                .toList();
    }

    private static SteppedTranslation solve(PatternTranslator engine, String line) {
        return engine.translateWithSteps(engine.read(line), 1).get(0);
    }

    @Test
    void aSeparableVerbIsAlignedWithOnePolishVerbAndItsComplementsAreFormed() {
        PatternTranslator engine = engine(GIVING_UP, PatternOptions.Variant.SURFACE);
        assertThat(patterns(engine))
                .containsExactlyInAnyOrder(
                        "x0:XP gibt x1:XP auf → S(x0 porzuca x1)",
                        "Anna x0:XP Pläne x1:XP → S(Anna x0 x1 plany)",
                        "Jan x0:XP Projekte x1:XP → S(Jan x0 x1 projekty)");
        assertThat(engine.learned().get(0).links()).containsExactly(Link.sure(1, 1), Link.sure(3, 1));
        assertThat(engine.learned().get(0).pairs()).containsExactly(1, 2);
    }

    @Test
    void theVariablesOfTheLongestPatternAreBoundToFragmentsOfOthers() {
        SteppedTranslation found = solve(engine(GIVING_UP, PatternOptions.Variant.SURFACE), "Anna gibt Projekte auf.");
        assertThat(found.translation().text()).isEqualTo("Anna porzuca projekty.");
        assertThat(found.full()).isTrue();
        assertThat(found.steps())
                .map(Step::event)
                .containsExactly("base", "match", "match", "word", "grammar", "grammar", "result");
    }

    @Test
    void twoVariablesTogetherMatchANonBijectiveFragment() {
        SteppedTranslation found = solve(
                engine(GIVING_UP + "Ewa prüft Pläne | Ewa sprawdza plany", PatternOptions.Variant.SURFACE),
                "Jan gibt Projekte auf");
        assertThat(found.translation().text()).isEqualTo("Jan porzuca projekty");
    }

    @Test
    void aVariableWithNoDirectMatchIsMatchedInParts() {
        assertThat(solve(engine(GIVING_UP, PatternOptions.Variant.SURFACE), "Jan, Anna gibt Pläne auf")
                        .translation()
                        .text())
                .isEqualTo("Jan, Anna porzuca plany");
    }

    @Test
    void aPartialTranslationShowsItsGapAndIsPenalised() {
        SteppedTranslation found = solve(engine(GIVING_UP, PatternOptions.Variant.SURFACE), "Jan gibt Hoffnungen auf");
        assertThat(found.withGaps().text()).isEqualTo("Jan porzuca (…)");
        assertThat(found.translation().unknownWords()).containsExactly("Hoffnungen");
        assertThat(found.translation().features()).containsEntry("unfilled", 0.5f);
        assertThat(found.full()).isFalse();
    }

    @Test
    void theThresholdAndTheStopListDecideWhatIsAPattern() {
        assertThat(engine(GIVING_UP, new PatternOptions(PatternOptions.Variant.SURFACE, 3, Set.of()))
                        .patternCount())
                .isZero();
        assertThat(engine(GIVING_UP, new PatternOptions(PatternOptions.Variant.SURFACE, 2, Set.of("gibt")))
                        .patternCount())
                .isZero();
    }

    @Test
    void lemmasFindAPatternThatEndingsHide() {
        String corpus = "Anna prüft Pläne | Anna sprawdza plany\nKinder prüfen Projekte | Dzieci sprawdzają projekty";
        assertThat(patterns(engine(corpus, PatternOptions.Variant.SURFACE))).isEmpty();
        assertThat(patterns(engine(corpus, PatternOptions.Variant.LEMMAS)))
                .contains("x0:XP prüft x1:XP → S(x0 sprawdza x1)");
    }

    @Test
    void morphologicalPatternsGiveFormsThatNoPairHas() {
        assertThat(solve(engine(LAMPS, PatternOptions.Variant.LEMMAS), "Die Lampen blinken")
                        .translation()
                        .text())
                .isEqualTo("Lampy migają");
    }

    @Test
    void onlyTagsSeparateAHomograph() {
        String corpus =
                "Kinder essen Brot | Dzieci jedzą chleb\nStudenten essen Reis | Studenci jedzą ryż\nDas Essen schmeckt | Obiad smakuje";
        assertThat(patterns(engine(corpus, PatternOptions.Variant.LEMMAS))).isEmpty();
        assertThat(patterns(engine(corpus, PatternOptions.Variant.TAGGED)))
                .contains("x0:XP essen x1:XP → S(x0 jedzą x1)");
    }

    @Test
    void theConfidenceFollowsEquations14To16() {
        Confidence confidence = new Confidence(Stream.of("a b c", "a b", "d c").map(TokenizedText::split));
        int[] words = confidence.numbered(List.of("d", "b", "c"));
        assertThat(confidence.bigrams(words)).isCloseTo((0 + 2.0 * 1 / (2 + 2)) / 2, within(1e-9));
        assertThat(confidence.overlap(words, new Span(2, 3))).isCloseTo(0.2, within(1e-9));
        assertThat(confidence.overlap(words, new Span(1, 2))).isCloseTo(0.1, within(1e-9));
        assertThat(new Confidence.Score(0.3, 0.6, 0.9, 1).total()).isCloseTo(0.06, within(1e-9));
    }

    @Test
    void recallCountsOnlyFullTranslations() {
        PatternMeasures measures = PatternMeasures.of(
                engine(GIVING_UP, PatternOptions.Variant.SURFACE),
                List.of(
                        new PairTable.RawPair("Anna gibt Projekte auf", "Anna porzuca projekt", 1),
                        new PairTable.RawPair("Jan gibt Hoffnungen auf", "Jan porzuca nadzieje", 2)));
        assertThat(List.of(measures.recall(), measures.maximalRecall())).containsExactly(50.0, 100.0);
        assertThat(measures.similarity()).isCloseTo(100 * 20 / 21.0, within(1e-6));
        assertThat(measures.distribution()).endsWith(0, 1);
    }
}
