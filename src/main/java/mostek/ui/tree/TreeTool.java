package mostek.ui.tree;

import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import mostek.corpus.Tree;
import mostek.project.contents.AnnotatedPair;
import mostek.ui.common.ContextMenus;
import mostek.ui.common.PairTool;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.PairFigure;
import mostek.ui.diagram.ZoomPane;
import org.kordamp.ikonli.feather.Feather;

/** The tool for correcting a pair's tree and words. It joins the drawing, the side panel and the commands. */
public final class TreeTool implements PairTool {
    private final Session session;
    private final ZoomPane pane = Widgets.withId(new ZoomPane(1.4, Pos.CENTER), "tree-drawing");
    private final Label summary = Widgets.withId(Widgets.paragraph("", "summary"), "tree-summary");
    private final ObjectProperty<Selection> selection = new SimpleObjectProperty<>(Selection.EMPTY);
    private final Map<MenuItem, Function<TreeViewModel, Optional<Runnable>>> commands = new LinkedHashMap<>();
    private final Inspector inspector;
    private final VBox area;
    private final VBox panel;
    private Optional<Shown> shown = Optional.empty();
    private Function<Tree, Selection> nextSelection = tree -> Selection.EMPTY;

    private record Shown(AnnotatedPair pair, TreeCanvas canvas) {}

    public TreeTool(Session session) {
        this.session = session;
        inspector = new Inspector(session);
        Label hint = Widgets.paragraph(
                tr("Links stay as they are, and every change can be undone."), "muted", "small-print");
        area = new VBox(Widgets.growing(pane), Widgets.styled(new VBox(summary, hint), "footer"));
        ScrollPane fields = new ScrollPane(inspector);
        fields.setFitToWidth(true);
        panel = new VBox(
                Widgets.styled(new HBox(Widgets.label(tr("Correct this pair"), "heading")), "header-row"),
                Widgets.growing(fields),
                buttons());
        command(tr("Move out of its phrase"), "Shortcut+Up", TreeViewModel::moveOut);
        command(tr("Move into the phrase on the left"), "Shortcut+Left", viewModel -> viewModel.moveIntoNeighbour(-1));
        command(tr("Move into the phrase on the right"), "Shortcut+Right", viewModel -> viewModel.moveIntoNeighbour(1));
        command(
                tr("Correct or split the word"),
                "F2",
                viewModel -> viewModel.selection().word(viewModel.pair().tree()).map(word -> inspector::focusWord));
        pane.setFocusTraversable(true);
        ContextMenus.install(pane, this::commands);
        session.details()
                .addListener((changed, old, now) -> shown.filter(any -> pane.getScene() != null)
                        .map(Shown::pair)
                        .ifPresent(this::show));
        pane.setAccessibleText(tr("Tree and words. Arrow keys move over words and phrases."));
        pane.addEventFilter(
                KeyEvent.KEY_PRESSED,
                event -> shown.ifPresent(now -> now.canvas().key(event)));
        selection.addListener((changed, old, now) -> updateControls());
    }

    private Node buttons() {
        return Widgets.styled(
                new VBox(
                        new VBox(
                                6,
                                button(
                                        "group",
                                        Feather.PLUS_SQUARE,
                                        command(tr("Group"), "Shortcut+G", TreeViewModel::group)),
                                button(
                                        "ungroup",
                                        Feather.MINUS_SQUARE,
                                        command(tr("Ungroup"), "Shortcut+U", TreeViewModel::ungroup))),
                        button(
                                "join",
                                Feather.MINIMIZE_2,
                                command(tr("Join with the next word"), "Shortcut+M", TreeViewModel::join)),
                        button(
                                "add-word",
                                Feather.PLUS,
                                command(tr("Add a word before this…"), "Insert", TreeViewModel::addWord)),
                        button(
                                "delete-word",
                                Feather.DELETE,
                                command(tr("Delete the word"), "Delete", TreeViewModel::deleteWord)),
                        button(
                                "split-pair",
                                Feather.SCISSORS,
                                command(tr("Split the pair before this…"), "Shortcut+K", TreeViewModel::split)),
                        button(
                                "reparse",
                                Feather.REFRESH_CW,
                                command(tr("Parse again"), "Shortcut+R", TreeViewModel::reparse))),
                "panel-part");
    }

    private MenuItem command(String text, String shortcut, Function<TreeViewModel, Optional<Runnable>> action) {
        MenuItem item = Widgets.command(
                text, shortcut, () -> viewModel().flatMap(action).ifPresent(Runnable::run));
        commands.put(item, action);
        return item;
    }

    private static Button button(String id, Feather icon, MenuItem command) {
        Button button = Widgets.styled(
                Widgets.withId(Widgets.button(command.getText(), icon, command::fire), id), Styles.SMALL);
        button.disableProperty().bind(command.disableProperty());
        button.setMaxWidth(Double.MAX_VALUE);
        button.setAlignment(Pos.CENTER_LEFT);
        button.setWrapText(true);
        button.setMinSize(0, Region.USE_PREF_SIZE);
        return button;
    }

    private Optional<TreeViewModel> viewModel() {
        return shown.map(now -> new TreeViewModel(session, now.pair(), selection.get(), next -> nextSelection = next));
    }

    @Override
    public void show(AnnotatedPair pair) {
        boolean samePair = shown.filter(now -> now.pair().id() == pair.id()).isPresent();
        leave();
        shown = Optional.empty();
        selection.set(samePair ? nextSelection.apply(pair.pair().tree()) : Selection.EMPTY);
        nextSelection = tree -> Selection.EMPTY;
        pane.showFitted(room -> {
            TreeCanvas canvas = new TreeCanvas(
                    pair.pair(),
                    pair.linksOf(session.annotator().get()),
                    PairFigure.Labels.of(session.details().get()),
                    room,
                    pane,
                    selection,
                    (node, parent) -> viewModel().ifPresent(now -> now.move(node, parent)));
            shown = Optional.of(new Shown(pair, canvas));
            canvas.paint();
            return canvas.view();
        });
        if (samePair) {
            pane.requestFocus();
        } else {
            pane.scrollToStart();
        }
        summary.setText(
                switch (pair.pair().treeBy()) {
                    case NOBODY -> tr("There is no parser for this language, so the words are not grouped yet.");
                    case FILE -> tr("This tree came from a file.");
                    case PARSER -> tr("The parser made this tree, and may have erred.");
                    case PERSON -> tr("This tree has been corrected. The parser learns from it.");
                });
        updateControls();
    }

    private void updateControls() {
        viewModel().ifPresent(viewModel -> {
            commands.forEach(
                    (item, action) -> item.setDisable(action.apply(viewModel).isEmpty()));
            inspector.show(viewModel);
        });
        shown.ifPresent(now -> now.canvas().paint());
    }

    @Override
    public Node workArea() {
        return area;
    }

    @Override
    public Node sidePanel() {
        return panel;
    }

    @Override
    public void leave() {
        inspector.stop();
        shown.ifPresent(now -> now.canvas().stop());
    }

    @Override
    public List<MenuItem> commands() {
        return List.copyOf(commands.keySet());
    }

    @Override
    public ZoomPane drawing() {
        return pane;
    }
}
