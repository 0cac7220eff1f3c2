package mostek.ui;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import org.junit.jupiter.api.Test;

class EvaluateScreenTest extends WindowTestBase {
    @Test
    void aFileIsScoredItsDifferencesAreMarkedAndASentenceLeadsToItsChart() throws IOException {
        open(Fixtures.SMALL_CORPUS.toArray(AlignedPair[]::new));
        clickOn("#rail-evaluate");
        chosenPaths.add(
                Files.writeString(home.resolve("test.tsv"), "Öffnen Sie die grüne Klappe.\tOtwórz zieloną pokrywę.\n"));
        shortcut(KeyCode.L);

        await(() -> text("#coverage"), "100%");
        await(
                () -> lookup("#test-sentences").lookup(".different").queryAllAs(Text.class).stream()
                        .map(Text::getText)
                        .collect(toSet()),
                Set.of("klapę", "pokrywę"));
        await(() -> lookup(".plot-content .chart-line-symbol").queryAll().size(), 3);
        clickOn("klapę");
        awaitTranslation("Otwórz zieloną klapę.");
        assertThat(lookup("#expected").queryTextInputControl().getText()).isEqualTo("Otwórz zieloną pokrywę.");

        clickOn("#rail-rules");
        enter("#word-search", "Klappe");
        await(() -> text("#word-title"), "Klappe → klapa");
        clickOn("#answer").write("pokrywa").type(KeyCode.ENTER);
        clickOn("#rail-evaluate");
        await(() -> text("#got-better") + ", " + text("#got-worse"), "1 better, 0 worse");
        assertThat(text("#since-last-run")).contains("chrF +");
        await(() -> lookup(".plot-content .chart-line-symbol").queryAll().size(), 3);
        clickOn("#got-worse");
        assertThat(lookup("#test-sentences").queryTableView().getItems()).isEmpty();
        clickOn("#rail-project");
        await(() -> text("#growth").matches("chrF \\d+\\.\\d → 100\\.0 · Sure words .*"), true);
    }
}
