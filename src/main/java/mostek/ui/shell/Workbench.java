package mostek.ui.shell;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Application;
import javafx.css.PseudoClass;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import mostek.corpus.Wording;
import mostek.formats.InputException;
import mostek.project.Examples;
import mostek.project.ExportFormat;
import mostek.project.Importer;
import mostek.project.Project;
import mostek.project.Sample;
import mostek.ui.common.BusyOverlay;
import mostek.ui.common.Dialogs;

/** The one window: the welcome page, or an open project. */
public final class Workbench {
    private final Stage stage;
    private final Settings settings;
    private final Dialogs dialogs;
    private final BusyOverlay busy;
    private final BorderPane frame = new BorderPane();
    private final StackPane root;
    private final MainMenu menu;
    private Optional<ProjectView> open = Optional.empty();

    /** A project with all that is slow to read already read. */
    private record Loaded(Project project, List<Examples.Example> examples, List<String> notes) {}

    public Workbench(Stage stage, Settings settings, Dialogs dialogs) {
        this.stage = stage;
        this.settings = settings;
        this.dialogs = dialogs;
        busy = new BusyOverlay(dialogs);
        root = new StackPane(frame, busy);
        menu = new MainMenu(this, settings.isDark());
        frame.setTop(menu.bar());
        Rectangle2D screen = javafx.stage.Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(root, Math.min(1280, screen.getWidth()), Math.min(800, screen.getHeight() - 30));
        scene.getStylesheets().addAll(resource("/mostek/ui/workbench.css"), resource("/mostek/ui/figure.css"));
        scene.addEventFilter(KeyEvent.ANY, event -> {
            if (busy.isWorking()) {
                event.consume();
            }
        });
        stage.setScene(scene);
        stage.setMinWidth(960);
        stage.setMinHeight(600);
        stage.getIcons().add(new Image(resource("/mostek/icons/mostek.png")));
        applyTheme();
        showWelcome();
    }

    private static String resource(String name) {
        return requireNonNull(Workbench.class.getResource(name), name).toExternalForm();
    }

    void setDark(boolean dark) {
        settings.setDark(dark);
        applyTheme();
    }

    private void applyTheme() {
        Application.setUserAgentStylesheet(
                (settings.isDark() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        root.pseudoClassStateChanged(PseudoClass.getPseudoClass("dark"), settings.isDark());
    }

    void showWelcome() {
        close();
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
        dialogs.chooseFolder("Open a project's folder").ifPresent(this::open);
    }

    private void open(Supplier<Path> folder) {
        if (busy.isWorking()) {
            return;
        }
        Path wanted;
        try {
            wanted = folder.get();
        } catch (InputException failure) {
            dialogs.showFailure(failure);
            return;
        }
        // Opening the open project reads it again, which needs its lock.
        if (project().filter(project -> isSameFolder(project.folder(), wanted)).isPresent()) {
            showWelcome();
        }
        busy.run(
                "Opening " + wanted.getFileName(),
                progress -> load(Project.open(wanted), List.of(), progress),
                this::show,
                () -> {});
    }

    private static boolean isSameFolder(Path one, Path other) {
        return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }

    private static Loaded load(Project project, List<String> notes, BusyOverlay.Progress progress) {
        try {
            progress.report(
                    "Reading the rules of " + Wording.count(project.pairs().size(), "pair"));
            project.translator(false);
            Loaded loaded = new Loaded(project, Examples.of(project.folder()), notes);
            progress.commit("");
            return loaded;
        } catch (RuntimeException failure) {
            project.close();
            throw failure;
        }
    }

    private void show(Loaded loaded) {
        close();
        ProjectView view = new ProjectView(loaded.project(), loaded.examples(), dialogs, busy, () -> menu.update(open));
        open = Optional.of(view);
        settings.addRecent(loaded.project().folder());
        stage.setTitle(loaded.project().info().name() + " – Mostek");
        frame.setCenter(view);
        view.start();
        tell(loaded.notes());
    }

    private Optional<Project> project() {
        return open.map(view -> view.session().project());
    }

    void importFiles() {
        importFiles(Optional.empty());
    }

    /** After a failure the form comes back as it was filled in. */
    private void importFiles(Optional<Dialogs.ImportRequest> earlier) {
        Optional<Project> into = project();
        dialogs.askImport(earlier, into.map(Project::folder), settings.projectsFolder())
                .ifPresent(request -> busy.run(
                        "Importing",
                        progress -> runImport(request, into, progress),
                        loaded -> {
                            if (into.isPresent()) {
                                tell(loaded.notes());
                            } else {
                                show(loaded);
                            }
                        },
                        () -> importFiles(Optional.of(request))));
    }

    private static Loaded runImport(
            Dialogs.ImportRequest request, Optional<Project> into, BusyOverlay.Progress progress) {
        List<String> notes = new ArrayList<>();
        Importer importer = Importer.read(request.files(), Importer.Options.DEFAULT, notes::add, pairs -> {
            if (pairs % 100 == 0) {
                progress.report("Read " + Wording.count(pairs, "pair"));
            }
        });
        progress.commit("Saving");
        Project project = into.orElseGet(() -> Importer.openOrCreate(request.project(), Optional.empty()));
        try {
            notes.add(0, importer.into(project).summary());
        } catch (RuntimeException failure) {
            if (into.isEmpty()) {
                project.close();
            }
            throw failure;
        }
        return into.isPresent() ? new Loaded(project, List.of(), notes) : load(project, notes, progress);
    }

    private void tell(List<String> notes) {
        int most = 8;
        if (!notes.isEmpty()) {
            dialogs.showMessage(
                    "Import finished",
                    notes.stream().limit(most).collect(joining("\n\n"))
                            + (notes.size() > most
                                    ? "\n\nAnd " + Wording.count(notes.size() - most, "more warning") + "."
                                    : ""));
        }
    }

    void export(ExportFormat format) {
        project()
                .ifPresent(project -> dialogs.chooseFileToSave(
                                "Export: " + format.title(), format + "." + format.extension())
                        .ifPresent(file -> busy.runToEnd("Exporting", () -> {
                            try (Writer out = Files.newBufferedWriter(file)) {
                                format.write(project, Optional.empty(), out);
                            } catch (IOException failure) {
                                throw InputException.unwritable(file, failure);
                            }
                        })));
    }

    Dialogs dialogs() {
        return dialogs;
    }

    void quit() {
        stage.close();
    }

    /** Closes the open project. Its edits are all saved already. */
    public void close() {
        open.ifPresent(ProjectView::close);
        open = Optional.empty();
    }
}
