package mostek.benchmarks;

import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.scene.Parent;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import mostek.Fixtures;
import mostek.corpus.Alignment;
import mostek.formats.tables.PairTable;
import mostek.project.Project;
import mostek.translate.SharedCorpora;
import mostek.translate.decoder.FullTranslator;
import mostek.translate.decoder.WhyNot;
import mostek.ui.WindowTestBase;
import org.junit.jupiter.api.Test;

/** Times reviewing and debugging in the 3,000-pair manual project, each action up to the laid-out frame. */
class DebuggerBenchmark extends WindowTestBase {
    @Test
    void reasonsStepsAndFixes() throws InterruptedException {
        List<PairTable.RawPair> dev = SharedCorpora.rows("manual/dev.tsv");
        Path folder;
        try (Project project = SharedCorpora.project(home, "manual", 3000, false)) {
            folder = project.folder();
            reasons(Fixtures.learning(project).translators().full(), dev.subList(0, 100));
        }
        open(folder);

        steps(dev.stream()
                .map(PairTable.RawPair::source)
                .max(Comparator.comparingInt(String::length))
                .orElseThrow());
        fixes(dev.get(3).source());
    }

    private static void reasons(FullTranslator translator, List<PairTable.RawPair> rows) {
        Timings timings = new Timings();
        System.out.println("FIGURE reasons: "
                + rows.stream()
                        .map(row -> timings.time(() -> WhyNot.find(
                                        translator, translator.read(row.source()), row.target(), any -> Alignment.EMPTY)
                                .reason()
                                .kind()))
                        .collect(groupingBy(kind -> kind, TreeMap::new, Collectors.counting())));
        timings.print("why not this");
    }

    private void steps(String sentence) throws InterruptedException {
        clickOn("#rail-translate");
        enter("#source-input", sentence + " " + sentence);
        await(() -> lookup(".output-word").tryQuery().isPresent(), true);
        clickOn("#only-chosen");
        scrub();
        MenuItem wider = lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> "Search wider".equals(item.getText()))
                .findFirst()
                .orElseThrow();
        interact(() -> ((CheckMenuItem) wider).setSelected(true));
        sleep(8000);
        scrub();
        interact(() -> ((CheckMenuItem) wider).setSelected(false));
    }

    private void scrub() throws InterruptedException {
        System.out.println("FIGURE " + text("#step-position"));
        Slider slider = lookup("#step-slider").query();
        Labeled position = lookup("#step-position").queryLabeled();
        Random random = new Random(1);
        Timings scrubs = new Timings();
        Timings steps = new Timings();
        for (int i = 0; i < 100; i++) {
            scrubs.timeToFrame(
                    window, () -> slider.setValue(random.nextInt((int) slider.getMax() - 1)), position.textProperty());
            steps.timeToFrame(window, () -> slider.setValue(slider.getValue() + 1), position.textProperty());
        }
        scrubs.print("a scrub");
        steps.print("a step");
    }

    private void fixes(String sentence) throws InterruptedException {
        clickOn("#only-chosen");
        enter("#source-input", sentence);
        sleep(2000);
        clickOn(".output-word").clickOn("#show-pair");
        awaitNode("#remove-traced");
        clickOn("#remove-traced").clickOn("#back");
        sleep(2000);
        Parent output = lookup("#translation").queryParent();
        Timings timings = new Timings();
        for (int i = 0; i < 20; i++) {
            timings.timeToFrame(
                    window,
                    lookup(i % 2 == 0 ? "#undo" : "#redo").queryButton()::fire,
                    output.getChildrenUnmodifiable());
        }
        timings.print("a changed link to its translation");
    }
}
