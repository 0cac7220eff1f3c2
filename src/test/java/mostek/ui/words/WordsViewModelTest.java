package mostek.ui.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mostek.Fixtures;
import mostek.corpus.TextQuery;
import mostek.project.contents.Edit;
import mostek.project.words.Answers;
import mostek.project.words.TextSample;
import mostek.project.words.WordRow;
import mostek.project.words.WordRows;
import mostek.project.words.WordSurvey;
import mostek.translate.grammar.WrittenRuleParser;
import mostek.ui.common.ViewModelTestBase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WordsViewModelTest extends ViewModelTestBase {
    private final WordsViewModel viewModel = new WordsViewModel();
    private WordSurvey survey;

    @BeforeEach
    void surveyThreeUnknownWords() {
        open(Fixtures.SMALL_CORPUS);
        survey = new WordSurvey(TextSample.of(List.of(
                "Die Düse blinkt.",
                "Öffnen Sie die Düse.",
                "Die Düse und die Leiste.",
                "Öffnen Sie die Leiste.",
                "Die Spule blinkt.")));
        viewModel.update(rows(0));
    }

    private WordFeed.Rows rows(int left) {
        survey.advance(learning.translators().full());
        return new WordFeed.Rows(
                survey.rows(new Answers(project.items(), learning.languages())), Optional.empty(), left, false);
    }

    private String chosen() {
        return viewModel.chosen().orElseThrow().word();
    }

    @Test
    void theCommonestUnknownWordIsChosenFirstAndOneThatWasPassedOverComesAgainLast() {
        assertThat(chosen()).isEqualTo("Düse");
        viewModel.step(1);
        assertThat(chosen()).isEqualTo("Leiste");

        viewModel.goOn();
        assertThat(chosen()).isEqualTo("Spule");

        IntStream.range(2, viewModel.rows().size()).forEach(each -> viewModel.goOn());
        assertThat(chosen()).isEqualTo("Düse");
    }

    @Test
    void aSearchFindsAWordByItsTranslation() {
        viewModel.arrange(WordRows.Order.GAIN, TextQuery.of("otworzyc"));

        assertThat(viewModel.rows()).extracting(WordRow::word).containsExactly("öffnen");
        assertThat(viewModel.summary(rows(7), true))
                .isEqualTo("The project's sentences: 5 words, 3 doubtful, 0 answered · translating 7…");
    }

    @Test
    void theChosenWordKeepsItsRowWhenTheListChangesAndAnUndoneAnswerIsChosenAgain() {
        Edit answer = project.items().writing(WrittenRuleParser.parse("Düse", "dysza", learning.languages()));
        viewModel.step(1);
        project.edit(answer);
        viewModel.update(rows(0));
        assertThat(viewModel.rows().get(1).word()).isEqualTo(chosen()).isEqualTo("Leiste");

        project.undo();
        viewModel.replayed(answer);
        viewModel.update(rows(0));

        assertThat(chosen()).isEqualTo("Düse");
    }
}
