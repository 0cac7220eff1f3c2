package mostek.ui.align;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import mostek.align.Suggester;
import mostek.align.Suggestion;
import mostek.corpus.Alignment;
import mostek.corpus.Annotation;
import mostek.corpus.Link;
import mostek.corpus.Pair;
import mostek.corpus.Tree;
import mostek.corpus.WordRef;
import mostek.project.contents.AnnotatedPair;
import mostek.project.contents.Edit;
import mostek.project.contents.Progress;
import mostek.project.learning.SuggestionUpdater;
import mostek.project.learning.Suggestions;
import mostek.rules.Rule;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.PairTool;
import mostek.ui.common.Session;
import mostek.ui.common.ViewSwitch;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.ZoomPane;

/**
 * The tool for linking the words of a pair. It connects a {@link PairViewModel} to its views, and saves the edits.
 * Suggestions are made when a pair opens, and the user's edits to that pair do not change them.
 */
final class LinkTool implements PairTool {

    private final Session session;
    private final LinkCanvas canvas;
    private final ZoomPane pane;
    private final BorderPane phrases = new BorderPane();
    private final LinkCommands commands;
    private final LinkFooter footer;
    private final LinkSidePanel side;
    private final VBox area;
    private final LatestTaskRunner suggesting;
    private Optional<OpenPair> open = Optional.empty();

    private boolean suggestionsRequested;
    /** Whether the slow training of the suggester is waiting for the pair to be painted. */
    private boolean trainingScheduled;

    private boolean enterIsDown;

    private record OpenPair(PairViewModel viewModel, String annotator) {}

    /** {@code openNext} opens the next pair to do. */
    LinkTool(Session session, Runnable openNext) {
        this.session = session;
        suggesting = new LatestTaskRunner(session.dialogs()::showFailure);
        commands = new LinkCommands(this, openNext);
        canvas = new LinkCanvas(session, commands, this::updateFooter);
        pane = canvas.pane;
        footer = new LinkFooter(session, commands, pane::requestFocus);
        side = new LinkSidePanel(session, this::suggestAgain);
        side.addEventHandler(javafx.event.ActionEvent.ACTION, event -> {
            viewModel().ifPresent(viewModel -> viewModel.picked().set(Set.of()));
            pane.requestFocus();
        });
        area = new VBox(phrases, Widgets.growing(pane), footer);
        phrases.setMinHeight(Region.USE_PREF_SIZE);
        pane.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        pane.addEventFilter(KeyEvent.KEY_RELEASED, event -> enterIsDown = false);
        pane.focusedProperty().addListener((changed, old, now) -> enterIsDown = false);
        session.suggesting().addListener((changed, old, now) -> suggestAgain());
        suggesting.running().addListener((changed, old, now) -> updateFooter());
    }

    private void key(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER) {
            // A key that is held down repeats, and would finish pairs unseen.
            if (enterIsDown) {
                event.consume();
            }
            enterIsDown = true;
        } else if (event.getCode() == KeyCode.ESCAPE) {
            viewModel().ifPresent(PairViewModel::cancel);
        } else if (event.getCode() == KeyCode.DELETE) {
            viewModel().ifPresent(viewModel -> {
                if (!event.isShortcutDown()) {
                    viewModel.removeCurrent();
                }
            });
        } else if (!event.isAltDown() && !event.isShortcutDown()) {
            canvas.key(event);
        }
    }

    Optional<PairViewModel> viewModel() {
        return open.map(OpenPair::viewModel);
    }

    private Optional<AnnotatedPair> stored() {
        return viewModel()
                .flatMap(viewModel -> session.project().pair(viewModel.pair().id()));
    }

    @Override
    public void show(AnnotatedPair pair) {
        String annotator = session.annotator().get();
        if (open.filter(shown -> shown.viewModel().pair().equals(pair.pair())
                        && shown.annotator().equals(annotator))
                .isPresent()) {
            viewModel().ifPresent(viewModel -> {
                // A decision in other pairs has changed the suggestions for this one.
                boolean isOutdated = SuggestionUpdater.isOpen(pair)
                        && viewModel.work().equals(pair.workOf(annotator))
                        && !pair.suggested().isEmpty()
                        && !pair.suggested()
                                .equals(Suggestion.links(viewModel.state().get().suggestions()));
                suggestionsRequested &= !isOutdated || !session.suggesting().get();
                viewModel.show(pair.workOf(annotator), viewModel.state().get().suggestions());
            });
        } else {
            leave();

            suggestionsRequested = !session.suggesting().get();
            List<Suggestion> first = suggestionsRequested ? List.of() : Suggestion.stored(pair.suggested());
            if (!suggestionsRequested
                    && session.learning().suggestions().isReady()
                    && pair.workOf(annotator).isUnfinished()) {
                first = suggestFor(pair, annotator);
                suggestionsRequested = true;
            }
            build(pair, first);
        }
        session.suggestionUpdater().freeze(pair.id());
        suggestIfDue();
    }

    /** Makes suggestions and stores them in the project, so that the translator uses the same links as Align shows. */
    private List<Suggestion> suggestFor(AnnotatedPair pair, String annotator) {
        List<Suggestion> found = session.learning().suggestions().forPair(pair, annotator, Progress.SILENT);
        session.suggestionUpdater().take(pair, annotator, Suggestion.links(found));
        return found;
    }

    private void stopSuggesting() {
        trainingScheduled = false;
        suggesting.cancel();
    }

    private void suggestAgain() {
        stopSuggesting();
        suggestionsRequested = !session.suggesting().get();
        if (suggestionsRequested) {
            viewModel().ifPresent(viewModel -> viewModel.show(viewModel.work(), List.of()));
        }
        suggestIfDue();
    }

    /**
     * Requests suggestions for the open pair, if it is unfinished and none were requested yet. In a large project the
     * suggester first needs seconds to train, so stored or provisional suggestions are shown meanwhile.
     */
    private void suggestIfDue() {
        String annotator = session.annotator().get();
        stored().filter(pair -> !suggestionsRequested && pair.workOf(annotator).isUnfinished())
                .ifPresent(pair -> {
                    suggestionsRequested = true;
                    Suggestions suggestions = session.learning().suggestions();
                    Runnable suggestFully =
                            () -> suggesting.submit(cancelled -> suggestFor(pair, annotator), this::showSuggested);
                    Optional<OpenPair> requestedFor = open;
                    Runnable later = () -> Widgets.whenPainted(area, () -> {
                        if (requestedFor.equals(open) && trainingScheduled) {
                            trainingScheduled = false;
                            suggestFully.run();
                        }
                    });
                    trainingScheduled = suggestions.isSlowToLearn();
                    if (!trainingScheduled) {
                        suggestFully.run();
                    } else if (pair.suggested().isEmpty()) {
                        suggesting.submit(cancelled -> suggestions.provisionalFor(pair, annotator), first -> {
                            showSuggested(first);
                            later.run();
                        });
                    } else {
                        later.run();
                    }
                });
    }

    private void showSuggested(List<Suggestion> found) {
        viewModel().ifPresent(viewModel -> viewModel.show(viewModel.work(), found));
        canvas.rewrapForSuggestions();
    }

    private void build(AnnotatedPair pair, List<Suggestion> suggestions) {
        String annotator = session.annotator().get();
        PairViewModel viewModel = new PairViewModel(pair.pair(), pair.workOf(annotator), suggestions, this::save);
        open = Optional.of(new OpenPair(viewModel, annotator));
        phrases.setCenter(new PhraseLine(viewModel, session));
        canvas.open(viewModel);
        side.show(viewModel, canvas::reveal, canvas::reveal, canvas::fold);
        viewModel.onChange(this::updateFooter);
        viewModel
                .diagnosed()
                .addListener((changed, old, now) -> now.map(PairViewModel.NodeDiagnosis::node)
                        .filter(node -> node > Tree.ROOT
                                && !old.map(PairViewModel.NodeDiagnosis::node).equals(Optional.of(node)))
                        .ifPresent(node -> {
                            session.viewSwitch(ViewSwitch.SIDE_PANEL).set(true);
                            canvas.reveal(WordRef.inTarget(pair.pair().tree().firstWord(node)));
                        }));
    }

    /** Saves the annotator's work together with the suggestions in view, so that the project gets the rules that Align shows. */
    private void save(Annotation work, String description) {
        open.ifPresent(shown -> {
            Alignment suggested =
                    Suggestion.links(shown.viewModel().state().get().suggestions());
            boolean isCurrent = shown.annotator().equals(session.annotator().get());
            session.namePrompt().askIfDue();
            String annotator = isCurrent ? session.annotator().get() : shown.annotator();
            session.project()
                    .pair(shown.viewModel().pair().id())
                    .filter(before -> before.pair().equals(shown.viewModel().pair()))
                    .ifPresent(before -> {
                        if (annotator.equals(shown.annotator())
                                || before.workOf(annotator)
                                        .equals(shown.viewModel().work())) {
                            session.edit(new Edit(
                                    description,
                                    List.of(before),
                                    List.of(before.withSuggested(suggested).withWork(annotator, work))));
                        } else {
                            session.announce(tr("You now work as {0}.", annotator) + " "
                                    + tr("The links that you saw are someone else's, and are left as they were."));
                        }
                    });
        });
    }

    private void updateFooter() {
        commands.update();
        viewModel().ifPresent(viewModel -> footer.show(viewModel, canvas, notice(viewModel.pair())));
    }

    private Optional<String> notice(Pair pair) {
        if (suggesting.running().get()) {
            return Optional.of(tr("Learning from the pairs, to suggest links…"));
        }
        if (stored().filter(each ->
                        each.isBad() && each.workOf(session.annotator().get()).status() != Annotation.Status.BAD)
                .isPresent()) {
            return Optional.of(tr("Someone marked this as a bad translation, so the project takes no rules from it."));
        }
        if (canvas.isTreeHiddenToFit() && Suggester.fits(pair)) {
            return Optional.of(tr("The tree has given way, so that all the words are in view. T brings it back."));
        }
        if (canvas.isTreeReduced()
                && viewModel()
                        .filter(open -> open.state().get().pending().isEmpty())
                        .isPresent()) {
            return Optional.of(tr("The tree is folded to the phrases that make rules. T shows all of it."));
        }
        if (!Suggester.fits(pair)) {
            return Optional.of(tr("This pair is too long for suggestions. Split it under Tree and words."));
        }
        return stored().filter(AnnotatedPair::isAdjudicated)
                .map(settled -> tr("The project takes its rules from the links that were settled under Compare."));
    }

    LinkCanvas canvas() {
        return canvas;
    }

    /** Moves the cursor to the next word to check. Until the suggester is trained, that is simply the next undecided word. */
    void goToLikeliestFault() {
        Suggestions suggestions = session.learning().suggestions();
        viewModel()
                .flatMap(viewModel -> viewModel.nextToCheck(
                        suggestions.isReady()
                                        && session.suggesting().get()
                                        && viewModel.work().isUnfinished()
                                ? suggestions
                                        .current(Progress.SILENT)
                                        .faultsIn(
                                                viewModel.pair(),
                                                viewModel.work(),
                                                viewModel.state().get().shownLinks())
                                : List.of()))
                .ifPresent(this::moveCursorTo);
    }

    void moveCursorTo(WordRef word) {
        open.ifPresent(pair -> {
            pair.viewModel().moveCursorTo(word);
            canvas.reveal(word);
        });
        pane.requestFocus();
    }

    void showWord() {
        viewModel().ifPresent(viewModel -> viewModel.cursor().set(viewModel.currentWord()));
        session.viewSwitch(ViewSwitch.SIDE_PANEL).set(true);
        side.showWord();
    }

    void focusNote() {
        footer.focusNote();
    }

    /**
     * Highlights a rule, and marks the link behind it, after a jump from another screen. The rule was extracted with the
     * stored suggestions, so those replace any fresh ones.
     */
    void highlight(Rule rule, Optional<Link> link) {
        open.ifPresent(pair -> {
            stored().map(AnnotatedPair::suggested)
                    .filter(links -> !links.isEmpty())
                    .ifPresent(links -> {
                        stopSuggesting();
                        pair.viewModel().show(pair.viewModel().work(), Suggestion.stored(links));
                    });
            session.viewSwitch(ViewSwitch.SIDE_PANEL).set(true);
            side.showRules();
            pair.viewModel().closestRule(rule).ifPresent(shown -> {
                canvas.reveal(shown);
                pair.viewModel().pin(Optional.of(shown));
            });
            pair.viewModel().tracedLink().set(link);
            link.ifPresent(each -> canvas.reveal(WordRef.inTarget(each.target())));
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
        session.suggestionUpdater().freeze(0);
        suggestionsRequested &= !suggesting.running().get() && !trainingScheduled;
        stopSuggesting();
        canvas.stop();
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
