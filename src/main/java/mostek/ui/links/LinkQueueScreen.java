package mostek.ui.links;

import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.project.contents.Progress;
import mostek.project.drafts.SourceDocument;
import mostek.project.links.LinkQueue;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Location;
import mostek.ui.common.Screen;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.ZoomPane;
import org.kordamp.ikonli.feather.Feather;

/** Lists the links that are probably wrong or missing, across all open pairs. One key answers a question and shows the next. */
public final class LinkQueueScreen implements Screen {

    private final Session session;
    private final SplitPane root = new SplitPane();
    private final LinkQueue queue;
    private final LinkQueueViewModel viewModel = new LinkQueueViewModel();
    private final LatestTaskRunner tasks;
    private final TableView<LinkQueue.Question> table = Widgets.withId(new TableView<>(), "link-queue");
    private final QuestionPanel panel;
    private final Label placeholder = Widgets.paragraph(tr("Checking the links") + "…", "muted", "invitation");
    private final MenuItem back;

    private boolean inView;
    private boolean refilling;

    /** {@code toPairs} goes back to the Align screen. */
    public LinkQueueScreen(Session session, Runnable toPairs) {
        this.session = session;
        queue = new LinkQueue(session.learning());
        tasks = new LatestTaskRunner(session.dialogs()::showFailure);
        panel = new QuestionPanel(session, this::showNextQuestion);
        back = Widgets.command(tr("Back to the pairs"), "Shortcut+L", toPairs);
        table.getColumns().add(Widgets.column(session.sourceName(), 170, LinkQueue.Question::source));
        table.getColumns().add(Widgets.column(session.targetName(), 150, LinkQueue.Question::target));
        table.getColumns()
                .add(Widgets.column(
                        tr("Link"),
                        140,
                        question -> (question.missing() ? tr("missing?") : tr("wrong?"))
                                + (question.occurrences().size() > 1
                                        ? " " + question.occurrences().size() + "×"
                                        : "")));
        table.setAccessibleText(tr("Links to check"));
        table.setPlaceholder(placeholder);
        table.setFixedCellSize(28);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        table.getSelectionModel().selectedItemProperty().addListener((changed, old, now) -> {
            if (!refilling) {
                viewModel.choose(table.getSelectionModel().getSelectedIndex());
                panel.show(Optional.ofNullable(now));
            }
        });
        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                // Opening the pair swaps the menu, in which the same key press would then finish that pair.
                event.consume();
                panel.openPair.fire();
            }
        });
        panel.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> table.requestFocus());
        root.getItems()
                .addAll(
                        new VBox(
                                Widgets.styled(
                                        new HBox(
                                                Widgets.withId(
                                                        Widgets.commandButton(tr("Pairs"), Feather.ARROW_LEFT, back),
                                                        "to-pairs"),
                                                Widgets.label(tr("Links to check"), "heading")),
                                        "header-row",
                                        "roomy"),
                                Widgets.growing(table)),
                        panel);
        root.setDividerPositions(0.44);
        session.onEdit(edit -> {
            if (session.isReplaying()) {
                viewModel.replayed(edit);
            }
            refresh();
        });
        session.annotator().addListener((changed, old, now) -> refresh());
    }

    private void refresh() {
        if (inView) {
            String annotator = session.annotator().get();
            Optional<SourceDocument> document = session.document().get();
            tasks.submit(cancelled -> queue.questions(annotator, document, Progress.until(cancelled)), this::show);
        }
    }

    private void show(List<LinkQueue.Question> all) {
        viewModel.update(all);
        placeholder.setText(tr("No link of an open pair is left to check."));
        refill();
    }

    private void refill() {
        refilling = true;
        table.getItems().setAll(viewModel.questions());
        table.getSelectionModel().clearAndSelect(viewModel.row());
        refilling = false;
        panel.show(viewModel.chosen());
    }

    private void showNextQuestion() {
        viewModel.dropChosen();
        refill();
        table.requestFocus();
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public Location here() {
        return new Location.InLinkQueue();
    }

    @Override
    public void enter(Location place) {
        inView = true;
        refresh();
        table.requestFocus();
    }

    @Override
    public void leave() {
        inView = false;
        tasks.cancel();
    }

    @Override
    public List<MenuItem> commands() {
        return List.of(panel.yes, panel.no, panel.openPair, back);
    }

    @Override
    public List<ZoomPane> drawings() {
        return List.of();
    }
}
