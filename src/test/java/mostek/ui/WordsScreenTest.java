package mostek.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.text.TextFlow;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.project.Project;
import mostek.ui.common.RuleText;
import org.junit.jupiter.api.Test;

class WordsScreenTest extends WindowTestBase {
    private List<String> terms(Path folder) {
        try (Project project = stored(folder)) {
            return project.items().reviews().all().stream()
                    .map(review -> review.state().label() + " " + RuleText.PLAIN.whole(review.rule()))
                    .toList();
        }
    }

    private List<String> sentences(String style) {
        return lookup("#word-sentences").lookup(style).queryAllAs(TextFlow.class).stream()
                .map(Node::getAccessibleText)
                .toList();
    }

    private void find(String word) {
        enter("#word-search", word);
        await(() -> text("#word-title").startsWith(word), true);
        clickOn("#answer");
    }

    @Test
    void theDocumentsWordsAreAnsweredByOneKeyEachAndItsRowsFollow() throws IOException {
        Path project = open(Fixtures.corpus("""
                Öffnen Sie die Klappe. | Otwórz klapę. | 0-0 3-1 4-2
                Prüfen Sie die Klappe. | Sprawdź klapę. | 0-0 3-1 4-2
                Die Klappe blinkt. | Pokrywa miga. | 1-0 2-1 3-2
                """).toArray(AlignedPair[]::new));
        clickOn("#rail-document");
        awaitIdle();
        chosenPaths.add(Files.writeString(
                home.resolve("new.txt"),
                "Prüfen Sie die Rakel.\n\nÖffnen Sie die Rakel.\n\nÖffnen Sie die Klappen.\n"));
        clickOn("#document-open");
        await(
                () -> lookup("#row-remarks").tryQuery().isPresent()
                        && text("#row-remarks").equals("Unknown: Rakel."),
                true);
        clickOn("#document-words");

        await(() -> text("#word-title"), "Rakel → ?");
        type(KeyCode.ENTER);
        assertThat(text("#news")).contains("no translation to confirm");
        write("skrobac");
        await(() -> lookup(".answer-choice").query().getAccessibleText().startsWith("skrobacz"), true);
        enter("#answer", "skrobak");
        await(() -> sentences(".mended"), List.of("Sprawdź skrobak.", "Otwórz skrobak."));
        assertThat(text("#answer-forms")).contains("skrobaka", "skrobakiem");
        type(KeyCode.ENTER);
        await(() -> text("#word-title").startsWith("Rakel"), false);

        find("Klappe");
        type(KeyCode.DIGIT2);
        find("prüfen");
        type(KeyCode.ENTER);
        await(
                () -> terms(project),
                List.of("preferred Klappe → pokrywa", "approved prüfen → sprawdzić", "preferred Rakel → skrobak"));
        await(() -> text("#word-total").endsWith("3 answered"), true);

        enter("#word-search", "");
        shortcut(KeyCode.Z);
        await(() -> text("#word-title"), "prüfen → sprawdzić");
        shortcut(KeyCode.B);
        write("obejrzeć").type(KeyCode.ENTER);
        await(() -> terms(project).contains("preferred prüfen (with Rakel) → obejrzeć"), true);
        clickOn("#rail-document");
        await(() -> lookup("#row-editor").queryTextInputControl().getText(), "Obejrzyj skrobak.");
        assertThat(messages).isEmpty();
    }

    @Test
    void aDoubtfulWordIsMarkedInTranslateAndItsPairIsOneClickFromTheList() {
        open(Fixtures.SMALL_CORPUS.toArray(AlignedPair[]::new));
        clickOn("#rail-translate");
        enter("#source-input", "Öffnen Sie die Rakel.");
        await(
                () -> lookup(".output-word.doubtful").queryAllAs(Label.class).stream()
                        .map(Label::getText)
                        .toList(),
                List.of("Rakel"));

        clickOn("#rail-rules");
        find("Lampe");
        awaitNode(".word-pair");
        // On its way, the mouse tries out the choices that it passes.
        moveTo("#status");
        sleep(200);
        clickOn(".word-pair");

        assertThat(text("#pair-title")).isEqualTo("Pair 3");
    }
}
