package mostek.ui.rules;

import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.text.Collator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.rules.Rule;
import mostek.rules.RuleKind;
import mostek.ui.common.LatestWork;
import mostek.ui.common.Place;
import mostek.ui.common.RuleWords;
import mostek.ui.common.Screen;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.ZoomPane;

/** All rules in a searchable, sortable table, beside the chosen one. */
public final class RulesScreen implements Screen {
    private final String allKinds = tr("All kinds");

    private final Session session;
    private final SplitPane root = new SplitPane();
    private final TableView<RuleRow> table = Widgets.named(new TableView<>(), "rule-table");
    private final TextField search = Widgets.named(Widgets.searchField(tr("Search words and labels")), "rule-search");
    private final ComboBox<String> kind = Widgets.named(Widgets.unsqueezed(new ComboBox<>()), "rule-kind");
    private final Label total = Widgets.named(Widgets.unsqueezed(Widgets.label("", "muted")), "rule-total");
    private final Label placeholder = Widgets.label("", "muted");
    private final RuleDetail detail;
    private final LatestWork work;
    /** Nothing when an edit has made the rows stale. */
    private Optional<List<RuleRow>> allRows = Optional.empty();

    private Optional<Rule> chosen = Optional.empty();
    private boolean inView;

    private record Listing(List<RuleRow> all, List<RuleRow> shown) {}

    public RulesScreen(Session session) {
        this.session = session;
        work = new LatestWork(session.dialogs()::showFailure);
        detail = new RuleDetail(session);
        kind.getItems().add(allKinds);
        Arrays.stream(RuleKind.values()).map(RuleWords::kind).forEach(kind.getItems()::add);
        kind.setValue(allKinds);
        kind.setAccessibleText(tr("Kind of rule"));
        buildTable();
        search.textProperty().addListener((changed, old, now) -> refresh());
        search.setOnAction(event -> table.requestFocus());
        kind.valueProperty().addListener((changed, old, now) -> refresh());
        HBox header = Widgets.styled(new HBox(Widgets.growing(search), kind, total), "header-row", "roomy");
        root.getItems().addAll(new VBox(header, Widgets.growing(table)), detail);
        root.setDividerPositions(0.6);
        session.onEdit(edit -> {
            allRows = Optional.empty();
            if (inView) {
                refresh();
            }
        });
    }

    private void buildTable() {
        Comparator<String> alphabet =
                Collator.getInstance(Locale.forLanguageTag(session.languages().target()))::compare;
        addColumn(session.sourceName(), 220, RuleRow::input).setComparator(alphabet);
        addColumn(session.targetName(), 220, RuleRow::output).setComparator(alphabet);
        fixWidth(addColumn(tr("Makes"), 84, row -> row.rule().root()));
        fixWidth(addColumn(tr("Kind"), 100, row -> RuleWords.kind(row.rule().kind())));
        TableColumn<RuleRow, Integer> count = addColumn(tr("Count"), 88, RuleRow::count);
        fixWidth(count);
        count.getStyleClass().add("number");
        count.setSortType(TableColumn.SortType.DESCENDING);
        table.getSortOrder().add(count);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        table.setPlaceholder(placeholder);
        table.getSelectionModel().selectedItemProperty().addListener((changed, old, row) -> {
            if (row != null) {
                chosen = Optional.of(row.rule());
                detail.show(chosen);
            }
        });
        table.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                detail.openPair();
            }
        });
        table.setRowFactory(view -> {
            TableRow<RuleRow> row = new TableRow<>();
            row.setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && !row.isEmpty()) {
                    detail.openPair();
                }
            });
            return row;
        });
    }

    private <T> TableColumn<RuleRow, T> addColumn(String title, double width, Function<RuleRow, T> value) {
        TableColumn<RuleRow, T> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.apply(cell.getValue())));
        table.getColumns().add(column);
        return column;
    }

    private static void fixWidth(TableColumn<RuleRow, ?> column) {
        column.setMinWidth(column.getPrefWidth());
        column.setMaxWidth(column.getPrefWidth());
    }

    private void refresh() {
        Optional<List<RuleRow>> known = allRows;
        Predicate<String> matches = Widgets.search(search.getText());
        String wantedKind = kind.getValue();
        placeholder.setText(tr("Reading the rules…"));
        work.submit(
                cancelled -> {
                    List<RuleRow> all = known.orElseGet(() ->
                            session.project().rules().all().map(RuleRow::of).toList());
                    return new Listing(
                            all,
                            all.stream()
                                    .filter(row -> wantedKind.equals(allKinds)
                                            || wantedKind.equals(
                                                    RuleWords.kind(row.rule().kind())))
                                    .filter(row -> matches.test(row.searchText()))
                                    .toList());
                },
                this::show);
    }

    private void show(Listing listing) {
        allRows = Optional.of(listing.all());
        Optional<Rule> wanted = chosen;
        table.getSelectionModel().clearSelection();
        table.getItems().setAll(listing.shown());
        table.sort();
        total.setText(
                listing.shown().size() == listing.all().size()
                        ? tr("{0} {0|rule|rules}", listing.all().size())
                        : tr(
                                "{0} of {1} {1|rule|rules}",
                                listing.shown().size(), listing.all().size()));
        placeholder.setText(
                listing.all().isEmpty()
                        ? tr("No rules yet. Draw links in Align, and they appear here.")
                        : tr("No rule matches."));
        if (listing.shown().isEmpty()) {
            detail.show(Optional.empty());
            return;
        }
        List<RuleRow> rows = table.getItems();
        int index = IntStream.range(0, rows.size())
                .filter(i -> wanted.equals(Optional.of(rows.get(i).rule())))
                .findFirst()
                .orElse(0);
        table.getSelectionModel().select(index);
        table.scrollTo(Math.max(0, index - 4));
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public Place here() {
        return new Place.InRules(chosen);
    }

    @Override
    public void enter(Place place) {
        inView = true;
        if (place instanceof Place.InRules wanted && wanted.rule().isPresent()) {
            chosen = wanted.rule();
            if (table.getItems().stream().noneMatch(row -> chosen.equals(Optional.of(row.rule())))) {
                search.clear();
                kind.setValue(allKinds);
            }
        }
        refresh();
        table.requestFocus();
    }

    @Override
    public void leave() {
        inView = false;
        work.cancel();
    }

    @Override
    public List<MenuItem> commands() {
        return List.of(
                Widgets.command(tr("Search rules"), "Shortcut+F", search::requestFocus),
                Widgets.command(tr("Go to the rule's pair"), "Shortcut+G", detail::openPair));
    }

    @Override
    public List<ZoomPane> drawings() {
        return List.of(detail.drawing());
    }
}
