package mostek.ui.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mostek.Fixtures;
import mostek.align.Suggestion;
import mostek.corpus.Annotation;
import mostek.corpus.Link;
import mostek.corpus.WordRef;
import mostek.rules.RuleOccurrence;
import org.junit.jupiter.api.Test;

class PairViewModelTest {
    private final List<Suggestion> suggestions =
            List.of(new Suggestion(Link.sure(4, 2), 0.95, List.of()), new Suggestion(Link.sure(3, 2), 0.5, List.of()));
    private final PairViewModel viewModel =
            new PairViewModel(Fixtures.BUTTON.pair(), Annotation.NONE, suggestions, this::save);

    private void save(Annotation work, String description) {
        viewModel.show(work, suggestions);
    }

    private void link(int source, int target) {
        viewModel.click(WordRef.inSource(source), false);
        viewModel.click(new WordRef(false, target), false);
    }

    @Test
    void twoClicksDrawALinkThatAnswersADoubtfulSuggestionAndTwoMoreRemoveIt() {
        link(3, 1);
        assertThat(viewModel.work().links()).hasToString("3-1");
        assertThat(viewModel.state().get().pending()).hasToString("4-2");

        link(3, 1);
        assertThat(viewModel.work().links().isEmpty()).isTrue();
    }

    @Test
    void aPickOfSeveralWordsIsLinkedAtOnce() {
        viewModel.click(WordRef.inSource(0), false);
        viewModel.click(WordRef.inSource(1), true);
        viewModel.click(new WordRef(false, 0), false);

        assertThat(viewModel.work().links()).hasToString("0-0 1-0");
        assertThat(viewModel.picked().get()).isEmpty();
    }

    @Test
    void finishingAcceptsTheOpenSuggestionsAndGivesTheRulesOfThePaper() {
        link(0, 0);
        link(1, 0);
        link(3, 1);

        viewModel.edits().finish();

        assertThat(viewModel.work().status()).isEqualTo(Annotation.Status.DONE);
        assertThat(viewModel.state().get().rules())
                .extracting(ShownRule::rule)
                .containsExactlyInAnyOrderElementsOf(Fixtures.rules(Fixtures.BUTTON).stream()
                        .map(RuleOccurrence::rule)
                        .toList());
    }
}
