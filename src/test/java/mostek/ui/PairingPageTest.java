package mostek.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import mostek.project.Project;
import mostek.project.contents.AnnotatedPair;
import mostek.project.exchange.Imports;
import mostek.project.pairing.PairingTable;
import org.junit.jupiter.api.Test;

class PairingPageTest extends WindowTestBase {
    private ListView<PairingTable.PairedSentences> rows() {
        return lookup("#pairing-rows").queryListView();
    }

    private void choose(int row) {
        interact(() -> {
            rows().getSelectionModel().select(row);
            rows().requestFocus();
        });
    }

    @Test
    void twoDocumentsBecomeOneImportWithLinks() {
        clickOn("#two-documents");
        clickOn("#pairing-sample");
        clickOn("#pairing-start");
        awaitNode("#pairing-add");
        await(() -> text("#pairing-add"), "Add 36 pairs");

        choose(36);
        type(KeyCode.N);
        await(() -> rows().getSelectionModel().getSelectedItem().isDoubtful(), true);
        choose(1);
        type(KeyCode.J, KeyCode.J, KeyCode.DELETE);
        await(() -> text("#pairing-add"), "Add 33 pairs");
        shortcut(KeyCode.Z);
        await(() -> text("#pairing-add"), "Add 34 pairs");

        clickOn("#pairing-back").clickOn("#two-documents");
        awaitNode("#pairing-add");
        await(() -> text("#pairing-add"), "Add 34 pairs");
        choose(1);
        type(KeyCode.S);
        await(() -> text("#pairing-add"), "Add 36 pairs");
        clickOn("#pairing-add");
        awaitNode("#pair-title");

        try (Project project = Project.read(home.resolve("Mostek/project-1"))) {
            assertThat(project.pairs())
                    .hasSize(36)
                    .filteredOn(AnnotatedPair::hasLinks)
                    .hasSizeGreaterThan(30);
            assertThat(Imports.of(project)).hasSize(1);
        }
        assertThat(home.resolve(".mostek/pairing.json")).doesNotExist();
        assertThat(messages).isEmpty();
    }

    @Test
    void aTypingErrorIsMendedInTheTableAndCanBeUndone() {
        clickOn("#two-documents").clickOn("#pairing-sample").clickOn("#pairing-start");
        awaitNode("#pairing-add");
        await(() -> text("#pairing-add"), "Add 36 pairs");
        Supplier<Boolean> isShown = () -> lookup(".side").queryAll().stream()
                .anyMatch(side -> side instanceof Label label && label.getText().endsWith(" jsn"));
        choose(2);

        type(KeyCode.F2);
        write(" jsn").type(KeyCode.ENTER);
        await(isShown::get, true);
        shortcut(KeyCode.Z);
        await(isShown::get, false);
        clickOn("#pairing-mend");
        write(" jsn").type(KeyCode.ENTER);
        await(isShown::get, true);
        clickOn("#pairing-add");

        awaitNode("#pair-title");
        try (Project project = Project.read(home.resolve("Mostek/project-1"))) {
            assertThat(project.pairs())
                    .hasSize(36)
                    .filteredOn(pair -> pair.pair().target().text().endsWith(" jsn"))
                    .hasSize(1);
        }
    }
}
