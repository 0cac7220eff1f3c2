package mostek.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import mostek.project.exchange.Sample;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A person mends the translation itself, and Mostek proposes the rule. */
class MendingTest extends WindowTestBase {
    @BeforeEach
    void openSample() {
        open(Sample.DEVICE_MANUAL.copyIn(home));
        clickOn("#rail-translate");
    }

    private void translate(String german, String polish) {
        enter("#source-input", german);
        awaitTranslation(polish);
    }

    private Node word(String text) {
        return lookup(".output-word").lookup(text).query();
    }

    private void edit(String word, String link, String choice) {
        clickOn(word(word));
        await(
                () -> lookup(link)
                        .tryQuery()
                        .filter(node -> !node.isDisabled() && node.getParent().isVisible())
                        .isPresent(),
                true);
        clickOn(link);
        awaitNode(".word-edit");
        clickOn(lookup(".word-edit").lookup(choice).<Node>query());
    }

    private void accept(String reading) {
        awaitNode("#rule-confirm");
        assertThat(text("#rule-form-reading")).isEqualTo(reading);
        await(() -> text("#rule-trial"), "In other sentences: changes no other sentence");
        clickOn("#rule-confirm");
    }

    @Test
    void anEndingAPrepositionAndAPlaceEachBecomeARuleThatHoldsElsewhere() {
        translate(
                "Sortieren Sie die chemische Anweisung nach dem Datum.", "Posortuj chemiczną instrukcję według daty.");
        edit("instrukcję", "#other-ending", "instrukcjami");
        awaitNode("#no-rule");
        edit("daty", "#other-preposition", "po dacie");
        accept(
                "“sortieren nach [group]” becomes “posortować po [locative]”. Whatever fills the gap gets the endings of the locative.");
        awaitTranslation("Posortuj chemiczną instrukcję po dacie.");
        edit("Posortuj", "#other-ending", "sortuj");
        accept("“sortieren” names a lasting or repeated act (imperfective).");
        awaitTranslation("Sortuj chemiczną instrukcję po dacie.");
        drag(word("chemiczną")).dropTo(word("instrukcję"));
        accept("“chemisch” goes, with its own words, just after the word that it belongs to.");
        awaitTranslation("Sortuj instrukcję chemiczną po dacie.");

        translate("Sortieren Sie die chemischen Mittel nach dem Preis.", "Sortuj środki chemiczne po cenie.");
    }

    @Test
    void theFormStartsFromTheChosenWordSaysWhatItWouldHarmAndAnUnusedRuleIsNamed() {
        translate("Der Techniker löscht die Vorlage.", "Technik usuwa szablon.");
        clickOn(word("szablon"));
        awaitNode("#other-word");
        shortcut(KeyCode.R);
        awaitNode("#rule-confirm");
        assertThat(text("#rule-form-reading")).isEqualTo("“Vorlage” becomes “szablon”.");
        enter("#rule-target", "wzór");
        await(() -> text("#rule-trial"), "In other sentences: mends 0, harms 4");
        clickOn("#rule-trial");
        awaitNode(".tried-sentence");
        assertThat(lookup(".tried-sentence").queryAll()).hasSize(4);
        clickOn("#rule-form-reading").clickOn("#rule-confirm");
        awaitTranslation("Technik usuwa wzór.");

        translate("Jede Vorlage hat einen eigenen Namen.", "Każdy szablon ma własną nazwę.");
        await(() -> text("#unused-rules"), "Your rule “Vorlage → wzór” is not used, because a pair has this sentence.");
    }
}
