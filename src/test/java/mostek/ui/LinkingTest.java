package mostek.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.project.Project;
import mostek.ui.diagram.ZoomPane;
import org.junit.jupiter.api.Test;

/** Linking as a person who is no linguist meets it. */
class LinkingTest extends WindowTestBase {
    private static final String GERMAN =
            "Wenn das Gerät nach dem Einschalten nicht sofort druckt, öffnen Sie die hintere Klappe, ziehen Sie das eingeklemmte Etikett heraus und reinigen Sie die Walze";
    private static final String POLISH =
            "Jeśli urządzenie po włączeniu nie drukuje od razu, otwórz tylną klapę, wyciągnij zakleszczoną etykietę i wyczyść wałek";

    @Override
    protected String moreSettings() {
        return "cards=false\n" + filling(1366, 768);
    }

    private List<String> taught() {
        return onWindow(() -> lookup(".teachings").queryParent().getChildrenUnmodifiable().stream()
                .flatMap(row -> row instanceof VBox frames ? frames.getChildren().stream() : Stream.of(row))
                .map(row -> row instanceof Label title ? title.getText() : row.getAccessibleText())
                .toList());
    }

    @Test
    void aRuleBecomesKnownWhenLinksAreSuggestedForAnotherPair() {
        open(
                Fixtures.SMALL_CORPUS.get(3),
                new AlignedPair(Fixtures.parsed(2, "Das Gerät blinkt.", "Urządzenie miga."), Alignment.EMPTY));
        await(() -> taught().contains("New in this pair: 2"), true);

        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.S);

        await(() -> taught().contains("Known from other pairs: 1"), true);
    }

    @Test
    void aPairSaysInWordsWhatItTeachesAndCodesWaitUnderDetails() {
        open(Fixtures.SMALL_CORPUS.get(3), Fixtures.linked(2, "Das Gerät blinkt.", "Urządzenie miga.", "1-0 2-1 3-2"));

        await(
                this::taught,
                List.of(
                        "New in this pair: 1",
                        "Schalten … aus → Wyłącz …",
                        "Known from other pairs: 1",
                        "Gerät → urządzenie",
                        "Prepositions and cases",
                        "ausschalten [noun phrase] → wyłączyć [accusative]",
                        "Left out in translation: Sie, das"));
        assertThat(lookup("#pair-drawing .ink").queryAllAs(Text.class))
                .map(Text::getText)
                .contains("noun")
                .doesNotContain("NOUN", "NP");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
        assertThat(marks("#pair-drawing", ".figure-mark.phrase")).contains("NOUN", "NP");
    }

    @Test
    void anyTwoWordsOfSixtyAreLinkedWithoutScrolling() {

        AlignedPair pair = Fixtures.linked(1, GERMAN + "; " + GERMAN + ".", POLISH + "; " + POLISH + ".", "");
        Path project = open(pair);
        sleep(300);
        ZoomPane pane = lookup("#pair-drawing").query();

        assertThat(onWindow(() -> lookup(".figure-mark.word").queryAll().stream()
                        .filter(word -> !pane.inView().contains(word.getBoundsInParent()))
                        .count()))
                .isZero();
        link(pair.pair().source().size() - 1, 0);
        assertThat(storedLinks(project, 1)).isEqualTo(pair.pair().source().size() - 1 + "-0");
    }

    @Test
    void theTreeAndThePanelsCanBeHiddenAndHomeAndEndMoveTheCursor() {
        Path project = open(Fixtures.unlinked(Fixtures.CABLE));
        clickOn("#words-only").clickOn("#toggle-list").clickOn("#toggle-side");
        assertThat(lookup(".figure-mark.phrase").queryAll()).isEmpty();
        assertThat(lookup(".side-panel").queryAll()).isEmpty();

        type(KeyCode.END, KeyCode.SPACE, KeyCode.UP, KeyCode.HOME, KeyCode.SPACE);
        assertThat(storedLinks(project, 1)).isEqualTo("5-0");
        shortcut(KeyCode.Z);
        assertThat(storedLinks(project, 1)).isEmpty();
        shortcut(KeyCode.Y);
        assertThat(storedLinks(project, 1)).isEqualTo("5-0");
    }

    @Test
    void aDoubleClickOrAHeldEnterFinishesOnePair() {
        open(Fixtures.SMALL_CORPUS.stream().map(Fixtures::unlinked).toArray(AlignedPair[]::new));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.S);
        awaitNode(".tie");

        doubleClickOn("#done");
        assertThat(text("#pair-progress")).isEqualTo("1 of 4 done");
        Node pane = lookup("#pair-drawing").query();
        for (int repeat = 0; repeat < 3; repeat++) {
            interact(() -> pane.fireEvent(
                    new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false)));
        }
        assertThat(text("#pair-progress")).isEqualTo("2 of 4 done");
    }

    @Test
    void aRightClickOffersAWordsCommandsAndAClickInTheGridRejectsAsInTheTree() {
        Path project = open(Fixtures.unlinked(Fixtures.SMALL_CORPUS.get(2)));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.S);
        awaitNode("#link-1-0");

        chooseFromContextMenu("#source-1", "Accept the word's suggestions");
        clickOn("#grid").clickOn(point(lookup("#link-3-2").<Node>query()).query());
        try (Project stored = stored(project)) {
            Annotation work = stored.pair(1).orElseThrow().workOf(Project.DEFAULT_ANNOTATOR);
            assertThat(work.links()).hasToString("1-0");
            assertThat(work.rejected()).hasToString("3-2");
        }
    }

    @Test
    void aSearchNeedsNoAccentsAndLightsItsHits() {
        open(Fixtures.SMALL_CORPUS.toArray(AlignedPair[]::new));
        enter("#pair-search", "wylacz");

        await(() -> List.copyOf(lookup("#pairs").queryListView().getItems()), List.of(4));
        await(() -> text("#pairs .hit"), "Wyłącz");
    }
}
