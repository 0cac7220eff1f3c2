package mostek.ui.pairing;

import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import mostek.corpus.Languages;
import mostek.corpus.Texts;
import mostek.formats.InputException;
import mostek.project.pairing.DocumentPair;
import mostek.ui.common.Dialogs;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Asks for a document and its translation. */
final class DocumentChoice extends VBox {
    private final Dialogs dialogs;
    private final GridPane grid = Widgets.styled(new GridPane(), "form");

    DocumentChoice(
            Languages languages,
            Dialogs dialogs,
            Consumer<DocumentPair> onChosen,
            Supplier<DocumentPair> sample,
            Runnable onClose) {
        this.dialogs = dialogs;
        TextField source = row("document-source", Texts.languageName(languages.source()));
        TextField target = row("document-target", Texts.languageName(languages.target()));
        Button start = Widgets.withId(
                Widgets.button(tr("Pair the sentences"), Feather.COLUMNS, () -> {
                    try {
                        onChosen.accept(new DocumentPair(
                                Path.of(source.getText().strip()),
                                Path.of(target.getText().strip()),
                                Optional.empty()));
                    } catch (InvalidPathException mistyped) {
                        dialogs.showFailure(new InputException(
                                mistyped.getInput(), tr("there is no such file"), tr("Check the name and the folder")));
                    }
                }),
                "pairing-start");
        start.setDefaultButton(true);
        start.disableProperty()
                .bind(source.textProperty().isEmpty().or(target.textProperty().isEmpty()));
        Widgets.acceptFiles(this, files -> {
            Iterator<Path> next = files.iterator();
            Stream.of(source, target)
                    .filter(field -> field.getText().isBlank() || files.size() > 1)
                    .forEach(field -> field.setText(next.hasNext() ? next.next().toString() : ""));
        });
        getChildren()
                .addAll(
                        Widgets.label(tr("Start from two documents"), Styles.TITLE_2),
                        Widgets.paragraph(
                                tr(
                                        "Choose a document and its translation, or drop them here: Word (docx), odt, PDF, a web page, Markdown or text. Two folders are matched by the names of their files. For a manual with both languages in it, choose the same file twice."),
                                "muted"),
                        grid,
                        new HBox(
                                8,
                                Widgets.withId(
                                        Widgets.link(tr("Try a sample: a coffee machine's manual"), () -> {
                                            DocumentPair copy = sample.get();
                                            source.setText(copy.source().toString());
                                            target.setText(copy.target().toString());
                                            start.requestFocus();
                                        }),
                                        "pairing-sample"),
                                Widgets.spacer(),
                                Widgets.button(tr("Back"), Feather.ARROW_LEFT, onClose),
                                start));
        getStyleClass().add("welcome");
        grid.setVgap(8);
        setSpacing(14);
        Platform.runLater(source::requestFocus);
        setMaxSize(820, USE_PREF_SIZE);
    }

    private TextField row(String id, String language) {
        TextField field = Widgets.withId(new TextField(), id);
        field.setAccessibleText(language);
        GridPane.setHgrow(field, Priority.ALWAYS);
        Consumer<Path> fill = path -> {
            field.setText(path.toString());
            field.end();
        };
        grid.addRow(
                grid.getRowCount(),
                Widgets.unsqueezed(new Label(language)),
                field,
                Widgets.button(
                        tr("File…"),
                        Feather.FILE_TEXT,
                        () -> dialogs.chooseFileToOpen(language).ifPresent(fill)),
                Widgets.button(
                        tr("Folder…"),
                        Feather.FOLDER,
                        () -> dialogs.chooseFolder(language).ifPresent(fill)));
        return field;
    }
}
