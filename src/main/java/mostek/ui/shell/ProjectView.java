package mostek.ui.shell;

import static java.util.Objects.requireNonNull;
import static mostek.corpus.Texts.tr;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.project.Project;
import mostek.project.UnseenSentences;
import mostek.project.learning.CurrentRules;
import mostek.support.Background;
import mostek.translate.doubt.WordUse;
import mostek.translate.engines.Engine;
import mostek.ui.align.AlignScreen;
import mostek.ui.common.BusyOverlay;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Location;
import mostek.ui.common.Screen;
import mostek.ui.common.Session;
import mostek.ui.common.TwoViews;
import mostek.ui.common.Widgets;
import mostek.ui.document.DocumentScreen;
import mostek.ui.evaluate.EvaluateScreen;
import mostek.ui.links.LinkQueueScreen;
import mostek.ui.project.ProjectScreen;
import mostek.ui.rules.RulesScreen;
import mostek.ui.translate.TranslateScreen;
import mostek.ui.words.WordsScreen;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The view of an open project: the navigation rail, the current screen, the status bar, and the Back and Forward history. */
final class ProjectView extends BorderPane {
    private static final int MOST_PAIRS_TO_PREPARE = 5000;
    private static final KeyCombination ALSO_REDO = KeyCombination.valueOf("Shortcut+Y");

    private final Session session;
    private final Workbench workbench;
    private final Runnable onChange;
    private final Map<Section, Screen> screens = new EnumMap<>(Section.class);
    private final Map<Section, ToggleButton> railButtons = new EnumMap<>(Section.class);
    private final Deque<Location> behind = new ArrayDeque<>();
    private final Deque<Location> ahead = new ArrayDeque<>();
    private final List<UnseenSentences.Unseen> examples;
    private final Label status = Widgets.withId(Widgets.label("", "muted", "small-print"), "status");
    private final LatestTaskRunner counting;
    private final TranslationWatch translationWatch;
    private final SaveWarning warning;
    private final FontIcon saved = new FontIcon(Feather.CHECK);
    private Section section = Section.ALIGN;
    private boolean detached;

    final MenuItem back = Widgets.command(tr("Back"), "Alt+Left", () -> travel(behind, ahead));
    final MenuItem forward = Widgets.command(tr("Forward"), "Alt+Right", () -> travel(ahead, behind));
    final MenuItem undo =
            Widgets.command(tr("Undo"), "Shortcut+Z", () -> session().undo());
    final MenuItem redo =
            Widgets.command(tr("Redo"), "Shortcut+Shift+Z", () -> session().redo());

    enum Section {
        ALIGN(Feather.LINK),
        RULES(Feather.LIST),
        TRANSLATE(Feather.MESSAGE_SQUARE),
        EVALUATE(Feather.BAR_CHART_2),
        DOCUMENT(Feather.FILE_TEXT),
        PROJECT(Feather.FOLDER);

        private final Feather icon;

        Section(Feather icon) {
            this.icon = icon;
        }

        static Section of(Location place) {
            return place instanceof Location.InProject
                    ? PROJECT
                    : place instanceof Location.InPair
                                    || place instanceof Location.InConflicts
                                    || place instanceof Location.InLinkQueue
                                    || place instanceof Location.AtWord
                            ? ALIGN
                            : place instanceof Location.InRules || place instanceof Location.InWords
                                    ? RULES
                                    : place instanceof Location.InTranslate
                                            ? TRANSLATE
                                            : place instanceof Location.InDocument ? DOCUMENT : EVALUATE;
        }

        String title() {
            return switch (this) {
                case ALIGN -> tr("Align");
                case RULES -> tr("Rules");
                case TRANSLATE -> tr("Translate");
                case EVALUATE -> tr("Evaluate");
                case PROJECT -> tr("Project");
                case DOCUMENT -> tr("Document");
            };
        }
    }

    /** {@code onChange} is called when the menus need to be built again. */
    ProjectView(Workbench.Loaded loaded, Workbench workbench, BusyOverlay busy, Runnable onChange) {
        Project project = loaded.project();
        examples = loaded.examples();
        this.onChange = onChange;
        this.workbench = workbench;
        session = new Session(project, workbench.dialogs(), busy, this::goTo);
        session.onEdit(edit -> updateUndoAndStatus());
        session.annotator().addListener((changed, old, now) -> updateUndoAndStatus());
        counting = new LatestTaskRunner(workbench.dialogs()::showFailure);
        translationWatch = new TranslationWatch(session);
        warning = new SaveWarning(workbench, session);
        session.saver().onWritten(this::updateUndoAndStatus);
        setLeft(rail());
        Label about = Widgets.withId(Widgets.label("", "muted", "small-print", "user-text"), "news");
        about.textProperty()
                .bind(Bindings.when(session.announcement().isEmpty())
                        .then(project.info().description())
                        .otherwise(session.announcement()));
        session.announcement()
                .addListener((changed, old, now) ->
                        about.pseudoClassStateChanged(PseudoClass.getPseudoClass("fresh"), !now.isEmpty()));
        setBottom(new VBox(
                warning,
                Widgets.styled(
                        new HBox(about, Widgets.spacer(), translationWatch, saved, Widgets.unsqueezed(status)),
                        "status-bar")));
        Tooltip.install(
                status,
                new Tooltip(tr(
                        "Every edit is saved at once, in {0}", project.folder().toAbsolutePath())));
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (event.getButton() == MouseButton.BACK || event.getButton() == MouseButton.FORWARD) {
                (event.getButton() == MouseButton.BACK ? back : forward).fire();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (undo.getAccelerator().match(event)
                    && event.getTarget() instanceof TextInputControl field
                    && !field.isUndoable()) {
                event.consume();
                undo.fire();
            } else if (ALSO_REDO.match(event)
                    && !(event.getTarget() instanceof TextInputControl field && field.isRedoable())) {
                event.consume();
                redo.fire();
            }
        });
        updateUndoAndStatus();
    }

    private Node rail() {
        VBox rail = Widgets.styled(new VBox(), "rail");
        rail.getChildren()
                .add(new HBox(
                        Widgets.withId(Widgets.iconButton(Feather.ARROW_LEFT, back), "back"),
                        Widgets.withId(Widgets.iconButton(Feather.ARROW_RIGHT, forward), "forward")));
        for (Section each : Section.values()) {
            ToggleButton button =
                    Widgets.styled(new ToggleButton(each.title(), new FontIcon(each.icon)), "rail-button");
            button.setId("rail-" + each.name().toLowerCase(Locale.ROOT));
            button.setOnAction(event -> switchTo(each));
            railButtons.put(each, button);
            rail.getChildren().add(button);
        }
        rail.getChildren()
                .addAll(
                        Widgets.spacer(),
                        new HBox(
                                Widgets.withId(Widgets.iconButton(Feather.ROTATE_CCW, undo), "undo"),
                                Widgets.withId(Widgets.iconButton(Feather.ROTATE_CW, redo), "redo")));
        return rail;
    }

    private void updateUndoAndStatus() {
        Project project = session.project();
        undo.setDisable(project.history().nextUndo().isEmpty());
        undo.setText(project.history()
                .nextUndo()
                .map(edit -> tr("Undo {0}", edit.description()))
                .orElse(tr("Undo")));
        redo.setDisable(project.history().nextRedo().isEmpty());
        redo.setText(project.history()
                .nextRedo()
                .map(edit -> tr("Redo {0}", edit.description()))
                .orElse(tr("Redo")));
        boolean unsaved = project.hasUnsavedEdits();
        CurrentRules rules = session.learning().minimalRules();
        status.setText((session.annotator().get().equals(Project.DEFAULT_ANNOTATOR)
                        ? ""
                        : tr("Working as {0}", session.annotator().get()) + " · ")
                + (!unsaved
                        ? tr("All edits saved")
                        : project.saveFailure().isPresent() ? tr("Not saved") : tr("Saving…"))
                + " · "
                + (rules.isOpen()
                        ? tr(
                                "{0} basic {0|rule|rules} in the project",
                                rules.index().size())
                        : tr("counting the rules…")));
        saved.setVisible(!unsaved);
    }

    /** Shows the first screen. Align is always entered before it, so that Align returns to the pair that was open last. */
    void start(int pair, Section first) {
        show(new Location.InPair(pair, Optional.empty()));
        if (first != Section.ALIGN) {
            show(screen(first).here());
        }
        // Counting the rules can keep all cores busy, so the first pair is drawn before it starts.
        Widgets.whenPainted(this, this::countRules);
    }

    private void countRules() {
        if (!detached) {
            counting.submit(cancelled -> session.learning().minimalRules().index(), rules -> {
                updateUndoAndStatus();
                prepareTranslator();
            });
        }
    }

    /**
     * Warms up the translator in the background, so that the word list and the first translation appear at once. A
     * large project's model is built only when it is needed.
     */
    private void prepareTranslator() {
        Project project = session.project();
        project.pairs().stream()
                .findFirst()
                .filter(any -> project.pairs().size() <= MOST_PAIRS_TO_PREPARE)
                .ifPresent(first -> Background.startAndForget(() -> WordUse.in(
                        first.pair().source().text(),
                        session.learning().translators().full())));
    }

    int openPair() {
        return ((Location.InPair) ((TwoViews) screen(Section.ALIGN)).firstViewLocation()).pair();
    }

    Session session() {
        return session;
    }

    Section section() {
        return section;
    }

    Screen screen() {
        return screen(section);
    }

    private Screen screen(Section wanted) {
        return screens.computeIfAbsent(wanted, key -> switch (key) {
            case ALIGN ->
                new TwoViews(
                        new AlignScreen(session, onChange),
                        () -> new LinkQueueScreen(
                                session, () -> goTo(new Location.InPair(openPair(), Optional.empty()))),
                        Location.InLinkQueue.class::isInstance,
                        onChange);
            case RULES ->
                new TwoViews(
                        new WordsScreen(session),
                        () -> new RulesScreen(session),
                        Location.InRules.class::isInstance,
                        onChange);
            case DOCUMENT -> new DocumentScreen(session, onChange);
            case TRANSLATE -> new TranslateScreen(session, examples, onChange);
            case EVALUATE -> new EvaluateScreen(session, examples);
            case PROJECT ->
                new ProjectScreen(
                        session,
                        workbench::showTitle,
                        () -> workbench.importExport().merge(session.project()));
        });
    }

    void switchTo(Section wanted) {
        if (wanted == section) {
            requireNonNull(railButtons.get(wanted)).setSelected(true);
        } else {
            goTo(screen(wanted).here());
        }
    }

    private void goTo(Location place) {
        if (section == Section.ALIGN
                && place instanceof Location.InRules
                && !place.equals(screen(Section.RULES).here())) {
            // Align shows the chart engine's rules, so a jump to one of them must select that engine.
            session.engine().set(Engine.DEFAULT);
        }
        behind.push(screen().here());
        ahead.clear();
        show(place);
    }

    private void travel(Deque<Location> from, Deque<Location> to) {
        if (!from.isEmpty()) {
            to.push(screen().here());
            show(from.pop());
        }
    }

    void resume() {
        show(screen().here());
    }

    private void show(Location place) {
        screen().leave();
        section = Section.of(place);
        railButtons.forEach((each, button) -> button.setSelected(each == section));
        back.setDisable(behind.isEmpty());
        forward.setDisable(ahead.isEmpty());
        setCenter(screen().view());
        onChange.run();
        applyCss();
        layout();
        screen().enter(place);
    }

    /** Stops this view's work and returns the project, still open, so that a new view can show it. */
    Workbench.Loaded detach() {
        screen().leave();
        detached = true;
        counting.cancel();
        translationWatch.stop();
        warning.stop();
        session.dispose();
        return new Workbench.Loaded(session.project(), examples);
    }

    void close() {
        detach().project().close();
    }
}
