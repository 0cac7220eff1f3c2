package mostek.ui.shell;

import static mostek.corpus.Texts.tr;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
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
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.util.Duration;
import mostek.corpus.Languages;
import mostek.corpus.Texts;
import mostek.formats.ReadOptions;
import mostek.ui.common.Chooser;
import mostek.ui.common.Dialogs;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Asks for files of pairs, shows how they will be read, and asks for a folder if they start a new project. */
final class ImportForm extends Dialog<Dialogs.ImportRequest> {
    private static final List<String> LANGUAGES =
            List.of("de", "pl", "en", "cs", "da", "es", "fr", "it", "lt", "nl", "pt", "ru", "sk", "sv", "uk");

    private final GridPane grid = Widgets.styled(new GridPane(), "form");
    private final CheckBox tokenized = new CheckBox(tr("Text already has spaces around punctuation"));
    private final CheckBox duplicates =
            Widgets.withId(new CheckBox(tr("Add even the pairs that the project has")), "import-duplicates");
    private final Chooser<String> sourceLanguage =
            new Chooser<>("import-source-language", tr("Sentences"), LANGUAGES, Texts::languageName);
    private final Chooser<String> targetLanguage =
            new Chooser<>("import-target-language", tr("Translations"), LANGUAGES, Texts::languageName);
    private final TextField source = row(
            "import-source",
            tr("Sentences"),
            tr("A table (xlsx, ods, CSV, TSV), TMX, XLIFF, PO, text or CoNLL-U"),
            this::chooseFile);
    private final TextField target =
            row("import-target", tr("Translations"), tr("Only if they are in a file of their own"), this::chooseFile);
    private final TextField links = row(
            "import-links",
            tr("Links"),
            tr("Optional, with two files: Pharaoh, NAACL, GIZA A3 or TreeAligner"),
            this::chooseFile);
    private final TextField folder;
    private final ImportPreview preview;
    private final PauseTransition typing = new PauseTransition(Duration.millis(250));
    private Optional<File> lastFolder = Optional.empty();

    ImportForm(Optional<Dialogs.ImportRequest> earlier, Dialogs.Destination destination) {
        setTitle(tr("Import files"));
        setResizable(true);
        getDialogPane().getStyleClass().add("wide");
        folder = destination.isNew()
                ? row("import-folder", tr("Project folder"), "", this::chooseFolder)
                : new TextField();
        folder.setText(earlier.map(Dialogs.ImportRequest::project)
                .orElse(destination.folder())
                .toString());
        Languages languages = earlier.map(Dialogs.ImportRequest::languages).orElse(destination.languages());
        sourceLanguage.setValue(languages.source());
        targetLanguage.setValue(languages.target());
        preview = new ImportPreview(earlier.map(Dialogs.ImportRequest::options).orElse(ReadOptions.DETECT), this::read);
        earlier.ifPresent(this::fillIn);
        tokenized
                .disableProperty()
                .bind(links.textProperty().isNotEmpty().or(target.textProperty().isEmpty()));
        grid.add(
                Widgets.styled(
                        destination.isNew()
                                ? new HBox(sourceLanguage, new Label("→"), targetLanguage, Widgets.spacer(), tokenized)
                                : new HBox(duplicates, tokenized),
                        "form-row"),
                1,
                grid.getRowCount(),
                2,
                1);
        grid.setVgap(6);
        typing.setOnFinished(event -> read());
        List.of(
                        source.textProperty(),
                        target.textProperty(),
                        links.textProperty(),
                        tokenized.selectedProperty(),
                        sourceLanguage.valueProperty(),
                        targetLanguage.valueProperty())
                .forEach(field -> field.addListener((changed, old, now) -> {
                    preview.ready.set(false);
                    typing.playFromStart();
                }));
        ButtonType confirm = new ButtonType(tr("Import"), ButtonBar.ButtonData.OK_DONE);
        getDialogPane().setContent(new VBox(10, grid, Widgets.growing(preview)));
        getDialogPane().getButtonTypes().addAll(confirm, WindowDialogs.cancel());
        Widgets.withId(getDialogPane().lookupButton(confirm), "import-confirm")
                .disableProperty()
                .bind(preview.ready
                        .not()
                        .or(Bindings.createBooleanBinding(() -> path(folder).isEmpty(), folder.textProperty())));
        Widgets.acceptFiles(getDialogPane(), this::drop);
        setOnShown(event -> Platform.runLater(source::requestFocus));
        setResultConverter(button -> confirm.equals(button) ? request().orElse(null) : null);
        read();
    }

    private void fillIn(Dialogs.ImportRequest request) {
        source.setText(request.sentences().toString());
        target.setText(request.translations().map(Path::toString).orElse(""));
        links.setText(request.links().map(Path::toString).orElse(""));
        tokenized.setSelected(request.tokenized());
        duplicates.setSelected(request.duplicates());
    }

    /** Dropped files go to the empty fields in turn, or replace all if too few are empty. */
    private void drop(List<Path> files) {
        List<TextField> empty = Stream.of(source, target, links)
                .filter(field -> field.getText().isBlank())
                .toList();
        Iterator<Path> next = files.iterator();
        (empty.size() >= files.size() ? empty : List.of(source, target, links))
                .forEach(field -> field.setText(next.hasNext() ? next.next().toString() : ""));
    }

    private Optional<Dialogs.ImportRequest> request() {
        return path(source)
                .filter(file -> path(links).isEmpty() || path(target).isPresent())
                .map(file -> new Dialogs.ImportRequest(
                        file,
                        path(target),
                        path(links),
                        tokenized.isSelected(),
                        preview.options(),
                        duplicates.isSelected(),
                        new Languages(sourceLanguage.getValue(), targetLanguage.getValue()),
                        path(folder).orElse(file)));
    }

    private void read() {
        preview.read(request(), new Languages(sourceLanguage.getValue(), targetLanguage.getValue()));
    }

    private static Optional<Path> path(TextField field) {
        try {
            return Optional.of(field.getText().strip())
                    .filter(text -> !text.isEmpty())
                    .map(Path::of);
        } catch (InvalidPathException halfTyped) {
            return Optional.empty();
        }
    }

    private TextField row(String id, String title, String help, Supplier<Optional<File>> chooser) {
        TextField field = Widgets.withId(new TextField(), id);
        GridPane.setHgrow(field, Priority.ALWAYS);
        field.setAccessibleText(title);
        field.setPromptText(help);
        Button browse = Widgets.button(
                tr("Choose…"),
                Feather.FOLDER,
                () -> chooser.get().ifPresent(file -> {
                    lastFolder = Optional.ofNullable(file.getParentFile());
                    field.setText(file.getPath());
                    field.end();
                }));
        grid.addRow(grid.getRowCount(), Widgets.unsqueezed(new Label(title)), field, browse);
        return field;
    }

    private Optional<File> chooseFile() {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(tr("Import files"));
        lastFolder.ifPresent(chooser::setInitialDirectory);
        return Optional.ofNullable(chooser.showOpenDialog(grid.getScene().getWindow()));
    }

    private Optional<File> chooseFolder() {
        return Optional.ofNullable(
                new DirectoryChooser().showDialog(grid.getScene().getWindow()));
    }
}
