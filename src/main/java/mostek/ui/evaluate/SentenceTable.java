package mostek.ui.evaluate;

import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.util.converter.IntegerStringConverter;
import mostek.corpus.Texts;
import mostek.metrics.WordDifferences;
import mostek.project.scores.EvaluationComparison;
import mostek.translate.tuning.Evaluation;
import mostek.ui.common.MarkedText;
import mostek.ui.common.Widgets;
import org.jspecify.annotations.Nullable;

/** The test sentences, each beside its translation and its reference, with the differences between those two marked. */
final class SentenceTable extends TableView<Evaluation.ScoredSentence> {
    private final TableColumn<Evaluation.ScoredSentence, Integer> gain = new TableColumn<>("±");

    private Optional<EvaluationComparison> comparison = Optional.empty();

    SentenceTable(Consumer<Evaluation.ScoredSentence> onOpen) {
        TableColumn<Evaluation.ScoredSentence, Integer> score = new TableColumn<>("chrF");
        score.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(
                (int) Math.round(cell.getValue().scores().chrF())));
        score.setMinWidth(76);
        score.setMaxWidth(76);
        score.getStyleClass().add("number");
        getColumns().add(score);
        gain.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>((int)
                Math.round(comparison.map(own -> own.gainOf(cell.getValue())).orElse(0.0))));
        gain.setCellFactory(any -> new TextFieldTableCell<>(new IntegerStringConverter() {
            @Override
            public String toString(@Nullable Integer points) {
                return points == null || points == 0 ? "" : String.format(Texts.locale(), "%+d", points);
            }
        }));
        gain.setMinWidth(64);
        gain.setMaxWidth(64);
        gain.getStyleClass().add("number");
        getColumns().add(gain);
        addColumn(tr("Sentence"), row -> marked(row.source(), row.source()));
        addColumn(
                tr("Translation"),
                row -> Stream.concat(
                        marked(row.translation(), row.reference()),
                        comparison.flatMap(own -> own.before(row)).stream()
                                .map(old -> Widgets.styled(
                                        new Text("\n" + tr("In the last run") + ": " + old.translation()),
                                        "piece",
                                        "earlier"))));
        addColumn(tr("Reference"), row -> marked(row.reference(), row.translation()));
        getColumns().forEach(column -> column.setReorderable(false));
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        getStyleClass().addAll(Tweaks.EDGE_TO_EDGE, "sentences");
        setOnKeyPressed(event -> Optional.ofNullable(getSelectionModel().getSelectedItem())
                .filter(row -> event.getCode() == KeyCode.ENTER)
                .ifPresent(onOpen));
        setRowFactory(view -> {
            TableRow<Evaluation.ScoredSentence> row = new TableRow<>();
            row.setOnMouseClicked(event -> Optional.ofNullable(row.getItem()).ifPresent(onOpen));
            return row;
        });
    }

    void compare(Optional<EvaluationComparison> found) {
        comparison = found;
        gain.setVisible(found.isPresent());
        refresh();
    }

    private static Stream<Text> marked(String text, String other) {
        return WordDifferences.of(text, other).stream().map(MarkedText::piece);
    }

    private void addColumn(String title, Function<Evaluation.ScoredSentence, Stream<Text>> pieces) {
        TableColumn<Evaluation.ScoredSentence, Evaluation.ScoredSentence> column = new TableColumn<>(title);
        column.setSortable(false);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(any -> new MarkedCell(pieces));
        getColumns().add(column);
    }

    private static final class MarkedCell extends TableCell<Evaluation.ScoredSentence, Evaluation.ScoredSentence> {
        private static final double MARGIN = 24;

        private final Function<Evaluation.ScoredSentence, Stream<Text>> pieces;
        private final TextFlow flow = new TextFlow();

        MarkedCell(Function<Evaluation.ScoredSentence, Stream<Text>> pieces) {
            this.pieces = pieces;
            setGraphic(flow);
        }

        @Override
        protected void updateItem(Evaluation.@Nullable ScoredSentence row, boolean empty) {
            super.updateItem(row, empty);
            flow.getChildren()
                    .setAll(row == null ? List.of() : pieces.apply(row).toList());
        }

        @Override
        protected double computePrefHeight(double width) {
            return flow.prefHeight(getTableColumn().getWidth() - MARGIN) + MARGIN / 2;
        }
    }
}
