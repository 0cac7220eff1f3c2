package mostek.ui.align;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import mostek.align.PairPriority;
import mostek.corpus.Annotation;
import mostek.corpus.Pair;
import mostek.corpus.TextQuery;
import mostek.corpus.Wording;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.ui.common.ContextMenus;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;

/** The searchable list of pairs, which is also the queue of work. */
final class PairList extends VBox {
    private final Session session;
    private final IntConsumer onChoose;
    private final ListView<Integer> list = Widgets.withId(new ListView<>(), "pairs");
    private final TextField search = Widgets.withId(Widgets.searchField(tr("Search pairs")), "pair-search");
    private final ComboBox<PairFilter> filter =
            Widgets.withId(new ComboBox<>(FXCollections.observableArrayList(PairFilter.values())), "pair-filter");
    private final Label progressText = Widgets.withId(Widgets.label("", "muted"), "pair-progress");
    private final ProgressBar progress = Widgets.styled(new ProgressBar(0), Styles.SMALL);
    private final LatestTaskRunner filtering;
    private final BitSet finished = new BitSet();
    private Map<Integer, PairPriority.Gain> gains = Map.of();
    private int total;
    private int current;

    private record Listing(List<Integer> ids, Map<Integer, PairPriority.Gain> gains) {}

    PairList(Session session, IntConsumer onChoose, Runnable onSearchDone) {
        this.session = session;
        this.onChoose = onChoose;
        filtering = new LatestTaskRunner(session.dialogs()::showFailure);
        filter.setValue(PairFilter.ALL);
        filter.setMaxWidth(Double.MAX_VALUE);
        filter.setAccessibleText(tr("Which pairs to list"));
        progress.setMaxWidth(Double.MAX_VALUE);
        list.setCellFactory(view ->
                new PairCell(session, id -> Optional.ofNullable(gains.get(id)), () -> TextQuery.of(search.getText())));
        list.setFixedCellSize(50);
        list.setAccessibleText(tr("Pairs"));
        list.setPrefHeight(100);

        list.setOnMouseClicked(event -> {
            if (list.getSelectionModel().getSelectedItems().size() < 2) {
                onSearchDone.run();
            }
        });
        list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        filter.setVisibleRowCount(PairFilter.values().length);
        list.getSelectionModel().selectedItemProperty().addListener((changed, old, id) -> {
            if (id != null && id != current) {
                onChoose.accept(id);
            }
        });
        search.textProperty().addListener((changed, old, now) -> refilter(() -> {}));
        search.setOnAction(event -> refilter(() -> {
            openFirst();
            onSearchDone.run();
        }));
        filter.valueProperty().addListener((changed, old, now) -> refilter(() -> {}));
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

    private void openFirst() {
        list.getItems().stream().findFirst().ifPresent(onChoose::accept);
    }

    void openFirstOf(PairFilter wanted) {
        search.clear();
        filter.setValue(wanted);
        refilter(this::openFirst);
    }

    /** Updates the list after an edit. A pair that no longer passes the filter stays listed, so that rows do not jump. */
    void update(Edit edit) {
        if (edit.before().size() != edit.pairIds().size()
                || edit.after().size() != edit.pairIds().size()) {
            reload();
            return;
        }
        edit.after().forEach(this::count);
        showProgress();
        Set<Integer> changed = edit.pairIds();
        list.lookupAll(".list-cell").forEach(cell -> {
            if (cell instanceof PairCell shown && shown.getItem() != null && changed.contains(shown.getItem())) {
                shown.refresh();
            }
        });
    }

    void reload() {
        recount();
        refilter(list::refresh);
    }

    private void recount() {
        finished.clear();
        total = session.project().pairs().size();
        session.project().pairs().forEach(this::count);
        showProgress();
    }

    private void count(AnnotatedPair pair) {
        finished.set(pair.id(), !pair.workOf(session.annotator().get()).isUnfinished());
    }

    private void showProgress() {
        progressText.setText(tr("{0} of {1} done", finished.cardinality(), total));
        progress.setProgress(finished.cardinality() / (double) Math.max(1, total));
    }

    private void refilter(Runnable then) {
        String query = search.getText().strip();
        TextQuery wanted = TextQuery.of(query);
        Optional<Integer> number = Optional.of(query)
                .filter(text -> text.matches("\\d{1,9}"))
                .map(Integer::valueOf)
                .filter(id -> session.project().pair(id).isPresent());
        PairFilter chosen = filter.getValue();
        String annotator = session.annotator().get();
        filtering.submit(
                cancelled -> listing(
                        chosen,
                        session.project().pairs().stream()
                                .takeWhile(pair -> !cancelled.getAsBoolean())
                                .filter(pair -> number.map(id -> id == pair.id() || hasCell(pair, query))
                                        .orElseGet(() -> query.isEmpty() || wanted.matches(text(pair))))
                                .filter(pair ->
                                        number.isPresent() || chosen.accepts(pair, annotator, session.project()))
                                .map(AnnotatedPair::pair)
                                .toList()),
                listing -> {
                    gains = listing.gains();
                    list.setPlaceholder(Widgets.paragraph(
                            chosen == PairFilter.ALL
                                    ? tr("No pair matches.")
                                    : tr("No pair matches under {0}.", Wording.quoted(chosen.toString())),
                            "muted",
                            "panel-part"));
                    list.getSelectionModel().clearSelection();
                    list.getItems().setAll(listing.ids());
                    list.refresh();
                    select(current);
                    then.run();
                });
    }

    private Listing listing(PairFilter chosen, List<Pair> pairs) {
        if (chosen != PairFilter.USEFUL) {
            return new Listing(pairs.stream().map(Pair::id).toList(), Map.of());
        }
        List<PairPriority.Gain> order = PairPriority.order(
                session.project().pairs().stream()
                        .filter(pair -> !pair.finishedLinks().isEmpty())
                        .map(AnnotatedPair::pair)
                        .toList(),
                pairs);
        return new Listing(
                order.stream().map(PairPriority.Gain::pair).toList(),
                order.stream().collect(Collectors.toMap(PairPriority.Gain::pair, gain -> gain)));
    }

    /**
     * Whether a cell of the pair's imported row has this text. A typed number may be a spreadsheet's id, not a pair's
     * number.
     */
    private boolean hasCell(AnnotatedPair pair, String cell) {
        return session.project()
                .record(pair.id())
                .filter(record -> record.text().columns().containsValue(cell))
                .isPresent();
    }

    private String text(AnnotatedPair pair) {
        return Stream.of(
                        Stream.of(
                                pair.pair().source().text(),
                                pair.pair().target().text()),
                        pair.work().values().stream().map(Annotation::note),
                        session.project().record(pair.id()).stream()
                                .flatMap(record -> record.text().columns().values().stream()))
                .flatMap(part -> part)
                .collect(joining(" "));
    }

    /** Selects a pair that was just opened, and clears a search or filter that would hide it. */
    void show(int id) {
        select(id);
        if (!list.getItems().contains(id)) {
            search.clear();
            filter.setValue(PairFilter.ALL);
        }
    }

    private void select(int id) {
        current = id;
        int index = list.getItems().indexOf(id);
        if (index < 0) {
            list.getSelectionModel().clearSelection();
        } else if (index != list.getSelectionModel().getSelectedIndex()) {
            list.getSelectionModel().clearAndSelect(index);
            list.scrollTo(Math.max(0, index - 4));
            // Near the end of the list, ListView.scrollTo may stop short of the row.
            Widgets.afterLayout(
                    list, () -> Widgets.revealRow(list, list.getSelectionModel().getSelectedIndex()));
        }
    }

    /** The listed pair after the open one, or before it. */
    Optional<Integer> neighbour(boolean after) {
        int found = list.getItems().indexOf(current);
        int index = found < 0 ? 0 : found + (after ? 1 : -1);
        return index >= 0 && index < list.getItems().size()
                ? Optional.of(list.getItems().get(index))
                : Optional.empty();
    }

    /** The next listed pair that is still to do, or that still passes a filter such as "Unsure". The search wraps around. */
    Optional<Integer> nextToDo() {
        return next(filter.getValue().stillToDo());
    }

    private Optional<Integer> next(PairFilter wanted) {
        List<Integer> ids = new ArrayList<>(list.getItems());
        Collections.rotate(ids, -1 - ids.indexOf(current));

        return ids.stream()
                .filter(id -> id != current
                        && session.project()
                                .pair(id)
                                .filter(pair ->
                                        wanted.accepts(pair, session.annotator().get(), session.project()))
                                .isPresent())
                .findFirst();
    }

    /** Gives the list a context menu. A right click also opens the clicked pair, so the commands apply to that pair. */
    void offerMenu(Supplier<List<? extends MenuItem>> commands) {
        ContextMenus.install(list, commands);
    }

    /** The ids of the selected pairs, or only that of the open pair if it is not among them. */
    List<Integer> chosen() {
        List<Integer> selected = List.copyOf(list.getSelectionModel().getSelectedItems());
        return selected.contains(current) ? selected : List.of(current);
    }

    /** The next listed pair on which annotators disagree. The search wraps around. */
    Optional<Integer> nextDisputed() {
        return next(PairFilter.DISPUTED);
    }

    void focusSearch() {
        search.requestFocus();
    }
}
