package mostek.ui.evaluate;

import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.text.TextFlow;
import mostek.metrics.WordDifferences;
import mostek.translate.tuning.Evaluation;
import mostek.ui.common.MarkedText;
import org.jspecify.annotations.Nullable;

/** The test sentences, each over its translation and its reference, with their differences marked. */
final class SentenceTable extends TableView<Evaluation.Row> {
    SentenceTable(Consumer<Evaluation.Row> onOpen) {
        TableColumn<Evaluation.Row, Integer> score = new TableColumn<>("chrF");
        score.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(
                (int) Math.round(cell.getValue().scores().chrF())));
        score.setMinWidth(76);
        score.setMaxWidth(76);
        score.getStyleClass().add("number");
        getColumns().add(score);
        addColumn(tr("Sentence"), row -> List.of(new WordDifferences.Piece(row.source(), WordDifferences.Kind.SAME)));
        addColumn(tr("Translation"), row -> WordDifferences.of(row.translation(), row.reference()));
        addColumn(tr("Reference"), row -> WordDifferences.of(row.reference(), row.translation()));
        getColumns().forEach(column -> column.setReorderable(false));
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        getStyleClass().addAll(Tweaks.EDGE_TO_EDGE, "sentences");
        setOnKeyPressed(event -> Optional.ofNullable(getSelectionModel().getSelectedItem())
                .filter(row -> event.getCode() == KeyCode.ENTER)
                .ifPresent(onOpen));
        setRowFactory(view -> {
            TableRow<Evaluation.Row> row = new TableRow<>();
            row.setOnMouseClicked(event -> Optional.ofNullable(row.getItem()).ifPresent(onOpen));
            return row;
        });
    }

    private void addColumn(String title, Function<Evaluation.Row, List<WordDifferences.Piece>> pieces) {
        TableColumn<Evaluation.Row, Evaluation.Row> column = new TableColumn<>(title);
        column.setSortable(false);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(any -> new MarkedCell(pieces));
        getColumns().add(column);
    }

    private static final class MarkedCell extends TableCell<Evaluation.Row, Evaluation.Row> {
        private static final double MARGIN = 24;

        private final Function<Evaluation.Row, List<WordDifferences.Piece>> pieces;
        private final TextFlow flow = new TextFlow();

        MarkedCell(Function<Evaluation.Row, List<WordDifferences.Piece>> pieces) {
            this.pieces = pieces;
            setGraphic(flow);
        }

        @Override
        protected void updateItem(Evaluation.@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            flow.getChildren()
                    .setAll(
                            row == null
                                    ? List.of()
                                    : pieces.apply(row).stream()
                                            .map(MarkedText::piece)
                                            .toList());
        }

        @Override
        protected double computePrefHeight(double width) {
            return flow.prefHeight(getTableColumn().getWidth() - MARGIN) + MARGIN / 2;
        }
    }
}
