package mostek.ui.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import mostek.Fixtures;
import mostek.project.UnseenSentences;
import mostek.translate.engines.Engine;
import mostek.translate.grammar.WrittenRuleParser;
import mostek.ui.common.Location;
import mostek.ui.common.ViewModelTestBase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TranslateViewModelTest extends ViewModelTestBase {
    private TranslateViewModel viewModel;

    @BeforeEach
    void openFourPairs() {
        open(Fixtures.SMALL_CORPUS);
        viewModel = new TranslateViewModel(
                learning, List.of(new UnseenSentences.Unseen("Die Klappe blinkt.", "Klapa miga.")));
    }

    private void translate() {
        viewModel.translated(
                learning.translators().full().translate(viewModel.line(), 1).get(0));
    }

    @Test
    void aHeldOutSentenceLeavesItsPairOutUntilSomethingElseIsTyped() {
        viewModel.open(new Location.TestSentence("Die Lampe blinkt.", "Lampa mruga.", Set.of(3)));
        viewModel.type(" Die Lampe blinkt.\n");
        assertThat(viewModel.leftOut()).containsExactly(3);
        assertThat(viewModel.expected()).contains("Lampa mruga.");

        viewModel.type("Die Klappe blinkt.");

        assertThat(viewModel.leftOut()).isEmpty();
        assertThat(viewModel.expected()).contains("Klapa miga.");
    }

    @Test
    void theEarlierTranslationIsKeptOnlyIfAnEditHasChangedIt() {
        viewModel.type("Die Klappe blinkt.");
        translate();
        viewModel.markStale();
        assertThat(viewModel.isStale()).isTrue();
        translate();
        assertThat(viewModel.textBeforeEdit()).isEmpty();

        project.edit(project.items().writing(WrittenRuleParser.parse("Klappe", "osłona", learning.languages())));
        viewModel.markStale();
        translate();
        assertThat(viewModel.textBeforeEdit()).contains("Klapa miga.");

        viewModel.translatorChanged();
        assertThat(viewModel.textBeforeEdit()).isEmpty();
    }

    @Test
    void neitherAnEmptyLineNorAParagraphIsTranslated() {
        assertThat(viewModel.reasonNotToTranslate(Engine.DEFAULT).orElseThrow()).contains("choose one from Examples");
        viewModel.type("Die Lampe blinkt. ".repeat(20));
        assertThat(viewModel.reasonNotToTranslate(Engine.DEFAULT)).isEmpty();
        viewModel.type("Die Lampe blinkt. ".repeat(21));
        assertThat(viewModel.reasonNotToTranslate(Engine.DEFAULT).orElseThrow()).startsWith("That is 84 words");
    }
}
