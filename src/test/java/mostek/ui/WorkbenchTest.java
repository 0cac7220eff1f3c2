package mostek.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import javafx.application.Application;
import javafx.scene.input.KeyCode;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.translate.engines.Engine;
import org.junit.jupiter.api.Test;

class WorkbenchTest extends WindowTestBase {

    @Test
    void aSampleOpensFromTheWelcomePageAndIsThenARecentProject() {
        clickOn("#sample-manual");
        awaitNode("#pair-title");
        assertThat(text("#pair-progress")).isEqualTo("120 of 126 done");

        shortcut(KeyCode.W);
        clickOn("device-manual");
        awaitNode("#pair-title");

        assertThat(window.getTitle()).isEqualTo("Device manual – Mostek");
        assertThat(messages).isEmpty();
    }

    @Test
    void aFolderThatIsNoProjectIsExplained() {
        chosenPaths.add(home);

        clickOn("#open-project");

        await(messages::size, 1);
        assertThat(messages.get(0)).contains("this is not a Mostek project");
    }

    @Test
    void afterAFailedImportTheFormOpensAgainWithItsAnswers() throws IOException {
        String pairs = Files.writeString(home.resolve("pairs.tsv"), "Der Akku ist leer.\tAkumulator jest pusty.\n")
                .toString();
        String notAFolder = Files.writeString(home.resolve("file"), "text")
                .resolve("project")
                .toString();
        clickOn("#import-files");
        awaitNode("#import-source");
        enter("#import-folder", notAFolder);
        enter("#import-source", pairs);
        await(() -> text("#import-verdict").startsWith("1 pair"), true);

        clickOn("#import-confirm");

        await(messages::size, 1);
        await(() -> lookup("#import-source").queryTextInputControl().getText(), pairs);
        assertThat(lookup("#import-folder").queryTextInputControl().getText()).isEqualTo(notAFolder);
    }

    @Test
    void theImportFormNamesAFaultAndThenMakesAProjectThatExports() throws IOException {
        Path links = Files.writeString(home.resolve("links"), "0-7\n");
        clickOn("#import-files");
        awaitNode("#import-source");
        enter("#import-source", Files.writeString(home.resolve("de"), "Akku\n").toString());
        enter(
                "#import-target",
                Files.writeString(home.resolve("pl"), "(N akumulator)\n").toString());
        enter("#import-links", links.toString());
        await(
                () -> lookup("#import-report")
                        .queryTextInputControl()
                        .getText()
                        .contains("links, line 1: the link 0-7 is out of range"),
                true);
        assertThat(lookup("#import-confirm").queryButton().isDisabled()).isTrue();

        enter(
                "#import-links",
                Files.writeString(home.resolve("mended"), "0-0\n").toString());
        await(() -> text("#import-verdict"), "1 pair");
        clickOn("#import-confirm");
        awaitNode("#pair-title");
        assertThat(cards()).containsExactly("Akku becomes akumulator");

        chosenPaths.add(home.resolve("out.penn"));
        clickOn("File").clickOn("Export").moveTo("Source words…").clickOn("Target trees (Penn brackets)…");
        await(
                () -> Files.exists(home.resolve("out.penn"))
                        && !lookup(".busy").query().isVisible(),
                true);
        assertThat(home.resolve("out.penn")).hasContent("(N akumulator)");

        assertThat(lookup("#undo").queryButton().isDisabled()).isTrue();
    }

    @Test
    void stepsArePlayedScrubbedAndShownInFull() {
        clickOn("#sample-paper");
        awaitNode("#pair-title");
        clickOn("#rail-translate").clickOn("#plain").clickOn("#examples").clickOn(Fixtures.UNSEEN);
        awaitTranslation(Fixtures.UNSEEN_IN_POLISH);

        clickOn("#step-slider");
        assertThat(text("#step-position")).isEqualTo("step 4 of 8");

        clickOn("#only-chosen");
        assertThat(text("#step-position")).isEqualTo("step 10 of 15");

        type(KeyCode.F8, 4).clickOn("#step-play");
        await(() -> text("#step-position"), "step 15 of 15");
    }

    @Test
    void unknownWordsAndPartialTranslationsAreMarked() {
        open(Fixtures.CABLE, Fixtures.BUTTON);
        clickOn("#rail-translate");
        enter("#source-input", "die blaue Taste");

        awaitTranslation("blaue przycisk");
        assertThat(text(".output-word.unknown")).isEqualTo("blaue");
        assertThat(text("#translation-remark")).isEqualTo("Left as it is, since no rule fits: blaue.");
    }

    @Test
    void aWordThatTranslatesNothingIsFramedAndNamed() {
        open(Fixtures.corpus("Laden Sie den Akku. | Naładuj pusty akumulator. | 0-0 3-2 4-3\n".repeat(2))
                .toArray(AlignedPair[]::new));
        clickOn("#rail-translate");
        enter("#source-input", "Laden Sie den Akku!");

        awaitTranslation("Naładuj pusty akumulator!");
        assertThat(text(".output-word.caution")).isEqualTo("pusty");
        assertThat(text("#translation-remark")).contains("“pusty” translates no word of the sentence.");
    }

    private String importReport() {
        return lookup("#import-report").queryTextInputControl().getText();
    }

    @Test
    void thePreviewShowsWhatWasDetectedAndTheColumnsCanBeChanged() throws IOException {
        clickOn("#import-files");
        awaitNode("#import-source");
        enter(
                "#import-source",
                Files.writeString(
                                home.resolve("list.csv"),
                                "Die Tür;Drzwi są;zamknięte\n",
                                Charset.forName("windows-1250"))
                        .toString());
        await(() -> text("#import-verdict"), "This cannot be imported yet");
        assertThat(importReport()).contains("Choose the two columns, or add a first line");
        assertThat(onWindow(() -> lookup("#import-sheet").query().getParent().isVisible()))
                .isFalse();

        interact(() -> lookup("#import-target-column")
                .queryComboBox()
                .getSelectionModel()
                .selectLast());
        await(() -> text("#import-verdict"), "1 pair · semicolons, windows-1250 · columns 1 and 3 · 1 warning");
        clickOn("#import-confirm");
        awaitNode("Die Tür");
        assertThat(lookup("zamknięte").tryQuery()).isPresent();
    }

    @Test
    void anotherSheetOfAWorkbookCanBeChosen() throws IOException {
        String sheet = "<table:table table:name='%s'><table:table-row><cell><text:p>%s</text:p></cell>"
                + "<cell><text:p>%s</text:p></cell></table:table-row></table:table>";
        Path workbook = Files.writeString(
                home.resolve("teile.fods"),
                "<?xml version='1.0'?><office:document>" + sheet.formatted("2025", "Die Tür", "Drzwi")
                        + sheet.formatted("2026", "Der Schlüssel", "Klucz") + "</office:document>");
        clickOn("#import-files");
        awaitNode("#import-source");
        enter("#import-source", workbook.toString());
        await(() -> importReport().endsWith("You can choose another: 2026."), true);
        assertThat(lookup("#import-separator")
                        .tryQuery()
                        .filter(node -> node.getParent().isVisible()))
                .isEmpty();

        interact(() ->
                lookup("#import-sheet").queryComboBox().getSelectionModel().selectLast());
        await(() -> text("#import-verdict"), "1 pair · fods, 2026, UTF-8 · columns 1 and 2");
        clickOn("#import-confirm");

        awaitNode("Der Schlüssel");
        assertThat(lookup("Die Tür").tryQuery()).isEmpty();
    }

    @Test
    void theThemeIsRemembered() throws IOException {
        shortcut(KeyCode.D);

        assertThat(onWindow(Application::getUserAgentStylesheet)).contains("dark");
        assertThat(Files.readString(home.resolve(".mostek/settings.properties")))
                .contains("dark=true");
    }

    @Test
    void sideBySideTheEnginesHeedRulesAlone() {
        open(Fixtures.corpus("""
                Anna gibt Pläne auf. | Anna porzuca plany. | 0-0 1-1 3-1 2-2 4-3
                Jan gibt Pläne auf. | Jan z nich rezygnuje.
                Jan schläft. | Jan śpi. | 0-0 1-1 2-2
                """).toArray(AlignedPair[]::new));
        clickOn("#rail-translate");
        enter("#source-input", "Jan gibt Pläne auf.");
        clickOn("#side-by-side");
        Supplier<String> chart =
                () -> lookup("#translation-" + Engine.DEFAULT).query().getAccessibleText();
        await(chart::get, "Jan z nich rezygnuje.");

        clickOn("#rules-alone");

        await(chart::get, "Jan porzuca plany.");
    }
}
