package mostek.translate.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import mostek.Fixtures;
import mostek.corpus.Dependency;
import mostek.corpus.DictionaryEntry;
import mostek.language.generation.Construction;
import mostek.language.generation.GrammarStep;
import mostek.translate.Translation;
import mostek.translate.line.InputLine;
import mostek.translate.model.EnginePart;
import mostek.translate.model.FeatureWeights;
import mostek.translate.model.TranslationModel;
import mostek.translate.trace.ChartEvent;
import mostek.translate.trace.Item;
import mostek.translate.trace.Trace;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FullTranslatorTest {
    private static final TranslationModel MODEL = Fixtures.model(
            Fixtures.SMALL_CORPUS,
            new DictionaryEntry("Schraube", "śruba"),
            new DictionaryEntry("Drucker", "drukarka"));
    private static final FullTranslator TRANSLATOR =
            new FullTranslator(new DecoderSetup(MODEL, FeatureWeights.shipped()), Map.of());

    private static String translate(String line, EnginePart... without) {
        return TRANSLATOR.with(FeatureWeights.shipped(), Set.of(without)).bestText(line);
    }

    private static Trace trace(String line) {
        return Trace.record(TRANSLATOR, TRANSLATOR.read(line), 1, () -> false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Öffnen Sie die grüne Klappe.        | Otwórz zieloną klapę.
        Öffnen Sie die Klappen.             | Otwórz klapy.
        Drücken Sie die Schraube.           | Naciśnij śrubę.
        Öffnen Sie die Druckerklappe.       | Otwórz klapę drukarki.
        Schalten Sie den Drucker aus.       | Wyłącz drukarkę.
        Drücken Sie F12.                    | Naciśnij F12.
        Drücken Sie "OK".                   | Naciśnij „OK”.
        Die Lampe blinkt. Drücken Sie F12.  | Lampa miga. Naciśnij F12.
        Die Lampen blinken.                 | Lampy migają.
        """)
    void unseenSentencesGetTheRightEndingsAndSpelling(String german, String polish) {
        assertThat(translate(german)).isEqualTo(polish);
    }

    @Test
    void aPartThatIsSwitchedOffNoLongerHelps() {
        assertThat(translate("Öffnen Sie die grüne Klappe.", EnginePart.SYNTHESIS))
                .doesNotContain("zieloną");
        assertThat(translate("Drücken Sie die Schraube.", EnginePart.DICTIONARY))
                .doesNotContain("śrub");
        assertThat(translate("Öffnen Sie die Druckerklappe.", EnginePart.UNSEEN))
                .doesNotContain("drukark");
    }

    @Test
    void eachPassThatChangesAWordIsAStepWithItsReason() {
        assertThat(trace("Öffnen Sie die grüne Klappe.").chosenEvents())
                .filteredOn(ChartEvent.Built.class::isInstance)
                .map(event -> ((ChartEvent.Built) event).change())
                .extracting(GrammarStep::construction, GrammarStep::before, GrammarStep::after)
                .containsExactly(
                        tuple(Construction.IMPERATIVE, List.of("otworzyć"), List.of("otwórz")),
                        tuple(Construction.OBJECT, List.of("klapa"), List.of("klapę")),
                        tuple(Construction.AGREEMENT, List.of("zielony"), List.of("zieloną")));
    }

    @Test
    void theResultIsOneTreeOverTheSourceWords() {
        Item.Generated result = trace("Öffnen Sie die grüne Klappe.")
                .finish()
                .item()
                .generated()
                .orElseThrow();
        assertThat(result.sentence().forms()).containsExactly("otwórz", "zieloną", "klapę", ".");
        assertThat(result.sentence().dependencies())
                .containsExactly(
                        new Dependency(Dependency.ROOT, "root"),
                        new Dependency(2, "amod"),
                        new Dependency(0, "obj"),
                        new Dependency(0, "punct"));
        assertThat(result.origins()).containsExactly(0, 3, 4, 5);
    }

    @Test
    void eachWordKeepsThePairsThatTaughtIt() {
        Trace trace = trace("Öffnen Sie die grüne Klappe.");

        assertThat(trace.wordSources().get(1).explanation().orElseThrow().rule().pairs())
                .containsExactly(1);
        assertThat(trace.wordSources().get(2).explanation().orElseThrow().rule().pairs())
                .containsExactly(2);
    }

    @Test
    void theWorkedExampleComesOutAsInThePaper() {
        DecoderSetup engine =
                new DecoderSetup(Fixtures.model(List.of(Fixtures.CABLE, Fixtures.BUTTON)), FeatureWeights.shipped());

        assertThat(new FullTranslator(engine, Map.of()).bestText(Fixtures.UNSEEN))
                .isEqualTo(Fixtures.UNSEEN_IN_POLISH);
    }

    @Property(tries = 60, seed = "10")
    void aRecordingEqualsTheBatchTranslationAndTheListIsDistinctAndSorted(@ForAll long seed) {
        List<String> words = new ArrayList<>(Fixtures.SMALL_CORPUS.stream()
                .flatMap(pair -> pair.pair().source().forms().stream())
                .toList());
        words.addAll(List.of("Xyz", "\"", ",", "7", "(", "/"));
        Collections.shuffle(words, new Random(seed));
        InputLine sentence = TRANSLATOR.read(String.join(" ", words.subList(0, Math.floorMod(seed, 12))));
        Trace trace = Trace.record(TRANSLATOR, sentence, 1, () -> false);
        List<Translation> list = TRANSLATOR.translate(sentence.typed().text(), 8);

        assertThat(trace.translation()).isEqualTo(list.get(0));
        assertThat(list).extracting(Translation::text).doesNotHaveDuplicates();
        assertThat(list).extracting(Translation::score).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(trace.events()).map(TRANSLATOR.narrator(sentence)::describe).allMatch(told -> told.endsWith("."));
        assertThat(trace.chosenEvents()).extracting(ChartEvent::item).containsAll(trace.wordSources());
    }
}
