package mostek.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.corpus.Annotation;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import mostek.formats.ReadOptions;
import mostek.project.Project;
import mostek.project.Team;
import mostek.project.contents.Progress;
import mostek.project.exchange.Importer;
import mostek.project.exchange.PairFiles;
import org.junit.jupiter.api.Test;

/** Keeping a corpus in the window, alone and with a colleague's copy. */
class TeamWindowTest extends WindowTestBase {
    private Path lessons() {
        return Fixtures.project(home.resolve("project"), Fixtures.SMALL_CORPUS.toArray(AlignedPair[]::new));
    }

    private List<Object> listed() {
        return List.copyOf(lookup("#pairs").queryListView().getItems());
    }

    private void filter(String name) {
        ComboBox<Object> box = lookup("#pair-filter").queryComboBox();
        interact(() -> box.getItems().stream()
                .filter(each -> each.toString().equals(name))
                .forEach(box::setValue));
    }

    private void merge(Path copy) {
        chosenPaths.add(copy);
        typedTexts.add("Ewa");
        clickOn("File").clickOn("Merge a colleague's project…");
        await(() -> text("#news").startsWith("Took"), true);
    }

    @Test
    void aWrongImportIsTakenBackAfterARestartAndTheProjectRenamed() throws IOException {
        Path folder = lessons();
        Path wrong = Files.writeString(home.resolve("wrong.tsv"), "Eins.\tJeden.\nZwei.\tDwa.\n");
        Fixtures.editing(folder, project -> {
            project.supplements().addDictionary(List.of(new DictionaryEntry("rot", "czerwony")), "/some/words.tsv");
            Importer.read(
                            List.of(new PairFiles(List.of(wrong), ReadOptions.DETECT)),
                            Languages.GERMAN_POLISH,
                            Importer.Options.DEFAULT,
                            warning -> {},
                            Progress.SILENT)
                    .into(project);
        });
        open(folder);
        clickOn("#rail-project");
        Callable<List<String>> names = () -> lookup("#holdings .user-text").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .toList();
        await(names, List.of("wrong.tsv", "words.tsv", "Typed in"));

        clickOn(".take-back");
        await(names, List.of("words.tsv", "Typed in"));
        clickOn(".take-back");
        await(names, List.of("Typed in"));
        assertThat(text("#project-facts")).endsWith("4 pairs");
        typedTexts.add("Printer");
        clickOn("#rename-project");
        await(window::getTitle, "Printer – Mostek");
        clickOn("#undo");
        await(names, List.of("words.tsv", "Typed in"));
        assertThat(stored(folder).supplements().dictionaryEntries()).hasSize(1);
        clickOn("#undo");
        await(() -> text("#project-facts").endsWith("6 pairs"), true);
    }

    @Test
    void theBuiltInDictionaryIsSwitchedOnTheProjectPage() {
        Path folder = open(lessons());
        clickOn("#rail-translate");
        enter("#source-input", "Zange");
        awaitTranslation("Zange");

        clickOn("#rail-project").clickOn("#built-in-dictionary").clickOn("#rail-translate");

        awaitTranslation("Szczypce");
        assertThat(stored(folder).supplements().usesBuiltInDictionary()).isTrue();
    }

    @Test
    void aRuleLeadsToTheColleaguesLinksThatTaughtItAndTheNextPairIsOnesOwnAgain() {
        Path folder = lessons();
        Fixtures.editing(folder, project -> {
            project.edit(new Team(project).renaming("main", "Ewa"));
            Fixtures.work(project, 4, "Anna", work -> work.noted("Moja."));
        });
        open(folder);
        await(() -> text("#pair-progress"), "0 of 4 done");
        clickOn("#rail-rules").clickOn("#by-rule");
        enter("#rule-search", "Lampe");
        await(() -> text("#rule-total"), "1 rule");
        clickOn("#rule-pairs .pair-number");
        await(() -> text("#news"), "These are the links of Ewa.");
        assertThat(text("#pair-progress")).isEqualTo("4 of 4 done");

        push(KeyCode.ALT, KeyCode.UP);
        await(() -> text("#pair-progress"), "0 of 4 done");
    }

    @Test
    void aMergeBringsOnlyWhatTheColleagueChanged() throws IOException {
        Path folder = lessons();
        Path copy = Fixtures.copy(folder, home.resolve("copy"));
        Fixtures.editing(copy, theirs -> {
            Fixtures.retype(theirs, 2, 3, "Tür");
            Fixtures.work(
                    theirs,
                    3,
                    "main",
                    work -> work.marked(Annotation.Status.UNSURE).noted("Miga?"));
        });
        open(folder);
        link(3, 1);

        merge(copy);

        assertThat(messages)
                .singleElement()
                .asString()
                .contains("New or changed work by Ewa: 1 pair.", "Corrected pairs: 2.");
        assertThat(storedLinks(folder, 1)).isEqualTo("0-0 4-2 5-3");
        assertThat(text("#pair-progress")).isEqualTo("4 of 4 done");
        assertThat(lookup("Öffnen Sie die Tür.").tryQuery()).isPresent();
        filter("Unsure");
        await(this::listed, List.of(3));
        clickOn("Die Lampe blinkt.");
        assertThat(text("#others-remarks")).isEqualTo("Ewa: Unsure · Miga?");
    }

    @Test
    void aConflictIsShownUntilSomeoneChooses() throws IOException {
        Path folder = lessons();
        Path copy = Fixtures.copy(folder, home.resolve("copy"));
        Fixtures.editing(copy, theirs -> Fixtures.retype(theirs, 2, 3, "Tür"));
        Fixtures.editing(folder, own -> Fixtures.retype(own, 2, 3, "Haube"));
        open(folder);
        merge(copy);

        clickOn("#rail-project");
        await(() -> text("#show-conflicts"), "Pairs with a conflict: 1");
        clickOn("#show-conflicts");
        awaitNode("#conflict");
        clickOn(lookup(".conflict-choice")
                .match(choice -> choice.getAccessibleText().contains("Haube"))
                .<Node>query());

        assertThat(lookup("#conflict").tryQuery()).isEmpty();
        assertThat(marks("#pair-drawing", "#source-3")).containsExactly("Haube");
    }

    @Test
    void theNameIsAskedAtTheFirstLinkAndKeptForTheComputer() {
        asksName = true;
        Path first = open(Fixtures.unlinked(Fixtures.CABLE), Fixtures.BUTTON);
        clickOn("#source-3").clickOn("#target-1");
        awaitNode("#own-name");
        enter("#own-name", "Jan");
        clickOn("#owns-unnamed").clickOn("#name-confirm");
        await(() -> text("#status").startsWith("Working as Jan"), true);

        try (Project read = stored(first)) {
            assertThat(read.pairs()).allMatch(pair -> pair.links().keySet().equals(Set.of("Jan")));
        }
        open(Fixtures.project(home.resolve("second"), Fixtures.unlinked(Fixtures.CABLE)));
        await(() -> window.getTitle().startsWith("second") && text("#status").startsWith("Working as Jan"), true);
    }

    @Test
    void pairsAreRemovedJoinedAndRetypedWithUndo() {
        Path folder = open(lessons());
        typedTexts.add("Drücken Sie nun den grünen Knopf.");
        push(KeyCode.SHIFT, KeyCode.F2);
        await(() -> storedLinks(folder, 1), "0-0 4-1 5-2 6-3");
        awaitIdle();
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.M);
        await(this::listed, List.of(1, 3, 4));
        awaitIdle();

        clickOn("Die Lampe blinkt.");
        interact(() -> lookup("#pairs").queryListView().getSelectionModel().select(2));
        chooseFromContextMenu("#pairs", "Remove the selected pairs");
        await(this::listed, List.of(1));
        awaitIdle();
        clickOn("#undo");
        await(this::listed, List.of(1, 3, 4));
        assertThat(storedLinks(folder, 3)).isEqualTo("1-0 2-1 3-2");
    }

    @Test
    void sharedPairsAreFoundUnderMineAndCompareTakesALinkThatNeitherDrew() {
        Path folder = Fixtures.project(
                home.resolve("project"),
                Fixtures.CABLE,
                Fixtures.BUTTON,
                Fixtures.unlinked(Fixtures.SMALL_CORPUS.get(1)),
                Fixtures.unlinked(Fixtures.SMALL_CORPUS.get(2)));
        Fixtures.editing(
                folder,
                project -> List.of(1, 2)
                        .forEach(id -> Fixtures.setLinks(
                                project,
                                id,
                                "Ewa",
                                project.pair(id).orElseThrow().linksOf("main").toggled(0, 0),
                                "links")));
        open(folder);
        clickOn("#rail-project").clickOn("#share-out");
        awaitNode("#share-names");
        enter("#share-names", "ewa, main");
        clickOn("#share-confirm");
        await(() -> lookup("#people").query().lookupAll(".progress-bar").size(), 2);
        clickOn("#rail-align");
        filter("Mine");
        await(this::listed, List.of(1, 2, 4));

        clickOn("#tool-compare").clickOn("#source-2").clickOn("#target-3").type(KeyCode.D);
        assertThat(storedLinks(folder, 1)).isEqualTo("1-0 2-2 2-3 3-1 4-2 4-3 5-0");
        type(KeyCode.ENTER);
        assertThat(text("#pair-title")).isEqualTo("Pair 2");
    }
}
