package mostek.ui.align;

import atlantafx.base.theme.Styles;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.corpus.Pair;
import mostek.project.AnnotatedPair;
import mostek.project.Edit;
import mostek.ui.common.LatestWork;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The searchable list of pairs, with how far each has come. */
final class PairList extends VBox {
    private final Session session;
    private final ListView<Integer> list = Widgets.named(new ListView<>(), "pairs");
    private final TextField search = Widgets.named(Widgets.searchField("Search pairs"), "pair-search");
    private final ComboBox<Filter> filter =
            Widgets.named(new ComboBox<>(FXCollections.observableArrayList(Filter.values())), "pair-filter");
    private final Label progressText = Widgets.named(Widgets.label("", "muted"), "pair-progress");
    private final ProgressBar progress = Widgets.styled(new ProgressBar(0), Styles.SMALL);
    private final LatestWork filtering;
    private final BitSet linked = new BitSet();
    private int total;
    private int current;

    private enum Filter {
        ALL("All pairs"),
        UNLINKED("No links yet"),
        WHOLE("Stored whole");

        private final String title;

        Filter(String title) {
            this.title = title;
        }

        boolean accepts(AnnotatedPair pair, String annotator) {
            return this == ALL
                    || (this == UNLINKED ? pair.linksOf(annotator).isEmpty() : pair.isStoredWhole(annotator));
        }

        @Override
        public String toString() {
            return title;
        }
    }

    PairList(Session session, IntConsumer onChoose, Runnable onSearchDone) {
        this.session = session;
        filtering = new LatestWork(session.dialogs()::showFailure);
        filter.setValue(Filter.ALL);
        filter.setMaxWidth(Double.MAX_VALUE);
        filter.setAccessibleText("Which pairs to list");
        progress.setMaxWidth(Double.MAX_VALUE);
        list.setCellFactory(view -> new PairCell());
        list.setFixedCellSize(50);
        list.setPrefHeight(100);
        list.setPlaceholder(Widgets.label("No pair matches.", "muted"));
        list.getSelectionModel().selectedItemProperty().addListener((changed, old, id) -> {
            if (id != null && id != current) {
                onChoose.accept(id);
            }
        });
        search.textProperty().addListener((changed, old, now) -> refilter());
        search.setOnAction(event ->
                refilter(() -> list.getItems().stream().findFirst().ifPresent(id -> {
                    onChoose.accept(id);
                    onSearchDone.run();
                })));
        filter.valueProperty().addListener((changed, old, now) -> refilter());
        getStyleClass().addAll("side-panel", "pair-list");
        getChildren()
                .addAll(
                        Widgets.styled(new VBox(search, filter), "panel-part"),
                        Widgets.growing(list),
                        Widgets.styled(new VBox(progressText, progress), "panel-part"));
        list.getItems()
                .setAll(session.project().pairs().stream()
                        .map(AnnotatedPair::id)
                        .toList());
        recount();
    }

    /** After an edit. A pair that no longer passes the filter stays listed, so the list holds still while one works. */
    void update(Edit edit) {
        if (edit.before().size() != edit.after().size()) {
            reload();
            return;
        }
        edit.after().forEach(this::count);
        showProgress();
        list.lookupAll(".list-cell").forEach(cell -> {
            if (cell instanceof PairCell shown
                    && shown.getItem() != null
                    && edit.pairIds().contains(shown.getItem())) {
                shown.updateItem(shown.getItem(), false);
            }
        });
    }

    void reload() {
        recount();
        refilter();
        list.refresh();
    }

    private void recount() {
        linked.clear();
        total = session.project().pairs().size();
        session.project().pairs().forEach(this::count);
        showProgress();
    }

    private void count(AnnotatedPair pair) {
        linked.set(pair.id(), !pair.linksOf(session.annotator().get()).isEmpty());
    }

    private void showProgress() {
        progressText.setText(String.format(Locale.ENGLISH, "%,d of %,d linked", linked.cardinality(), total));
        progress.setProgress(linked.cardinality() / (double) Math.max(1, total));
    }

    private void refilter() {
        refilter(() -> {});
    }

    private void refilter(Runnable then) {
        String query = search.getText().strip();
        Predicate<String> matches = Widgets.search(query);
        Optional<Integer> number = Optional.of(query)
                .filter(text -> text.matches("\\d{1,9}"))
                .map(Integer::valueOf)
                .filter(id -> session.project().pair(id).isPresent());
        Filter chosen = filter.getValue();
        String annotator = session.annotator().get();
        filtering.submit(
                cancelled -> session.project().pairs().stream()
                        .takeWhile(pair -> !cancelled.getAsBoolean())
                        .filter(pair -> number.map(id -> id == pair.id())
                                .orElseGet(() -> query.isEmpty() || matches.test(text(pair.pair()))))
                        .filter(pair -> chosen.accepts(pair, annotator))
                        .map(AnnotatedPair::id)
                        .toList(),
                ids -> {
                    list.getSelectionModel().clearSelection();
                    list.getItems().setAll(ids);
                    select(current);
                    then.run();
                });
    }

    private static String text(Pair pair) {
        return pair.source().text() + " " + pair.target().text();
    }

    /** Marks a pair that was just opened, and drops a search or filter that would hide it. */
    void show(int id) {
        select(id);
        if (Collections.binarySearch(list.getItems(), id) < 0) {
            search.clear();
            filter.setValue(Filter.ALL);
        }
    }

    private void select(int id) {
        current = id;
        int index = Collections.binarySearch(list.getItems(), id);
        if (index < 0) {
            list.getSelectionModel().clearSelection();
        } else if (index != list.getSelectionModel().getSelectedIndex()) {
            list.getSelectionModel().select(index);
            list.scrollTo(Math.max(0, index - 4));
        }
    }

    /** The listed pair after the open one, or before it. */
    Optional<Integer> neighbour(boolean after) {
        int found = Collections.binarySearch(list.getItems(), current);
        int index = found >= 0 ? found + (after ? 1 : -1) : -found - (after ? 1 : 2);
        return index >= 0 && index < list.getItems().size()
                ? Optional.of(list.getItems().get(index))
                : Optional.empty();
    }

    /** The next pair with no links, going round to the start. */
    Optional<Integer> nextUnlinked() {
        return session.project().pairs().stream()
                .map(AnnotatedPair::id)
                .filter(id -> !linked.get(id) && id != current)
                .min(Comparator.<Integer, Boolean>comparing(id -> id < current).thenComparing(id -> id));
    }

    void focusSearch() {
        search.requestFocus();
    }

    private final class PairCell extends ListCell<Integer> {
        private final FontIcon status = new FontIcon();
        private final Label number = Widgets.label("", "pair-number");
        private final Label source = new Label();
        private final Label target = Widgets.label("", "muted");
        private final HBox row = Widgets.styled(
                new HBox(
                        Widgets.unsqueezed(Widgets.styled(new VBox(status, number), "pair-status")),
                        new VBox(source, target)),
                "pair-row");

        PairCell() {
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Integer id, boolean empty) {
            super.updateItem(id, empty);
            Optional<AnnotatedPair> found = Optional.ofNullable(id).flatMap(session.project()::pair);
            setGraphic(found.isPresent() ? row : null);
            found.ifPresent(pair -> {
                boolean whole = pair.isStoredWhole(session.annotator().get());
                String state = whole ? "stored whole" : linked.get(pair.id()) ? "linked" : "no links yet";
                status.setIconCode(
                        whole ? Feather.ALERT_TRIANGLE : linked.get(pair.id()) ? Feather.CHECK : Feather.CIRCLE);
                row.getStyleClass().setAll("pair-row", state.replace(' ', '-'));
                number.setText(String.valueOf(pair.id()));
                source.setText(pair.pair().source().text());
                target.setText(pair.pair().target().text());
                setAccessibleText("Pair " + pair.id() + ", " + state + ": " + source.getText());
            });
        }
    }
}
