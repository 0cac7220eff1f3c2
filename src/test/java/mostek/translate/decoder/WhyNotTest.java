package mostek.translate.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mostek.Fixtures;
import mostek.corpus.Alignment;
import mostek.project.Project;
import mostek.project.exchange.Sample;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.translate.grammar.WrittenRuleParser;
import mostek.translate.model.EnginePart;
import mostek.translate.model.FeatureWeights;
import mostek.translate.model.TranslationModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhyNotTest {
    private static final String GERMAN = "Öffnen Sie die grüne Klappe.";
    private static final TranslationModel MODEL = Fixtures.model(Stream.concat(
                    Fixtures.SMALL_CORPUS.stream(),
                    Stream.of(
                            Fixtures.linked(5, "Schließen Sie die Klappe.", "Zamknij klapę.", "0-0 3-1 4-2"),
                            Fixtures.linked(6, "Die Klappe klemmt.", "Pokrywa blokuje.", "1-0 2-1 3-2")))
            .toList());
    private static final FullTranslator TRANSLATOR = new FullTranslator(
                    new DecoderSetup(MODEL, FeatureWeights.shipped()), Map.of())
            .with(FeatureWeights.shipped(), Set.of(EnginePart.MEMORY));

    private static FullTranslator deciding(Review.State state, String source, String target) {
        return TRANSLATOR.with(
                Reviews.NONE.with(List.of(Review.written(WrittenRuleParser.parse(source, target, Fixtures.LANGUAGES))
                        .with(state))),
                DecoderSetup.USUAL_BEAM);
    }

    private static WhyNotReason whyNot(FullTranslator translator, String german, String expected) {
        return WhyNot.find(translator, translator.read(german), expected, any -> Alignment.EMPTY)
                .reason();
    }

    private static String best(FullTranslator translator, String german) {
        return translator.bestText(german);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        otwórz  zieloną klapę .  | NONE      | That is the best translation.
        Otwórz zieloną skrzynię. | NO_WORD   | No rule gives “skrzynię” for any part of this sentence.
        Otwórz zieloną klapom.   | AGREEMENT | “klapa” becomes “klapę”. An object is in the accusative.
                    Otwórz zielone klapy.    | AGREEMENT | It has the number of “Klappe”.
            Zieloną otwórz klapę.    | NO_ORDER  | nothing puts “otwórz” after “Zieloną”
        Otwórz zielony klapę.    | AGREEMENT | An adjective agrees with its noun
        Otwórz zieloną pokrywę.  | LOST      | “klapę” won over “pokrywę”. The rule “Klappe” → “klapę”, as in pair 2, decided it.
        """)
    void eachExpectationGetsItsOneReason(String expected, WhyNotReason.Kind kind, String says) {
        WhyNotReason reason = whyNot(TRANSLATOR, GERMAN, expected);

        assertThat(reason.text()).contains(says);
        assertThat(reason.kind()).isEqualTo(kind);
    }

    @Test
    void preferringTheRulesOfALoserMakesItWin() {
        List<Rule> rules = whyNot(TRANSLATOR, GERMAN, "Otwórz zieloną pokrywę.").rules();
        Reviews preferred = Reviews.NONE.with(rules.stream()
                .map(rule -> new Review(rule, Review.State.PREFERRED, "", false))
                .toList());

        assertThat(best(TRANSLATOR.with(preferred, DecoderSetup.USUAL_BEAM), GERMAN))
                .isEqualTo("Otwórz zieloną pokrywę.");
    }

    @Test
    void aRejectedRuleGoesWithAllThatIsComposedOfItAndIsNamedAsTheReason() {
        FullTranslator translator = deciding(Review.State.REJECTED, "Klappe", "klapa");
        WhyNotReason reason = whyNot(translator, GERMAN, "Otwórz zieloną klapę.");

        assertThat(best(translator, "Öffnen Sie die Klappe.")).isEqualTo("Otwórz pokrywę.");
        assertThat(best(translator, "Öffnen Sie die Klappen.")).isEqualTo("Otwórz pokrywy.");
        assertThat(reason.kind()).isEqualTo(WhyNotReason.Kind.REJECTED);
        assertThat(reason.text()).isEqualTo("It needs the rule “Klappe” → “klapa”, which was rejected.");
    }

    @Test
    void whatANarrowBeamLosesWasPruned(@TempDir Path temp) {
        try (Project project = Project.read(Sample.DEVICE_MANUAL.copyIn(temp))) {
            FullTranslator wide = Fixtures.learning(project)
                    .translators()
                    .full()
                    .with(FeatureWeights.shipped(), Set.of(EnginePart.MEMORY));
            FullTranslator narrow = wide.with(Reviews.NONE, 1);
            String german = "Schalten Sie das Gerät aus, bevor Sie den Deckel öffnen.";

            assertThat(best(narrow, german)).isNotEqualTo(best(wide, german));
            assertThat(whyNot(narrow, german, best(wide, german)).kind()).isEqualTo(WhyNotReason.Kind.PRUNED);
        }
    }

    @Test
    void aWrittenEntryIsInflectedAndAWrittenRuleFillsItsSlot() {
        assertThat(best(deciding(Review.State.PREFERRED, "Kiste", "skrzynia"), "Öffnen Sie die grünen Kisten."))
                .isEqualTo("Otwórz zielone skrzynie.");
        assertThat(best(
                        deciding(Review.State.PREFERRED, "Öffnen Sie [1 NP]", "zajrzyj pod [1]"),
                        "Öffnen Sie die Klappe."))
                .isEqualTo("Zajrzyj pod klapę.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[1] | [1] | at least one word",
                "a [1] | b | once on each side",
                "a [1 ZZ] | b [1] | is one of",
                "a | '' | Type the translation"
            })
    void aRuleThatCannotWorkIsRefusedWithAdvice(String source, String target, String advice) {
        assertThatThrownBy(() -> WrittenRuleParser.parse(source, target, Fixtures.LANGUAGES))
                .hasMessageContaining(advice);
    }
}
