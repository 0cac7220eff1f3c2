package mostek.ui.common;

import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A list row with a number, a text, its translation and a status. Its height follows the wrapped texts. */
public abstract class TwoSidedCell<T> extends ListCell<T> {
    private final Label number = Widgets.label("", "muted", "small-print", "row-number");
    private final Label status = Widgets.label("", "small-print", "row-verdict");
    private final FontIcon icon = new FontIcon();
    private final HBox content;

    protected TwoSidedCell(Region source, Region target) {
        content = Widgets.styled(
                new HBox(
                        number,
                        Widgets.styled(Widgets.growing(source), "side"),
                        Widgets.styled(Widgets.growing(target), "side"),
                        status),
                "two-sides");
        status.setGraphic(icon);
        setPrefWidth(0);
    }

    /** Makes the header row for a list of these cells. */
    public static Node titles(Region source, Region target) {
        return Widgets.styled(
                new HBox(
                        Widgets.label("", "row-number"),
                        Widgets.styled(Widgets.growing(source), "side"),
                        Widgets.styled(Widgets.growing(target), "side"),
                        Widgets.label("", "row-verdict")),
                "two-sides",
                "column-titles");
    }

    protected abstract void show(T row);

    protected void showStatus(Feather sign, String text) {
        icon.setIconCode(sign);
        status.setText(text);
    }

    protected String statusText() {
        return status.getText();
    }

    protected void setPseudoClass(String state, boolean holds) {
        pseudoClassStateChanged(PseudoClass.getPseudoClass(state), holds);
    }

    /** ListView asks for the height without giving a width, so the list's own width is used. */
    @Override
    protected double computePrefHeight(double width) {
        return isEmpty() ? 30 : content.prefHeight(Math.max(300, getListView().getWidth() - 20));
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        content.resizeRelocate(0, 0, getWidth(), getHeight());
    }

    @Override
    protected void updateItem(@Nullable T row, boolean empty) {
        super.updateItem(row, empty);
        setGraphic(row == null ? null : content);
        if (row != null) {
            number.setText(String.valueOf(getIndex() + 1));
            show(row);
        }
    }
}
