package mostek.ui.align;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import mostek.align.Suggester;
import mostek.align.Suggestion;
import mostek.corpus.Annotation;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Tree;
import mostek.corpus.WordRef;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.project.contents.Progress;
import mostek.rules.Rule;
import mostek.ui.common.LatestWork;
import mostek.ui.common.PairTool;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.ZoomPane;

/** Linking the words of a pair. Its suggestions are made when it opens, and hold still while the user works on it. */
final class LinkTool implements PairTool {
    private static final double MOST_STRIP_SHARE = 0.26;

    private final Session session;
    private final ZoomPane pane = Widgets.named(new ZoomPane(1.4, Pos.CENTER), "pair-drawing");
    private final ScrollPane stripHolder = Widgets.styled(new ScrollPane(), "strip-holder");
    private final LinkCommands commands;
    private final LinkFooter footer;
    private final LinkSidePanel side;
    private final VBox area;
    private final LatestWork suggesting;
    private Optional<OpenPair> open = Optional.empty();
    private Folds folds = Folds.NONE;
    private boolean asGrid;
    private boolean hasAsked;

    private record OpenPair(PairEditor editor, LinkView view, String annotator) {}

    /** {@code goOn} opens the next pair to do. */
    LinkTool(Session session, Runnable goOn) {
        this.session = session;
        suggesting = new LatestWork(session.dialogs()::showFailure);
        commands = new LinkCommands(this, goOn);
        footer = new LinkFooter(session, commands, pane::requestFocus);
        side = new LinkSidePanel(session, this::suggestAgain);
        side.addEventHandler(javafx.event.ActionEvent.ACTION, event -> {
            editor().ifPresent(editor -> editor.picked().set(Set.of()));
            pane.requestFocus();
        });
        area = new VBox(stripHolder, Widgets.growing(pane), footer);
        stripHolder.setFitToWidth(true);
        stripHolder.setMinHeight(Region.USE_PREF_SIZE);
        pane.setFocusTraversable(true);
        pane.setAccessibleText(tr("Tree and words. Arrow keys move over the words, and Space picks and links them."));
        pane.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        pane.onViewChange(() -> open.ifPresent(pair -> pair.view().scrolled(pane.inView())));
        session.suggesting().addListener((changed, old, now) -> suggestAgain());
        suggesting.running().addListener((changed, old, now) -> describe());
    }

    private void key(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE) {
            editor().ifPresent(PairEditor::cancel);
        } else if (event.getCode() == KeyCode.DELETE) {
            editor().ifPresent(editor -> {
                if (!event.isShortcutDown()) {
                    editor.removeCurrent();
                }
            });
        } else if (!event.isAltDown() && !event.isShortcutDown()) {
            open.ifPresent(pair -> pair.view().key(event));
        }
    }

    Optional<PairEditor> editor() {
        return open.map(OpenPair::editor);
    }

    private Optional<AnnotatedPair> stored() {
        return editor().flatMap(editor -> session.project().pair(editor.pair().id()));
    }

    @Override
    public void show(AnnotatedPair pair) {
        String annotator = session.annotator().get();
        if (open.filter(shown -> shown.editor().pair().equals(pair.pair())
                        && shown.annotator().equals(annotator))
                .isPresent()) {
            editor().ifPresent(editor ->
                    editor.show(pair.workOf(annotator), editor.state().get().suggestions()));
        } else {
            leave();
            folds = Folds.NONE;
            hasAsked = !session.suggesting().get();
            List<Suggestion> first = hasAsked ? List.of() : Suggestion.stored(pair.suggested());
            if (!hasAsked
                    && session.learning().suggestions().isReady()
                    && pair.workOf(annotator).isUnfinished()) {
                first = session.learning().suggestions().forPair(pair, annotator, Progress.SILENT);
                hasAsked = true;
            }
            build(pair, first);
            scrollToStart();
        }
        suggestIfDue();
    }

    private void scrollToStart() {
        pane.scrollToStart();
        pane.setVvalue(asGrid ? 0 : 1);
    }

    private void suggestAgain() {
        suggesting.cancel();
        hasAsked = !session.suggesting().get();
        if (hasAsked) {
            editor().ifPresent(editor -> editor.show(editor.work(), List.of()));
        }
        suggestIfDue();
    }

    /** The first suggestions of a project take a while, as the corpus has to be learned. */
    private void suggestIfDue() {
        String annotator = session.annotator().get();
        stored().filter(pair -> !hasAsked && pair.workOf(annotator).isUnfinished())
                .ifPresent(pair -> {
                    hasAsked = true;
                    suggesting.submit(
                            cancelled -> session.learning().suggestions().forPair(pair, annotator, Progress.SILENT),
                            found -> editor().ifPresent(editor -> editor.show(editor.work(), found)));
                });
    }

    private void build(AnnotatedPair pair, List<Suggestion> suggestions) {
        String annotator = session.annotator().get();
        PairEditor editor = new PairEditor(pair.pair(), pair.workOf(annotator), suggestions, this::save);
        LinkView view = asGrid ? new LinkGrid(editor, pane) : treeView(editor);
        Widgets.showIf(stripHolder, !asGrid);
        open = Optional.of(new OpenPair(editor, view, annotator));
        pane.keepBottomInView(!asGrid);
        pane.show(view.view());
        side.show(editor, view, pane, this::fold);
        editor.onChange(this::describe);
        editor.asked()
                .addListener((changed, old, now) -> now.map(PairEditor.Asked::node)
                        .filter(node -> node > Tree.ROOT
                                && !old.map(PairEditor.Asked::node).equals(Optional.of(node)))
                        .ifPresent(node ->
                                view.reveal(WordRef.inTarget(pair.pair().tree().firstWord(node)))));
        view.scrolled(pane.inView());
        describe();
    }

    private LinkView treeView(PairEditor editor) {
        PairDrawing drawing = new PairDrawing(
                editor, folds.of(editor.pair(), editor.state().get().used()), this::fold);
        SentenceStrip strip = new SentenceStrip(editor, drawing, pane, session);
        stripHolder.setContent(strip);
        stripHolder
                .prefViewportHeightProperty()
                .bind(Bindings.min(area.heightProperty().multiply(MOST_STRIP_SHARE), strip.heightProperty()));
        return new LinkGestures(editor, drawing, strip, pane);
    }

    /** The suggestions in view are stored with the work, so the project gets the rules that the cards show. */
    private void save(Annotation work, String description) {
        open.ifPresent(shown -> stored().filter(
                        before -> before.pair().equals(shown.editor().pair()))
                .ifPresent(before -> session.edit(new Edit(
                        description,
                        List.of(before),
                        List.of(before.withSuggested(Suggestion.links(
                                        shown.editor().state().get().suggestions()))
                                .withWork(shown.annotator(), work))))));
    }

    private void describe() {
        commands.update();
        editor().ifPresent(editor -> footer.show(editor, asGrid, remark(editor.pair())));
    }

    private Optional<String> remark(Pair pair) {
        if (suggesting.running().get()) {
            return Optional.of(tr("Learning from the pairs, to suggest links…"));
        }
        if (stored().filter(each ->
                        each.isBad() && each.workOf(session.annotator().get()).status() != Annotation.Status.BAD)
                .isPresent()) {
            return Optional.of(tr("Someone marked this as a bad translation, so the project takes no rules from it."));
        }
        if (!Suggester.fits(pair)) {
            return Optional.of(tr("This pair is too long for suggestions. Split it under Tree and words."));
        }
        return stored().filter(AnnotatedPair::isAdjudicated)
                .map(settled -> tr("The project takes its rules from the links that were settled under Compare."));
    }

    private void redraw() {
        editor().ifPresent(old -> stored().ifPresent(pair -> {
            open.ifPresent(shown -> shown.view().stop());
            build(pair, old.state().get().suggestions());
            editor().ifPresent(editor -> editor.cursor().set(old.cursor().get()));
            pane.requestFocus();
        }));
    }

    private void fold(int node) {
        editor().ifPresent(editor -> folds = folds.toggled(editor.pair().tree(), node));
        asGrid = false;
        redraw();
    }

    void foldAtWord() {
        editor().flatMap(editor -> editor.current()
                        .flatMap(word -> word.source()
                                ? editor.currentLinks().stream().findFirst().map(word::across)
                                : Optional.of(word))
                        .flatMap(word -> folds.around(editor.pair().tree(), word.position())))
                .ifPresent(this::fold);
    }

    void toggleGrid() {
        asGrid = !asGrid;
        redraw();
        scrollToStart();
    }

    void reach(WordRef word) {
        open.ifPresent(pair -> {
            pair.editor().reach(word);
            pair.view().reveal(word);
        });
        pane.requestFocus();
    }

    void showWord() {
        editor().ifPresent(editor -> editor.cursor().set(editor.current()));
        side.showWord();
    }

    void focusNote() {
        footer.focusNote();
    }

    /** Lights a rule until the user gets to work. It came from the stored suggestions, if any, and not from fresh ones. */
    void light(Rule rule, Optional<Link> link) {
        open.ifPresent(pair -> {
            stored().map(AnnotatedPair::suggested)
                    .filter(links -> !links.isEmpty())
                    .ifPresent(links -> {
                        suggesting.cancel();
                        pair.editor().show(pair.editor().work(), Suggestion.stored(links));
                    });
            side.showRules();
            pair.editor().likest(rule).ifPresent(shown -> {
                pane.focusOn(pair.view().boundsOf(shown));
                pair.editor().pin(Optional.of(shown));
            });
            pair.editor().traced().set(link);
            link.ifPresent(each -> pair.view().reveal(WordRef.inTarget(each.target())));
        });
    }

    @Override
    public Node workArea() {
        return area;
    }

    @Override
    public Node sidePanel() {
        return side;
    }

    @Override
    public void leave() {
        footer.saveNote();
        hasAsked &= !suggesting.running().get();
        suggesting.cancel();
        open.ifPresent(pair -> pair.view().stop());
    }

    @Override
    public List<MenuItem> commands() {
        return commands.items();
    }

    @Override
    public ZoomPane drawing() {
        return pane;
    }
}
