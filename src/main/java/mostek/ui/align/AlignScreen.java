package mostek.ui.align;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import mostek.project.AnnotatedPair;
import mostek.project.Edit;
import mostek.ui.common.PairTool;
import mostek.ui.common.Place;
import mostek.ui.common.Screen;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.ZoomPane;
import mostek.ui.tree.TreeTool;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;

/** The pair list, and the open pair under one of two tools: its links, or its tree and words. */
public final class AlignScreen implements Screen {
    static final double CARDS_WIDTH = 290;
    private static final double LIST_WIDTH = 215;

    private final Session session;
    private final Runnable onCommandsChange;
    private final PairList pairs;
    private final LinkTool linkTool;
    private final TreeTool treeTool;
    private final SplitPane root = new SplitPane();
    private final BorderPane centre = new BorderPane();
    private final BorderPane side = Widgets.styled(new BorderPane(), "side-panel");
    private final Label title = Widgets.named(Widgets.unsqueezed(Widgets.label("", "heading")), "pair-title");
    private final ToggleButton linksButton = Widgets.named(new ToggleButton("Links"), "tool-links");
    private final ToggleButton treeButton = Widgets.named(new ToggleButton("Tree and words"), "tool-tree");
    private final MenuItem previous = Widgets.command("Previous pair", "Alt+Up", () -> step(false));
    private final MenuItem next = Widgets.command("Next pair", "Alt+Down", () -> step(true));
    private final MenuItem nextUnlinked =
            Widgets.command("Next pair with no links", "Shortcut+J", this::openNextUnlinked);
    private PairTool tool;
    /** 0 when the project has no pairs. */
    private int current;

    public AlignScreen(Session session, Runnable onCommandsChange) {
        this.session = session;
        this.onCommandsChange = onCommandsChange;
        linkTool = new LinkTool(session);
        treeTool = new TreeTool(session);
        tool = linkTool;
        pairs = new PairList(session, this::open, this::focusDrawing);
        linksButton.setSelected(true);
        linksButton.setOnAction(event -> use(linkTool));
        treeButton.setOnAction(event -> use(treeTool));
        centre.setTop(Widgets.styled(
                new HBox(
                        title,
                        Widgets.iconButton(Feather.CHEVRON_UP, previous),
                        Widgets.iconButton(Feather.CHEVRON_DOWN, next),
                        Widgets.iconButton(Feather.SKIP_FORWARD, nextUnlinked),
                        Widgets.spacer(),
                        Widgets.unsqueezed(new SegmentedButton(linksButton, treeButton))),
                "header-row"));
        arrange();
        session.onEdit(this::edited);
        session.annotator().addListener((changed, old, now) -> {
            pairs.reload();
            open(current);
        });
        open(0);
    }

    private void arrange() {
        root.getItems().setAll(pairs, centre, side);
        pairs.setMinWidth(LIST_WIDTH);
        centre.setMinSize(300, 0);
        side.setMinSize(CARDS_WIDTH, 0);
        SplitPane.setResizableWithParent(pairs, false);
        SplitPane.setResizableWithParent(side, false);
        root.setDividerPositions(0, 1);
    }

    private void focusDrawing() {
        tool.drawing().requestFocus();
    }

    private void use(PairTool wanted) {
        linksButton.setSelected(wanted.equals(linkTool));
        treeButton.setSelected(wanted.equals(treeTool));
        if (!wanted.equals(tool)) {
            tool.leave();
            tool = wanted;
            open(current);
            onCommandsChange.run();
        }
        focusDrawing();
    }

    private void step(boolean after) {
        pairs.neighbour(after).ifPresent(this::open);
    }

    private void openNextUnlinked() {
        pairs.nextUnlinked().ifPresentOrElse(this::open, () -> session.announce("Every other pair has links."));
    }

    /** Opens the pair, or the first one if there is no such pair. */
    private void open(int id) {
        Optional<AnnotatedPair> found = session.project()
                .pair(id)
                .or(() -> session.project().pairs().stream().findFirst());
        current = found.map(AnnotatedPair::id).orElse(0);
        title.setText(found.isEmpty() ? "No pairs" : "Pair " + current);
        centre.setCenter(
                found.isEmpty()
                        ? Widgets.paragraph(
                                "This project has no pairs yet. Choose File ▸ Type or paste sentences.",
                                "muted",
                                "invitation")
                        : tool.workArea());
        side.setCenter(found.isEmpty() ? null : tool.sidePanel());
        found.ifPresent(tool::show);
        pairs.show(current);
        List.of(previous, next, nextUnlinked).forEach(command -> command.setDisable(found.isEmpty()));
        List.of(linksButton, treeButton).forEach(button -> button.setDisable(found.isEmpty()));
    }

    /** An undo or an import may concern another pair; that one is then opened, so that no change goes unseen. */
    private void edited(Edit edit) {
        pairs.update(edit);
        Optional<AnnotatedPair> now = session.project().pair(current);
        if (now.isPresent() && edit.pairIds().contains(current)) {
            tool.show(now.get());
        } else if (now.isEmpty() || !edit.after().isEmpty()) {
            open(edit.pairIds().first());
        }
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public Place here() {
        return new Place.InPair(current, Optional.empty());
    }

    @Override
    public void enter(Place place) {
        if (place instanceof Place.InPair wanted) {
            if (wanted.pair() != current) {
                open(wanted.pair());
            }
            wanted.rule().ifPresent(rule -> {
                use(linkTool);
                Platform.runLater(() -> linkTool.light(rule));
            });
        }
        focusDrawing();
    }

    @Override
    public void leave() {
        tool.leave();
    }

    @Override
    public List<MenuItem> commands() {
        boolean linking = tool.equals(linkTool);
        List<MenuItem> commands = new ArrayList<>(List.of(
                previous,
                next,
                nextUnlinked,
                Widgets.command("Search pairs", "Shortcut+F", pairs::focusSearch),
                Widgets.command(
                        linking ? "Edit the tree and words" : "Edit the links",
                        "Shortcut+E",
                        () -> use(linking ? treeTool : linkTool)),
                new SeparatorMenuItem()));
        commands.addAll(current == 0 ? List.of() : tool.commands());
        return commands;
    }

    @Override
    public List<ZoomPane> drawings() {
        return List.of(tool.drawing());
    }
}
