package mostek.ui.align;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import mostek.corpus.Languages;
import mostek.project.AnnotatedPair;
import mostek.project.Edit;
import mostek.rules.Rule;
import mostek.ui.common.Place;
import mostek.ui.common.RuleWords;
import mostek.ui.common.Screen;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.ZoomPane;
import org.kordamp.ikonli.feather.Feather;

/** The pair list, the open pair's drawing, and its rule cards. */
public final class AlignScreen implements Screen {
    static final double CARDS_WIDTH = 290;
    private static final double LIST_WIDTH = 215;
    private static final double MOST_STRIP_HEIGHT = 190;
    private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");

    private final Session session;
    private final PairList pairs;
    private final SplitPane root = new SplitPane();
    private final ZoomPane pane = Widgets.named(new ZoomPane(1.4, Pos.CENTER), "pair-drawing");
    private final ScrollPane stripHolder = Widgets.styled(new ScrollPane(), "strip-holder");
    private final BorderPane cardsHolder = Widgets.styled(new BorderPane(), "side-panel");
    private final Label title = Widgets.named(Widgets.unsqueezed(Widgets.label("", "heading")), "pair-title");
    private final Label summary = Widgets.named(Widgets.paragraph("", "summary"), "pair-summary");
    private final Label hint = Widgets.paragraph("", "muted", "small-print");
    private final MenuItem previous = Widgets.command("Previous pair", "Alt+Up", () -> step(false));
    private final MenuItem next = Widgets.command("Next pair", "Alt+Down", () -> step(true));
    private final MenuItem nextUnlinked =
            Widgets.command("Next pair with no links", "Shortcut+J", this::openNextUnlinked);
    private final MenuItem unlinkPicked =
            Widgets.command("Unlink the picked words", "Delete", () -> withEditor(PairEditor::unlinkPicked));
    private final MenuItem unlinkAll = Widgets.command(
            "Remove all links of this pair", "Shortcut+Shift+Delete", () -> withEditor(PairEditor::unlinkAll));
    private Optional<OpenPair> open = Optional.empty();

    private record OpenPair(PairEditor editor, PairDrawing drawing, LinkGestures gestures, SentenceStrip strip) {
        int id() {
            return editor.pair().id();
        }
    }

    public AlignScreen(Session session) {
        this.session = session;
        pairs = new PairList(session, this::open);
        stripHolder.setFitToWidth(true);
        stripHolder.setMinHeight(Region.USE_PREF_SIZE);
        HBox header = Widgets.styled(
                new HBox(
                        title,
                        Widgets.iconButton(Feather.CHEVRON_UP, previous),
                        Widgets.iconButton(Feather.CHEVRON_DOWN, next),
                        Widgets.iconButton(Feather.SKIP_FORWARD, nextUnlinked),
                        Widgets.spacer(),
                        Widgets.iconButton(Feather.TRASH_2, unlinkAll)),
                "header-row");
        VBox centre =
                new VBox(header, stripHolder, Widgets.growing(pane), Widgets.styled(new VBox(summary, hint), "footer"));
        cardsHolder.setTop(Widgets.styled(new HBox(Widgets.label("Rules from this pair", "heading")), "header-row"));
        arrange(centre);

        pane.setFocusTraversable(true);
        pane.setAccessibleText("Tree and words. Arrow keys move over the words, and Space picks and links them.");
        pane.addEventFilter(
                KeyEvent.KEY_PRESSED,
                event -> open.ifPresent(pair -> pair.gestures().key(event)));
        pane.onViewChange(() -> open.ifPresent(pair -> pair.strip().shade(pane.inView())));
        session.onEdit(this::edited);
        session.annotator().addListener((changed, old, now) -> {
            pairs.reload();
            open(currentId());
        });
        open(0);
    }

    private void arrange(Region centre) {
        root.getItems().setAll(pairs, centre, cardsHolder);
        pairs.setMinWidth(LIST_WIDTH);
        centre.setMinWidth(300);
        cardsHolder.setMinWidth(CARDS_WIDTH);
        SplitPane.setResizableWithParent(pairs, false);
        SplitPane.setResizableWithParent(cardsHolder, false);
        root.setDividerPositions(0, 1);
    }

    private int currentId() {
        return open.map(OpenPair::id).orElse(0);
    }

    private void withEditor(Consumer<PairEditor> action) {
        open.map(OpenPair::editor).ifPresent(action);
    }

    private void step(boolean after) {
        pairs.neighbour(after).ifPresent(this::open);
    }

    private void openNextUnlinked() {
        pairs.nextUnlinked().ifPresentOrElse(this::open, () -> hint.setText("Every other pair has links."));
    }

    /** Opens the pair, or the first one if there is no such pair. */
    private void open(int id) {
        open.ifPresent(pair -> pair.gestures().stop());
        Optional<AnnotatedPair> found = session.project()
                .pair(id)
                .or(() -> session.project().pairs().stream().findFirst());
        open = found.map(this::build);
        if (open.isEmpty()) {
            title.setText("No pairs");
            stripHolder.setContent(null);
            cardsHolder.setCenter(null);
            pane.show(Widgets.label("This project has no pairs yet. Choose File ▸ Import files.", "muted"));
        }
        open.ifPresent(pair -> pair.strip().shade(pane.inView()));
        pairs.select(currentId());
        describe();
    }

    private OpenPair build(AnnotatedPair pair) {
        PairEditor editor = new PairEditor(
                pair.pair(),
                pair.linksOf(session.annotator().get()),
                (links, description) -> session.setLinks(pair.id(), links, description));
        PairDrawing drawing = new PairDrawing(editor);
        SentenceStrip strip = new SentenceStrip(editor, drawing, pane, session.languages());
        title.setText("Pair " + pair.id());
        stripHolder.setContent(strip);
        stripHolder.prefViewportHeightProperty().bind(Bindings.min(MOST_STRIP_HEIGHT, strip.heightProperty()));
        pane.show(drawing.view());
        pane.scrollToStart();
        cardsHolder.setCenter(new RuleCards(
                editor,
                rule -> pane.reveal(drawing.boundsOf(rule)),
                rule -> session.goTo(new Place.InRules(Optional.of(rule)))));
        editor.state().addListener((changed, old, now) -> describe());
        editor.picked().addListener((changed, old, now) -> describe());
        editor.litRule().addListener((changed, old, now) -> describe());
        return new OpenPair(editor, drawing, new LinkGestures(editor, drawing, pane), strip);
    }

    private void describe() {
        Optional<PairEditor> editor = open.map(OpenPair::editor);
        Optional<WordRef> picked =
                editor.flatMap(each -> each.picked().get().stream().findAny());
        Languages languages = session.languages();
        summary.setText(editor.map(PairEditor::summary).orElse(""));
        summary.pseudoClassStateChanged(
                WARNING, editor.filter(each -> each.state().get().storedWhole()).isPresent());
        hint.setText(
                picked.map(word -> "Now click its " + (word.source() ? languages.targetName() : languages.sourceName())
                                + " word. Hold Shift to pick several; Esc cancels.")
                        .or(() -> editor.filter(each -> each.litWord().get().isEmpty())
                                .flatMap(each -> each.litRule().get())
                                .map(lit -> RuleWords.explain(lit.rule().kind(), languages)))
                        .orElse(
                                "Drag from a word to its translation, or click one and then the other. Do it again to unlink."));
        hint.setVisible(open.isPresent());
        unlinkPicked.setDisable(picked.isEmpty());
        unlinkAll.setDisable(editor.map(each -> each.links().isEmpty()).orElse(true));
        List.of(previous, next, nextUnlinked).forEach(command -> command.setDisable(open.isEmpty()));
    }

    /** An undo may concern another pair; that one is then opened, so that no change goes unseen. */
    private void edited(Edit edit) {
        pairs.update(edit);
        Optional<AnnotatedPair> now = session.project().pair(currentId());
        if (now.isPresent() && edit.pairIds().contains(currentId())) {
            withEditor(editor ->
                    editor.setLinks(now.get().linksOf(session.annotator().get())));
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
        return new Place.InPair(currentId(), Optional.empty());
    }

    @Override
    public void enter(Place place) {
        if (place instanceof Place.InPair wanted) {
            if (wanted.pair() != currentId()) {
                open(wanted.pair());
            }
            wanted.rule().ifPresent(rule -> Platform.runLater(() -> light(rule)));
        }
        pane.requestFocus();
    }

    private void light(Rule rule) {
        root.applyCss();
        root.layout();
        open.ifPresent(pair -> pair.editor().state().get().rules().stream()
                .filter(shown -> shown.rule().equals(rule))
                .findFirst()
                .ifPresent(shown -> {
                    pane.reveal(pair.drawing().boundsOf(shown));
                    pair.editor().litRule().set(Optional.of(shown));
                }));
    }

    @Override
    public void leave() {
        open.ifPresent(pair -> pair.gestures().stop());
    }

    @Override
    public List<MenuItem> commands() {
        return List.of(
                previous,
                next,
                nextUnlinked,
                Widgets.command("Search pairs", "Shortcut+F", pairs::focusSearch),
                new SeparatorMenuItem(),
                unlinkPicked,
                unlinkAll);
    }

    @Override
    public List<ZoomPane> drawings() {
        return List.of(pane);
    }
}
