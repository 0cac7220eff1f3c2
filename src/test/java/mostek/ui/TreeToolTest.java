package mostek.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.RadioButton;
import javafx.scene.input.KeyCode;
import mostek.Fixtures;
import mostek.formats.PennWriter;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import org.junit.jupiter.api.Test;

class TreeToolTest extends WindowTestBase {
    private String storedTree(Path folder, int id) {
        try (Project project = stored(folder)) {
            return project.pair(id)
                    .map(AnnotatedPair::pair)
                    .map(pair -> PennWriter.format(pair.tree(), pair.target()))
                    .orElse("");
        }
    }

    private Path openTree() {
        Path project = open(Fixtures.BUTTON);
        clickOn("#tool-tree");
        return project;
    }

    @Test
    void aWordIsDraggedToAnotherPhraseGroupedAndRelabelledAndAllIsUndone() {
        Path project = openTree();
        String original = storedTree(project, 1);

        drag("#target-1").dropTo("#node-1");
        assertThat(storedTree(project, 1)).isEqualTo("(S (VP (V naciskam) (A zielony) (NP (N przycisk))))");
        clickOn("#target-0")
                .press(KeyCode.SHIFT)
                .clickOn("#target-1")
                .release(KeyCode.SHIFT)
                .clickOn("#group");
        clickOn("#label-choice").clickOn("Group of words (XP)");
        assertThat(storedTree(project, 1)).isEqualTo("(S (VP (XP (V naciskam) (A zielony)) (NP (N przycisk))))");
        assertThat(storedLinks(project, 1)).isEqualTo("0-0 1-0 3-1 4-2");

        clickOn("#undo").clickOn("#undo").clickOn("#undo");
        assertThat(storedTree(project, 1)).isEqualTo(original);
    }

    @Test
    void aWordIsSplitAndJoinedAndItsLinksFollow() {
        Path project = openTree();

        clickOn("#source-3");
        enter("#word-text", "sehr grüne");
        clickOn("Apply");
        await(() -> storedLinks(project, 1), "0-0 1-0 3-1 4-1 5-2");
        awaitIdle();
        clickOn("#source-0").clickOn("#join");
        await(() -> storedLinks(project, 1), "0-0 2-1 3-1 4-2");
    }

    @Test
    void anotherReadingIsPickedAndParsingAgainReplacesTheTree() {
        Path project = openTree();

        clickOn("#target-2");
        awaitNode("#readings");
        clickOn(lookup(".reading")
                .match(option -> !((RadioButton) option).isSelected())
                .<Node>query());
        assertThat(storedTree(project, 1)).contains("(NOUN przycisk)");
        assertThat(text("#tree-summary")).contains("The parser learns from it");
        clickOn("#reparse");
        await(() -> storedTree(project, 1).contains("(VERB naciskam)"), true);
    }

    @Test
    void aPairIsSplitInTwoAtAWord() {
        Path project = openTree();

        clickOn("#target-1").clickOn("#split-pair");

        await(() -> storedTree(project, 2).contains("(A zielony)) (N przycisk)"), true);
        assertThat(storedLinks(project, 1)).isEqualTo("0-0 1-0");
        assertThat(messages).singleElement().asString().contains("Pair 2\ndie grüne Taste\nzielony przycisk");
    }

    @Test
    void pastedParagraphsBecomeAProjectOfParsedPairs() {
        clickOn("#type-sentences");
        awaitNode("#paste-source");
        enter("#paste-source", "Die Lampe blinkt.\nWarten Sie.");
        assertThat(lookup("#paste-confirm").queryButton().isDisabled()).isTrue();
        enter("#paste-target", "Lampa miga.");
        await(() -> text("#paste-confirm"), "Check the pairs");

        enter("#paste-target", "Lampa miga. Poczekaj.");
        await(() -> text("#paste-verdict"), "2 pairs");
        clickOn("#paste-confirm");

        awaitNode("#pair-title");
        assertThat(storedTree(home.resolve("Mostek/project-1"), 2)).isEqualTo("(S (VP (VERB Poczekaj)) (PUNCT .))");
    }
}
