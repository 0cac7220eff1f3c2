package mostek.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import mostek.Fixtures;
import mostek.project.exchange.Sample;
import mostek.ui.shell.Settings;
import mostek.ui.shell.WindowDialogs;
import mostek.ui.shell.Workbench;
import org.junit.jupiter.api.Test;
import org.testfx.util.NodeQueryUtils;

/** What every screen owes its users: names for screen readers, a remembered window, and help after a fault. */
class WindowFinishTest extends WindowTestBase {
    @Test
    void everyControlThatTakesTheFocusHasAName() {
        open(Sample.DEVICE_MANUAL.copyIn(home));
        List<String> nameless = new ArrayList<>();
        for (String button : List.of(
                "#tool-links",
                "#tool-tree",
                "#check-links",
                "#rail-rules",
                "#by-rule",
                "#rail-translate",
                "#rail-evaluate")) {
            clickOn(button);
            if (button.equals("#rail-translate")) {
                enter("#source-input", "Öffnen Sie die Klappe.");
                awaitNode(".output-word");
            }
            nameless.addAll(onWindow(() -> window.getScene().getRoot().lookupAll("*").stream()
                    .filter(node -> node instanceof Control
                            && node.isFocusTraversable()
                            && NodeQueryUtils.isVisible().test(node))
                    .filter(node -> Objects.toString(node.queryAccessibleAttribute(AccessibleAttribute.TEXT), "")
                                    .isBlank()
                            || (!(node instanceof Labeled) && node.getAccessibleText() == null))
                    .map(node -> button + " " + node)
                    .toList()));
        }
        assertThat(nameless).isEmpty();
    }

    @Test
    void theWindowAndTheOpenPairComeBackAsTheyWereLeft() {
        Path folder = open(Sample.DEVICE_MANUAL.copyIn(home));
        push(KeyCode.ALT, KeyCode.DOWN);
        await(() -> text("#pair-title"), "Pair 2");
        shortcut(KeyCode.W);
        open(folder);
        assertThat(text("#pair-title")).isEqualTo("Pair 2");
        interact(() -> {
            window.setX(40);
            window.setWidth(1000);
            window.hide();
        });
        assertThat(onWindow(() -> {
                    Stage next = new Stage();
                    new Workbench(next, new Settings(home), new WindowDialogs(next), Optional.empty()).close();
                    return List.of(next.getX(), next.getWidth());
                }))
                .containsExactly(40.0, 1000.0);
    }

    @Test
    void aFaultThatRepeatsGetsOneDialogWithItsDetails() {
        WindowDialogs dialogs = new WindowDialogs(window);
        interact(
                () -> IntStream.range(0, 3).forEach(each -> dialogs.showFailure(new IllegalStateException("planted"))));
        awaitNode("#fault-details");
        assertThat(listWindows())
                .filteredOn(Window::isShowing)
                .filteredOn(each -> each.getScene().lookup("#fault-details") != null)
                .hasSize(1);
        assertThat(lookup("#fault-details").queryTextInputControl().getText()).contains("planted");
        clickOn("OK");
    }

    @Test
    void aboutListsTheLicences() {
        clickOn("Help").clickOn("About Mostek");
        await(() -> messages.size(), 1);
        assertThat(messages.get(0))
                .contains("JGraphT · EPL 2.0 or LGPL 2.1\nhttps://github.com/jgrapht/jgrapht")
                .doesNotContain("|");
    }

    @Test
    void theProjectAndItsScreenAreRememberedUntilItIsClosed() {
        Path project = open(Fixtures.CABLE, Fixtures.BUTTON);
        clickOn("ich drücke die grüne Taste").clickOn("#rail-rules");
        assertThat(new Settings(home).lastProject()).contains(project);

        shortcut(KeyCode.W);
        assertThat(new Settings(home).lastProject()).isEmpty();
        clickOn("project");
        awaitNode("#word-table");
        clickOn("#rail-align");
        assertThat(text("#pair-title")).isEqualTo("Pair 2");
    }

    @Test
    void escapeAsksBeforeItDiscardsPastedText() {
        clickOn("#type-sentences");
        awaitNode("#paste-source");
        enter("#paste-source", "Die Lampe blinkt.");
        push(KeyCode.ESCAPE);

        await(() -> List.copyOf(messages), List.of("It has not been added to the project."));
    }
}
