package mostek.ui.shell;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import mostek.project.exchange.Importer;
import mostek.ui.common.Chooser;
import mostek.ui.common.Dialogs;
import mostek.ui.common.Widgets;

/** Asks which annotators the unfinished pairs should be divided among. */
final class SharingForm extends Dialog<Dialogs.Sharing> {
    SharingForm(List<String> known, int pairs) {
        setTitle("Mostek");
        setHeaderText(tr("Share out the {0} {0|pair|pairs} that nobody has finished", pairs));
        TextField names = Widgets.withId(new TextField(String.join(", ", known)), "share-names");
        names.setAccessibleText(tr("Names, with commas between them"));
        Chooser<Integer> overlap = new Chooser<>(
                "share-overlap", tr("Overlap"), List.of(0, 5, 10, 20, 30, 50, 100), percent -> percent + " %");
        overlap.setValue(10);
        Label outcome = Widgets.paragraph("", "muted");
        outcome.setPrefWidth(480);
        Supplier<List<String>> people = () -> Stream.of(names.getText().split("[,;]"))
                .filter(Importer.Options::isName)
                .map(Importer.Options::checkedName)
                .distinct()
                .toList();
        outcome.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> {
                            int count = people.get().size();
                            return count == 0
                                    ? tr("With no names, the shares are taken back.")
                                    : tr(
                                            "Each person gets about {0} {0|pair|pairs}, and finds them in Align under Mine.",
                                            Math.round(pairs
                                                    * (count > 1 ? 100.0 + overlap.getValue() : 100)
                                                    / 100
                                                    / count));
                        },
                        names.textProperty(),
                        overlap.valueProperty()));
        getDialogPane()
                .setContent(new VBox(
                        6,
                        new Label(names.getAccessibleText()),
                        names,
                        new Label(tr("Pairs that two people link, to measure their agreement")),
                        overlap,
                        outcome));
        ButtonType confirm = new ButtonType(tr("Share out"), ButtonBar.ButtonData.OK_DONE);
        getDialogPane().getButtonTypes().addAll(confirm, WindowDialogs.cancel());
        Widgets.withId(getDialogPane().lookupButton(confirm), "share-confirm");
        setResultConverter(
                button -> confirm.equals(button) ? new Dialogs.Sharing(people.get(), overlap.getValue()) : null);
        setOnShown(event -> Platform.runLater(names::requestFocus));
    }
}
