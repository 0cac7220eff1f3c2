package mostek.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javax.imageio.ImageIO;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.ui.diagram.DrawingFormat;
import mostek.ui.diagram.ZoomPane;
import org.junit.jupiter.api.Test;

class DebuggerTest extends WindowTestBase {
    private static final String GERMAN = "Öffnen Sie die grüne Klappe.";

    private void translate(String german, String polish) {
        clickOn("#rail-translate");
        enter("#source-input", german);
        awaitTranslation(polish);
    }

    private void openLessons() {
        open(Fixtures.SMALL_CORPUS.toArray(AlignedPair[]::new));
        translate(GERMAN, "Otwórz zieloną klapę.");
    }

    @Test
    void clicksAloneLeadFromAWrongWordToItsLinkAndTheFixIsMarkedAndMendsAPin() {
        open(
                Fixtures.SMALL_CORPUS.get(1),
                new AlignedPair(Fixtures.SMALL_CORPUS.get(0).pair(), Fixtures.links("0-0 3-2 4-1 5-3")));
        translate("Öffnen Sie den Knopf.", "Otwórz zielony.");
        enter("#expected", "Otwórz przycisk.");
        clickOn("#pin");
        await(() -> text("#pins"), "1 pinned: 0 right");

        clickOn(lookup(".output-word").nth(1).<Node>query()).clickOn("#show-pair");
        await(() -> text("#traced-link").contains("Knopf – zielony"), true);
        clickOn("#remove-traced")
                .clickOn("#source-3")
                .clickOn("#target-2")
                .clickOn("#source-3")
                .clickOn("#target-1");
        sleep(600);
        clickOn("#source-4").clickOn("#target-2");
        await(() -> text("#pins"), "1 pinned: 1 right · 1 better");
        clickOn("#back");

        awaitTranslation("Otwórz przycisk.");
        assertThat(text(".output-word.changed")).isEqualTo("przycisk");
        assertThat(text("#translation-remark")).contains("Before the change: Otwórz zielony.");
    }

    @Test
    void aMissingWordIsExplainedAndItsRemediesWork() {
        openLessons();
        enter("#expected", "Otwórz zieloną pokrywę.");
        clickOn("#why-not");
        awaitNode(".remedy");
        awaitNode("#reason-write");
        clickOn("#reason-write");
        awaitNode("#rule-confirm");
        assertThat(text("#rule-form-reading")).isEqualTo("“Klappe” becomes “pokrywa”. Only with “grün”.");
        assertThat(lookup("#rule-preview .figure-mark").<Node>queryAll())
                .hasSize(3)
                .allMatch(Node::isVisible);
        clickOn("#rule-confirm");
        awaitTranslation("Otwórz zieloną pokrywę.");
        await(() -> text("#reason"), "That is the best translation.");

        enter("#expected", "Otwórz zieloną klapę.");
        clickOn("#why-not");
        awaitNode("#reason-compare");
        awaitNode(".remedy");
        clickOn("#reason-compare");
        assertThat(text("#graph-title")).isEqualTo("B: otwórz zieloną klapę .");
        assertThat(lookup("#score-parts .differs").queryAllAs(Label.class))
                .map(Label::getText)
                .contains("your decisions");
        clickOn("#reason-pair");
        awaitNode("#pair-title");
        assertThat(text("#pair-title")).isEqualTo("Pair 5");
    }

    @Test
    void stepsGoByCellAndToBreakpointsAndTheInspectorTellsOfNodesAndAnchors() {
        open(Fixtures.CABLE, Fixtures.BUTTON);
        clickOn("#rail-translate").clickOn("#plain");
        translate(Fixtures.UNSEEN, Fixtures.UNSEEN_IN_POLISH);
        clickOn("#step-first").clickOn("#next-cell").clickOn("#next-cell");
        assertThat(text("#step-position")).isEqualTo("step 3 of 8");
        assertThat(lookup("#item-detail .hyperlink").queryLabeled().getText())
                .isEqualTo("ich ziehe [noun phrase] ab → odłączam [noun phrase] (1)");

        clickOn("#breakpoints")
                .clickOn("Stop at the cell for “ich ziehe”")
                .clickOn("#step-last")
                .clickOn("#previous-breakpoint");
        assertThat(text("#step-position")).isEqualTo("step 3 of 8");
        clickOn("#triangle").clickOn("#cell-2-5");
        assertThat(text("#inspector-title")).isEqualTo("“das grüne Stromkabel”");
        assertThat(lookup("#item-detail .hyperlink").queryAllAs(Hyperlink.class))
                .map(Hyperlink::getText)
                .contains("grüne → zielony");

        clickOn("#node-rejected");
        await(() -> lookup("#translation").query().getAccessibleText().contains("Stromkabel"), true);
    }

    @Test
    void drawingsAndStepsAreExportedAndTextStaysText() throws Exception {
        String word = "a<b&\\\"c";
        open(Fixtures.pair(1, "x", "(N " + word + ")", "0-0"));
        ZoomPane pane = lookup("#pair-drawing").query();
        Function<DrawingFormat, InputStream> export =
                format -> new ByteArrayInputStream(onWindow(() -> format.export(pane)));
        for (DrawingFormat format : List.of(DrawingFormat.SVG, DrawingFormat.GRAPHML)) {
            assertThat(javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
                            .newDocumentBuilder()
                            .parse(export.apply(format))
                            .getDocumentElement()
                            .getTextContent())
                    .contains(word);
        }
        assertThat(export.apply(DrawingFormat.DOT)).asString(UTF_8).contains("label=\"a<b&amp;\\\\\\\"c\"", "->");
        assertThat(ImageIO.read(export.apply(DrawingFormat.PNG)).getHeight()).isGreaterThan(200);

        translate("x", word);
        chosenPaths.addAll(List.of(home.resolve("chart.svg"), home.resolve("steps.jsonl")));
        clickOn("File").clickOn("Export a drawing").clickOn("Chart as SVG…");
        awaitIdle();
        clickOn(lookup(".menu-button").lookup("Translate").<Node>query()).clickOn("Export the steps as JSON Lines…");
        awaitIdle();
        assertThat(home.resolve("chart.svg")).content(UTF_8).contains(">x</text>");
        assertThat(home.resolve("steps.jsonl")).content(UTF_8).contains("\"event\":\"result\"");
    }

    @Test
    void aWordWithNoLinkIsSaidToHaveNoneAndAPinsTextGoesWithItsSentence() {
        open(Fixtures.linked(1, "Öffnen Sie die Klappe.", "Otwórz teraz klapę.", "0-0 3-2 4-3"));
        translate("Öffnen Sie die Klappe.", "Otwórz teraz klapę.");
        clickOn(lookup(".output-word").nth(1).<Node>query()).clickOn("#show-pair");
        assertThat(text("#news")).startsWith("“teraz” has no link in this pair");

        clickOn("#back");
        enter("#expected", "Otwórz klapę.");
        clickOn("#pin");
        enter("#source-input", "");
        enter("#source-input", "Öffnen Sie die Klappe.");
        assertThat(lookup("#expected").queryTextInputControl().getText()).isEqualTo("Otwórz klapę.");
        enter("#source-input", "Öffnen Sie die Klappe. Bitte.");
        assertThat(lookup("#expected").queryTextInputControl().getText()).isEmpty();
    }

    @Test
    void anExpectedTextOutlastsATouchUpButNotAnotherSentence() {
        openLessons();
        enter("#source-input", "Öffnen Sie die grüne Klappe.");
        enter("#expected", "Otwórz zieloną pokrywę.");
        enter("#source-input", "Öffnen Sie eine grüne Klappe.");
        assertThat(lookup("#expected").queryTextInputControl().getText()).isEqualTo("Otwórz zieloną pokrywę.");
        enter("#source-input", "Der Drucker blinkt.");
        assertThat(lookup("#expected").queryTextInputControl().getText()).isEmpty();
    }
}
