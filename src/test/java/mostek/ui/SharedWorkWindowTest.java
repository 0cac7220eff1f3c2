package mostek.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import javafx.scene.Node;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.project.contents.ProjectItem;
import mostek.project.contents.ProjectItemVersion;
import mostek.project.glossary.Glossary;
import org.junit.jupiter.api.Test;

/** A colleague's terms and rows in the window, and several documents at once. */
class SharedWorkWindowTest extends WindowTestBase {
    private static final String SENTENCE = "Die Lampe leuchtet.";

    private Path lessons() {
        return Fixtures.project(home.resolve("project"), Fixtures.SMALL_CORPUS.toArray(AlignedPair[]::new));
    }

    private static void work(Path folder, String person, String term, String row) {
        Fixtures.editing(folder, project -> {
            project.signAs(person);
            project.edit(
                    Glossary.adding(project.items(), List.of(new Glossary.Term("Düse", term)), Fixtures.LANGUAGES));
            project.saveCorrections(
                    List.of(ProjectItemVersion.of(new ProjectItem.Correction("lamp.txt", SENTENCE, row, "", false))));
        });
    }

    private String editor() {
        return lookup("#row-editor").queryTextInputControl().getText();
    }

    private void choose(String version) {
        clickOn(lookup(".conflict-choice")
                .match(choice -> choice.getAccessibleText().equals(version))
                .<Node>query());
    }

    private void openDocument(String name) throws IOException {
        chosenPaths.add(Files.writeString(home.resolve(name), SENTENCE));
        clickOn("#document-open");
        await(() -> text("#document-menu"), name);
        awaitNode("#row-editor");
        awaitIdle();
    }

    @Test
    void conflictsAreDecidedOnTheProjectPageAndInTheirRowAndUndoBringsThemBack() throws IOException {
        Path folder = lessons();
        Path copy = Fixtures.copy(folder, home.resolve("copy"));
        work(folder, "Ala", "dysza", "Lampa świeci.");
        work(copy, "Ben", "końcówka", "Lampka się pali.");
        open(folder);
        chosenPaths.add(copy);
        typedTexts.add("Ben");
        clickOn("File").clickOn("Merge a colleague's project…");
        Callable<Integer> choices = () -> lookup(".conflict-choice").queryAll().size();
        await(choices, 4);

        choose("końcówka");
        await(choices, 2);
        await(() -> Glossary.of(stored(folder).items()), List.of(new Glossary.Term("Düse", "końcówka")));

        clickOn("#rail-document");
        chosenPaths.add(Files.writeString(home.resolve("lamp.txt"), SENTENCE));
        clickOn("#document-menu").clickOn("lamp.txt  ·  1 correction");
        await(choices, 2);
        awaitIdle();
        choose("Lampka się pali.");
        await(() -> choices.call() + editor(), "0Lampka się pali.");
        assertThat(text("#row-remarks")).startsWith("Last changed: Ben, ");
        clickOn("#undo");
        await(choices, 2);
    }

    @Test
    void eachDocumentKeepsItsOwnCorrectionsAndANewVersionCanTakeThem() throws IOException {
        open(lessons());
        clickOn("#rail-document");
        openDocument("lamp.txt");
        await(() -> editor().startsWith("Lampa"), true);
        enter("#row-editor", "Żarówka świeci.");

        openDocument("lamp-2.txt");
        await(() -> editor().startsWith("Lampa"), true);
        clickOn("#take-corrections");
        await(this::editor, "Żarówka świeci.");
        enter("#row-editor", "Dioda świeci.");

        clickOn("#document-menu").clickOn("lamp.txt  ·  1 correction");
        await(this::editor, "Żarówka świeci.");
    }
}
