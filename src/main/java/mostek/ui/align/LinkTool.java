package mostek.ui.align;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import mostek.corpus.Languages;
import mostek.project.AnnotatedPair;
import mostek.rules.Rule;
import mostek.ui.common.PairTool;
import mostek.ui.common.Place;
import mostek.ui.common.RuleWords;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.ZoomPane;

/** Linking the words of a pair: its drawing, and its rule cards. */
final class LinkTool implements PairTool {
    private static final double MOST_STRIP_SHARE = 0.26;
    private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");

    private final Session session;
    private final ZoomPane pane = Widgets.named(new ZoomPane(1.4, Pos.CENTER), "pair-drawing");
    private final ScrollPane stripHolder = Widgets.styled(new ScrollPane(), "strip-holder");
    private final BorderPane cardsHolder = new BorderPane();
    private final Label summary = Widgets.named(Widgets.paragraph("", "summary"), "pair-summary");
    private final Label hint = Widgets.paragraph("", "muted", "small-print");
    private final VBox area =
            new VBox(stripHolder, Widgets.growing(pane), Widgets.styled(new VBox(summary, hint), "footer"));
    private final MenuItem unlinkPicked =
            Widgets.command("Unlink the picked words", "Delete", () -> withEditor(PairEditor::unlinkPicked));
    private final MenuItem unlinkAll = Widgets.command(
            "Remove all links of this pair", "Shortcut+Shift+Delete", () -> withEditor(PairEditor::unlinkAll));
    private Optional<OpenPair> open = Optional.empty();

    private record OpenPair(PairEditor editor, PairDrawing drawing, LinkGestures gestures, SentenceStrip strip) {}

    LinkTool(Session session) {
        this.session = session;
        stripHolder.setFitToWidth(true);
        stripHolder.setMinHeight(Region.USE_PREF_SIZE);
        cardsHolder.setTop(Widgets.styled(new HBox(Widgets.label("Rules from this pair", "heading")), "header-row"));
        pane.setFocusTraversable(true);
        pane.setAccessibleText("Tree and words. Arrow keys move over the words, and Space picks and links them.");
        pane.addEventFilter(
                KeyEvent.KEY_PRESSED,
                event -> open.ifPresent(pair -> pair.gestures().key(event)));
        pane.onViewChange(this::shade);
    }

    private void shade() {
        open.ifPresent(pair -> pair.strip().shade(pane.inView()));
    }

    private void withEditor(Consumer<PairEditor> action) {
        open.map(OpenPair::editor).ifPresent(action);
    }

    @Override
    public void show(AnnotatedPair pair) {
        if (open.filter(shown -> shown.editor().pair().equals(pair.pair())).isPresent()) {
            withEditor(
                    editor -> editor.setLinks(pair.linksOf(session.annotator().get())));
            return;
        }
        leave();
        open = Optional.of(build(pair));
        shade();
        describe();
    }

    private OpenPair build(AnnotatedPair pair) {
        PairEditor editor = new PairEditor(
                pair.pair(),
                pair.linksOf(session.annotator().get()),
                (links, description) -> session.setLinks(pair.id(), links, description));
        PairDrawing drawing = new PairDrawing(editor);
        SentenceStrip strip = new SentenceStrip(editor, drawing, pane, session.languages());
        stripHolder.setContent(strip);
        stripHolder
                .prefViewportHeightProperty()
                .bind(Bindings.min(area.heightProperty().multiply(MOST_STRIP_SHARE), strip.heightProperty()));
        pane.show(drawing.view());
        pane.scrollToStart();
        cardsHolder.setCenter(new RuleCards(
                editor,
                rule -> pane.reveal(drawing.boundsOf(rule)),
                rule -> session.goTo(new Place.InRules(Optional.of(rule)))));
        List.of(editor.state(), editor.picked(), editor.litRule())
                .forEach(property -> property.addListener((changed, old, now) -> describe()));
        return new OpenPair(editor, drawing, new LinkGestures(editor, drawing, pane), strip);
    }

    private void describe() {
        withEditor(editor -> {
            Optional<WordRef> picked = editor.picked().get().stream().findAny();
            Languages languages = session.languages();
            summary.setText(editor.summary());
            summary.pseudoClassStateChanged(WARNING, editor.state().get().storedWhole());
            hint.setText(
                    picked.map(word ->
                                    "Now click its " + (word.source() ? languages.targetName() : languages.sourceName())
                                            + " word. Hold Shift to pick several; Esc cancels.")
                            .or(() -> editor.litRule()
                                    .get()
                                    .filter(lit -> editor.litWord().get().isEmpty())
                                    .map(lit -> RuleWords.explain(lit.rule().kind(), languages)))
                            .orElse(
                                    "Drag from a word to its translation, or click one and then the other. Do it again to unlink."));
            unlinkPicked.setDisable(picked.isEmpty());
            unlinkAll.setDisable(editor.links().isEmpty());
        });
    }

    /** Lights a rule, and keeps it lit until the user gets to work. */
    void light(Rule rule) {
        open.ifPresent(pair -> pair.editor().state().get().rules().stream()
                .filter(shown -> shown.rule().equals(rule))
                .findFirst()
                .ifPresent(shown -> {
                    pane.focusOn(pair.drawing().boundsOf(shown));
                    pair.editor().pin(Optional.of(shown));
                }));
    }

    @Override
    public Node workArea() {
        return area;
    }

    @Override
    public Node sidePanel() {
        return cardsHolder;
    }

    @Override
    public void leave() {
        open.ifPresent(pair -> pair.gestures().stop());
    }

    @Override
    public List<MenuItem> commands() {
        return List.of(unlinkPicked, unlinkAll);
    }

    @Override
    public ZoomPane drawing() {
        return pane;
    }
}
