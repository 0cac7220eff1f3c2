package mostek.ui.rules;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.text.Collator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import mostek.corpus.TextQuery;
import mostek.project.review.RuleEntry;
import mostek.rules.Basis;
import mostek.rules.Body;
import mostek.rules.Symbol;
import mostek.ui.common.Decisions;
import mostek.ui.common.HighlightedLine;
import mostek.ui.common.RuleKindNames;
import mostek.ui.common.RuleText;
import mostek.ui.common.Session;
import org.jspecify.annotations.Nullable;

/** The table of rules. A click on a heading does not sort it, but requests rows sorted off the JavaFX thread. */
final class RuleTable extends TableView<RuleEntry> {
    private final Map<TableColumn<RuleEntry, ?>, Function<RuleEntry, Comparable<Object>>> keys = new HashMap<>();
    private final TableColumn<RuleEntry, String> count;
    private RuleSearch.Order shownOrder;
    private TextQuery search = TextQuery.NONE;
    private Function<List<Symbol>, List<RuleEntry>> byInput = input -> List.of();

    RuleTable(Session session, Runnable onSort, Runnable onOpen) {
        Collator alphabet =
                Collator.getInstance(Locale.forLanguageTag(session.languages().target()));
        TableColumn<RuleEntry, Node> state = new TableColumn<>();
        state.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(Decisions.badge(
                session.project().items().reviews(), cell.getValue().sourced())));
        state.setSortable(false);
        getColumns().add(fixed(state, 46));
        add(
                session.sourceName(),
                entry -> session.ruleText().input(entry.rule()),
                entry -> alphabet.getCollationKey(RuleText.PLAIN.input(entry.rule())));
        add(
                session.targetName(),
                entry -> outputOf(entry, session.ruleText()),
                entry -> alphabet.getCollationKey(RuleText.PLAIN.output(entry.rule())));
        getColumns().subList(1, 3).forEach(this::highlightHits);
        fixed(
                add(
                        tr("Makes"),
                        entry -> session.ruleText().label(entry.rule().root()),
                        entry -> entry.rule().root()),
                140);
        session.details().addListener((changed, old, now) -> refresh());
        fixed(
                add(
                        tr("Kind"),
                        entry -> entry.sourced().basis() == Basis.CLAUSE
                                ? tr("Clause")
                                : RuleKindNames.kind(entry.rule().kind()),
                        entry -> entry.rule().kind()),
                100);
        count = fixed(add(tr("Count"), entry -> String.valueOf(entry.count()), RuleEntry::count), 88);
        count.getStyleClass().add("number");
        count.setSortType(TableColumn.SortType.DESCENDING);
        getSortOrder().add(count);
        getColumns().forEach(column -> column.setReorderable(false));
        setSortPolicy(table -> true);
        setOnSort(event -> {
            if (!order().equals(shownOrder)) {
                shownOrder = order();
                onSort.run();
            }
        });
        shownOrder = order();
        setId("rule-table");
        setAccessibleText(tr("Rules"));
        setFixedCellSize(28);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setRowFactory(view -> {
            TableRow<RuleEntry> row = new TableRow<>();
            row.setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && !row.isEmpty()) {
                    onOpen.run();
                }
            });
            return row;
        });
    }

    @SuppressWarnings("unchecked") // The keys of one column are only ever compared with each other.
    private TableColumn<RuleEntry, String> add(
            String title, Function<RuleEntry, String> text, Function<RuleEntry, Comparable<?>> key) {
        TableColumn<RuleEntry, String> column = new TableColumn<>(title);
        column.setPrefWidth(180);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(text.apply(cell.getValue())));
        keys.put(column, entry -> (Comparable<Object>) key.apply(entry));
        getColumns().add(column);
        return column;
    }

    private static <T> TableColumn<RuleEntry, T> fixed(TableColumn<RuleEntry, T> column, double width) {
        column.setMinWidth(width);
        column.setMaxWidth(width);
        return column;
    }

    private <T> void highlightHits(TableColumn<RuleEntry, T> column) {
        column.setCellFactory(any -> new TableCell<>() {
            private final HighlightedLine line = new HighlightedLine(20);

            @Override
            protected void updateItem(@Nullable T text, boolean empty) {
                super.updateItem(text, empty);
                line.show(text == null ? "" : text.toString(), search);
                setGraphic(line);
                setAccessibleText(line.getAccessibleText());
            }

            /** A cell is always redrawn, because the search may have changed while its text has not. */
            @Override
            protected boolean isItemChanged(@Nullable T old, @Nullable T now) {
                return true;
            }
        });
    }

    /** Writes the rule's output. If another rule has the same forms but other lemmas, the lemmas are added in brackets. */
    private String outputOf(RuleEntry entry, RuleText text) {
        String output = text.output(entry.rule());
        boolean hasTwin = !entry.rule().words().isEmpty()
                && byInput.apply(entry.sense().input()).stream()
                        .anyMatch(other -> !other.sense().equals(entry.sense())
                                && text.output(other.rule()).equals(output));
        return hasTwin
                ? entry.rule().words().stream().map(Body.Terminal::key).collect(joining(" ", output + " (", ")"))
                : output;
    }

    void setRulesByInput(Function<List<Symbol>, List<RuleEntry>> rulesByInput) {
        byInput = rulesByInput;
    }

    void highlight(TextQuery hits) {
        search = hits;
    }

    RuleSearch.Order order() {
        TableColumn<RuleEntry, ?> column =
                getSortOrder().isEmpty() ? count : getSortOrder().get(0);
        return new RuleSearch.Order(
                requireNonNull(keys.get(column)),
                getSortOrder().isEmpty() || column.getSortType() == TableColumn.SortType.DESCENDING);
    }
}
