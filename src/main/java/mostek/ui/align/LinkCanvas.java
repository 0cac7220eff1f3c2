package mostek.ui.align;

import static mostek.corpus.Texts.tr;

import java.util.Optional;
import javafx.geometry.Dimension2D;
import javafx.geometry.Pos;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.WordRef;
import mostek.ui.common.ContextMenus;
import mostek.ui.common.Session;
import mostek.ui.common.ViewSwitch;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.PairFigure;
import mostek.ui.diagram.ZoomPane;

/** Draws the open pair as a tree, as words alone or as a grid. It redraws when the pane's size or a view option changes. */
final class LinkCanvas {
    final ZoomPane pane = Widgets.withId(new ZoomPane(1.3, Pos.CENTER), "pair-drawing");

    private final Session session;
    private final LinkCommands commands;
    private final Runnable onDrawn;
    private Optional<PairViewModel> viewModel = Optional.empty();
    private Optional<LinkView> view = Optional.empty();
    private Optional<PairPlan> plan = Optional.empty();
    /** The links that decide the line breaks. They ignore edits, so that words do not move while the user links them. */
    private Alignment lineBreakLinks = Alignment.EMPTY;

    private Folds folds = Folds.NONE;
    private boolean asGrid;

    /** Whether the user has asked for the full tree or folded a phrase, so that the tree is not reduced to fit. */
    private boolean showsFullTree;

    LinkCanvas(Session session, LinkCommands commands, Runnable onDrawn) {
        this.session = session;
        this.commands = commands;
        this.onDrawn = onDrawn;
        pane.setFocusTraversable(true);
        pane.setAccessibleText(tr("Tree and words. Arrow keys move over the words, and Space picks and links them."));
        pane.onViewChange(() -> view.ifPresent(shown -> shown.scrolled(pane.inView())));
        ContextMenus.install(pane, commands::onPair);
        session.details().addListener((changed, old, now) -> draw());
    }

    void open(PairViewModel opened) {
        viewModel = Optional.of(opened);
        folds = Folds.NONE;
        showsFullTree = false;
        lineBreakLinks = opened.state().get().shownLinks();
        draw();
        scrollToStart();
    }

    /** Breaks the lines again when suggestions arrive from the background, unless the user has begun to work on the pair. */
    void rewrapForSuggestions() {
        viewModel
                .filter(open -> open.work().equals(Annotation.NONE)
                        && open.cursor().get().isEmpty()
                        && !asGrid)
                .ifPresent(open -> {
                    lineBreakLinks = open.state().get().shownLinks();
                    pane.showFitted(room -> tree(open, room));
                });
    }

    private void scrollToStart() {
        pane.scrollToStart();
        pane.setVvalue(0);
    }

    private void draw() {
        viewModel.ifPresent(open -> {
            plan = Optional.empty();
            pane.keepBottomInView(false);
            if (asGrid) {
                pane.show(use(new LinkGrid(open, pane, new LinkMenus(open, commands, this::fold))));
            } else {
                pane.showFitted(room -> tree(open, room));
            }
        });
    }

    private Region tree(PairViewModel open, Dimension2D room) {
        PairFigure.Labels labels = session.viewSwitch(ViewSwitch.WORDS_ONLY).get()
                ? PairFigure.Labels.NONE
                : PairFigure.Labels.of(session.details().get());
        PairPlan next = showsFullTree
                ? PairPlan.of(
                        open.pair(),
                        lineBreakLinks,
                        labels,
                        folds.toFigureFolds(open.pair(), open.state().get().usedLinks()),
                        room)
                : PairPlan.fitted(open.pair(), lineBreakLinks, labels, room);
        if (plan.filter(shown -> shown.arrangement().hasSameLayout(next.arrangement()))
                .isPresent()) {
            return view.orElseThrow().view();
        }
        plan = Optional.of(next);
        return use(new LinkGestures(
                open, new PairDrawing(open, next, this::fold), pane, new LinkMenus(open, commands, this::fold)));
    }

    private Region use(LinkView next) {
        stop();
        view = Optional.of(next);
        onDrawn.run();
        return next.view();
    }

    void fold(int node) {
        viewModel.ifPresent(open -> folds = folds.toggled(open.pair().tree(), node));
        showTree(true);
    }

    void foldAtWord() {
        viewModel
                .flatMap(open -> open.currentWord()
                        .flatMap(word -> word.source()
                                ? open.currentLinks().stream().findFirst().map(word::across)
                                : Optional.of(word))
                        .flatMap(word -> folds.around(open.pair().tree(), word.position())))
                .ifPresent(this::fold);
    }

    void toggleTree() {
        showTree(!hasTree() || isTreeReduced());
    }

    private void showTree(boolean shown) {
        asGrid = false;
        showsFullTree = shown;
        session.viewSwitch(ViewSwitch.WORDS_ONLY).set(!shown);
        draw();
        pane.requestFocus();
    }

    void toggleGrid() {
        asGrid = !asGrid;
        draw();
        scrollToStart();
        pane.requestFocus();
    }

    boolean isGrid() {
        return asGrid;
    }

    boolean hasTree() {
        return plan.filter(PairPlan::hasTree).isPresent();
    }

    /** Whether the tree has been reduced to some of its phrases in order to fit. The user's own {@link Folds} do not count. */
    boolean isTreeReduced() {
        return plan.flatMap(PairPlan::phrases).isPresent();
    }

    boolean isTreeHiddenToFit() {
        return !asGrid
                && !hasTree()
                && !session.viewSwitch(ViewSwitch.WORDS_ONLY).get();
    }

    void key(KeyEvent event) {
        view.ifPresent(shown -> shown.key(event));
    }

    void reveal(WordRef word) {
        view.ifPresent(shown -> shown.reveal(word));
    }

    void reveal(ShownRule rule) {
        view.ifPresent(shown -> pane.reveal(shown.boundsOf(rule)));
    }

    void stop() {
        view.ifPresent(LinkView::stop);
    }
}
