package mostek.ui.align;

import static java.util.stream.Collectors.toSet;
import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.ui.common.Location;
import mostek.ui.common.PairTool;
import mostek.ui.common.Screen;
import mostek.ui.common.Session;
import mostek.ui.common.ViewSwitch;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.ZoomPane;
import mostek.ui.team.CompareTool;
import mostek.ui.tree.TreeTool;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;

/** Shows the list of pairs, and the open pair in one of three tools: to link words, to correct the tree, or to compare links. */
public final class AlignScreen implements Screen {
    static final double CARDS_WIDTH = 270;
    private static final double LIST_WIDTH = 190;

    private final Session session;
    private final Runnable onCommandsChange;
    private final PairList pairs;
    private final LinkTool linkTool;
    private final TreeTool treeTool;
    private final CompareTool compareTool;
    private final SplitPane root = new SplitPane();
    private final BorderPane centre = new BorderPane();
    private final BorderPane side = Widgets.styled(new BorderPane(), "side-panel");
    private final Label title = Widgets.withId(Widgets.unsqueezed(Widgets.label("", "heading")), "pair-title");
    private final Map<PairTool, ToggleButton> buttons = new LinkedHashMap<>();
    private final SegmentedButton toolBar = Widgets.unsqueezed(new SegmentedButton());
    private final MenuItem previous = Widgets.command(tr("Previous pair"), "Alt+Up", () -> step(false));
    private final MenuItem next = Widgets.command(tr("Next pair"), "Alt+Down", () -> step(true));
    private final MenuItem nextToDo = Widgets.command(tr("Next pair to do"), "Shortcut+J", this::openNextToDo);
    private final MenuItem mostUseful;
    private final MenuItem checkLinks;
    private final PairNotices notices;
    private final PairCommands pairCommands;
    private final CheckMenuItem showList;
    private final CheckMenuItem showSide;
    private final FlowPane header = Widgets.styled(new FlowPane(), "pair-header");
    private PairTool tool;
    /** The id of the open pair, or 0 when the project has no pairs. */
    private int current;

    /** Switches back to the user's own name after a jump has shown a colleague's links. */
    private Runnable restoreAnnotator = () -> {};

    public AlignScreen(Session session, Runnable onCommandsChange) {
        this.session = session;
        this.onCommandsChange = onCommandsChange;
        linkTool = new LinkTool(session, this::openNextToDo);
        treeTool = new TreeTool(session);
        compareTool = new CompareTool(session, this::openNextDisputed);
        notices = new PairNotices(session);
        tool = linkTool;
        pairs = new PairList(session, this::open, this::focusDrawing);
        pairCommands = new PairCommands(session, () -> current, pairs::chosen);
        mostUseful = Widgets.command(
                tr("Next most useful pair"), "Shortcut+Shift+J", () -> pairs.openFirstOf(PairFilter.USEFUL));
        checkLinks =
                Widgets.command(tr("Links to check"), "Shortcut+L", () -> session.goTo(new Location.InLinkQueue()));
        addButton(linkTool, tr("Links"), "tool-links");
        addButton(treeTool, tr("Tree and words"), "tool-tree");
        addButton(compareTool, tr("Compare"), "tool-compare");
        showList = Widgets.checkCommand(tr("List of pairs"), "Shift+F3", session.viewSwitch(ViewSwitch.PAIR_LIST));
        showSide = Widgets.checkCommand(tr("Side panel"), "F3", session.viewSwitch(ViewSwitch.SIDE_PANEL));
        header.getChildren()
                .addAll(
                        Widgets.styled(
                                new HBox(
                                        title,
                                        Widgets.iconButton(Feather.CHEVRON_UP, previous),
                                        Widgets.iconButton(Feather.CHEVRON_DOWN, next),
                                        Widgets.iconButton(Feather.SKIP_FORWARD, nextToDo),
                                        Widgets.withId(
                                                Widgets.iconButton(Feather.TRENDING_UP, mostUseful), "most-useful")),
                                "pair-steps"),
                        toolBar,
                        Widgets.withId(
                                Widgets.styled(
                                        Widgets.commandButton(checkLinks.getText(), Feather.HELP_CIRCLE, checkLinks),
                                        Styles.FLAT),
                                "check-links"));
        ToggleButton sideButton = Widgets.withId(Widgets.checkButton(Feather.SIDEBAR, showSide), "toggle-side");
        sideButton.getGraphic().setRotate(180);
        centre.setTop(new VBox(
                Widgets.styled(
                        new HBox(
                                Widgets.withId(Widgets.checkButton(Feather.SIDEBAR, showList), "toggle-list"),
                                Widgets.growing(header),
                                sideButton),
                        "pair-bar"),
                notices));
        List.of(showList, showSide)
                .forEach(flag -> flag.selectedProperty().addListener((changed, old, now) -> arrange()));
        pairs.offerMenu(pairCommands::items);
        arrange();
        session.onEdit(this::edited);
        session.annotator().addListener((changed, old, now) -> {
            pairs.reload();
            open(current);
        });
    }

    private void addButton(PairTool owner, String text, String id) {
        ToggleButton button = Widgets.withId(new ToggleButton(text), id);
        button.setOnAction(event -> use(owner));
        buttons.put(owner, button);
    }

    /** Updates the notices, commands and tool buttons. Compare is offered only if several people have worked on the pair. */
    private void showButtons() {
        notices.show(current);
        pairCommands.update();
        boolean shared = tool.equals(compareTool)
                || session.project()
                        .pair(current)
                        .filter(pair -> pair.work().size() > 1)
                        .isPresent();
        List<ToggleButton> wanted =
                buttons.values().stream().limit(shared ? 3 : 2).toList();
        if (!wanted.equals(toolBar.getButtons())) {
            toolBar.getButtons().setAll(wanted);
        }
        buttons.forEach((owner, button) -> button.setSelected(owner.equals(tool)));
        toolBar.setDisable(current == 0);
    }

    /** Fills the split pane with the panels that are switched on. They start at their least width, and can be dragged wider. */
    private void arrange() {
        List<Node> parts = new ArrayList<>(List.of(centre));
        if (showList.isSelected()) {
            parts.add(0, pairs);
        }
        if (showSide.isSelected()) {
            parts.add(side);
        }
        root.getItems().setAll(parts);
        pairs.setMinWidth(LIST_WIDTH);
        centre.setMinSize(300, 0);
        side.setMinWidth(CARDS_WIDTH);
        side.setMinHeight(0);
        SplitPane.setResizableWithParent(pairs, false);
        SplitPane.setResizableWithParent(side, false);
        root.setDividerPositions(showList.isSelected() ? 0 : 1, 1);
        focusDrawing();
    }

    private void focusDrawing() {
        tool.drawing().requestFocus();
    }

    private void use(PairTool wanted) {
        if (!wanted.equals(tool)) {
            tool.leave();
            tool = wanted;
            open(current);
            onCommandsChange.run();
        }
        showButtons();
        focusDrawing();
    }

    private void step(boolean after) {
        pairs.neighbour(after).ifPresent(this::open);
        focusDrawing();
    }

    private void openNextToDo() {
        pairs.nextToDo()
                .ifPresentOrElse(this::open, () -> session.announce(tr("No other pair in the list is left to do.")));
        focusDrawing();
    }

    private void openNextDisputed() {
        pairs.nextDisputed()
                .ifPresentOrElse(
                        this::open, () -> session.announce(tr("No other pair in the list has links to settle.")));
        focusDrawing();
    }

    /** Opens the pair with this id. If there is none, it opens the next pair, or else the last one. */
    private void open(int id) {
        if (id != current) {
            tool.leave();
            leaveColleague();
        }
        Optional<AnnotatedPair> found = session.project()
                .pair(id)
                .or(() -> session.project().pairs().stream()
                        .filter(pair -> pair.id() > id)
                        .findFirst())
                .or(() -> session.project().pairs().stream().reduce((one, later) -> later));
        current = found.map(AnnotatedPair::id).orElse(0);
        title.setText(found.isEmpty() ? tr("No pairs") : tr("Pair {0}", current));
        centre.setCenter(
                found.isEmpty()
                        ? Widgets.paragraph(
                                tr("This project has no pairs yet. Choose File ▸ Type or paste sentences."),
                                "muted",
                                "invitation")
                        : tool.workArea());
        side.setCenter(found.isEmpty() ? null : tool.sidePanel());
        found.ifPresent(tool::show);
        pairs.show(current);
        List.of(previous, next, nextToDo, mostUseful).forEach(command -> command.setDisable(found.isEmpty()));
        showButtons();
    }

    /**
     * Updates the screen after an edit. If an undo or an import concerns another pair, that pair is opened to show the
     * change.
     */
    private void edited(Edit edit) {
        if (edit.pairIds().isEmpty()) {
            return;
        }
        pairs.update(edit);
        Optional<AnnotatedPair> now = session.project().pair(current);
        if (now.isPresent() && edit.pairIds().contains(current)) {
            tool.show(now.get());
            showButtons();
        } else if (now.isEmpty() || edit.after().size() > edit.before().size()) {
            Set<Integer> old = edit.before().stream().map(AnnotatedPair::id).collect(toSet());
            open(edit.after().stream()
                    .map(AnnotatedPair::id)
                    .filter(id -> !old.contains(id))
                    .findFirst()
                    .orElse(current));
        } else if (edit.after().size() == 1 && session.isReplaying()) {
            open(edit.pairIds().first());
        }
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public Location here() {
        return new Location.InPair(current, Optional.empty());
    }

    @Override
    public void enter(Location place) {
        if (place instanceof Location.InConflicts) {
            use(linkTool);
            pairs.openFirstOf(PairFilter.CONFLICTS);
        }
        if (place instanceof Location.AtWord wanted) {
            use(linkTool);
            open(wanted.pair());
            linkTool.viewModel()
                    .filter(viewModel -> viewModel.words(wanted.word().source()).contains(wanted.word()))
                    .ifPresent(viewModel -> linkTool.moveCursorTo(wanted.word()));
        }
        if (place instanceof Location.InPair wanted) {
            open(wanted.pair());
            session.project()
                    .pair(wanted.pair())
                    .flatMap(pair -> annotatorFor(pair, wanted))
                    .ifPresent(this::showColleague);
            wanted.rule().ifPresent(rule -> {
                use(linkTool);
                Platform.runLater(() -> linkTool.highlight(rule, wanted.link()));
            });
        }
        focusDrawing();
    }

    /** The annotator whose links gave the link or rule that a jump leads to, if the view may have to switch to them. */
    private Optional<String> annotatorFor(AnnotatedPair pair, Location.InPair wanted) {
        String own = session.annotator().get();
        return wanted.link()
                .flatMap(link -> pair.annotatorOf(link, own))
                .or(() -> wanted.rule()
                        .filter(any -> !pair.links().containsKey(own))
                        .flatMap(any -> pair.links().keySet().stream().findFirst()));
    }

    /** Shows a colleague's links until the pair is left, so that the user's later links are not saved under that name. */
    private void showColleague(String name) {
        String own = session.annotator().get();
        if (!name.equals(own)) {
            session.annotator().set(name);
            session.announce(tr("These are the links of {0}.", name));
            restoreAnnotator = () -> {
                if (session.annotator().get().equals(name)) {
                    session.annotator().set(own);
                }
            };
        }
    }

    private void leaveColleague() {
        Runnable due = restoreAnnotator;
        restoreAnnotator = () -> {};
        due.run();
    }

    @Override
    public void leave() {
        tool.leave();
        leaveColleague();
    }

    @Override
    public List<MenuItem> commands() {
        boolean linking = tool.equals(linkTool);
        Menu go = new Menu(tr("Go to"));
        go.getItems()
                .addAll(previous, next, nextToDo, mostUseful, Widgets.command(tr("Search pairs"), "Shortcut+F", () -> {
                    showList.setSelected(true);
                    pairs.focusSearch();
                }));
        Menu pair = new Menu(tr("This pair"));
        pair.getItems().addAll(pairCommands.items());
        List<MenuItem> commands = new ArrayList<>(List.of(
                go,
                pair,
                checkLinks,
                Widgets.command(
                        linking ? tr("Edit the tree and words") : tr("Edit the links"),
                        "Shortcut+E",
                        () -> use(linking ? treeTool : linkTool)),
                Widgets.command(tr("Compare annotators"), "Shortcut+Shift+E", () -> use(compareTool)),
                showList,
                showSide,
                new SeparatorMenuItem()));
        commands.addAll(tool.commands());
        return commands;
    }

    @Override
    public List<ZoomPane> drawings() {
        return List.of(tool.drawing());
    }
}
