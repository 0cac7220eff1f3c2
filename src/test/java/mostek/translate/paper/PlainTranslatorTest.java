package mostek.translate.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.corpus.Sentence;
import mostek.language.known.KnownLanguages;
import mostek.rules.Reviews;
import mostek.rules.RuleIndex;
import mostek.rules.RuleNotation;
import mostek.translate.Translation;
import mostek.translate.line.InputLine;
import mostek.translate.trace.ChartEvent;
import mostek.translate.trace.ChartTranslator;
import mostek.translate.trace.Item;
import mostek.translate.trace.Trace;
import org.junit.jupiter.api.Test;

class PlainTranslatorTest {
    private static final RuleIndex EXAMPLE = Fixtures.index(List.of(Fixtures.CABLE, Fixtures.BUTTON));

    private static ChartTranslator translator(RuleIndex index) {
        return new PlainTranslator(index, Reviews.NONE, KnownLanguages.of("de").tokenizer(), Map.of(), Beam.DEFAULT);
    }

    private static ChartTranslator learnedFrom(AlignedPair... pairs) {
        return translator(Fixtures.index(List.of(pairs)));
    }

    private static Trace trace(ChartTranslator translator, String line) {
        return Trace.record(translator, translator.read(line), 1, () -> false);
    }

    private static List<String> told(ChartTranslator translator, String line) {
        Trace trace = trace(translator, line);
        return trace.chosenEvents().stream()
                .map(translator.narrator(InputLine.of(Sentence.ofForms(trace.words())))::describe)
                .toList();
    }

    @Test
    void theWorkedExampleTakesFourMergesAndThreeAnchors() {
        Trace trace = trace(translator(EXAMPLE), Fixtures.UNSEEN);

        assertThat(trace.translation().text()).isEqualTo(Fixtures.UNSEEN_IN_POLISH);
        assertThat(trace.translation().partial()).isFalse();
        assertThat(trace.chosenEvents())
                .filteredOn(ChartEvent.Merged.class::isInstance)
                .extracting(event -> ((Item.Node) event.item()).label())
                .containsExactly("A", "AP", "NP", "VP");
        assertThat(trace.events())
                .filteredOn(ChartEvent.Anchored.class::isInstance)
                .extracting(event -> RuleNotation.input(((Item.Anchor) event.item()).symbols()))
                .containsExactly("ich ziehe", "das x0:AP", "ich ziehe x0:NP");
        // The A, NP and VP rules each have one rival; AP and S have none.
        assertThat(trace.translation().score())
                .isCloseTo(Math.log(1 / 2.0) + Math.log(1 / 2.0) + Math.log(1 / 2.0), within(1e-9));
    }

    @Test
    void aWordIsSkippedInsideAnotherRulesInputAsAVisibleStep() {
        assertThat(told(translator(EXAMPLE), "ich ziehe die das rote Stromkabel ab"))
                .contains(
                        "“die” may be skipped, because such a word is sometimes left out in translation.",
                        "“ich ziehe” skips “die” and still waits for a noun phrase.")
                .endsWith("A verb phrase covers the whole sentence, so its words are the translation.");
    }

    @Test
    void wordsAreSkippedAtBothEnds() {
        Translation translation =
                translator(EXAMPLE).translate("die rote Taste die", 1).get(0);

        assertThat(translation.text()).isEqualTo("czerwony przycisk");
        assertThat(translation.partial()).isFalse();
    }

    @Test
    void withNoCoveringNodeTheBestFragmentsComeBackWithUnknownWordsMarked() {
        Translation translation = translator(EXAMPLE)
                .translate("ich drücke heute die rote Taste ab", 1)
                .get(0);

        assertThat(translation.text(word -> "*" + word)).isEqualTo("naciskam *heute czerwony przycisk *ab");
        assertThat(translation.partial()).isTrue();
        assertThat(told(translator(EXAMPLE), "heute ab"))
                .contains(
                        "No rule knows “heute”, so it stays as it is.",
                        "The rules know “ab” only in other company, so it stays as it is.");
    }

    @Test
    void anEmptyLineGivesAnEmptyTranslation() {
        assertThat(translator(EXAMPLE).translate("  ", 3))
                .containsExactly(new Translation(List.of(), 0, false, Map.of()));
    }

    @Test
    void aCycleOfUnaryRulesEnds() {
        ChartTranslator translator = learnedFrom(
                Fixtures.pair(1, "Druck", "(NP (VP (NP (N druk))))", "0-0"),
                Fixtures.pair(2, "drucken", "(VP (NP (VP (V drukuj))))", "0-0"));

        assertThat(translator.translate("Druck", 10))
                .extracting(Translation::text)
                .containsExactly("druk");
    }

    @Test
    void aWordThatOnlyTheTopRuleSuppliesIsKept() {
        ChartTranslator translator = learnedFrom(Fixtures.pair(1, "Achtung", "(S (N Uwaga) (P !))", "0-0"));

        assertThat(translator.bestText("Achtung")).isEqualTo("Uwaga !");
    }

    @Test
    void rivalsArePackedAndTheCommonerWins() {
        ChartTranslator translator = learnedFrom(
                Fixtures.pair(1, "Taste", "(N klawisz)", "0-0"),
                Fixtures.pair(2, "Taste", "(N przycisk)", "0-0"),
                Fixtures.pair(3, "Taste", "(N przycisk)", "0-0"));

        assertThat(trace(translator, "Taste").events())
                .extracting(event -> event.getClass().getSimpleName())
                .containsExactly("LookedUp", "Merged", "Packed", "Finished");
        assertThat(translator.translate("Taste", 5))
                .extracting(Translation::text)
                .containsExactly("przycisk", "klawisz");
    }

    @Test
    void pruningIsAVisibleStep() {
        ChartTranslator narrow = new PlainTranslator(
                EXAMPLE, Reviews.NONE, KnownLanguages.of("de").tokenizer(), Map.of(), new Beam(1, 1, 64));
        Trace trace = trace(narrow, "rote Taste");

        assertThat(trace.events())
                .map(narrow.narrator(InputLine.of(Sentence.ofForms(trace.words())))::describe)
                .contains("The cell for “rote” is full: it keeps the best 1 phrase and drops 1.");
        assertThat(trace.translation().partial()).isTrue();
    }

    @Test
    void rawTextIsSplitAndTokensComeOut() {
        assertThat(translator(EXAMPLE).bestText("Ich drücke die rote Taste."))
                .isEqualTo("Ich drücke czerwony przycisk .");
    }

    @Test
    void aVeryLongLineIsTranslatedInStretches() {
        Translation translation =
                translator(EXAMPLE).translate("rote Taste ".repeat(450), 2).get(0);

        assertThat(translation.text())
                .isEqualTo("czerwony przycisk ".repeat(450).strip());
    }

    @Test
    void aRecordingCanBeCancelled() {
        ChartTranslator translator = translator(EXAMPLE);

        assertThatThrownBy(() -> Trace.record(translator, translator.read(Fixtures.UNSEEN), 1, () -> true))
                .isInstanceOf(CancellationException.class);
    }
}
