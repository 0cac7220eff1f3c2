package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.geometry.Orientation;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import mostek.translate.trace.Derivation;
import mostek.translate.trace.Item;
import mostek.ui.common.Session;
import mostek.ui.common.Tooltips;
import mostek.ui.common.Widgets;
import org.jspecify.annotations.Nullable;

/** Lists the nodes and anchors of a cell, or the sentence's candidate translations, and shows details of the selection. */
final class CellInspector extends SplitPane {
    private final Label title = Widgets.withId(Widgets.label("", "heading", "user-text"), "inspector-title");
    private final ListView<CellEntry> list = Widgets.withId(new ListView<>(), "cell-items");
    private final Session session;
    private final ItemDetail detail;
    private final Hyperlink compare =
            Widgets.withId(Widgets.unsqueezed(Widgets.link(tr("Compare"), this::compareWithBest)), "compare");
    private final Consumer<List<Derivation>> onSelect;
    private boolean filling;

    /** A row of the list. Its second part is empty for an item that the cell kept, and else a status such as "pruned". */
    record CellEntry(Derivation derivation, String status) {}

    /** {@code onSelect} receives the one or two items that the user selects. */
    CellInspector(Session session, Consumer<List<Derivation>> onSelect, Consumer<Item> goTo) {
        this.onSelect = onSelect;
        this.session = session;
        detail = new ItemDetail(session, goTo);
        list.setCellFactory(view -> new RowCell());
        list.setFixedCellSize(26);
        list.setMinHeight(30);
        list.setPrefHeight(134);
        list.setPlaceholder(Widgets.label(tr("Nothing was made here."), "muted"));
        list.setAccessibleText(tr("Candidates"));
        list.getStyleClass().addAll("cell-items", Tweaks.EDGE_TO_EDGE);
        list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        list.getSelectionModel().getSelectedIndices().addListener((InvalidationListener) changed -> selected());
        Tooltips.install(compare, tr("Compare the selected one with the best. Ctrl-click picks any two."));
        ScrollPane holder = new ScrollPane(detail);
        holder.setFitToWidth(true);
        holder.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        holder.setPrefHeight(100);
        VBox candidates = Widgets.styled(
                new VBox(
                        Widgets.styled(new HBox(title, Widgets.spacer(), compare), "header-row", "slim"),
                        Widgets.growing(list)),
                "side-panel");
        candidates.setMinSize(200, 60);
        holder.setMinWidth(170);
        getItems().addAll(candidates, Widgets.styled(new StackPane(holder), "side-panel"));
    }

    /** Puts the list and the details side by side if {@code wide}, as under the bars, and else one above the other. */
    void setWide(boolean wide) {
        setOrientation(wide ? Orientation.HORIZONTAL : Orientation.VERTICAL);
        setDividerPositions(wide ? 0.52 : 0.45);
        setMinSize(wide ? 380 : 270, 0);
    }

    void show(String heading, List<CellEntry> rows, List<Item> chosen) {
        filling = true;
        title.setText(heading);
        list.getSelectionModel().clearSelection();
        if (!list.getItems().equals(rows)) {
            list.getItems().setAll(rows);
        }
        chosen.forEach(item -> IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).derivation().item().equals(item))
                .limit(1)
                .forEach(list.getSelectionModel()::select));
        list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 2));
        compare.setDisable(rows.stream().filter(row -> !isAnchor(row)).count() < 2);
        filling = false;
        detail.show(selection());
    }

    private static boolean isAnchor(CellEntry row) {
        return row.derivation().item() instanceof Item.Anchor;
    }

    private List<Derivation> selection() {
        return list.getSelectionModel().getSelectedItems().stream()
                .limit(2)
                .map(CellEntry::derivation)
                .toList();
    }

    private void selected() {
        if (!filling && !selection().isEmpty()) {
            detail.show(selection());
            onSelect.accept(selection());
        }
    }

    private void compareWithBest() {
        int other = list.getSelectionModel().getSelectedIndex();
        list.getSelectionModel().clearSelection();
        list.getSelectionModel()
                .selectIndices(0, other < 1 || isAnchor(list.getItems().get(other)) ? 1 : other);
    }

    private final class RowCell extends ListCell<CellEntry> {
        private final Label label = Widgets.unsqueezed(Widgets.label("", "muted", "small-print"));
        private final Label words = Widgets.label("", "user-text");
        private final Label score = Widgets.unsqueezed(Widgets.label("", "muted", "small-print"));
        private final Tooltip tip = new Tooltip();
        private final HBox line = Widgets.styled(new HBox(label, words, Widgets.spacer(), score), "tight-row");

        @Override
        protected void updateItem(@Nullable CellEntry row, boolean empty) {
            super.updateItem(row, empty);
            setPrefWidth(0);
            setTooltip(row == null ? null : tip);
            setGraphic(row == null ? null : line);
            if (row != null) {
                Item item = row.derivation().item();
                label.setText(
                        item instanceof Item.Node node
                                ? session.ruleText().label(node.label())
                                : item instanceof Item.Anchor ? tr("anchor") : "");
                Widgets.showIf(label, !label.getText().isEmpty());
                words.setText(ItemDetail.differenceOf(
                        row.derivation(), getListView().getItems().get(0).derivation(), session.ruleText()));
                tip.setText(ItemDetail.textOf(row.derivation(), session.ruleText()));
                score.setText(
                        !row.status().isEmpty() || isAnchor(row)
                                ? row.status()
                                : ItemDetail.number(row.derivation().score()));
                setAccessibleText(label.getText() + " " + words.getText() + " " + score.getText());
            }
        }
    }
}
