package mostek.ui.shell;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import mostek.project.ParallelFiles;
import mostek.ui.common.Dialogs;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Asks for parallel files, and for a folder if they start a new project. */
final class ImportForm extends Dialog<Dialogs.ImportRequest> {
    private final GridPane grid = Widgets.styled(new GridPane(), "form");
    private final CheckBox tokenized = new CheckBox("Text already has spaces around punctuation");
    private Optional<File> lastFolder = Optional.empty();

    ImportForm(Optional<Dialogs.ImportRequest> earlier, Optional<Path> project, Path newProjectsFolder) {
        setTitle("Import files");
        setHeaderText(project.isPresent() ? "Add pairs to this project" : "Start a project from files");
        TextField source = row(
                "import-source", "Sentences", "German: text with one sentence a line, or CoNLL-U.", this::chooseFile);
        TextField target = row(
                "import-target",
                "Translations",
                "Polish, in the same order: trees in CoNLL-U or Penn brackets, or text.",
                this::chooseFile);
        TextField links = row(
                "import-links",
                "Links",
                "Optional: Pharaoh links, such as 0-0 1-2, with one line for each pair.",
                this::chooseFile);
        TextField folder = project.isPresent()
                ? new TextField()
                : row("import-folder", "Project folder", "It is created if it does not exist.", this::chooseFolder);
        folder.setText(project.or(() -> earlier.map(Dialogs.ImportRequest::project))
                .orElse(unusedFolder(newProjectsFolder))
                .toString());
        earlier.map(Dialogs.ImportRequest::files).ifPresent(files -> {
            source.setText(files.source().toString());
            target.setText(files.target().toString());
            links.setText(files.links().map(Path::toString).orElse(""));
            tokenized.setSelected(files.tokenized());
        });
        tokenized.disableProperty().bind(links.textProperty().isNotEmpty());
        grid.add(tokenized, 1, grid.getRowCount());

        ButtonType confirm = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);
        getDialogPane().setContent(grid);
        getDialogPane().getButtonTypes().addAll(confirm, ButtonType.CANCEL);
        Widgets.named(getDialogPane().lookupButton(confirm), "import-confirm")
                .disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> Stream.of(source, target, folder)
                                .map(ImportForm::path)
                                .anyMatch(Optional::isEmpty),
                        source.textProperty(),
                        target.textProperty(),
                        folder.textProperty()));
        setOnShown(event -> Platform.runLater(source::requestFocus));
        setResultConverter(button -> confirm.equals(button)
                ? new Dialogs.ImportRequest(
                        new ParallelFiles(
                                path(source).orElseThrow(),
                                path(target).orElseThrow(),
                                path(links),
                                tokenized.isSelected()),
                        path(folder).orElseThrow())
                : null);
    }

    private static Optional<Path> path(TextField field) {
        return Optional.of(field.getText().strip())
                .filter(text -> !text.isEmpty())
                .map(Path::of);
    }

    private static Path unusedFolder(Path parent) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> parent.resolve("project-" + number))
                .filter(folder -> !Files.exists(folder))
                .findFirst()
                .orElseThrow();
    }

    private TextField row(String id, String title, String help, Supplier<Optional<File>> chooser) {
        TextField field = Widgets.named(new TextField(), id);
        field.setPrefWidth(440);
        field.setAccessibleText(title);
        Button browse = Widgets.button(
                "Choose…",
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
