package mostek.ui.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.formats.tables.PairTable;
import mostek.project.Project;
import mostek.project.exchange.Sample;
import mostek.translate.SharedCorpora;
import mostek.ui.WindowTestBase;
import mostek.ui.diagram.ZoomPane;
import org.junit.jupiter.api.Test;

/** The default view of a translation, on a laptop's screen. */
class DerivationViewTest extends WindowTestBase {
    @Override
    protected String moreSettings() {
        return filling(1366, 768);
    }

    private void translate(String german) {
        enter("#source-input", "");
        await(() -> lookup(".output-word").queryAll().isEmpty(), true);
        enter("#source-input", german);
        push(KeyCode.ENTER);
        awaitNode(".output-word");
    }

    private boolean isWholeAndReadable(String query) {
        interact(() -> window.getScene().getRoot().layout());
        return onWindow(() -> {
            ZoomPane pane = lookup(query).query();
            double zoom = pane.drawing().getLocalToParentTransform().getMxx();
            return zoom * pane.drawing().prefWidth(-1) <= pane.getWidth()
                    && zoom * pane.drawing().prefHeight(-1) <= pane.getHeight()
                    && pane.lookupAll(".ink").stream()
                            .allMatch(text -> zoom * ((Text) text).getFont().getSize() >= 12);
        });
    }

    @Test
    void theDerivationOfTwentyFiveWordsIsWholeInViewAndEachStepIsReadable() {
        List<String> sentences = SharedCorpora.rows("manual/dev.tsv").stream()
                .map(PairTable.RawPair::source)
                .sorted(Comparator.comparingInt(text -> -text.split(" ").length))
                .limit(Integer.getInteger("sentences", 2))
                .toList();

        Project project = SharedCorpora.project(home, "manual", Integer.getInteger("pairs", 100), false);
        project.close();
        open(project.folder());
        clickOn("#rail-translate");
        int[] steps = new int[2];
        for (String sentence : sentences) {
            translate(sentence);
            assertThat(isWholeAndReadable("#chart")).as(sentence).isTrue();
            for (Node back = lookup("#step-back").query(); !back.isDisabled(); interact(((Button) back)::fire)) {
                steps[isWholeAndReadable("#graph") ? 0 : 1]++;
            }
        }
        System.out.printf(Locale.ROOT, "FIGURE %d of %d steps whole in view%n", steps[0], steps[0] + steps[1]);
        assertThat(steps[1]).isLessThanOrEqualTo(steps[0] / 9);
    }

    private void openLessons() {
        open(Stream.concat(
                        Fixtures.SMALL_CORPUS.stream(),
                        Stream.of(
                                Fixtures.linked(5, "Schließen Sie die Klappe.", "Zamknij klapę.", "0-0 3-1 4-2"),
                                Fixtures.linked(6, "Die Klappe klemmt.", "Pokrywa blokuje.", "1-0 2-1 3-2")))
                .toArray(AlignedPair[]::new));
        clickOn("#rail-translate");
        translate("Öffnen Sie die grüne Klappe.");
    }

    @Test
    void barsAndGraphPointAtEachOtherAndCandidatesShowOnlyTheirDifferences() {
        openLessons();
        assertThat(lookup("#cell-items .user-text").queryAllAs(Label.class))
                .map(Label::getText)
                .contains("klapę → pokrywę");

        Node green = lookup(".span-bar")
                .match(bar -> bar.getAccessibleText().equals("zielony"))
                .query();
        moveTo(green);
        assertThat(lookup("#graph .figure-mark.word").queryAllAs(Node.class))
                .filteredOn(word -> word.getPseudoClassStates().contains(PseudoClass.getPseudoClass("lit")))
                .map(Node::getAccessibleText)
                .containsExactly("zieloną");
        clickOn(green);
        assertThat(text("#inspector-title")).endsWith("grüne”");
    }

    @Test
    void pickingAnotherWordTeachesTheProjectAndCanBeChangedBack() {
        openLessons();
        clickOn(lookup(".output-word").nth(2).<Node>query());
        await(
                () -> lookup(".word-choice").queryAllAs(Hyperlink.class).stream()
                        .map(Hyperlink::getText)
                        .toList(),
                List.of("pokrywę"));
        clickOn(".word-choice");
        awaitTranslation("Otwórz zieloną pokrywę.");

        translate("Die Klappe blinkt.");
        awaitTranslation("Pokrywa miga.");
        clickOn(".output-word");
        await(() -> text(".word-choice"), "klapa");
        clickOn(".word-choice");
        awaitTranslation("Klapa miga.");
    }

    @Test
    void aRemedyThatSaysItMakesItRightDoes() {
        openLessons();
        enter("#expected", "Otwórz zieloną skrzynię.");
        clickOn("#why-not");
        awaitNode(".remedy");
        assertThat(text(".remedy")).isEqualTo("Teach “Klappe (with grün) → skrzynia”");
        assertThat(text(".remedy-effect")).isEqualTo("This makes it right.");

        clickOn(".remedy");
        awaitTranslation("Otwórz zieloną skrzynię.");
    }

    @Test
    void theLastStepOfTheWholeSearchIsShownAfterTheFewOfTheChosenTranslation() {
        open(Sample.DEVICE_MANUAL.copyIn(home));
        clickOn("#rail-translate");
        translate(
                "Schließen Sie den Deckel und drücken Sie die grüne Taste, bevor Sie das Gerät an den Computer anschließen und ein Etikett drucken.");
        Slider slider = lookup("#step-slider").query();
        double chosen = onWindow(slider::getMax);
        interact(() -> lookup("#chart").queryAs(ZoomPane.class).zoom(2));

        clickOn("#only-chosen");
        assertThat(onWindow(slider::getValue)).isGreaterThan(chosen);

        clickOn("#only-chosen");
        assertThat(onWindow(slider::getValue)).isEqualTo(chosen);
    }
}
