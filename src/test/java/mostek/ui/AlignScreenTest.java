package mostek.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import mostek.Fixtures;
import mostek.RandomPairs;
import org.junit.jupiter.api.Test;

class AlignScreenTest extends WindowTestBase {
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

    @Test
    void doingItAgainUnlinksAndUndoAndRedoAreSaved() {
        Path project = open(Fixtures.BUTTON);

        link(0, 0);
        assertThat(storedLinks(project, 1)).isEqualTo("1-0 3-1 4-2");
        assertThat(cards()).contains("drücke becomes naciskam", "ich becomes (left out)");

        shortcut(KeyCode.Z);
        assertThat(storedLinks(project, 1)).isEqualTo("0-0 1-0 3-1 4-2");
        assertThat(cards()).contains("ich drücke becomes naciskam");

        clickOn("#redo").clickOn("#link-4-2");
        assertThat(storedLinks(project, 1)).isEqualTo("1-0 3-1");
    }

    @Test
    void shiftPicksSeveralWordsForOneLink() {
        Path project = open(Fixtures.unlinked(Fixtures.CABLE));

        press(KeyCode.SHIFT)
                .clickOn("#source-0")
                .clickOn("#source-1")
                .clickOn("#source-5")
                .release(KeyCode.SHIFT);
        clickOn("#target-0");
        assertThat(storedLinks(project, 1)).isEqualTo("0-0 1-0 5-0");

        clickOn("#target-0").type(KeyCode.DELETE);
        assertThat(storedLinks(project, 1)).isEmpty();
    }

    @Test
    void wordsCanBeLinkedByKeyboard() {
        Path project = open(Fixtures.unlinked(Fixtures.BUTTON));

        type(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.SPACE, KeyCode.UP, KeyCode.LEFT, KeyCode.SPACE);

        assertThat(storedLinks(project, 1)).isEqualTo("1-0");
    }

    @Test
    void aCardAndItsSubgraphLightEachOther() {
        open(Fixtures.CABLE);
        Node card = lookup(".rule-card")
                .match(each -> each.getAccessibleText().startsWith("das"))
                .query();

        moveTo("#target-2");
        assertThat(lookup(".rule-card").queryAllAs(Node.class))
                .filteredOn(each -> each.getPseudoClassStates().contains(LIT))
                .containsExactly(card);

        moveTo(card);
        assertThat(lookup(".outline").queryAllAs(Node.class))
                .filteredOn(each -> each.getPseudoClassStates().contains(LIT))
                .singleElement()
                .satisfies(outline -> assertThat(card.getStyleClass()).containsAnyElementsOf(outline.getStyleClass()));
    }

    @Test
    void undoOpensThePairThatItChanges() {
        open(Fixtures.CABLE, Fixtures.BUTTON);
        link(3, 1);
        push(KeyCode.ALT, KeyCode.DOWN);
        assertThat(text("#pair-title")).isEqualTo("Pair 2");

        clickOn("#undo");

        assertThat(text("#pair-title")).isEqualTo("Pair 1");
        assertThat(cards()).contains("rote becomes czerwony");
    }

    @Test
    void pairsAreFoundBySearchAndByLackOfLinks() {
        open(Fixtures.CABLE, Fixtures.BUTTON, Fixtures.unlinked(Fixtures.pair(3, "Akku", "(N akumulator)", "")));

        shortcut(KeyCode.J);
        assertThat(text("#pair-title")).isEqualTo("Pair 3");

        clickOn("#pair-search").write("PRZYC");
        await(() -> List.copyOf(lookup("#pairs").queryListView().getItems()), List.of(2));
    }

    @Test
    void aPairStoredWholeNamesTheLinkToBlame() {
        open(Fixtures.pair(1, "Akku laden", "(S (V ładuj) (N akumulator))", "0-1 1-0"));

        link(1, 1);

        assertThat(text("#pair-summary")).endsWith("· stored whole");
        clickOn("#why-fix");
        assertThat(cards()).contains("Akku becomes akumulator", "laden becomes ładuj");
    }

    @Test
    void workThatArrivesInASharedFolderIsNoticedAndJoinedToOnesOwn() throws IOException {
        Path project = open(Fixtures.BUTTON);
        Path theirs = Fixtures.copy(project, home.resolve("theirs"));
        Fixtures.editing(theirs, other -> Fixtures.setLinks(other, 1, "main", Fixtures.links("0-0"), "link"));
        Files.copy(
                theirs.resolve("links/main/0000.jsonl"),
                project.resolve("links/main/0000.jsonl"),
                StandardCopyOption.REPLACE_EXISTING);
        await(() -> text("#save-warning").startsWith("Other work has arrived"), true);

        link(2, 2);
        await(() -> project.resolve("links/main").toFile().list().length, 2);
        await(() -> text("#status").startsWith("All edits saved"), true);
        clickOn("#reload");

        await(() -> lookup(".conflict-choice").queryAll().size(), 2);
        assertThat(messages).singleElement().asString().contains("is a conflicted copy");
    }

    @Test
    void editsThatCannotBeSavedGoToACopy() throws IOException {
        Path project = open(Fixtures.BUTTON);
        Path links = project.resolve("links/main/0000.jsonl");
        Files.delete(links);
        Files.createDirectory(links);

        link(2, 2);
        await(() -> text("#status").startsWith("Not saved"), true);
        chosenPaths.add(home);
        clickOn("#save-copy");

        await(() -> text("#status").startsWith("All edits saved"), true);
        assertThat(storedLinks(home.resolve("project-1"), 1)).isEqualTo("0-0 1-0 2-2 3-1 4-2");
    }

    @Test
    void nothingOverlapsInASixtyWordPairAndItsWordsAreInView() {
        RandomPairs random = new RandomPairs(3, 0);
        open(Stream.generate(() -> random.next(1, 60))
                .filter(each -> each.pair().target().size() == 60)
                .findFirst()
                .orElseThrow());

        List<Bounds> boxes = onWindow(() -> lookup(".editor").query().lookupAll(".figure-mark").stream()
                .map(Node::getBoundsInParent)
                .toList());
        for (int i = 0; i < boxes.size(); i++) {
            assertThat(boxes.subList(0, i)).noneMatch(boxes.get(i)::intersects);
        }
        await(
                () -> bounds(lookup("#pair-drawing").<Node>query())
                        .query()
                        .contains(bounds(lookup("#source-0").<Node>query()).query()),
                true);
    }
}
