package mostek.ui.links;

import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

/** The links that are likely wrong or missing, across all open pairs. One key answers a question and goes on. */
public final class LinkQueueScreen implements Screen {
    private static final int MOST_SHOWN = 500;

    private final Session session;
    private final SplitPane root = new SplitPane();
    private final LinkQueue queue;
    private final LatestTaskRunner work;
    private final TableView<LinkQueue.Question> table = Widgets.named(new TableView<>(), "link-queue");
    private final QuestionPanel panel;
    private final Label placeholder = Widgets.paragraph(tr("Checking the links") + "…", "muted", "invitation");
    private final MenuItem back;

    /** The pairs of the latest undo, until their question is shown again. */
    private Set<Integer> undone = Set.of();

    private boolean inView;
    private boolean refilling;

    /** {@code toPairs} leaves the queue. */
    public LinkQueueScreen(Session session, Runnable toPairs) {
        this.session = session;
        queue = new LinkQueue(session.learning());
        work = new LatestTaskRunner(session.dialogs()::showFailure);
        panel = new QuestionPanel(session, this::goOn);
        back = Widgets.command(tr("Back to the pairs"), "Shortcut+L", toPairs);
        table.getColumns().add(Widgets.column(session.sourceName(), 170, LinkQueue.Question::source));
        table.getColumns().add(Widgets.column(session.targetName(), 150, LinkQueue.Question::target));
        table.getColumns()
                .add(Widgets.column(
                        tr("Link"),
                        140,
                        question -> (question.missing() ? tr("missing?") : tr("wrong?"))
                                + (question.places().size() > 1
                                        ? " " + question.places().size() + "×"
                                        : "")));
        table.setAccessibleText(tr("Links to check"));
        table.setPlaceholder(placeholder);
        table.setFixedCellSize(28);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        table.getSelectionModel().selectedItemProperty().addListener((changed, old, now) -> {
            if (!refilling) {
                panel.show(Optional.ofNullable(now));
            }
        });
        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                panel.openPair.fire();
            }
        });
        panel.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> table.requestFocus());
        root.getItems()
                .addAll(
                        new VBox(
                                Widgets.styled(
                                        new HBox(
                                                Widgets.named(
                                                        Widgets.commandButton(tr("Pairs"), Feather.ARROW_LEFT, back),
                                                        "to-pairs"),
                                                Widgets.label(tr("Links to check"), "heading")),
                                        "header-row",
                                        "roomy"),
                                Widgets.growing(table)),
                        panel);
        root.setDividerPositions(0.44);
        session.onEdit(edit -> {
            undone = session.isReplaying() ? edit.pairIds() : undone;
            refresh();
        });
        session.annotator().addListener((changed, old, now) -> refresh());
    }

    private void refresh() {
        if (inView) {
            String annotator = session.annotator().get();
            Optional<SourceDocument> document = session.document().get();
            work.submit(cancelled -> queue.questions(annotator, document, Progress.until(cancelled)), this::show);
        }
    }

    /** The question in view stays, so that a key never answers another. */
    private void show(List<LinkQueue.Question> all) {
        Optional<List<Object>> chosen =
                Optional.ofNullable(table.getSelectionModel().getSelectedItem()).map(LinkQueue.Question::key);
        int row = Math.max(0, table.getSelectionModel().getSelectedIndex());
        List<LinkQueue.Question> shown = new ArrayList<>(all);
        Optional<LinkQueue.Question> same = all.stream()
                .filter(each -> each.places().stream()
                        .anyMatch(place -> undone.contains(place.pair().id())))
                .findFirst()
                .or(() -> all.stream()
                        .filter(each -> chosen.equals(Optional.of(each.key())))
                        .findFirst());
        undone = Set.of();
        same.ifPresent(question -> {
            shown.remove(question);
            shown.add(Math.min(row, shown.size()), question);
        });
        placeholder.setText(tr("No link of an open pair is left to check."));
        choose(shown.subList(0, Math.min(shown.size(), MOST_SHOWN)), row);
    }

    private void choose(List<LinkQueue.Question> questions, int row) {
        refilling = true;
        table.getItems().setAll(questions);
        table.getSelectionModel().clearAndSelect(Math.min(row, questions.size() - 1));
        refilling = false;
        panel.show(Optional.ofNullable(table.getSelectionModel().getSelectedItem()));
    }

    /** The answered question goes at once, and comes again if some of its places were not ticked. */
    private void goOn() {
        int row = table.getSelectionModel().getSelectedIndex();
        List<LinkQueue.Question> left = new ArrayList<>(table.getItems());
        left.remove(row);
        choose(left, row);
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
        work.cancel();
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
