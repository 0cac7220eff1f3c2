package mostek.ui.pairing;

import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import mostek.corpus.Languages;
import mostek.corpus.Wording;
import mostek.formats.InputException;
import mostek.project.Project;
import mostek.project.contents.Progress;
import mostek.project.pairing.DocumentPair;
import mostek.project.pairing.PairingTable;
import mostek.project.pairing.SavedTable;
import mostek.project.pairing.TablePairer;
import mostek.support.Derived;
import mostek.ui.common.BusyOverlay;
import mostek.ui.common.Dialogs;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/**
 * Asks for two documents, shows their aligned sentences in a table, and adds the pairs to a project. An unfinished table is
 * saved, and is shown again the next time.
 */
public final class PairingPage extends StackPane {
    private final Host host;
    private final Dialogs dialogs;
    private final BusyOverlay busy;
    private final Path file;
    private Optional<PairingView> view = Optional.empty();

    /** What the page needs of the window. */
    public interface Host {
        Dialogs.Destination destination();

        void add(PairingTable table, Path folder, Languages languages, Runnable onAdded);

        DocumentPair sample();

        void commandsChanged();

        void leave();
    }

    /** The unfinished table is kept in {@code file}. */
    public PairingPage(Host host, Dialogs dialogs, BusyOverlay busy, Path file) {
        this.host = host;
        this.dialogs = dialogs;
        this.busy = busy;
        this.file = file;
    }

    public void resume() {
        if (Files.exists(file)) {
            busy.run(
                    tr("Opening {0}", tr("the table")),
                    job -> SavedTable.read(file),
                    saved -> showTable(saved, lazyPairer(saved)),
                    this::askForDocuments);
        } else {
            askForDocuments();
        }
    }

    /** Opens the page with this table. Returns false if there is an unfinished table and the user chooses to keep that one. */
    public boolean startWith(PairingTable table, Path folder) {
        if (Files.exists(file) && !mayDiscard()) {
            return false;
        }
        SavedTable saved = new SavedTable(table, folder, host.destination().languages());
        saved.writeTo(file);
        showTable(saved, lazyPairer(saved));
        return true;
    }

    private Supplier<TablePairer> lazyPairer(SavedTable saved) {
        Optional<Project> project = host.destination().project();
        return Derived.once(() -> new TablePairer(
                saved.table(),
                TablePairer.wordsKnown(saved.languages(), project).toList(),
                Progress.SILENT));
    }

    private boolean mayDiscard() {
        return dialogs.confirm(
                tr("Discard the unfinished table?"),
                tr("Its pairs have not been added to a project."),
                tr("Discard it"));
    }

    private void askForDocuments() {
        view = Optional.empty();
        getChildren()
                .setAll(new DocumentChoice(
                        host.destination().languages(), dialogs, this::read, host::sample, host::leave));
        host.commandsChanged();
    }

    private void read(DocumentPair documents) {
        Dialogs.Destination destination = host.destination();
        Optional<Project> project = host.destination().project();
        List<String> warnings = new ArrayList<>();
        busy.run(
                tr("Pairing the sentences"),
                job -> {
                    TablePairer pairer = documents.read(
                            destination.languages(),
                            TablePairer.wordsKnown(destination.languages(), project),
                            warnings::add,
                            job);
                    SavedTable saved =
                            new SavedTable(pairer.around(List.of()), destination.folder(), destination.languages());
                    job.commit(tr("Saving"));
                    saved.writeTo(file);
                    return Map.entry(saved, pairer);
                },
                read -> {
                    showTable(read.getKey(), read::getValue);
                    if (!warnings.isEmpty()) {
                        dialogs.showMessage(tr("About these documents"), Wording.firstParagraphs(warnings));
                    }
                },
                () -> {});
    }

    private void showTable(SavedTable saved, Supplier<TablePairer> pairer) {
        PairingViewModel viewModel =
                new PairingViewModel(saved, pairer, file, new LatestTaskRunner(dialogs::showFailure));
        PairingView table = new PairingView(viewModel, saved.languages());
        view = Optional.of(table);
        Button discard = Widgets.withId(
                Widgets.button(tr("Discard the table"), Feather.TRASH_2, () -> {
                    if (mayDiscard()) {
                        viewModel.end();
                        askForDocuments();
                    }
                }),
                "pairing-discard");
        HBox top = Widgets.styled(
                new HBox(
                        Widgets.withId(Widgets.button(tr("Back"), Feather.ARROW_LEFT, host::leave), "pairing-back"),
                        Widgets.label(saved.table().name(), "heading", "user-text"),
                        Widgets.spacer(),
                        Widgets.unsqueezed(Widgets.label(
                                tr("The table is kept until you add its pairs."), "muted", "small-print")),
                        discard),
                "page-bar");
        getChildren().setAll(new VBox(top, Widgets.growing(table), footer(viewModel, saved)));
        host.commandsChanged();
        Platform.runLater(table::requestFocus);
    }

    private Node footer(PairingViewModel viewModel, SavedTable saved) {
        boolean isNew = host.destination().isNew();
        TextField folder = Widgets.withId(
                new TextField((isNew ? saved.project() : host.destination().folder()).toString()), "pairing-folder");
        folder.setAccessibleText(tr("Project folder"));
        folder.setPrefColumnCount(22);
        RowTextEditor.blockShortcuts(folder);
        Label leftOut = Widgets.withId(Widgets.growing(Widgets.paragraph("", "muted")), "pairing-left-out");
        leftOut.setMaxWidth(Double.MAX_VALUE);
        leftOut.textProperty().bind(viewModel.table.map(table -> table.leftOut().orElse("")));
        Button add = Widgets.styled(
                Widgets.withId(
                        Widgets.button("", Feather.CHECK, () -> {
                            try {

                                host.add(
                                        viewModel.table.get(),
                                        Path.of(folder.getText().strip()),
                                        saved.languages(),
                                        viewModel::end);
                            } catch (InvalidPathException mistyped) {
                                dialogs.showFailure(new InputException(
                                        folder.getText(),
                                        tr("this cannot be a name"),
                                        tr("Check the name and the folder")));
                            }
                        }),
                        "pairing-add"),
                Styles.ACCENT);
        add.textProperty().bind(viewModel.table.map(table -> tr("Add {0} {0|pair|pairs}", table.taken())));
        add.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> viewModel.table.get().taken() == 0
                                || viewModel.busy().get()
                                || folder.getText().isBlank(),
                        viewModel.table,
                        viewModel.busy(),
                        folder.textProperty()));
        return Widgets.styled(
                isNew
                        ? new HBox(
                                leftOut,
                                Widgets.unsqueezed(new Label(tr("Project folder"))),
                                Widgets.unsqueezed(folder),
                                add)
                        : new HBox(leftOut, add),
                "page-bar",
                "page-foot");
    }

    public List<MenuItem> commands() {
        return view.map(PairingView::commands).orElse(List.of());
    }
}
