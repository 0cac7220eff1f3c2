package mostek.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import mostek.Fixtures;
import mostek.project.Project;
import mostek.project.review.RuleFilter;
import mostek.ui.common.Chooser;
import mostek.ui.common.RuleText;
import org.junit.jupiter.api.Test;

class RulesScreenTest extends WindowTestBase {
    private List<String> column(int index) {
        TableView<Object> table = lookup("#rule-table").queryTableView();
        return table.getItems().stream()
                .map(row -> String.valueOf(table.getColumns().get(index).getCellData(row)))
                .toList();
    }

    private List<String> storedReviews(Path folder) {
        try (Project project = stored(folder)) {
            return project.items().reviews().all().stream()
                    .map(review ->
                            review.state().label() + " " + RuleText.PLAIN.input(review.rule()) + review.comment())
                    .toList();
        }
    }

    @Test
    void rulesAreSearchedSortedDrawnAndLeadToTheirPairs() {
        open(Fixtures.CABLE, Fixtures.BUTTON);
        clickOn("#rail-rules").clickOn("#by-rule");
        await(() -> text("#rule-total"), "11 rules");
        assertThat(column(5)).startsWith("2", "2", "1");
        clickOn("German");
        await(() -> column(1).subList(4, 7), List.of("das [adjective phrase] Stromkabel", "die", "grüne"));

        clickOn("#rule-search").write("Grüne");
        await(() -> column(1), List.of("grüne"));
        assertThat(text("#rule-reading")).isEqualTo("“grüne” becomes “zielony”.");
        assertThat(marks("#rule-drawing", ".figure-mark")).containsExactlyInAnyOrder("adjective", "zielony", "grüne");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
        assertThat(marks("#rule-drawing", ".figure-mark")).containsExactlyInAnyOrder("A", "zielony", "grüne");
        moveTo("#rule-pairs .pair-number");
        assertThat(marks("#rule-drawing", ".figure-mark.new")).containsExactly("grüne");
        clickOn("#rule-pairs .pair-number");
        assertThat(text("#pair-title")).isEqualTo("Pair 2");
        clickOn("#back");
        await(() -> text("#rule-total"), "1 rule");
    }

    @Test
    void aRuleShowsItsRivalsAndIsReviewedByKeyboard() {
        Path project = open(
                Fixtures.pair(1, "die Taste", "(NP (N kabel))", "1-0"),
                Fixtures.pair(2, "Taste drücken", "(VP (V nacisnąć) (NP (N przycisk)))", "0-1 1-0"),
                Fixtures.pair(3, "die Taste leuchtet", "(S (NP (N przycisk)) (V świeci))", "1-0 2-1"));
        clickOn("#rail-rules");
        shortcut(KeyCode.J);
        enter("#rule-search", "kabel");
        await(() -> text("#rule-reading"), "“Taste” becomes “kabel”.");
        assertThat(text("#rule-rivals .hyperlink")).isEqualTo("przycisk (2)");

        type(KeyCode.C).write("rare").type(KeyCode.ENTER);
        await(() -> storedReviews(project), List.of("open Tasterare"));
        type(KeyCode.R);

        await(() -> storedReviews(project), List.of("rejected Tasterare"));
    }

    @Test
    void rulesThatWouldLookAlikeShareARow() {
        open(
                Fixtures.linked(1, "Prüfen Sie das Gerät.", "Sprawdź urządzenie.", "0-0 3-1 4-2"),
                Fixtures.linked(2, "Das Gerät blinkt.", "Teraz urządzenie miga.", "1-1 2-2 3-3"));
        clickOn("#rail-rules").clickOn("#by-rule");
        enter("#rule-search", "Gerät");
        await(() -> List.of(column(2), column(5)), List.of(List.of("urządzenie"), List.of("2")));
    }

    @Test
    void theGalleryIsReviewedInBulkAndARightClickDecidesOnOneRule() {
        Path project = open(Fixtures.BUTTON);
        clickOn("#rail-rules").clickOn("#by-rule");
        enter("#rule-search", "grune");
        await(() -> column(1), List.of("grüne"));
        assertThat(lookup("#rule-table .hit")
                        .match(Node::isVisible)
                        .queryLabeled()
                        .getText())
                .isEqualTo("grüne");
        chooseFromContextMenu("#rule-table .hit", "Prefer");
        await(() -> storedReviews(project), List.of("preferred grüne"));

        enter("#rule-search", "");
        await(() -> text("#rule-total"), "8 rules");
        type(KeyCode.G);
        awaitNode(".gallery-card");
        shortcut(KeyCode.A);
        type(KeyCode.A);
        await(
                () -> storedReviews(project).stream()
                        .filter(review -> review.startsWith("approved"))
                        .count(),
                8L);
    }

    @Test
    void afterADecisionOnSeveralRulesTheUndecidedGoOnWithTheNext() {
        open(Fixtures.CABLE, Fixtures.BUTTON);
        clickOn("#rail-rules").clickOn("#by-rule");
        await(() -> text("#rule-total"), "11 rules");
        interact(() -> lookup("#rule-state").queryComboBox().getSelectionModel().select(1));
        sleep(300);
        String third = onWindow(() -> column(1).get(2));
        TableView<Object> table = lookup("#rule-table").queryTableView();
        interact(() -> table.getSelectionModel().selectRange(0, 2));
        type(KeyCode.A);
        await(() -> text("#rule-total"), "9 rules");
        assertThat(column(1).get(table.getSelectionModel().getSelectedIndex())).isEqualTo(third);
    }

    private void chooseScope(RuleFilter.Scope scope) {
        interact(() -> lookup("#rule-scope").<Chooser<RuleFilter.Scope>>query().setValue(scope));
    }

    @Test
    void everySourceIsBrowsableAndALargeRuleLeadsToItsParts() {
        open(Fixtures.CABLE, Fixtures.BUTTON);
        clickOn("#rail-rules").clickOn("#by-rule");
        chooseScope(RuleFilter.Scope.GRAMMAR);
        enter("#rule-search", "\"und\"");
        await(() -> column(2).contains("i"), true);
        chooseScope(RuleFilter.Scope.GUESSES);
        enter("#rule-search", "Stromtaste");
        await(() -> column(2).stream().anyMatch(words -> words.startsWith("przycisk")), true);
        chooseScope(RuleFilter.Scope.LARGER);
        enter("#rule-search", "\"die\" Taste grüne");
        await(() -> column(1).contains("die grüne Taste"), true);
        interact(() -> lookup("#rule-table")
                .queryTableView()
                .getSelectionModel()
                .clearAndSelect(column(1).indexOf("die grüne Taste")));
        await(() -> text("#rule-parts .hyperlink"), "grüne → zielony");
        clickOn("#rule-parts .hyperlink");
        await(() -> text("#rule-reading"), "“grüne” becomes “zielony”.");
    }

    @Test
    void aDecisionSaysWhichRecentTranslationChanged() {
        open(Fixtures.CABLE, Fixtures.BUTTON);
        clickOn("#rail-translate");
        enter("#source-input", Fixtures.UNSEEN);
        awaitTranslation(Fixtures.UNSEEN_IN_POLISH);
        clickOn("#rail-rules").clickOn("#by-rule");
        enter("#rule-search", "grüne");
        await(() -> text("#rule-reading"), "“grüne” becomes “zielony”.");
        clickOn("#decide-rejected");
        await(() -> text("#pins"), "1 changed");
    }

    @Test
    void aSearchInAllSourcesEndsWithTheLargerRules() {
        open(Fixtures.CABLE, Fixtures.BUTTON);
        clickOn("#rail-rules").clickOn("#by-rule");
        await(() -> text("#rule-total"), "11 rules");
        interact(() -> lookup("#rule-scope").queryComboBox().getSelectionModel().selectLast());
        enter("#rule-search", "grüne Taste");
        await(
                () -> column(2).contains("zielony przycisk")
                        && text("#rule-total").endsWith("rules"),
                true);
    }
}
