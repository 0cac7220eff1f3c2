package mostek.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mostek.Fixtures;
import mostek.corpus.Languages;
import mostek.project.contents.Progress;
import mostek.project.drafts.Confirmation;
import mostek.project.drafts.OpenDocument;
import mostek.project.drafts.SourceDocument;
import mostek.ui.common.Location;
import mostek.ui.common.ViewModelTestBase;
import org.junit.jupiter.api.Test;

class DocumentViewModelTest extends ViewModelTestBase implements OpenDocument.Listener {
    @Test
    void theNextDoubtfulRowIsOneWithAnUnknownWordThatNobodyHasCorrected() throws IOException {
        open(Fixtures.SMALL_CORPUS);
        Path file = Files.writeString(
                temp.resolve("manual.txt"), "Die Düse blinkt.\n\nDie Lampe blinkt.\n\nÖffnen Sie die Walze.\n");
        try (OpenDocument document =
                new OpenDocument(learning, new SourceDocument(file, Languages.GERMAN_POLISH, warning -> {}), this)) {
            DocumentViewModel viewModel = new DocumentViewModel(document);
            document.texts(Progress.SILENT);

            assertThat(viewModel.doubtfulRowAfter(0)).hasValue(2);
            assertThat(viewModel.doubtfulRowAfter(2)).hasValue(0);
            assertThat(viewModel.pairOf(1)).contains(new Location.InPair(3, Optional.empty()));
            assertThat(viewModel.pairOf(0)).isEmpty();

            document.type(0, "Dysza miga.");
            document.type(2, " ");

            assertThat(viewModel.doubtfulRowAfter(0)).isEmpty();
            assertThat(List.of(viewModel.canConfirm(0), viewModel.canConfirm(2), viewModel.canConfirm(3)))
                    .containsExactly(true, false, false);
            assertThat(viewModel.explanationOf(0))
                    .isEqualTo(new Location.InTranslate(
                            Optional.of(new Location.TestSentence("Die Düse blinkt.", "Dysza miga.", Set.of()))));
            assertThat(viewModel.progress()).matches("\\d of 3 confirmed.*");
        }
    }

    @Override
    public void rowsChanged() {}

    @Override
    public void confirmed(Confirmation learned) {}

    @Override
    public void failed(Throwable failure) {
        throw new AssertionError(failure);
    }
}
