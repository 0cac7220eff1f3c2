package mostek.project.remedies;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.project.Project;
import mostek.project.contents.Progress;
import mostek.project.exchange.Sample;
import mostek.project.learning.Learning;
import mostek.project.trials.Trials;
import mostek.rules.Rule;
import mostek.translate.TestTranslators;
import mostek.translate.decoder.WhyNotReason;
import mostek.translate.grammar.WrittenRuleParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhyNotQuestionTest {
    @TempDir
    Path temp;

    private static WhyNotQuestion ask(Project project, String german, String polish) {
        Learning learning = Fixtures.learning(project);
        return new WhyNotQuestion(
                learning,
                new Trials(learning, Trials.QUICK, Optional::empty),
                learning.translators().full(),
                german,
                polish,
                Progress.SILENT);
    }

    private static String translate(Project project, String german) {
        return TestTranslators.translate(
                Fixtures.learning(project).translators().full(), german);
    }

    @Test
    void eachDifferenceIsNamedForWhatItIsWithItsStage() {
        try (Project project = Project.read(Sample.DEVICE_MANUAL.copyIn(temp))) {
            WhyNotQuestion question = ask(
                    project,
                    "Der Techniker kopiert die Anweisung auf das externe Laufwerk.",
                    "Serwisant kopiuje teraz instrukcje do dysku zewnętrznego.");
            assertThat(question.answer.mismatches())
                    .extracting(each ->
                            each.mismatch().kind() + " " + each.mismatch().describe() + " " + each.stage())
                    .containsExactly(
                            "WORD technik → serwisant CHART",
                            "LOST teraz ANALYSIS",
                            "PREPOSITION na dysk → do dysku CHART",
                            "ENDING instrukcję → instrukcje ANALYSIS",
                            "ORDER zewnętrzny ⇄ dysk CHART");
        }
    }

    @Test
    void aWrongVerbIsNotBlamedOnTheOrder() {
        try (Project project = Project.read(Sample.DEVICE_MANUAL.copyIn(temp))) {
            WhyNotReason reason = ask(
                            project,
                            "Öffnen Sie die Pumpe und schließen Sie den Tank.",
                            "Zamknij pompę i otwórz zbiornik.")
                    .answer
                    .reason();
            assertThat(reason.kind()).isEqualTo(WhyNotReason.Kind.NO_WORD);
        }
    }

    @Test
    void aVerbsObjectIsNotTaughtTheWordsOfThatVerb() {
        try (Project project = Project.open(Fixtures.project(
                temp.resolve("p"),
                Fixtures.linked(1, "Sie können eine Datei kopieren.", "Możesz skopiować plik.", "1-0 3-2 4-1 5-3")))) {
            ProposedChange first = ask(project, "Sie können eine Datei umbenennen.", "Możesz zmienić nazwę pliku.")
                    .overall()
                    .orElseThrow()
                    .change();
            project.edit(first.edit(project, Project.DEFAULT_ANNOTATOR));
            assertThat(first.decisions())
                    .extracting(each ->
                            WrittenRuleParser.sourceOf(each.rule()) + " → " + WrittenRuleParser.targetOf(each.rule()))
                    .containsExactly("umbenennen → zmienić nazwę");
            assertThat(translate(project, "Kopieren Sie eine Datei.")).isEqualTo("Skopiuj plik.");
        }
    }

    @Test
    void aRuleThatWouldHarmThePairsGivesWayToANarrowerOne() {
        try (Project project = Project.read(Sample.DEVICE_MANUAL.copyIn(temp))) {
            Remedy first = ask(project, "Reinigen Sie die Düse.", "Przetrzyj dyszę.")
                    .overall()
                    .orElseThrow();
            assertThat(first.change().decisions())
                    .extracting(each -> WrittenRuleParser.sourceOf(each.rule()))
                    .containsExactly("reinigen [+Düse]");
            assertThat(first.right()).isTrue();
        }
    }

    @Test
    void whereAWrongLinkIsTheCauseItsMendingComesFirst() {
        try (Project project = Project.open(
                Fixtures.project(temp.resolve("p"), Fixtures.corpus("""
            Öffnen Sie die Klappe. | Otwórz klapę. | 0-0 3-1 4-2
            Drücken Sie den Knopf am Gerät. | Naciśnij przycisk na urządzeniu. | 0-0 3-3 4-2 5-1 6-4
            """).toArray(AlignedPair[]::new)))) {
            WhyNotQuestion question = ask(project, "Öffnen Sie den Knopf.", "Otwórz przycisk.");
            ProposedChange first = question.remediesOf(
                            question.answer.mismatches().get(0), Project.DEFAULT_ANNOTATOR)
                    .get(0)
                    .change();
            assertThat(first.describe(Rule::toString)).isEqualTo("In pair 2, link “Knopf” to “przycisk”");
            project.edit(first.edit(project, Project.DEFAULT_ANNOTATOR));
            assertThat(translate(project, "Öffnen Sie den Knopf.")).isEqualTo("Otwórz przycisk.");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Der Techniker stellt die Daten wieder her. | Technik przywraca dane. | wieder herstellen → przywracać
            Zeigen Sie den Inhalt des Ordners. | Pokaż zawartość folderu. | Ordner → folderu
            Der Assistent fragt Sie nach dem Kennwort. | Kreator pyta o hasło. | sie [+fragen] → [left-out]
            """)
    void aSetPhraseARivalFormAndASpareWordHaveTheirRemedies(String german, String polish, String rule) {
        try (Project project = Project.read(Sample.DEVICE_MANUAL.copyIn(temp))) {
            Remedy first = ask(project, german, polish).overall().orElseThrow();
            assertThat(first.change().decisions())
                    .extracting(each ->
                            WrittenRuleParser.sourceOf(each.rule()) + " → " + WrittenRuleParser.targetOf(each.rule()))
                    .containsExactly(rule);
            assertThat(first.result()).isEqualTo(polish);
        }
    }

    @Test
    void whatNoRuleMendsIsKeptAsAPair() {
        try (Project project = Project.open(Sample.DEVICE_MANUAL.copyIn(temp))) {
            WhyNotQuestion question = ask(project, "Die Pumpe ist laut.", "Pompa jest głośna!");
            assertThat(question.overall()).isEmpty();
            project.edit(question.keepingSentence().orElseThrow().change().edit(project, Project.DEFAULT_ANNOTATOR));
            assertThat(translate(project, "Die Pumpe ist laut.")).isEqualTo("Pompa jest głośna!");
        }
    }
}
