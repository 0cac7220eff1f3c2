package mostek.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import mostek.corpus.Languages;
import mostek.documents.Document;
import mostek.documents.inline.Passage;
import org.junit.jupiter.api.Test;

/** From last year's manual and its translation to this year's, as the README tells it. */
class WholeJobTest extends WindowTestBase {
    @Override
    protected String moreSettings() {
        return filling(1366, 768);
    }

    private String editor() {
        return lookup("#row-editor").queryTextInputControl().getText();
    }

    private void choose(int row) {
        interact(() -> {
            lookup("#document-rows").queryListView().getSelectionModel().select(row);
            lookup("#document-rows").queryListView().scrollTo(row);
        });
        awaitNode("#row-editor");
        interact(() -> lookup("#row-editor").query().requestFocus());
    }

    private void openThirdDocument() {
        pairSampleDocuments();
        addPairsAndOpenThirdDocument();
    }

    private void export(Path polish) {
        chosenPaths.add(polish);
        clickOn("#document-export")
                .clickOn(lookup(".context-menu .menu-item")
                        .lookup("Export the translated document…")
                        .<Node>query());
        await(() -> text("#news").startsWith("Exported"), true);
    }

    @Test
    void anExportNamesTheRowsWithUnknownWordsLostFormattingOrAMissedTerm() {
        openThirdDocument();
        choose(8);
        await(this::editor, "Nie dotykaj <g1>gorącej filiżanki</g1>.");
        enter("#row-editor", "Nie dotykaj gorącej filiżanki.");
        assertThat(text("#row-remarks")).endsWith("is lost unless you type <g1>…</g1> in its place.");
        enter("#term-source", "Sicherheit");
        enter("#term-target", "ochrona");
        clickOn("#term-add");
        choose(5);
        await(() -> text("#row-remarks"), "The pair differs from the glossary: Sicherheit → ochrona.");

        export(home.resolve("draft.docx"));

        assertThat(messages)
                .singleElement()
                .asString()
                .contains("untranslated. Rows: 13, 16,", "glossary. Rows: 6\n", "translation. Rows: 9");
    }

    @Test
    void twoDocumentsTeachATranslatorAndOneCorrectionMendsTheThird() {
        openThirdDocument();
        choose(12);
        await(this::editor, "Włóż Rakel.");
        enter("#row-editor", "Włóż łopatkę.");
        type(KeyCode.ENTER);
        await(() -> text("#news"), "New in the glossary: Rakel → łopatka.");

        choose(25);
        await(this::editor, "Nie dotykaj łopatki.");
        type(KeyCode.F9);
        awaitTranslation("Nie dotykaj łopatki.");
        clickOn("#back");
        await(this::editor, "Nie dotykaj łopatki.");
        enter("#row-editor", "Nie dotykaj <b> & łopatki.");

        Path polish = home.resolve("instrukcja-2026.docx");
        export(polish);
        assertThat(Document.open(polish, Languages.GERMAN_POLISH, warning -> {}).passages())
                .map(Passage::text)
                .contains(
                        "Ekspres do kawy KM 30",
                        "Ekspres do kawy",
                        "Włóż łopatkę.",
                        "Wyczyść łopatkę <g1>miękką</g1> ściereczką. Nie dotykaj <b> & łopatki. Wymień filtr po 6 miesiącach.");

        shortcut(KeyCode.W);
        open(home.resolve("Mostek/project-1"), "#document-rows");
        choose(25);
        await(this::editor, "Nie dotykaj <b> & łopatki.");
        assertThat(messages).isEmpty();
    }
}
