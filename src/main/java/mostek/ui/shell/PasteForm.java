package mostek.ui.shell;

import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.corpus.DictionaryEntry;
import mostek.corpus.Languages;
import mostek.corpus.Texts;
import mostek.project.pairing.PairingTable;
import mostek.project.pairing.PastedText;
import mostek.project.pairing.TablePairer;
import mostek.support.Derived;
import mostek.ui.common.Dialogs;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Widgets;

/** The form for typing or pasting sentences and their translations. It previews how they will be paired. */
final class PasteForm extends Dialog<Dialogs.TypedRequest> {
    private final TextArea source = Widgets.withId(new TextArea(), "paste-source");
    private final TextArea target = Widgets.withId(new TextArea(), "paste-target");
    private final TableView<PairingTable.PairedSentences> preview = Widgets.withId(new TableView<>(), "paste-preview");
    private final Label summary = Widgets.withId(Widgets.paragraph("", "summary"), "paste-verdict");
    private final BooleanProperty ready = new SimpleBooleanProperty();
    private final LatestTaskRunner pairing = new LatestTaskRunner(this::showFailure);
    private final Languages languages;
    private final Supplier<List<DictionaryEntry>> words;
    private final ObjectProperty<PairingTable> table =
            new SimpleObjectProperty<>(new PairingTable("", List.of(), List.of(), List.of(), 0, List.of()));

    PasteForm(Optional<Dialogs.TypedRequest> earlier, Dialogs.Destination destination, Dialogs dialogs) {
        languages = destination.languages();
        words = Derived.once(() -> TablePairer.wordsKnown(destination.languages(), destination.project())
                .toList());
        setTitle(tr("Type or paste sentences"));
        setHeaderText(tr("Type or paste sentences and their translations. Whole paragraphs are split for you."));
        setResizable(true);
        getDialogPane().getStyleClass().add("wide");
        source.setPromptText(tr("Sentences, or two columns copied from a spreadsheet"));
        target.setPromptText(tr("Their translations, in the same order"));
        addColumn(Texts.languageName(languages.source()), row -> table.get().sourceOf(row));
        addColumn(Texts.languageName(languages.target()), row -> table.get().targetOf(row));
        preview.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        preview.setPlaceholder(Widgets.label(tr("The pairs appear here."), "muted"));
        preview.getStyleClass().add(Styles.DENSE);
        preview.setPrefHeight(190);
        preview.setMinHeight(150);
        preview.setFocusTraversable(false);

        TextField folder = new TextField(earlier.map(Dialogs.TypedRequest::project)
                .orElse(destination.folder())
                .toString());
        HBox folderRow = Widgets.styled(
                new HBox(Widgets.unsqueezed(new Label(tr("Project folder"))), Widgets.growing(folder)), "form-row");
        Widgets.showIf(folderRow, destination.isNew());
        HBox boxes = new HBox(
                10,
                box(Texts.languageName(languages.source()), source),
                box(Texts.languageName(languages.target()), target));
        preview.setAccessibleText(tr("Pairs"));
        getDialogPane().setContent(new VBox(10, Widgets.growing(boxes), Widgets.growing(preview), summary, folderRow));
        ButtonType confirm = new ButtonType(tr("Add pairs"), ButtonBar.ButtonData.OK_DONE);
        getDialogPane().getButtonTypes().addAll(confirm, WindowDialogs.cancel());
        Widgets.withId(getDialogPane().lookupButton(confirm), "paste-confirm")
                .disableProperty()
                .bind(ready.not().or(folder.textProperty().isEmpty()));
        ((Button) getDialogPane().lookupButton(confirm))
                .textProperty()
                .bind(table.map(paired -> countDoubtful(paired) == 0 ? confirm.getText() : tr("Check the pairs")));
        setResultConverter(button -> confirm.equals(button)
                ? new Dialogs.TypedRequest(
                        source.getText(),
                        target.getText(),
                        table.get(),
                        Path.of(folder.getText().strip()))
                : null);
        // Escape and the window's close button both end here.
        setOnCloseRequest(event -> {
            if (getResult() == null
                    && !(source.getText() + target.getText()).isBlank()
                    && !dialogs.confirm(
                            tr("Discard the text?"), tr("It has not been added to the project."), tr("Discard it"))) {
                event.consume();
            }
        });
        earlier.ifPresent(typed -> {
            source.setText(typed.source());
            target.setText(typed.target());
        });
        setOnShown(event -> Platform.runLater(source::requestFocus));
    }

    private Node box(String language, TextArea area) {
        area.setWrapText(true);
        area.setPrefSize(400, 150);
        area.setMinHeight(130);
        area.setAccessibleText(language);
        area.textProperty().addListener((changed, old, now) -> pair());
        Widgets.tabMovesFocus(area);
        return Widgets.growing(new VBox(4, Widgets.label(language, "heading"), Widgets.growing(area)));
    }

    private void addColumn(String title, Function<PairingTable.PairedSentences, String> side) {
        preview.getColumns().add(Widgets.column(title, 80, side));
    }

    private void pair() {
        String sourceText = source.getText();
        String targetText = target.getText();
        ready.set(false);
        pairing.submit(cancelled -> PastedText.of(sourceText, targetText, languages, words), pasted -> {
            preview.getItems().clear();
            table.set(pasted);
            preview.getItems().setAll(pasted.rows());
            ready.set(!pasted.sources().isEmpty() && !pasted.targets().isEmpty());
            showSummary(
                    !ready.get()
                            ? ""
                            : tr("{0} {0|pair|pairs}", pasted.taken())
                                    + (countDoubtful(pasted) == 0
                                            ? ""
                                            : " · "
                                                    + tr(
                                                            "{0} doubtful {0|row|rows}, which you can mend in the next step",
                                                            countDoubtful(pasted))));
        });
    }

    private static long countDoubtful(PairingTable paired) {
        return paired.rows().stream()
                .filter(PairingTable.PairedSentences::isDoubtful)
                .count();
    }

    private void showFailure(Throwable failure) {
        preview.getItems().clear();
        showSummary(String.valueOf(failure.getMessage()));
    }

    private void showSummary(String text) {
        summary.setText(text);
        summary.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("warning"), !ready.get() || countDoubtful(table.get()) > 0);
    }
}
