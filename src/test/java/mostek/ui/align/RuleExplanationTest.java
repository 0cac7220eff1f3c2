package mostek.ui.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.corpus.Annotation;
import org.junit.jupiter.api.Test;

class RuleExplanationTest {
    private static List<String> taught(AlignedPair pair) {
        PairViewModel viewModel = new PairViewModel(
                pair.pair(), Annotation.NONE.linking(pair.alignment().links()), List.of(), (work, description) -> {});
        return RuleExplanation.of(viewModel.state().get().rules(), rule -> false).stream()
                .map(RuleExplanation::text)
                .toList();
    }

    @Test
    void rulesThatOnlyRenameJoinOrCarryPunctuationTeachNothing() {
        assertThat(taught(Fixtures.CABLE))
                .containsExactly(
                        "rote → czerwony", "das … Stromkabel → … kabel zasilający", "ich ziehe … ab → odłączam …");
        assertThat(taught(Fixtures.SMALL_CORPUS.get(2))).containsExactly("Lampe → Lampa", "blinkt → miga");
    }

    @Test
    void aChangeOfOrderNamesThePartsThatMove() {
        assertThat(taught(Fixtures.pair(1, "Akku laden", "(S (V ładuj) (N akumulator))", "0-1 1-0")))
                .contains("[noun] [verb] → [verb] [noun]");
    }

    @Test
    void aWordWithNoCounterpartIsSaidToBeAdded() {
        assertThat(taught(Fixtures.pair(1, "OK", "(NP (N przycisk) (N OK))", "0-1")))
                .contains("adds “przycisk”");
    }
}
