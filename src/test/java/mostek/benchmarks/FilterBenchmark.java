package mostek.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import mostek.Fixtures;
import mostek.cli.MostekCommand;
import mostek.cli.Streams;
import mostek.ui.WindowTestBase;
import org.junit.jupiter.api.Test;

/** Times a search among the minimal rules of 15,899 manual pairs, from the key to the laid-out frame. */
class FilterBenchmark extends WindowTestBase {
    @Test
    void searches() throws InterruptedException {
        open(largeManual(home));
        clickOn("#rail-rules").clickOn("#by-rule");
        while (onWindow(() -> text("#rule-total").isEmpty() || text("#status").contains("counting"))) {
            sleep(500);
        }
        System.out.println("FIGURE listed: " + text("#rule-total"));
        search("a search");
        interact(() -> lookup("#rule-scope").queryComboBox().getSelectionModel().selectLast());
        sleep(5000);
        search("a search in all sources");
    }

    private void search(String name) throws InterruptedException {
        Timings timings = new Timings();
        TableView<Object> table = lookup("#rule-table").queryTableView();
        TextInputControl search = lookup("#rule-search").queryTextInputControl();
        for (int i = 0; i < 60; i++) {
            String word = List.of("d", "datei", "", "wybierz", "np", "e").get(i % 6);
            timings.timeToFrame(window, () -> search.setText(word), table.getItems());
        }
        timings.print(name);
    }

    /** {@code -Dmanual} names one that was made before. */
    static Path largeManual(Path parent) {
        Path folder =
                Path.of(System.getProperty("manual", parent.resolve("manual").toString()));
        if (!Files.exists(folder)) {
            Streams quiet = new Streams(
                    InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
            MostekCommand.run(
                    quiet,
                    none -> {},
                    "import",
                    folder.toString(),
                    Fixtures.shared("manual/large.tsv").toString());
            assertThat(MostekCommand.run(quiet, none -> {}, "align", folder.toString()))
                    .isZero();
        }
        return folder;
    }
}
