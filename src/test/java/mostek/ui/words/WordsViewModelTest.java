package mostek.ui.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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

    private List<String> words() {
        return viewModel.rows().stream().map(WordRow::word).toList();
    }

    private String chosen() {
        return viewModel.chosen().orElseThrow().word();
    }

    @Test
    void theUnknownWordsComeFirstAndOneThatWasPassedOverComesAgainLast() {
        List<String> words = words();
        assertThat(words.subList(0, 3)).containsExactlyInAnyOrder("Düse", "Leiste", "Spule");
        assertThat(chosen()).isEqualTo(words.get(0));
        viewModel.step(1);

        List<String> next = Stream.generate(() -> {
                    viewModel.chooseNext();
                    return chosen();
                })
                .limit(4)
                .toList();

        assertThat(next).containsExactly(words.get(2), words.get(3), words.get(4), words.get(0));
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
        List<String> words = words();
        Edit answer = project.items().writing(WrittenRuleParser.parse(words.get(0), "dysza", learning.languages()));
        viewModel.step(1);
        project.edit(answer);
        viewModel.update(rows(0));
        assertThat(words().get(1)).isEqualTo(chosen()).isEqualTo(words.get(1));

        project.undo();
        viewModel.replayed(answer);
        viewModel.update(rows(0));

        assertThat(chosen()).isEqualTo(words.get(0));
    }
}
