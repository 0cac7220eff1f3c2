package mostek.ui.words;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.corpus.TextQuery;
import mostek.project.contents.Edit;
import mostek.project.words.WordRows;
import mostek.ui.common.Chooser;
import mostek.ui.common.Location;
import mostek.ui.common.ReviewSwitch;
import mostek.ui.common.Screen;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.ZoomPane;

/** Lists the words of the open document, or else of the project, ordered by how much an answer would improve the translation. */
public final class WordsScreen implements Screen, AnswerPanel.Listener {

    private final Session session;
    private final SplitPane root = new SplitPane();
    private final WordsViewModel viewModel = new WordsViewModel();
    private final ReviewSwitch viewSwitch;
    private final WordFeed feed;
    private final WordListView table;
    private final AnswerPanel answer;
    private final EvidencePanel evidence;
    private final TextField search = Widgets.withId(Widgets.searchField(tr("Search")), "word-search");
    private final Chooser<Boolean> textChooser = new Chooser<>(
            "word-source",
            tr("Whose words"),
            List.of(true, false),
            ofDocument -> ofDocument ? tr("Document") : tr("Project"));
    private final Chooser<WordRows.Order> order = new Chooser<>(
            "word-order",
            tr("Order"),
            List.of(WordRows.Order.values()),
            each -> each == WordRows.Order.GAIN ? tr("Most to gain first") : tr("Inconsistent first"));
    private final Label total = Widgets.withId(Widgets.paragraph("", "muted", "small-print"), "word-total");
    private final Label placeholder = Widgets.paragraph(tr("Translating…"), "muted", "invitation");
    private final MenuItem next = Widgets.command(tr("Next word"), "Down", () -> step(1));
    private final MenuItem previous = Widgets.command(tr("Previous word"), "Up", () -> step(-1));
    private Optional<Edit> previewedEdit = Optional.empty();
    private String previewedText = "";

    private boolean inView;

    public WordsScreen(Session session) {
        viewSwitch = new ReviewSwitch(session, true);
        this.session = session;
        feed = new WordFeed(session, this::show);
        evidence = new EvidencePanel(session);
        answer = new AnswerPanel(session, this);
        table = new WordListView(session, row -> choose(row.word()));
        table.setPlaceholder(placeholder);
        search.setPrefColumnCount(4);
        search.textProperty().addListener((changed, old, now) -> arrange());
        search.setOnAction(event -> answer.field.requestFocus());
        order.onChange(() -> {
            arrange();
            answer.field.requestFocus();
        });
        textChooser.onChange(this::startAfresh);
        Widgets.showIf(textChooser, false);
        // Up and Down move through the list, even though the focus is in a text field.
        root.addEventHandler(KeyEvent.KEY_PRESSED, this::key);
        List.of(KeyEvent.KEY_PRESSED, MouseEvent.MOUSE_PRESSED)
                .forEach(input -> root.addEventFilter(input, event -> viewModel.stopFollowingTopRow()));
        answer.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (answer.field.getText().isEmpty()) {
                key(event);
            }
        });
        VBox side = Widgets.styled(new VBox(answer, Widgets.growing(evidence)), "side-panel");
        side.setMinWidth(340);
        VBox list = new VBox(
                Widgets.styled(
                        new HBox(viewSwitch, textChooser, order, Widgets.growing(search)), "tight-row", "filter-bar"),
                Widgets.growing(table),
                Widgets.styled(new VBox(total), "footer"));
        list.setMinWidth(480);
        root.getItems().addAll(list, side);
        root.setDividerPositions(0.58);
        session.onEdit(this::edited);
        session.onImportChange(this::refresh);
        session.document().addListener((changed, old, now) -> {
            textChooser.setValue(true);
            startAfresh();
        });
    }

    private void key(KeyEvent event) {
        Stream.of(next, previous)
                .filter(command -> command.getAccelerator().match(event))
                .forEach(command -> {
                    event.consume();
                    command.fire();
                });
    }

    private void edited(Edit edit) {
        if (session.isReplaying() && inView) {
            viewModel.replayed(edit);
        }
        refresh();
    }

    private void refresh() {
        if (inView) {
            feed.refresh(textChooser.getValue());
        }
    }

    private void startAfresh() {
        viewModel.clear();
        placeholder.setText(tr("Translating…"));
        arrange();
        refresh();
        answer.field.requestFocus();
    }

    private void arrange() {
        viewModel.arrange(order.getValue(), TextQuery.of(search.getText()));
        showChosen();
    }

    private void show(WordFeed.Rows found) {
        viewModel.update(found);
        Widgets.showIf(textChooser, found.document().isPresent());
        placeholder.setText(
                found.rows().isEmpty()
                        ? tr("There are no words yet. Add pairs, or open a document.")
                        : tr("No word matches."));
        total.setText(viewModel.summary(found, textChooser.getValue()));
        showChosen();
    }

    private void choose(String word) {
        viewModel.pick(word);
        showChosen();
        answer.field.requestFocus();
    }

    private void step(int rows) {
        viewModel.step(rows);
        showChosen();
        answer.field.requestFocus();
    }

    private void showChosen() {
        table.show(viewModel);
        answer.show(viewModel.chosen());
        evidence.show(viewModel.chosen(), previewedEdit, previewedText);
    }

    @Override
    public void preview(Optional<Edit> edit, String translation) {
        previewedEdit = edit;
        previewedText = translation;
        evidence.show(viewModel.chosen(), edit, translation);
    }

    @Override
    public void answered(boolean coversAllSenses) {
        if (coversAllSenses) {
            viewModel.chooseNext();
        }
        showChosen();
        answer.field.requestFocus();
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public Location here() {
        return new Location.InWords();
    }

    @Override
    public void enter(Location place) {
        inView = true;
        refresh();
        answer.field.requestFocus();
    }

    @Override
    public void leave() {
        inView = false;
        feed.stop();
        evidence.stop();
        answer.trial.clear();
    }

    @Override
    public List<MenuItem> commands() {
        return List.of(
                viewSwitch.command,
                answer.confirm,
                next,
                previous,
                answer.nextSenseLimit,
                answer.reopen,
                Widgets.command(tr("Search"), "Shortcut+F", search::requestFocus));
    }

    @Override
    public List<ZoomPane> drawings() {
        return List.of();
    }
}
