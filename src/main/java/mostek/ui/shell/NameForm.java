package mostek.ui.shell;

import static mostek.corpus.Texts.tr;

import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import mostek.project.exchange.Importer;
import mostek.ui.common.Dialogs;
import mostek.ui.common.Widgets;

/** Asks who is working, before their first link is saved. */
final class NameForm extends Dialog<Dialogs.NameAnswer> {
    NameForm(String start, int unnamed) {
        setTitle("Mostek");
        setHeaderText(tr("Under which name should your work be kept?"));
        TextField name = Widgets.withId(new TextField(start), "own-name");
        name.setAccessibleText(tr("Name"));
        CheckBox owns = Widgets.withId(
                new CheckBox(tr("The work on {0} {0|pair|pairs} that has no name yet is mine", unnamed)),
                "owns-unnamed");
        Widgets.showIf(owns, unnamed > 0);
        Label otherwise = Widgets.paragraph(
                tr(
                        "If it is not, it still gives rules, but Align shows only your own links. Edit ▸ Work as shows the others'."),
                "muted",
                "small-print");
        otherwise.setPrefWidth(480);
        Widgets.showIf(otherwise, unnamed > 0);
        Label why = Widgets.paragraph(
                tr(
                        "The name tells your work from your colleagues' when copies are merged. This computer remembers it."),
                "muted");
        why.setPrefWidth(480);
        getDialogPane().setContent(new VBox(10, why, name, owns, otherwise));
        ButtonType confirm = new ButtonType(tr("Work under this name"), ButtonBar.ButtonData.OK_DONE);
        getDialogPane()
                .getButtonTypes()
                .addAll(confirm, new ButtonType(tr("Not now"), ButtonBar.ButtonData.CANCEL_CLOSE));
        Widgets.withId(getDialogPane().lookupButton(confirm), "name-confirm")
                .disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> !Importer.Options.isName(name.getText()), name.textProperty()));
        setResultConverter(button -> confirm.equals(button)
                ? new Dialogs.NameAnswer(Importer.Options.checkedName(name.getText()), owns.isSelected())
                : null);
        setOnShown(event -> Platform.runLater(name::requestFocus));
    }
}
