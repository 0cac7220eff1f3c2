package mostek.ui.words;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import mostek.project.words.WordRow;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import org.jspecify.annotations.Nullable;

/** The table of words, with two lines for each. It never takes the focus, which stays in the answer field. */
final class WordListView extends TableView<WordRow> {
    WordListView(Session session, Consumer<WordRow> onClick) {
        add(session.sourceName(), 210, WordRow::word, row -> tr("{0} {0|time|times}", row.count()))
                .getStyleClass()
                .add("headword");
        add(
                session.targetName() + " · " + tr("Rivals"),
                280,
                row -> row.inUse().isEmpty() ? row.describeInUse() : listed(row, true),
                row -> listed(row, false));
        add(tr("Says who"), 160, row -> row.authority().title(), row -> "")
                .getStyleClass()
                .add("quiet");
        TableColumn<WordRow, String> doubt =
                Widgets.column(tr("Doubt"), 0, row -> row.isAnswered() ? "✓" : Math.round(100 * row.doubt()) + "%");
        doubt.setMinWidth(76);
        doubt.setMaxWidth(76);
        doubt.getStyleClass().addAll("number", "doubt");
        getColumns().add(doubt);
        setId("word-table");
        setAccessibleText(tr("Words"));
        setFocusTraversable(false);
        setFixedCellSize(40);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        setRowFactory(view -> {
            TableRow<WordRow> row = new TableRow<>();
            row.setOnMouseClicked(event -> Optional.ofNullable(row.getItem()).ifPresent(onClick));
            row.itemProperty()
                    .addListener((changed, old, now) -> row.pseudoClassStateChanged(
                            PseudoClass.getPseudoClass("doubtful"), now != null && now.isDoubtful()));
            return row;
        });
    }

    /** Lists the translations that are in use, or the other ones, each with its number of pairs: "pokrywa 3×, wieko". */
    private static String listed(WordRow row, boolean inUse) {
        return row.choices().stream()
                .filter(choice -> inUse
                        == row.inUse().stream()
                                .anyMatch(form ->
                                        form.sense().equals(choice.form().sense())))
                .map(choice -> choice.form().text()
                        + (choice.pairs().isEmpty() ? "" : " " + choice.pairs().size() + "×"))
                .collect(joining(", "));
    }

    private TableColumn<WordRow, String> add(
            String title, double width, Function<WordRow, String> above, Function<WordRow, String> below) {
        TableColumn<WordRow, String> column =
                Widgets.column(title, width, row -> above.apply(row) + "\n" + below.apply(row));
        column.setCellFactory(any -> new TwoLines());
        getColumns().add(column);
        return column;
    }

    private static final class TwoLines extends TableCell<WordRow, String> {
        private final Label above = Widgets.label("", "user-text", "first-line");
        private final Label below = Widgets.label("", "user-text", "muted", "small-print");

        TwoLines() {
            VBox both = new VBox(above, below);
            both.setAlignment(Pos.CENTER_LEFT);
            setGraphic(both);
        }

        @Override
        protected void updateItem(@Nullable String text, boolean empty) {
            super.updateItem(text, empty);
            String[] lines = (text == null ? "\n" : text).split("\n", -1);
            above.setText(lines[0]);
            below.setText(lines[1]);
            Widgets.showIf(below, !lines[1].isEmpty());
        }
    }

    @SuppressWarnings("ReferenceEquality") // Comparing thousands of rows would take longer than showing them.
    void show(WordsViewModel viewModel) {
        List<WordRow> rows = viewModel.rows();
        if (rows.size() != getItems().size()
                || IntStream.range(0, rows.size())
                        .anyMatch(at -> rows.get(at) != getItems().get(at))) {
            getItems().setAll(rows);
        }
        viewModel.chosen().map(rows::indexOf).ifPresent(index -> {
            getSelectionModel().clearAndSelect(index);
            Widgets.revealRow(this, Math.min(rows.size() - 1, index + 2));
            Widgets.revealRow(this, index);
        });
    }
}
