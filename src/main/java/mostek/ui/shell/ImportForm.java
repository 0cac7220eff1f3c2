package mostek.ui.shell;

import static mostek.corpus.Texts.tr;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import mostek.corpus.Texts;
import mostek.ui.common.Dialogs;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Asks for parallel files, and for a folder if they start a new project. */
final class ImportForm extends Dialog<Dialogs.ImportRequest> {
    private final GridPane grid = Widgets.styled(new GridPane(), "form");
    private final CheckBox tokenized = new CheckBox(tr("Text already has spaces around punctuation"));
    private Optional<File> lastFolder = Optional.empty();

    ImportForm(Optional<Dialogs.ImportRequest> earlier, Dialogs.Destination destination) {
        String sourceName = Texts.languageName(destination.languages().source());
        String targetName = Texts.languageName(destination.languages().target());
        setTitle(tr("Import files"));
        getDialogPane().getStyleClass().add("wide");
        setHeaderText(destination.isNew() ? tr("Start a project from files") : tr("Add pairs to this project"));
        TextField source = row(
                "import-source",
                tr("Sentences"),
                tr("Two columns, {0} and {1}; or {0} alone, as text or CoNLL-U.", sourceName, targetName),
                this::chooseFile);
        TextField target = row(
                "import-target",
                tr("Translations"),
                tr("If they are in a file of their own: text, CoNLL-U or Penn brackets."),
                this::chooseFile);
        TextField links = row(
                "import-links",
                tr("Links"),
                tr("Optional, with two files: Pharaoh links, such as 0-0 1-2."),
                this::chooseFile);
        TextField folder = destination.isNew()
                ? row(
                        "import-folder",
                        tr("Project folder"),
                        tr("It is created if it does not exist."),
                        this::chooseFolder)
                : new TextField();
        folder.setText(earlier.map(Dialogs.ImportRequest::project)
                .orElse(destination.folder())
                .toString());
        earlier.ifPresent(request -> {
            source.setText(request.sentences().toString());
            target.setText(request.translations().map(Path::toString).orElse(""));
            links.setText(request.links().map(Path::toString).orElse(""));
            tokenized.setSelected(request.tokenized());
        });
        tokenized
                .disableProperty()
                .bind(links.textProperty().isNotEmpty().or(target.textProperty().isEmpty()));
        grid.add(tokenized, 1, grid.getRowCount());

        ButtonType confirm = new ButtonType(tr("Import"), ButtonBar.ButtonData.OK_DONE);
        getDialogPane().setContent(grid);
        getDialogPane().getButtonTypes().addAll(confirm, WindowDialogs.cancel());
        Widgets.named(getDialogPane().lookupButton(confirm), "import-confirm")
                .disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> path(source).isEmpty()
                                || path(folder).isEmpty()
                                || (path(links).isPresent() && path(target).isEmpty()),
                        links.textProperty(),
                        source.textProperty(),
                        target.textProperty(),
                        folder.textProperty()));
        setOnShown(event -> Platform.runLater(source::requestFocus));
        setResultConverter(button -> confirm.equals(button)
                ? new Dialogs.ImportRequest(
                        path(source).orElseThrow(),
                        path(target),
                        path(links),
                        tokenized.isSelected(),
                        path(folder).orElseThrow())
                : null);
    }

    private static Optional<Path> path(TextField field) {
        return Optional.of(field.getText().strip())
                .filter(text -> !text.isEmpty())
                .map(Path::of);
    }

    private TextField row(String id, String title, String help, Supplier<Optional<File>> chooser) {
        TextField field = Widgets.named(new TextField(), id);
        GridPane.setHgrow(field, Priority.ALWAYS);
        field.setAccessibleText(title);
        Button browse = Widgets.button(
                tr("Choose…"),
                Feather.FOLDER,
                () -> chooser.get().ifPresent(file -> {
                    lastFolder = Optional.ofNullable(file.getParentFile());
                    field.setText(file.getPath());
                    field.end();
                }));
        grid.addRow(grid.getRowCount(), Widgets.unsqueezed(new Label(title)), field, browse);
        grid.add(Widgets.label(help, "muted", "small-print", "help"), 1, grid.getRowCount(), 2, 1);
        return field;
    }

    private Optional<File> chooseFile() {
        FileChooser chooser = new FileChooser();
        lastFolder.ifPresent(chooser::setInitialDirectory);
        return Optional.ofNullable(chooser.showOpenDialog(grid.getScene().getWindow()));
    }

    private Optional<File> chooseFolder() {
        return Optional.ofNullable(
                new DirectoryChooser().showDialog(grid.getScene().getWindow()));
    }
}
