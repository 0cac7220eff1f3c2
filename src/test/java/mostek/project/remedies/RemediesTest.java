package mostek.project.remedies;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.project.Project;
import mostek.project.contents.Progress;
import mostek.project.learning.Learning;
import mostek.project.trials.Trials;
import mostek.rules.Review;
import mostek.rules.RuleOccurrence;
import mostek.rules.Symbol;
import mostek.translate.TestTranslators;
import mostek.translate.comparison.AlignedTranslation;
import mostek.translate.decoder.FullTranslator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RemediesTest {
    private static final String GERMAN = "Öffnen Sie die grüne Klappe.";

    private Project project;
    private Learning learning;
    private Trials trials;

    @BeforeEach
    void openProject(@TempDir Path temp) {
        project = Project.open(Fixtures.project(temp, Fixtures.SMALL_CORPUS.toArray(AlignedPair[]::new)));
        learning = new Learning(project);
        trials = new Trials(learning, Trials.QUICK, Optional::empty);
    }

    @AfterEach
    void closeProject() {
        project.close();
    }

    private WhyNotQuestion ask(String german, String polish) {
        return new WhyNotQuestion(learning, trials, learning.translators().full(), german, polish, Progress.SILENT);
    }

    private String afterTaking(Remedy remedy, String german) {
        project.edit(remedy.change().edit(project, Project.DEFAULT_ANNOTATOR));
        return TestTranslators.translate(learning.translators().full(), german);
    }

    @Test
    void anotherEndingOfANounGivesARuleUnderWhichItsAdjectiveFollows() {
        FullTranslator translator = learning.translators().full();
        AlignedTranslation plural = WordEdits.of(translator, GERMAN, 2).orElseThrow().forms().stream()
                .flatMap(row -> row.cells().get(1).stream())
                .filter(choice -> choice.text().equals("klapy"))
                .reduce((nominative, accusative) -> accusative)
                .orElseThrow()
                .wanted();

        List<Remedy> choices = new Remedies(learning, trials, translator, GERMAN, plural, Progress.SILENT).choices();

        assertThat(choices).map(Remedy::result).startsWith("Otwórz zielone klapy.");
        assertThat(afterTaking(choices.get(0), GERMAN)).isEqualTo("Otwórz zielone klapy.");
    }

    @Test
    void aRejectionThatStandsInTheWayIsTakenBack() {
        project.edit(project.items()
                .deciding(
                        Fixtures.rules(Fixtures.SMALL_CORPUS.get(0)).stream()
                                .map(RuleOccurrence::rule)
                                .filter(rule -> rule.input().equals(List.of(Symbol.word("grünen"))))
                                .toList(),
                        Review.State.REJECTED));

        Remedy remedy = ask(GERMAN, "Otwórz zieloną klapę.").overall().orElseThrow();

        assertThat(remedy.change().decisions()).map(Review::state).containsOnly(Review.State.OPEN);
        assertThat(afterTaking(remedy, GERMAN)).isEqualTo("Otwórz zieloną klapę.");
    }

    @Test
    void aRightTranslationNeedsNoRemedy() {
        WhyNotQuestion question = ask(GERMAN, "Otwórz zieloną klapę.");

        assertThat(question.overall()).isEmpty();
        assertThat(question.keepingSentence()).isEmpty();
    }
}
