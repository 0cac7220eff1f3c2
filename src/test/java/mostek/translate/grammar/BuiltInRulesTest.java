package mostek.translate.grammar;

import static mostek.translate.TestTranslators.BARE;
import static mostek.translate.TestTranslators.rulesUsed;
import static mostek.translate.TestTranslators.translate;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mostek.Fixtures;
import mostek.language.generation.Construction;
import mostek.rules.Review;
import mostek.translate.TestTranslators;
import mostek.translate.decoder.FullTranslator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each construction and each idiom comes with an example, which must need it and come out as it says. */
class BuiltInRulesTest {
    static List<Construction> constructions() {
        return Construction.ALL;
    }

    static List<Idioms.Idiom> idioms() {
        return Idioms.of(Fixtures.LANGUAGES).all();
    }

    @ParameterizedTest
    @MethodSource("constructions")
    void aConstructionMakesItsExample(Construction construction) {
        assertThat(translate(BARE, construction.example())).isEqualTo(construction.result());
        // A word starts out in the nominative, so a subject never changes.
        // The dictionary's own frames go before a general one.
        FullTranslator translator = construction.frame().isEmpty()
                        || rulesUsed(BARE, construction.example())
                                .contains(ClauseRules.ruleOf(construction).rule())
                ? BARE
                : TestTranslators.withWordListAlone();
        assertThat(rulesUsed(translator, construction.example())
                        .contains(ClauseRules.ruleOf(construction).rule()))
                .as(construction.name())
                .isEqualTo(!construction.equals(Construction.SUBJECT));
    }

    @ParameterizedTest
    @MethodSource("idioms")
    void anIdiomMakesItsExampleUntilItIsRejected(Idioms.Idiom idiom) {
        FullTranslator without = BARE.after(List.of(new Review(idiom.rule(), Review.State.REJECTED, "", false)));

        assertThat(translate(BARE, idiom.example())).isEqualTo(idiom.result());
        assertThat(rulesUsed(BARE, idiom.example())).contains(idiom.rule());
        assertThat(rulesUsed(without, idiom.example())).doesNotContain(idiom.rule());
    }

    @Test
    void noTwoConstructionsShareARule() {
        assertThat(Construction.ALL)
                .map(each -> ClauseRules.ruleOf(each).rule().id())
                .doesNotHaveDuplicates();
    }
}
