package mostek.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import mostek.Fixtures;
import mostek.corpus.Alignment;
import mostek.project.Project;
import mostek.project.exchange.Sample;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** At the smallest window, in each language, no text of the interface is cut short or pushed out of view. */
class ClippedTextTest extends WindowTestBase {
    private final Set<String> clipped = new TreeSet<>();

    @Override
    protected String moreSettings() {
        return "suggesting=true\ncards=false\n" + filling(960, 600);
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "de", "pl"})
    void everyScreenShowsAllItsText(String language) {
        clickOn("#speak-" + language);

        look("welcome");
        Path folder = Sample.DEVICE_MANUAL.copyIn(home);
        try (Project project = Project.open(folder)) {
            Fixtures.setLinks(project, 1, "Ewa", Alignment.EMPTY.toggled(0, 1), "links");
        }
        open(folder);

        look("links");
        push(KeyCode.Y);
        look("why");
        visit(
                "#show-cards",
                "#side-suggestions",
                "#side-word",
                "#grid",
                "#tool-tree",
                "#tool-compare",
                "#check-links",
                "#to-pairs",
                "#rail-rules");
        awaitNode(".word-sentence");
        look("words");
        visit("#by-rule", "#gallery");
        visit("#rail-translate");
        enter(
                "#source-input",
                "Reinigen Sie den Deckel und die Walze mit einem feuchten Tuch, bevor Sie das Gerät einschalten.");
        enter("#expected", "Przed włączeniem drukarki przetrzyj pokrywę i wałek wilgotną szmatką.");
        awaitNode(".output-word");
        visit(".output-word", "#triangle", "#triangle", "#why-not");
        awaitNode(".remedy");
        look("remedies");
        push(KeyCode.F4);
        awaitNode("#step-list .list-cell");
        look("another engine");
        visit("#rail-evaluate", "#rail-project");
        awaitNode(".take-back");
        look("project");

        assertThat(clipped).isEmpty();
        assertThat(messages).isEmpty();
    }

    private void visit(String... controls) {
        for (String control : controls) {
            clickOn(control);
            look(control);
        }
    }

    private void look(String place) {
        sleep(150);
        interact(() -> {
            window.getScene().getRoot().applyCss();
            window.getScene().getRoot().layout();
            search(window.getScene().getRoot(), place);
        });
    }

    /** People's own text may be shortened in a list or a title. */
    private void search(Node node, String place) {
        if (!node.isVisible() || node.getStyleClass().contains("user-text") || node instanceof VirtualFlow) {
            return;
        }
        if (node instanceof Labeled label
                && node.lookup(".text") instanceof Text shown
                && label.equals(shown.getParent())
                && !shown.getText().isEmpty()) {
            if (!shown.getText().equals(label.getText())) {
                clipped.add(place + ": cut: " + label.getText());
            } else if (!isWithinItsPanes(shown)) {
                clipped.add(place + ": out of view: " + label.getText());
            }
        }
        if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().forEach(child -> search(child, place));
        }
    }

    /** What can be scrolled up or down to is in reach. */
    private static boolean isWithinItsPanes(Text text) {
        Bounds own = text.localToScene(text.getLayoutBounds());
        boolean scrolls = false;
        for (Node above = text.getParent(); above != null; above = above.getParent()) {
            scrolls |= above.getStyleClass().contains("viewport");
            Bounds pane = above.localToScene(above.getLayoutBounds());
            if ((above.getClip() != null || above.getParent() == null)
                    && (own.getMinX() < pane.getMinX() - 1
                            || own.getMaxX() > pane.getMaxX() + 1
                            || (!scrolls
                                    && (own.getMinY() < pane.getMinY() - 1 || own.getMaxY() > pane.getMaxY() + 1)))) {
                return false;
            }
        }
        return true;
    }
}
