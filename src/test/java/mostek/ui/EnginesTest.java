package mostek.ui;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.translate.engines.Engine;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EnginesTest extends WindowTestBase {
    @BeforeEach
    void openProject() {
        open(Fixtures.corpus("""
Anna gibt Pläne auf. | Anna porzuca plany. | 0-0 1-1 3-1 2-2 4-3
Jan gibt Projekte auf. | Jan porzuca projekty. | 0-0 1-1 3-1 2-2 4-3
""").toArray(AlignedPair[]::new));
    }

    @Test
    void aPatternIsSteppedThroughTracedAndRejected() {
        clickOn("#rail-translate");
        push(KeyCode.F4);
        enter("#source-input", "Jan gibt Pläne auf.");
        awaitTranslation("Jan porzuca plany.");
        push(KeyCode.SHIFT, KeyCode.F7);
        push(KeyCode.F8);
        await(() -> text("#step-says").startsWith("The base pattern"), true);
        assertThat(marks("#steps-drawing", ".absent")).contains("(…)");
        shortcut(KeyCode.G);
        await(
                () -> lookup("#rule-reading").tryQuery().isPresent()
                        && text("#rule-reading").contains("porzuca"),
                true);
        clickOn("#decide-rejected");
        clickOn("#back");
        await(
                () -> lookup("#step-list")
                        .<String>queryListView()
                        .getItems()
                        .get(0)
                        .contains("No pattern fits"),
                true);
    }

    @Test
    void allEnginesAreShownSideBySideAndCompared() throws IOException {
        clickOn("#rail-translate");
        enter("#source-input", "Jan gibt Pläne auf.");
        clickOn("#side-by-side");
        Stream.of(Engine.values())
                .forEach(kind ->
                        await(() -> lookup("#translation-" + kind).query().getAccessibleText(), "Jan porzuca plany."));
        clickOn("#rail-evaluate");
        clickOn("#compare-engines");
        chosenPaths.add(Files.writeString(home.resolve("test.tsv"), "Jan gibt Pläne auf.\tJan porzuca plany.\n"));
        shortcut(KeyCode.L);
        await(() -> lookup("may be chance (p = 1.000)").queryAll().size() >= 3, true);
    }

    @Test
    void alignShowsTheGermanPhrasesOnRequest() {
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.P);
        await(
                () -> lookup(".source-phrase").queryAllAs(Label.class).stream()
                        .map(Label::getText)
                        .collect(toSet()),
                Set.of("Anna", "gibt", "Pläne", "auf"));
    }
}
