package mostek.ui.rules;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import mostek.project.review.RuleEntry;
import mostek.rules.Basis;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.ui.common.ContextMenus;
import mostek.ui.common.Decisions;
import mostek.ui.common.Dialogs;
import mostek.ui.common.EngineChooser;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Location;
import mostek.ui.common.ReviewSwitch;
import mostek.ui.common.Screen;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.ZoomPane;
import org.kordamp.ikonli.feather.Feather;

/** The "By rule" view of the Rules screen: a table or a gallery of rules, beside the details of the selected rule. */
public final class RulesScreen implements Screen {
    private final Session session;
    private final RulesViewModel viewModel;
    private final SplitPane root = new SplitPane();

    private final Pager pager = new Pager(() -> refresh(0));

    private final ReviewSwitch viewSwitch;
    private final FilterBar filters;
    private final RuleTable table;
    private final RuleGallery gallery;
    private final RuleDetail detail;
    private final LatestTaskRunner work;

    private final MenuItem write = Widgets.command(tr("Write a rule…"), "Shortcut+R", this::write);
    private final MenuItem switchView = Widgets.command(tr("Show as a gallery, or as a table"), "G", this::switchView);
    private final ToggleButton galleryButton = Widgets.withId(Widgets.iconToggle(Feather.GRID, switchView), "gallery");
    private final List<MenuItem> singleKeyCommands = new ArrayList<>(List.of(switchView));
    private final Label total =
            Widgets.withId(Widgets.unsqueezed(Widgets.label("", "heading", "small-print")), "rule-total");
    private final Label statistics = Widgets.withId(Widgets.paragraph("", "muted", "small-print"), "rule-statistics");
    private final Label placeholder = Widgets.paragraph(tr("Reading the rules…"), "muted");

    private Reviews shownReviews = Reviews.NONE;
    private boolean inView;
    private boolean detailDue;

    public RulesScreen(Session session) {
        viewSwitch = new ReviewSwitch(session, false);
        this.session = session;

        work = new LatestTaskRunner(session.dialogs()::showFailure);
        viewModel = new RulesViewModel(session.learning(), work);

        detail = new RuleDetail(session, this::decide, this::focusList);
        table = new RuleTable(session, this::refresh, detail.pairs::openChosen);
        gallery = new RuleGallery(table, session, detail.pairs::openChosen);
        gallery.setVisible(false);
        filters = new FilterBar(
                this::filterChanged,
                viewSwitch,
                new EngineChooser(session),
                galleryButton,
                Widgets.withId(Widgets.commandButton(tr("Write a rule"), Feather.EDIT_3, write), "write-rule"));
        filters.search.setOnAction(event -> focusList());
        filters.search.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN) {
                event.consume();
                focusList();
            }
        });
        table.setPlaceholder(Widgets.styled(new VBox(placeholder), "empty-list"));

        table.getSelectionModel().getSelectedIndices().addListener((InvalidationListener)
                changed -> Platform.runLater(this::selectionChanged));
        Map.of(
                        Review.State.APPROVED,
                        "A",
                        Review.State.REJECTED,
                        "R",
                        Review.State.PREFERRED,
                        "P",
                        Review.State.OPEN,
                        "U")
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(key -> singleKeyCommands.add(
                        Widgets.command(Decisions.action(key.getKey()), key.getValue(), () -> decide(key.getKey()))));
        singleKeyCommands.add(
                Widgets.command(tr("Comment"), "C", () -> Platform.runLater(detail.comment::requestFocus)));
        StackPane lists = new StackPane(table, gallery);
        ContextMenus.install(
                lists,
                () -> table.getSelectionModel().isEmpty()
                        ? List.of()
                        : singleKeyCommands.subList(1, singleKeyCommands.size()));
        lists.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                detail.pairs.openChosen();
            }
        });

        VBox footer = Widgets.styled(new VBox(total, statistics, pager), "footer");
        footer.setMinHeight(Region.USE_PREF_SIZE);
        root.getItems().addAll(new VBox(filters, Widgets.growing(lists), footer), detail);
        root.setDividerPositions(0.64);
        session.onEdit(edit -> refresh());
        session.onEngine(this::engineChanged);
        filters.showScopes(session.engine().get().hasChart());
        session.details().addListener((changed, old, now) -> {
            gallery.refresh();
            detail.draw(Optional.empty());
            selectionChanged();
        });
    }

    private void engineChanged() {
        viewModel.choose(Optional.empty());
        table.getItems().clear();
        placeholder.setText(tr("Reading the rules…"));
        filters.showScopes(session.engine().get().hasChart());
        filterChanged();
    }

    private void focusList() {
        (gallery.isVisible() ? gallery : table).requestFocus();
    }

    private void switchView() {
        gallery.setVisible(!gallery.isVisible());
        table.setVisible(!gallery.isVisible());
        galleryButton.setSelected(gallery.isVisible());
        gallery.update();
        gallery.layout();
        reveal(table.getSelectionModel().getSelectedIndex());
        focusList();
    }

    private void write() {
        session.writeRule(Dialogs.RuleDraft.EMPTY)
                .ifPresent(rule -> jumpTo(RuleEntry.of(SourcedRule.of(rule, Basis.OWN))));
    }

    private void jumpTo(RuleEntry entry) {
        detail.saveComment();
        viewModel.jumpTo(entry);
        refresh();
    }

    private List<Rule> selectedRules() {
        return table.getSelectionModel().getSelectedItems().stream()
                .map(RuleEntry::rule)
                .toList();
    }

    private void decide(Review.State state) {
        List<Rule> rules = selectedRules();
        if (!rules.isEmpty()) {

            session.edit(viewModel.deciding(rules, state));
            session.announce(Decisions.name(state)
                    + tr(
                            ": {0}",
                            rules.size() == 1
                                    ? session.ruleText().whole(rules.get(0))
                                    : tr("{0} {0|rule|rules}", rules.size())));
            focusList();
        }
    }

    private void filterChanged() {
        pager.rewind();
        viewModel.filterChanged();

        refresh(0);
    }

    private void refresh() {
        refresh(table.getSelectionModel().getSelectedIndices().stream()
                .min(Comparator.naturalOrder())
                .orElse(-1));
    }

    /** {@code fallback} is the row to choose if the chosen rule is no longer listed. */
    private void refresh(int fallback) {
        if (inView) {
            viewModel.list(
                    new RulesViewModel.Query(
                            filters.filter(),
                            table.order(),
                            session.engine().get(),
                            session.patternOptions().get(),
                            pager.page()),
                    result -> show(result, fallback));
        }
    }

    private void show(RulesViewModel.Result result, int fallback) {
        RuleSearch.Page page = result.page();
        filters.setChoices(page.labels(), result.annotators());
        table.highlight(result.query().filter().searched());
        table.setRulesByInput(page.byInput());
        showRows(result, fallback);
        statistics.setText(result.statistics());
        total.setText(result.total());
        placeholder.setText(result.placeholder());
        gallery.setPlaceholder(Widgets.label(result.placeholder(), "muted"));
        if (result.isPartial()) {
            Widgets.afterFrame(root, () -> refresh(0));
        } else {
            pager.show(page.candidates());
        }
    }

    private void showRows(RulesViewModel.Result result, int fallback) {
        List<RuleEntry> rows = result.page().shown();
        List<Integer> selected = table.getSelectionModel().getSelectedIndices();
        // The user may have moved on in the same list while the query ran.
        boolean hasMoved = !selected.isEmpty()
                && !result.chosenBefore().equals(viewModel.chosen())
                && table.getItems().equals(rows);
        int row = hasMoved ? selected.get(0) : RulesViewModel.rowToSelect(result, fallback);
        table.getSelectionModel().clearSelection();
        table.getItems().setAll(rows);
        if (!shownReviews.equals(session.project().items().reviews())) {
            shownReviews = session.project().items().reviews();
            table.refresh();
        }
        gallery.update();
        if (!rows.isEmpty()) {
            table.getSelectionModel().clearAndSelect(row);
            reveal(row);
        }
        selectionChanged();
    }

    private void reveal(int row) {
        if (gallery.isVisible()) {
            gallery.reveal(row);
        } else {
            Widgets.revealRow(table, row);
        }
    }

    /** Updates the details one frame after the list, so that the list keeps up with the arrow keys. */
    private void selectionChanged() {
        if (!work.running().get()) {
            viewModel.choose(Optional.ofNullable(table.getSelectionModel().getSelectedItem()));
            if (!detailDue) {
                detailDue = true;
                Widgets.afterFrame(root, this::showDetail);
            }
        }
    }

    private void showDetail() {
        detailDue = false;
        // Only the chart engine can run trials, so none are shown for the other engines' rules.
        detail.trials.show(session.engine().get().hasChart() ? selectedRules() : List.of());
        detail.show(
                viewModel.chosen(),
                table.getSelectionModel().getSelectedIndices().size(),
                viewModel.rivals(),
                this::jumpTo);
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public Location here() {
        return new Location.InRules(
                viewModel.chosen().map(RuleEntry::rule), viewModel.chosen().map(RuleEntry::sourced));
    }

    @Override
    public void enter(Location place) {
        inView = true;
        detailDue = false;
        if (place instanceof Location.InRules wanted
                && wanted.rule().isPresent()
                && !wanted.rule().equals(viewModel.chosen().map(RuleEntry::rule))) {
            jumpTo(RuleEntry.of(wanted.sourced()
                    .orElseGet(() -> SourcedRule.of(wanted.rule().get(), Basis.LEARNED))));
        } else {
            refresh();
        }
        focusList();
    }

    @Override
    public void leave() {
        detail.saveComment();
        inView = false;
        work.cancel();
    }

    @Override
    public List<MenuItem> commands() {
        List<MenuItem> commands = new ArrayList<>(List.of(
                viewSwitch.command,
                Widgets.command(tr("Search rules"), "Shortcut+F", filters.search::requestFocus),
                Widgets.command(tr("Go to the rule's pair"), "Shortcut+G", detail.pairs::openChosen),
                write,
                EngineChooser.next(session),
                new SeparatorMenuItem()));
        commands.addAll(singleKeyCommands);
        return commands;
    }

    @Override
    public List<ZoomPane> drawings() {
        return List.of(detail.drawing);
    }
}
