package mostek.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import mostek.Fixtures;
import mostek.align.Suggestion;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.WordRef;
import mostek.project.Project;
import mostek.project.exchange.TutorialProject;
import mostek.project.learning.Suggestions;
import mostek.project.links.LinkQueue;
import org.junit.jupiter.api.Test;

class SuggestionsTest extends WindowTestBase {
    private static AlignedPair raw(int id, String source, String target) {
        return new AlignedPair(Fixtures.parsed(id, source, target), Alignment.EMPTY);
    }

    private Annotation stored(Path folder, int pair) {
        try (Project project = stored(folder)) {
            return project.pair(pair).orElseThrow().workOf(Project.DEFAULT_ANNOTATOR);
        }
    }

    private Path openWithSuggestions(AlignedPair... pairs) {
        Path project = open(pairs);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.S);
        awaitNode(".suggested");
        return project;
    }

    @Test
    void aWholePairIsAlignedByKeyboardAloneAndTheNextOneLearnsFromIt() {
        Path project = openWithSuggestions(
                raw(1, "Deckel und Walze", "wałek i pokrywa"), raw(2, "Deckel oder Band", "taśma lub pokrywa"));
        assertThat(stored(project, 1)).isEqualTo(Annotation.NONE);

        type(KeyCode.RIGHT, KeyCode.R, KeyCode.RIGHT, KeyCode.A, KeyCode.RIGHT, KeyCode.R);
        assertThat(stored(project, 1).links()).hasToString("1-1");
        type(KeyCode.SPACE, KeyCode.UP, KeyCode.LEFT, KeyCode.LEFT, KeyCode.SPACE, KeyCode.P);
        type(KeyCode.W, KeyCode.SPACE, KeyCode.UP, KeyCode.END, KeyCode.SPACE, KeyCode.ENTER);

        assertThat(stored(project, 1).links()).hasToString("0-2 1-1 2?0");
        assertThat(stored(project, 1).status()).isEqualTo(Annotation.Status.DONE);
        assertThat(text("#pair-title")).isEqualTo("Pair 2");
        assertThat(lookup("#link-0-2").query().getStyleClass()).containsAnyOf("suggested", "doubtful");
    }

    @Test
    void aLargeProjectHasSuggestionsBeforeItHasBeenLearned() {
        Path folder =
                Fixtures.repeated(home.resolve("large"), List.of(raw(1, "Die Lampe blinkt.", "Lampa miga.")), 700);
        try (Project project = Project.read(folder)) {
            Suggestions suggestions = Fixtures.learning(project).suggestions();
            assertThat(Suggestion.links(
                            suggestions.provisionalFor(project.pair(1).orElseThrow(), "main")))
                    .hasToString("1-0 2-1 3-2");
            assertThat(suggestions.isSlowToLearn()).isTrue();
        }
        open(folder);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.S);
        awaitNode("#link-2-1");
    }

    @Test
    void aPairIsMarkedAndNotedAndABadOneGivesNoRules() {
        Path project = openWithSuggestions(raw(1, "Die Lampe blinkt.", "Lampa miga."));

        type(KeyCode.RIGHT, KeyCode.N);
        clickOn("#accept-all").clickOn("#pair-note").write("bar").type(KeyCode.ENTER);
        assertThat(stored(project, 1))
                .isEqualTo(new Annotation(
                        Fixtures.links("1-0 2-1 3-2"),
                        Alignment.EMPTY,
                        Set.of(WordRef.inSource(0)),
                        Annotation.Status.OPEN,
                        "bar"));

        clickOn("#bad");
        assertThat(storedLinks(project, 1)).isEmpty();
        assertThat(text("#status")).contains("0 basic rules");
        type(KeyCode.ENTER);
        assertThat(stored(project, 1).status()).isEqualTo(Annotation.Status.BAD);
    }

    @Test
    void theConcordanceConfirmsAWordInManyPairsAtOnce() {
        Path project = openWithSuggestions(
                raw(1, "Die Lampe blinkt.", "Lampa miga."),
                raw(2, "Wechseln Sie die Lampe.", "Wymień lampę."),
                raw(3, "Lampen leuchten.", "Lampy świecą."));

        clickOn("#source-1").type(KeyCode.C);
        awaitNode(".confirm-all");
        clickOn(".confirm-all");

        assertThat(stored(project, 2).links()).hasToString("3-1");
        assertThat(stored(project, 3).links()).hasToString("0-0");
        assertThat(storedLinks(project, 3)).isEqualTo("0-0 1-1 2-2");
        assertThat(text("#pair-title")).isEqualTo("Pair 1");

        shortcut(KeyCode.Z);
        clickOn("#source-2").clickOn("#source-1");
        awaitNode(".reject-all");
        clickOn(lookup("#concordance .label").lookup("lampę").<Node>query());
        assertThat(text("#pair-title")).isEqualTo("Pair 2");
        awaitNode(".reject-all");
        clickOn(".reject-all");
        // The rejections reach the open pair too, and the disk.
        await(() -> lookup("#link-3-1").tryQuery().isPresent(), false);
        await(() -> storedLinks(project, 2).contains("3-1"), false);
    }

    @Test
    void theQueueTakesAWordsLinksByOneKeyAndAClick() {
        Path project = openWithSuggestions(
                raw(1, "Die Lampe blinkt.", "Lampa miga."),
                raw(2, "Prüfen Sie die Rakel.", "Sprawdź teraz nowy skrobak."));
        shortcut(KeyCode.L);
        await(
                () -> lookup("#link-queue").queryTableView().getItems().stream()
                        .anyMatch(row -> ((LinkQueue.Question) row).source().equals("Rakel")),
                true);
        TableView<LinkQueue.Question> table = lookup("#link-queue").queryTableView();
        LinkQueue.Question question = onWindow(() -> table.getItems().stream()
                .filter(row -> row.source().equals("Rakel"))
                .findFirst()
                .orElseThrow());
        interact(() -> table.getSelectionModel().select(question));
        for (String word : List.of("teraz", "nowy", "skrobak")) {
            if (!word.equals(question.target()) && question.others().contains(word) != word.equals("skrobak")) {
                clickOn(lookup(".link-word").lookup(word).<Node>query());
            }
        }

        type(question.target().equals("skrobak") ? KeyCode.A : KeyCode.R);

        assertThat(stored(project, 2).links()).hasToString("3-3");
        assertThat(table.getItems()).doesNotContain(question);
    }

    @Test
    void enterInTheQueueOpensThePairAndDoesNotFinishIt() {
        Path project = openWithSuggestions(raw(1, "Prüfen Sie die Rakel.", "Sprawdź teraz nowy skrobak."));
        shortcut(KeyCode.L);
        await(() -> lookup("#link-queue").queryTableView().getSelectionModel().isEmpty(), false);

        type(KeyCode.ENTER);

        awaitNode("#pair-title");
        assertThat(stored(project, 1).isUnfinished()).isTrue();
    }

    @Test
    void aNodeSaysWhyItHasNoRuleAndOneClickMendsIt() {
        Path project = open(new AlignedPair(Fixtures.CABLE.pair(), Fixtures.links("0-0 1-0 5-0 3-1 4-2 4-3")));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);

        clickOn("#node-8");

        assertThat(text("#why-reason")).contains("share “Stromkabel” with “zasilający”");
        assertThat(text("#why-vectors")).isEqualTo("span 000100\nmask 000110");
        assertThat(lookup("#link-4-3").query().getPseudoClassStates())
                .map(PseudoClass::getPseudoClassName)
                .contains("blamed");
        assertThat(text("#why-preview")).contains("Stromkabel → kabel");
        clickOn("#why-fix");
        assertThat(storedLinks(project, 1)).doesNotContain("4-3");
    }

    @Test
    void phrasesFoldAndTheGridLinks() {
        Path project = open(Fixtures.BUTTON);

        clickOn("#node-4").clickOn("#fold");
        assertThat(marks("#pair-drawing", ".folded")).containsExactlyInAnyOrder("zielony …", "grüne …");
        clickOn(".folded");
        assertThat(marks("#pair-drawing", ".folded")).isEmpty();

        clickOn("#grid").clickOn("#link-4-2").type(KeyCode.LEFT, KeyCode.LEFT, KeyCode.SPACE);
        assertThat(storedLinks(project, 1)).isEqualTo("0-0 1-0 2-2 3-1");
    }

    @Test
    void disagreementsAreSettledOnOneDrawingAndEveryoneKeepsTheirLinks() {
        Path project = Fixtures.project(home.resolve("project"), Fixtures.BUTTON);
        chosenPaths.add(Fixtures.project(
                home.resolve("other"), new AlignedPair(Fixtures.BUTTON.pair(), Fixtures.links("1-0 2-2 3-1 4-2"))));
        open(project);
        clickOn("File").clickOn("Merge a colleague's project…");
        awaitNode("#tool-compare");
        awaitIdle();

        clickOn("#tool-compare");
        await(() -> text("#agreement"), "main and other agree on 75% of their links, in 1 pair.");
        clickOn("#drop-2-2");
        assertThat(lookup(".compare .tie").queryAllAs(Node.class)).hasSize(5).allMatch(Node::isVisible);
        assertThat(storedLinks(project, 1)).isEqualTo("0-0 1-0 2-2 3-1 4-2");
        type(KeyCode.K);

        assertThat(text("#compare-summary")).startsWith("Settled.");
        assertThat(storedLinks(project, 1)).isEqualTo("0-0 1-0 3-1 4-2");
        try (Project read = stored(project)) {
            assertThat(read.pair(1).orElseThrow().linksOf("other")).hasToString("1-0 2-2 3-1 4-2");
        }
    }

    @Test
    void theTutorialEndsOnATranslationByTheUsersOwnLinks() {
        clickOn("#speak-pl").clickOn("#tutorial");
        awaitNode("#tutorial-step");

        link(3, 1);
        link(0, 0);
        link(4, 2);
        type(KeyCode.ENTER);
        await(() -> text("#tutorial-step"), "Krok 4 z 6");
        awaitNode(".suggested");
        type(KeyCode.ENTER);
        await(() -> text("#pair-title"), "Para 3");
        Node word = lookup("czerwony").query();
        clickOn(point(word)
                        .atOffset(
                                0,
                                -1.5
                                        * word.localToScene(word.getBoundsInLocal())
                                                .getHeight())
                        .query())
                .clickOn("Usuń 1 połączenie");

        await(() -> text("#tutorial-text").endsWith("→  " + TutorialProject.UNSEEN.reference()), true);
        assertThat(text("#tutorial-step")).isEqualTo("Krok 6 z 6");
        assertThat(text("#pair-title")).isEqualTo("Para 3");
    }

    @Test
    void aNounWithNoLinkStandsOutFromAnArticle() {
        open(raw(1, "Die Lampe blinkt.", "Lampa miga."));
        link(2, 1);
        moveTo("#status");
        assertThat(lookup("#pair-drawing .figure-mark")
                        .match((Node mark) ->
                                mark.getPseudoClassStates().contains(PseudoClass.getPseudoClass("lacking")))
                        .<Node>queryAll())
                .map(Node::getAccessibleText)
                .containsExactlyInAnyOrder("Lampe", "Lampa");
        assertThat(text("#pair-hint")).startsWith("No link yet for “Lampe”, “Lampa”.");
    }
}
