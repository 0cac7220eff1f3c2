package mostek.ui.shell;

import static mostek.corpus.Texts.tr;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputDialog;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.InputEvent;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import mostek.formats.InputException;
import mostek.project.store.Version;
import mostek.rules.Rule;
import mostek.ui.common.Dialogs;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Implements {@link Dialogs} with JavaFX windows. */
public class WindowDialogs implements Dialogs {
    private static final int LONG_TEXT = 900;

    private final Stage owner;
    private boolean showsFault;
    private Optional<Path> folder = Optional.empty();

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
        // The failure may have occurred during layout or an animation, where JavaFX forbids waiting for a dialog.
        Platform.runLater(() -> showFault(failure instanceof OutOfMemoryError, trace.toString()));
    }

    /** Shows an internal error. Only one such dialog is open at a time, since an error may recur in every frame. */
    private void showFault(boolean memory, String trace) {
        if (showsFault) {
            return;
        }
        showsFault = true;
        Alert alert = alert(
                Alert.AlertType.ERROR,
                memory ? tr("The memory ran out") : tr("Mostek ran into a fault of its own"),
                "");
        TextArea details = Widgets.withId(
                new TextArea(Version.named() + ", Java " + Runtime.version() + ", " + System.getProperty("os.name")
                        + "\n" + trace),
                "fault-details");
        details.setEditable(false);
        details.setMinHeight(200);
        details.setAccessibleText(tr("Details"));
        Label advice = Widgets.paragraph(
                tr("Nothing is lost: every edit is saved as you make it.") + " "
                        + (memory
                                ? tr("Close other programs, or give Java more memory, and start Mostek again.")
                                : tr(
                                        "You can go on working. If it happens again, send these details to whoever looks after Mostek.")));
        advice.setPrefWidth(560);
        alert.getDialogPane()
                .setContent(new VBox(
                        10,
                        advice,
                        details,
                        Widgets.button(
                                tr("Copy the details"),
                                Feather.COPY,
                                () -> Clipboard.getSystemClipboard()
                                        .setContent(Map.of(DataFormat.PLAIN_TEXT, details.getText())))));
        alert.setOnHidden(event -> showsFault = false);
        alert.show();
    }

    private Alert alert(Alert.AlertType type, String title, String text) {
        Alert alert = owned(new Alert(type));
        alert.setTitle("Mostek");
        alert.setHeaderText(title);
        Label content = Widgets.paragraph(text);
        content.setPrefWidth(520);
        TextArea holder = Widgets.withId(new TextArea(text), "long-message");
        holder.setEditable(false);
        holder.setWrapText(true);
        holder.setAccessibleText(title);
        holder.setMinSize(640, 360);
        alert.getDialogPane().setContent(text.length() > LONG_TEXT ? holder : content);
        return alert;
    }

    @Override
    public void startIn(Path wanted) {
        folder = Optional.of(wanted);
    }

    private @Nullable File start() {
        return folder.filter(Files::isDirectory).map(Path::toFile).orElse(null);
    }

    /** Shows a file dialog, and remembers the parent folder of the choice for the next one. */
    private Optional<Path> showFileDialog(Function<Window, @Nullable File> dialog) {
        boolean maximised = owner.isMaximized();
        Optional<Path> path = Optional.ofNullable(dialog.apply(owner)).map(File::toPath);
        if (maximised) {
            WindowSizeWorkarounds.maximiseAgain(owner);
        }
        path.map(Path::getParent).ifPresent(this::startIn);
        return path;
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(start());
        return showFileDialog(chooser::showDialog);
    }

    @Override
    public Optional<Path> chooseFileToSave(String title, String suggestedName) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialFileName(suggestedName);
        chooser.setInitialDirectory(start());
        return showFileDialog(chooser::showSaveDialog);
    }

    @Override
    public Optional<Path> chooseFileToOpen(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(start());
        return showFileDialog(chooser::showOpenDialog);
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
        return owned(new PasteForm(earlier, destination, this)).showAndWait();
    }

    @Override
    public Optional<String> askText(String question, String start) {
        TextInputDialog dialog = owned(new TextInputDialog(start));
        dialog.setTitle("Mostek");
        dialog.setHeaderText(question);
        dialog.getEditor().setPrefColumnCount(Math.max(24, Math.min(64, start.length())));
        dialog.getDialogPane().getButtonTypes().setAll(ButtonType.OK, cancel());
        return dialog.showAndWait();
    }

    @Override
    public Optional<Rule> askRule(RuleDraft draft, Session session) {
        return owned(new RuleForm(draft, session)).showAndWait();
    }

    @Override
    public Optional<NameAnswer> askName(String start, int unnamed) {
        return owned(new NameForm(start, unnamed)).showAndWait();
    }

    @Override
    public Optional<Sharing> askSharing(List<String> names, int pairs) {
        return owned(new SharingForm(names, pairs)).showAndWait();
    }

    /** A translated Cancel button. JavaFX has no Polish text for its own. */
    static ButtonType cancel() {
        return new ButtonType(tr("Cancel"), ButtonBar.ButtonData.CANCEL_CLOSE);
    }

    /**
     * Blocks the owner's input without making the dialog modal. For a modal dialog JavaFX fixes the owner's size, and
     * some window managers then un-maximise the owner.
     */
    private void blockOwnerFor(Dialog<?> dialog) {
        EventHandler<Event> block = Event::consume;
        List<EventType<? extends Event>> input = List.of(InputEvent.ANY, WindowEvent.WINDOW_CLOSE_REQUEST);
        dialog.initModality(Modality.NONE);
        dialog.showingProperty()
                .addListener((changed, old, shown) -> input.forEach(type -> {
                    if (shown) {
                        dialog.getOwner().addEventFilter(type, block);
                    } else {
                        dialog.getOwner().removeEventFilter(type, block);
                    }
                }));
    }

    private <T extends Dialog<?>> T owned(T dialog) {
        dialog.initOwner(Window.getWindows().stream()
                .filter(window -> window instanceof Stage above && owner.equals(above.getOwner()))
                .findFirst()
                .orElse(owner));
        if (owner.isMaximized()) {
            blockOwnerFor(dialog);
        }
        WindowSizeWorkarounds.keep(dialog.getDialogPane().getScene().getWindow());
        return dialog;
    }
}
