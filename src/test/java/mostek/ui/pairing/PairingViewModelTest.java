package mostek.ui.pairing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mostek.corpus.Languages;
import mostek.project.contents.Progress;
import mostek.project.pairing.DocumentPair;
import mostek.project.pairing.PairingTable;
import mostek.project.pairing.SavedTable;
import mostek.project.pairing.TablePairer;
import mostek.ui.common.QueuedTasks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PairingViewModelTest {
    private static final Path SAMPLE = Path.of("sample-projects/documents");

    private final QueuedTasks tasks = new QueuedTasks();

    @Test
    void aCorrectedTextIsSavedAndCanBeUndoneAndRedone(@TempDir Path temp) {
        TablePairer pairer = new DocumentPair(
                        SAMPLE.resolve("handbuch-2025.docx"), SAMPLE.resolve("instrukcja-2025.docx"), Optional.empty())
                .read(Languages.GERMAN_POLISH, Stream.empty(), warning -> {}, Progress.SILENT);
        Path file = temp.resolve("table.json");
        PairingViewModel viewModel = new PairingViewModel(
                new SavedTable(pairer.around(List.of()), temp, Languages.GERMAN_POLISH), () -> pairer, file, tasks);
        String original = firstTarget(viewModel.table.get());

        viewModel.editTexts(0, List.of(), List.of("Nowy tytuł"));
        tasks.runAll();
        assertThat(firstTarget(SavedTable.read(file).table())).isEqualTo("Nowy tytuł");

        viewModel.undo();
        tasks.runAll();
        assertThat(firstTarget(viewModel.table.get())).isEqualTo(original);

        viewModel.redo();
        tasks.runAll();
        assertThat(firstTarget(viewModel.table.get())).isEqualTo("Nowy tytuł");

        viewModel.end();
        assertThat(file).doesNotExist();
    }

    private static String firstTarget(PairingTable table) {
        return table.targetOf(table.rows().get(0));
    }
}
