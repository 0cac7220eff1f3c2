package mostek.project.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import mostek.Fixtures;
import mostek.project.Project;
import mostek.project.UnseenSentences;
import mostek.project.exchange.Sample;
import mostek.project.glossary.Glossary;
import mostek.project.learning.Learning;
import mostek.translate.TestTranslators;
import mostek.translate.decoder.FullTranslator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnswersTest {
    @TempDir
    Path temp;

    private Project project;
    private Learning learning;

    @BeforeEach
    void openSample() {
        project = Project.open(Sample.DEVICE_MANUAL.copyIn(temp));
        learning = Fixtures.learning(project);
    }

    @AfterEach
    void close() {
        project.close();
    }

    private Answers answers() {
        return new Answers(project.items(), learning.languages());
    }

    private String translated(String german) {
        return learning.translators().full().bestText(german);
    }

    private List<String> unseen() {
        return UnseenSentences.of(project.folder()).stream()
                .map(UnseenSentences.Unseen::source)
                .toList();
    }

    private List<WordRow> rowsOf(List<String> sentences) {
        return WordSurvey.rowsOf(
                TextSample.of(sentences), learning.translators().full(), answers());
    }

    @Test
    void answeringEachWordWithWhatItHasChangesNoTranslation() {
        List<String> before = unseen().stream().map(this::translated).toList();
        List<WordRow> rows = rowsOf(unseen()).stream()
                .filter(row -> row.inUse().size() == 1 && !row.translation().equals(row.word()))
                .toList();

        rows.forEach(row -> project.edit(answers().answering(row.word(), Optional.empty(), row.translation())));

        assertThat(rows).hasSizeGreaterThan(40);
        assertThat(unseen().stream().map(this::translated)).containsExactlyElementsOf(before);
    }

    @Test
    void aSurveyThatFollowsAnswersSaysWhatAFreshOneSays() {
        WordSurvey survey = new WordSurvey(TextSample.of(unseen()));
        Random random = new Random(3);
        Function<List<WordRow>, List<String>> described = rows -> rows.stream()
                .map(row -> row.word() + " " + row.inUse() + " " + row.authority())
                .toList();
        survey.advance(learning.translators().full());
        for (int round = 0; round < 6; round++) {
            List<WordRow> rows = survey.rows(answers()).stream()
                    .filter(row -> row.choices().size() > 1)
                    .toList();
            WordRow row = rows.get(random.nextInt(rows.size()));
            project.edit(
                    round % 3 == 0
                            ? answers().confirming(row)
                            : answers()
                                    .answering(
                                            row.word(),
                                            Optional.empty(),
                                            row.choices().get(1).form().text()));
            survey.advance(learning.translators().full());

            assertThat(described.apply(survey.rows(answers()))).isEqualTo(described.apply(rowsOf(unseen())));
        }
    }

    @Test
    void aLimitedAnswerIsStoredAndLeavesTheWordOpenUntilItIsConfirmed() {
        List<String> text = List.of("Warten Sie auf das Signal.", "Warten Sie einen Moment.");
        assertThat(rowsOf(text))
                .filteredOn(row -> row.word().equals("warten"))
                .singleElement()
                .satisfies(row -> assertThat(row.neighbours()).contains("auf", "Signal"));

        project.edit(answers().answering("warten", Optional.of("Signal"), "oczekiwać"));

        try (Project stored = Project.read(project.folder())) {
            assertThat(Glossary.of(stored.items())).contains(new Glossary.Term("warten [+Signal]", "oczekiwać"));
        }
        assertThat(text.stream().map(this::translated).map(polish -> polish.startsWith("Oczek")))
                .containsExactly(true, false);
        WordRow open = rowsOf(text).stream()
                .filter(row -> row.word().equals("warten"))
                .findFirst()
                .orElseThrow();
        assertThat(open.isAnswered()).isFalse();
        project.edit(answers().confirming(open));
        assertThat(answers().isAnswered("warten")).isTrue();
        project.edit(answers().reopening("warten"));
        assertThat(answers().of("warten")).isEmpty();
    }

    @Test
    void anAnswerThatEndsWithAPrepositionTranslatesTheSourcesToo() {
        project.edit(answers().answering("achten", Optional.of("auf"), "dbać o"));

        assertThat(translated("Achten Sie auf den Drucker.")).endsWith("baj o drukarkę.");
    }

    @Test
    void aConfirmedCompoundOutlastsAnAnswerForItsPart() {
        List<String> text = List.of("Prüfen Sie den Druckerdeckel.");
        String before = translated(text.get(0));
        project.edit(answers()
                .confirming(rowsOf(text).stream()
                        .filter(row -> row.word().equals("Druckerdeckel"))
                        .findFirst()
                        .orElseThrow()));

        project.edit(answers().answering("Deckel", Optional.empty(), "wieko"));

        assertThat(translated(text.get(0))).isEqualTo(before);
        assertThat(translated("Prüfen Sie den Rollendeckel.")).contains("wieko");
    }

    @Test
    void aRivalKeepsItsNegationAndAWordThatIsLeftOutCanBeConfirmed() {
        FullTranslator translator = TestTranslators.taught("""
                Das Problem besteht. | Problem nie ustępuje. | 1-0 2-1 2-2 3-3
                Warten Sie bitte. | Czekaj. | 0-0 3-1
                Prüfen Sie bitte die Lampe. | Sprawdź lampę. | 0-0 4-1 5-2
                Schließen Sie bitte den Deckel. | Zamknij pokrywę. | 0-0 4-1 5-2
                """);
        List<WordRow> rows = WordSurvey.rowsOf(
                TextSample.of(List.of("Der Satz besteht aus Wörtern.", "Öffnen Sie bitte den Deckel.")),
                translator,
                answers());
        Function<String, WordRow> row = word -> rows.stream()
                .filter(each -> each.word().equals(word))
                .findFirst()
                .orElseThrow();

        assertThat(row.apply("bestehen").choices())
                .map(choice -> choice.form().text())
                .contains("nie ustępować")
                .doesNotContain("ustępować");
        assertThat(row.apply("bitte").describeInUse()).isEqualTo("(left out)");
        project.edit(answers().confirming(row.apply("bitte")));
        assertThat(answers().isAnswered("bitte")).isTrue();
    }

    @Test
    void typingIsCompletedWithoutAccentsAndItsFormsAreShown() {
        assertThat(new Completions(learning).of("mała lopat", "NOUN")).contains("mała łopatka");
        assertThat(new Completions(learning).of("termist", "NOUN")).contains("termistor");
        assertThat(answers().formsOf("stół grzewczy", "NOUN"))
                .contains("stołu grzewczego", "stole grzewczym", "stoły grzewcze");
        assertThat(answers().unlistedWordsIn("zdjć z pamięci USB się")).containsExactly("zdjć");
        assertThat(answers().formsOf("wyjąć", "VERB")).contains("wyjmij", "wyjmować", "wyjęty");
    }
}
