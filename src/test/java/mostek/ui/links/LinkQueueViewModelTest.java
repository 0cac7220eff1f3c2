package mostek.ui.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import mostek.project.links.LinkQueue;
import org.junit.jupiter.api.Test;

class LinkQueueViewModelTest {
    private final LinkQueueViewModel viewModel = new LinkQueueViewModel();

    private static List<LinkQueue.Question> questions(String... words) {
        return Stream.of(words)
                .map(word -> new LinkQueue.Question(word, "x", false, Set.of(), List.of(), 0.5, 1))
                .toList();
    }

    @Test
    void theChosenQuestionKeepsItsRowWhenTheOrderChanges() {
        viewModel.update(questions("Düse", "Walze", "Spule"));
        viewModel.choose(1);

        viewModel.update(questions("Spule", "Hebel", "Düse", "Walze"));

        assertThat(viewModel.questions()).isEqualTo(questions("Spule", "Walze", "Hebel", "Düse"));
        assertThat(viewModel.chosen()).map(LinkQueue.Question::source).contains("Walze");
    }

    @Test
    void anAnswerLeadsToTheNextQuestionAndAtTheEndToTheOneBefore() {
        viewModel.update(questions("Düse", "Walze", "Spule"));
        viewModel.choose(1);

        viewModel.dropChosen();
        assertThat(viewModel.chosen()).map(LinkQueue.Question::source).contains("Spule");
        viewModel.dropChosen();
        assertThat(viewModel.chosen()).map(LinkQueue.Question::source).contains("Düse");
        viewModel.dropChosen();
        assertThat(viewModel.chosen()).isEmpty();
    }
}
