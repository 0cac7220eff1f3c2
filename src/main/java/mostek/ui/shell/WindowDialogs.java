package mostek.ui.shell;

import static mostek.corpus.Texts.tr;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import mostek.corpus.Languages;
import mostek.formats.InputException;
import mostek.rules.Rule;
import mostek.ui.common.Dialogs;
import mostek.ui.common.Widgets;

/** The real dialogs. */
public class WindowDialogs implements Dialogs {
    private static final int LONG_TEXT = 900;

    private final Stage owner;

    public WindowDialogs(Stage owner) {
        this.owner = owner;
    }

    @Override
    public void showMessage(String title, String text) {
        alert(Alert.AlertType.INFORMATION, title, text).showAndWait();
    }

    @Override
    public void showFailure(Throwable failure) {
        if (failure instanceof InputException input) {
            alert(Alert.AlertType.ERROR, tr("That did not work, and nothing was changed"), input.getMessage())
                    .showAndWait();
            return;
        }
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        System.err.print(trace);
        Alert alert = alert(
                Alert.AlertType.ERROR,
                tr("Mostek ran into a fault of its own"),
                tr("Your edits so far are saved. The details help to mend the fault."));
        TextArea details = new TextArea(trace.toString());
        details.setEditable(false);
        alert.getDialogPane().setExpandableContent(details);
        // The fault may have struck during layout or an animation, where a dialog cannot wait.
        Platform.runLater(alert::show);
    }

    private Alert alert(Alert.AlertType type, String title, String text) {
        Alert alert = owned(new Alert(type));
        alert.setTitle("Mostek");
        alert.setHeaderText(title);
        Label content = Widgets.paragraph(text);
        content.setPrefWidth(520);
        ScrollPane holder = new ScrollPane(content);
        holder.setFitToWidth(true);
        holder.setPrefSize(640, 360);
        alert.getDialogPane().setContent(text.length() > LONG_TEXT ? holder : content);
        return alert;
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
    }

    @Override
    public Optional<Path> chooseFileToSave(String title, String suggestedName) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialFileName(suggestedName);
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
    }

    @Override
    public Optional<Path> chooseFileToOpen(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        return Optional.ofNullable(chooser.showOpenDialog(owner)).map(File::toPath);
    }

    @Override
    public boolean confirm(String question, String text, String action) {
        ButtonType yes = new ButtonType(action, ButtonBar.ButtonData.OK_DONE);
        Alert alert = alert(Alert.AlertType.CONFIRMATION, question, text);
        alert.getButtonTypes().setAll(yes, cancel());
        return alert.showAndWait().filter(yes::equals).isPresent();
    }

    @Override
    public Optional<ImportRequest> askImport(Optional<ImportRequest> earlier, Destination destination) {
        return owned(new ImportForm(earlier, destination)).showAndWait();
    }

    @Override
    public Optional<TypedRequest> askSentences(Optional<TypedRequest> earlier, Destination destination) {
        return owned(new PasteForm(earlier, destination)).showAndWait();
    }

    @Override
    public Optional<String> askText(String question, String start) {
        javafx.scene.control.TextInputDialog dialog = owned(new javafx.scene.control.TextInputDialog(start));
        dialog.setTitle("Mostek");
        dialog.setHeaderText(question);
        dialog.getDialogPane().getButtonTypes().setAll(ButtonType.OK, cancel());
        return dialog.showAndWait();
    }

    @Override
    public Optional<Rule> askRule(String source, String target, Languages languages) {
        return owned(new RuleForm(source, target, languages)).showAndWait();
    }

    /** JavaFX's own button speaks no Polish. */
    static ButtonType cancel() {
        return new ButtonType(tr("Cancel"), ButtonBar.ButtonData.CANCEL_CLOSE);
    }

    private <T extends Dialog<?>> T owned(T dialog) {
        dialog.initOwner(owner);
        FirstSize.keep(dialog.getDialogPane().getScene().getWindow());
        return dialog;
    }
}
