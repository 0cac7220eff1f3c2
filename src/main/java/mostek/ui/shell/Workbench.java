package mostek.ui.shell;

import static java.util.Objects.requireNonNull;
import static mostek.corpus.Texts.tr;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import mostek.corpus.Texts;
import mostek.corpus.Wording;
import mostek.formats.InputException;
import mostek.project.Project;
import mostek.project.UnseenSentences;
import mostek.project.contents.ProjectItemConflicts;
import mostek.project.exchange.Sample;
import mostek.project.exchange.TutorialProject;
import mostek.support.Background;
import mostek.ui.common.BusyOverlay;
import mostek.ui.common.Dialogs;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;

/** The one window: the welcome page, or an open project. */
public final class Workbench {
    private final Stage stage;
    private final Settings settings;
    private final Dialogs dialogs;
    private final BusyOverlay busy;
    private final BorderPane frame = new BorderPane();
    private final StackPane root;
    private final MainMenu menu;
    private final ImportExportActions importExport;
    private Optional<ProjectView> open = Optional.empty();

    /** An open project with its unseen example sentences, both read off the JavaFX thread. */
    record Loaded(Project project, List<UnseenSentences.Unseen> examples) {}

    /** A project that is being opened in the background while JavaFX starts. */
    public record Opening(Path folder, CompletableFuture<Project> project) {
        public static Opening of(Path folder) {
            return new Opening(folder, Background.start(() -> Project.openForWork(folder)));
        }
    }

    public Workbench(Stage stage, Settings settings, Dialogs dialogs, Optional<Opening> first) {
        this.stage = stage;
        this.settings = settings;
        this.dialogs = dialogs;
        // The theme is set before the first control is made, which would load the default theme.
        Application.setUserAgentStylesheet(theme());
        busy = new BusyOverlay(dialogs);
        root = new StackPane(frame, busy);
        importExport = new ImportExportActions(this, busy, settings);
        Texts.setLanguage(settings.language());
        menu = new MainMenu(this, settings.isDark());
        frame.setTop(menu.bar());

        Scene scene = new Scene(root);
        scene.getStylesheets().addAll(resource("/mostek/ui/workbench.css"), resource("/mostek/ui/figure.css"));
        scene.addEventFilter(KeyEvent.ANY, event -> {
            if (busy.isWorking()) {
                event.consume();
            }
        });
        stage.setScene(scene);
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        Widgets.acceptFiles(frame, files -> {
            if (Project.existsAt(files.get(0))) {
                open(files.get(0));
            } else {
                importExport.importFiles(files);
            }
        });
        WindowBounds.restoreAndTrack(stage, settings);
        stage.getIcons().add(new Image(resource("/mostek/icons/mostek.png")));
        applyTheme();
        first.ifPresentOrElse(this::startWith, this::showWelcome);
    }

    /** Opens the project given at start-up. The welcome page would delay it, so that is built only if opening fails. */
    private void startWith(Opening first) {
        stage.setTitle("Mostek");
        busy.run(
                tr("Opening {0}", String.valueOf(first.folder().getFileName())),
                job -> {
                    try {
                        return load(Background.join(first.project()), job);
                    } catch (CancellationException cancelled) {
                        Platform.runLater(this::showWelcome);
                        throw cancelled;
                    }
                },
                this::show,
                this::showWelcome);
    }

    private static String resource(String name) {
        return requireNonNull(Workbench.class.getResource(name), name).toExternalForm();
    }

    void setDark(boolean dark) {
        settings.setDark(dark);
        applyTheme();
    }

    private String theme() {
        return (settings.isDark() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet();
    }

    private void applyTheme() {
        Application.setUserAgentStylesheet(theme());
        root.pseudoClassStateChanged(PseudoClass.getPseudoClass("dark"), settings.isDark());
    }

    void showWelcome() {
        if (mayClose()) {
            closeToWelcome();
        }
    }

    private void closeToWelcome() {
        close();
        settings.setOpenProject(Optional.empty());
        stage.setTitle("Mostek");
        frame.setCenter(new WelcomePage(this, stage.getIcons().get(0), settings));
        menu.update(open);
    }

    public void open(Path folder) {
        open(() -> folder);
    }

    void openSample(Sample sample) {
        open(() -> sample.copyIn(settings.projectsFolder()));
    }

    void chooseProject() {
        dialogs.chooseFolder(tr("Open a project's folder")).ifPresent(this::open);
    }

    private void open(Supplier<Path> folder) {
        if (busy.isWorking() || !mayClose()) {
            return;
        }
        Path wanted;
        try {
            wanted = folder.get();
        } catch (InputException failure) {
            dialogs.showFailure(failure);
            return;
        }
        // To read the open project again, it must first be closed, which releases its lock.
        if (session()
                .filter(session -> isSameFolder(session.project().folder(), wanted))
                .isPresent()) {
            closeToWelcome();
        }
        busy.run(
                tr("Opening {0}", String.valueOf(wanted.getFileName())),
                progress -> load(Project.openForWork(wanted), progress),
                this::show,
                () -> {});
    }

    private static boolean isSameFolder(Path one, Path other) {
        return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }

    static Loaded load(Project project, BusyOverlay.Job progress) {
        try {

            Loaded loaded = new Loaded(project, UnseenSentences.of(project.folder()));
            progress.commit("");
            return loaded;
        } catch (RuntimeException failure) {
            project.close();
            throw failure;
        }
    }

    void show(Loaded loaded) {
        close();
        settings.addRecent(loaded.project().folder());
        present(loaded, false);
        List<String> faults = new ArrayList<>();
        loaded.project().onDamage(faults::add);
        loaded.project().onDamage(fault -> Platform.runLater(() -> announce(fault)));
        if (!faults.isEmpty()) {
            dialogs.showMessage(
                    tr("Some files of the project are damaged"),
                    tr(
                                    "All that is sound was read. Before a damaged file is replaced, a copy is kept in the folder “damaged”.")
                            + "\n\n" + Wording.firstParagraphs(faults));
        }
        int conflicts = ProjectItemConflicts.in(loaded.project().items()).size();
        Optional<String> toDecide = conflicts == 0
                ? Optional.empty()
                : Optional.of(tr("Conflicts that wait for a decision on the project's page: {0}.", conflicts));
        toDecide.ifPresent(this::announce);
        if (!loaded.project().notices().isEmpty()) {
            dialogs.showMessage(
                    tr("Found in the project's folder"),
                    Wording.firstParagraphs(Stream.concat(toDecide.stream(), loaded.project().notices().stream())
                            .toList()));
        }
    }

    private void present(Loaded loaded, boolean tutorial) {
        ProjectView view = new ProjectView(loaded, this, busy, () -> menu.update(open));
        if (!tutorial) {
            settings.restoreAndTrack(view.session());
        }
        open = Optional.of(view);
        showTitle();
        frame.setCenter(view);
        view.start(settings.lastPair(loaded.project()), settings.lastSection(loaded.project()));
        settings.setOpenProject(Optional.of(loaded.project().folder()).filter(any -> !tutorial));
        if (tutorial) {
            view.setTop(new Tutorial(view, this::showWelcome));
        }
    }

    void showTitle() {
        session().ifPresent(session -> stage.setTitle(session.project().info().name() + " – Mostek"));
    }

    void startTutorial() {
        if (!mayClose()) {
            return;
        }
        busy.run(
                tr("Preparing the tutorial"),
                job -> new Loaded(
                        TutorialProject.create(settings.unusedFolder("tutorial"), job),
                        List.of(TutorialProject.UNSEEN)),
                loaded -> {
                    close();
                    settings.sawTutorial();
                    present(loaded, true);
                },
                () -> {});
    }

    /** Changes the interface language, and rebuilds the window without closing the project. */
    void setLanguage(String language) {
        settings.setLanguage(language);
        Texts.setLanguage(language);
        open.ifPresentOrElse(
                view -> {
                    settings.setLastLocation(view.session().project(), view.openPair(), view.section());
                    present(view.detach(), view.getTop() != null);
                },
                this::showWelcome);
    }

    /** Shows a page in place of the project's view. The project stays open. */
    void showPage(Node page, String title, List<MenuItem> commands) {
        open.ifPresent(view -> view.screen().leave());
        frame.setCenter(page);
        menu.showOnly(title, commands);
    }

    void closePage() {
        open.ifPresentOrElse(
                view -> {
                    if (!view.equals(frame.getCenter())) {
                        frame.setCenter(view);
                        view.resume();
                    }
                },
                this::closeToWelcome);
    }

    Optional<Session> session() {
        return open.map(ProjectView::session);
    }

    /** Shows a message in the status bar, if a project is open. */
    void announce(String text) {
        session().ifPresent(session -> session.announce(text));
    }

    ImportExportActions importExport() {
        return importExport;
    }

    Dialogs dialogs() {
        return dialogs;
    }

    void quit() {
        if (mayClose()) {
            stage.close();
        }
    }

    private boolean mayClose() {
        session()
                .map(Session::project)
                .filter(project -> project.saveFailure().isEmpty())
                .ifPresent(Project::saveEdits);
        return session().filter(session -> session.project().hasUnsavedEdits()).isEmpty()
                || dialogs.confirm(
                        tr("Leave without saving?"),
                        tr("Some edits could not be saved. To keep them, cancel and choose Save a copy."),
                        tr("Lose the edits"));
    }

    /** Writes the project to a new folder, and opens that copy. */
    void saveCopy() {
        session()
                .map(Session::project)
                .ifPresent(project -> dialogs.chooseFolder(tr("Choose a folder for the copy"))
                        .ifPresent(parent -> busy.run(
                                tr("Saving"),
                                job -> {
                                    job.commit("");
                                    Path copy = Settings.unusedIn(
                                            parent,
                                            String.valueOf(project.folder()
                                                    .toAbsolutePath()
                                                    .normalize()
                                                    .getFileName()));
                                    project.saveCopy(copy);
                                    return load(Project.openForWork(copy), job);
                                },
                                loaded -> {
                                    show(loaded);
                                    announce(tr(
                                            "You now work in the copy, {0}.",
                                            loaded.project().folder()));
                                },
                                () -> {})));
    }

    /** Closes the open project. */
    public void close() {
        open.ifPresent(view -> {
            settings.setLastLocation(view.session().project(), view.openPair(), view.section());
            view.close();
        });
        open = Optional.empty();
    }
}
