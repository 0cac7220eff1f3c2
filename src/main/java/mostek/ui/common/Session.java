package mostek.ui.common;

import static mostek.corpus.Texts.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import mostek.corpus.Languages;
import mostek.corpus.Texts;
import mostek.formats.AtomicFile;
import mostek.formats.InputException;
import mostek.project.Project;
import mostek.project.contents.Edit;
import mostek.project.contents.PairParser;
import mostek.project.drafts.Confirmation;
import mostek.project.drafts.SourceDocument;
import mostek.project.learning.Learning;
import mostek.project.learning.SuggestionUpdater;
import mostek.project.links.LinkDecisions;
import mostek.project.scores.ScoreHistory;
import mostek.project.store.ImportStamp;
import mostek.project.trials.Trials;
import mostek.rules.Rule;
import mostek.translate.engines.Engine;
import mostek.translate.patterns.PatternOptions;

/** The open project and the state that its screens share. Only the JavaFX thread uses it. */
public final class Session implements EditContext {
    /** An undo or redo of more pairs than this, as after an import, is too slow for the JavaFX thread. */
    private static final int QUICK_EDIT = 20;

    private final Project project;
    private final Learning learning;
    private final Dialogs dialogs;
    private final BusyOverlay busy;
    private final Saver saver;
    private final ScoreHistory scores;
    private final Trials trials;
    private final SuggestionUpdater suggestionUpdater;
    private final Consumer<Location> navigator;
    private final StringProperty annotator = new SimpleStringProperty();
    private final StringProperty announcement = new SimpleStringProperty("");
    private final Map<ViewSwitch, BooleanProperty> switches = new EnumMap<>(ViewSwitch.class);

    private final ObjectProperty<Engine> engine = new SimpleObjectProperty<>(Engine.DEFAULT);
    private final ObjectProperty<PatternOptions> patternOptions = new SimpleObjectProperty<>(PatternOptions.DEFAULT);
    private final ObjectProperty<Optional<SourceDocument>> document = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<Path>> documentFiles = new SimpleObjectProperty<>(List.of());
    private final List<Consumer<Edit>> listeners = new ArrayList<>();
    private final List<Runnable> importListeners = new ArrayList<>();
    private final AnnotatorNamePrompt namePrompt = new AnnotatorNamePrompt(this);
    private final RecentTranslations recentTranslations = new RecentTranslations();
    private final List<Runnable> cleanups = new ArrayList<>();
    private boolean replaying;

    public Session(Project project, Dialogs dialogs, BusyOverlay busy, Consumer<Location> navigator) {
        this.project = project;
        learning = new Learning(project);
        learning.translators().useCache(Duration.ofSeconds(3));
        cleanups.add(learning.translators()::end);
        scores = new ScoreHistory(project);
        AtomicReference<Optional<SourceDocument>> open = new AtomicReference<>(Optional.empty());
        document.addListener((changed, old, now) -> open.set(now));
        trials = new Trials(learning, Trials.QUICK, open::get);
        this.dialogs = dialogs;
        this.busy = busy;
        saver = new Saver(project, dialogs);
        cleanups.add(saver::stop);
        this.navigator = navigator;
        SortedSet<String> names = project.annotators();
        annotator.set(
                names.isEmpty() || names.contains(Project.DEFAULT_ANNOTATOR)
                        ? Project.DEFAULT_ANNOTATOR
                        : names.first());
        suggestionUpdater = startUpdater();
        listeners.add(this::announceChange);
        listeners.add(edit -> {
            if (edit.changesImports()) {
                importListeners.forEach(Runnable::run);
            }
        });
        annotator.addListener((changed, old, now) -> namePrompt.updateAuthor());
        namePrompt.updateAuthor();
        cleanups.add(project.onChange(edit -> {
            Runnable announce = () -> listeners.forEach(listener -> listener.accept(edit));
            if (Platform.isFxApplicationThread()) {
                announce.run();
            } else {
                Platform.runLater(announce);
            }
        }));
    }

    private SuggestionUpdater startUpdater() {
        SuggestionUpdater made = new SuggestionUpdater(
                learning,
                pairs -> Platform.runLater(() -> {
                    if (pairs > QUICK_EDIT) {
                        announce(tr("Suggesting links for {0} {0|pair|pairs}, so that rules come from them…", pairs));
                    }
                }),
                failure -> Platform.runLater(() -> dialogs.showFailure(failure)));
        cleanups.add(made::end);
        importListeners.add(made::outdateAll);
        suggesting().addListener((changed, old, now) -> made.enable(now));
        // This is deferred, because the settings are applied only after the session has been constructed.
        Platform.runLater(() -> made.enable(suggesting().get()));
        return made;
    }

    /** A person's edit clears the status message. The suggested links that result from it only add to the message. */
    private void announceChange(Edit edit) {
        if (edit.isByPerson()) {
            announce("");
        } else if (edit.after().size() > 1) {
            String earlier = announcement.get().endsWith("…") ? "" : announcement.get();
            announce((earlier + " "
                            + tr(
                                    "New suggested links in {0} {0|pair|pairs}.",
                                    edit.after().size()))
                    .strip());
        }
    }

    public SuggestionUpdater suggestionUpdater() {
        return suggestionUpdater;
    }

    public Project project() {
        return project;
    }

    @Override
    public Learning learning() {
        return learning;
    }

    public Languages languages() {
        return project.info().languages();
    }

    public ScoreHistory scores() {
        return scores;
    }

    public Trials trials() {
        return trials;
    }

    public Saver saver() {
        return saver;
    }

    public AnnotatorNamePrompt namePrompt() {
        return namePrompt;
    }

    public RecentTranslations recentTranslations() {
        return recentTranslations;
    }

    @Override
    public Dialogs dialogs() {
        return dialogs;
    }

    /** The annotator whose links Align shows and edits. */
    public StringProperty annotator() {
        return annotator;
    }

    public void onEdit(Consumer<Edit> listener) {
        listeners.add(listener);
    }

    public void goTo(Location place) {
        navigator.accept(place);
    }

    public BooleanProperty viewSwitch(ViewSwitch which) {
        return switches.computeIfAbsent(which, key -> new SimpleBooleanProperty(key.defaultValue));
    }

    public BooleanProperty suggesting() {
        return viewSwitch(ViewSwitch.SUGGESTIONS);
    }

    public BooleanProperty details() {
        return viewSwitch(ViewSwitch.DETAILS);
    }

    public RuleText ruleText() {
        return RuleText.of(details().get());
    }

    /** The engine that Rules, Translate and Evaluate show. */
    public ObjectProperty<Engine> engine() {
        return engine;
    }

    /** The document that the Document screen has opened, if any. */
    public ObjectProperty<Optional<SourceDocument>> document() {
        return document;
    }

    /** The paths of the project's documents on this computer, the most recently opened first. */
    public ObjectProperty<List<Path>> documentFiles() {
        return documentFiles;
    }

    public Optional<Path> lastDocumentFile() {
        return documentFiles.get().stream().findFirst().filter(Files::exists);
    }

    public ObjectProperty<PatternOptions> patternOptions() {
        return patternOptions;
    }

    /** Calls the listener when the engine or its options change. */
    public void onEngine(Runnable listener) {
        List.of(engine, patternOptions).forEach(choice -> choice.addListener((changed, old, now) -> listener.run()));
    }

    public String sourceName() {
        return Texts.languageName(languages().source());
    }

    public String targetName() {
        return Texts.languageName(languages().target());
    }

    /** Opens the form for writing a rule, and returns the rule if the user added one. */
    public Optional<Rule> writeRule(Dialogs.RuleDraft draft) {
        Optional<Rule> rule = dialogs.askRule(draft, this);
        rule.ifPresent(written -> edit(project.items().writing(written)));
        return rule;
    }

    /** Adds a pair, unless the project has it, and opens it. */
    public void addPair(String source, String target) {
        busy.run(
                tr("Adding pairs"),
                job -> {
                    job.commit(tr("Saving"));
                    return Confirmation.addPair(learning, source, target, ImportStamp.now(tr("Translate")));
                },
                id -> goTo(new Location.InPair(id, Optional.empty())),
                () -> {});
    }

    /** Asks for a file, and writes it off the JavaFX thread. */
    public void export(String title, String suggestedName, AtomicFile.Content export) {
        dialogs.chooseFileToSave(title, suggestedName)
                .ifPresent(file -> busy.run(
                        tr("Exporting"),
                        job -> {
                            job.commit("");
                            AtomicFile.write(file, export);
                            return file;
                        },
                        written -> announce(tr("Exported to {0}.", written)),
                        () -> {}));
    }

    /** Calls the listener when a dictionary, monolingual text or other supplement is added or removed. */
    public void onImportChange(Runnable listener) {
        importListeners.add(listener);
    }

    /** Whether the edit that is being passed to the listeners is an undo or a redo. */
    public boolean isReplaying() {
        return replaying;
    }

    /** Stops the session's background work and listeners, but leaves the project open. */
    public void dispose() {
        cleanups.forEach(Runnable::run);
    }

    /** Registers an action to run when the session is disposed of. */
    public void onDispose(Runnable cleanup) {
        cleanups.add(cleanup);
    }

    @Override
    public void edit(Edit edit) {
        if (edit.itemChange().isPresent() && edit.records().isEmpty()) {
            namePrompt.askIfDue();
        }
        attempt(() -> saver.edit(edit));
    }

    /** Applies a decision on the links of many pairs, as the work of the current annotator. */
    public void decideOnLinks(Function<LinkDecisions, Edit> decision) {
        namePrompt.askIfDue();
        Edit made = decision.apply(new LinkDecisions(project, annotator.get()));
        edit(made);
        announce(tr(
                "Changed {0} {0|pair|pairs}. Undo takes that back.",
                made.after().size()));
    }

    public BusyOverlay busy() {
        return busy;
    }

    /** Runs a slow change behind the busy overlay, and calls {@code then} once it is saved. */
    public void runSlowEdit(Runnable change, Runnable then) {
        busy.run(
                tr("Saving"),
                job -> {
                    job.commit("");
                    change.run();
                    return job;
                },
                done -> then.run(),
                () -> {});
    }

    /** Makes an edit behind the busy overlay, because the parsers that it needs may first have to load or train. */
    @Override
    public void editWithParsers(Function<PairParser, Edit> makeEdit) {
        busy.run(
                tr("Parsing the words"),
                job -> {
                    Edit edit = makeEdit.apply(learning.parsers().both(List.of(), job));
                    job.commit("");
                    return edit;
                },
                this::edit,
                () -> {});
    }

    /** The message in the status bar. The user's next edit clears it. */
    public StringProperty announcement() {
        return announcement;
    }

    public void announce(String text) {
        announcement.set(text);
    }

    public void undo() {
        project.history()
                .nextUndo()
                .ifPresent(edit -> replay(tr("Undid {0}.", edit.description()), edit, project::undo));
    }

    public void redo() {
        project.history()
                .nextRedo()
                .ifPresent(edit -> replay(tr("Redid {0}.", edit.description()), edit, project::redo));
    }

    private void replay(String title, Edit edit, Runnable action) {
        if (edit.pairIds().size() <= QUICK_EDIT) {
            // If the edit is another annotator's, switch to that annotator so that the user sees the change.
            Set<String> authors = edit.annotators();
            boolean switches = authors.size() == 1 && !authors.contains(annotator.get());
            if (switches) {
                annotator.set(authors.iterator().next());
            }
            replaying = true;
            attempt(action);
            replaying = false;
            announce(switches ? title + " " + tr("You now work as {0}.", annotator.get()) : title);
        } else {
            runSlowEdit(action, () -> {});
        }
    }

    private void attempt(Runnable edit) {
        if (busy.isWorking()) {
            return;
        }
        try {
            edit.run();
        } catch (InputException notSaved) {
            dialogs.showFailure(notSaved);
        }
    }
}
