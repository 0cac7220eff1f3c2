package mostek.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import mostek.formats.InputException;
import mostek.ui.common.Dialogs;
import mostek.ui.shell.Settings;
import mostek.ui.shell.WindowDialogs;
import mostek.ui.shell.Workbench;
import org.jspecify.annotations.Nullable;

/** Opens the workbench and waits until it closes. */
public final class Launcher {
    // JavaFX warns whenever it runs from a class path, as it does from the jar. A logger must be held to keep its
    // level.
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    /** The project to open first. It is static because JavaFX constructs the application, and passes it only strings. */
    private static volatile Optional<Workbench.Opening> first = Optional.empty();

    private Launcher() {}

    public static void open(Optional<Path> project) {
        first = project.or(() -> settings().lastProject()).map(Workbench.Opening::of);
        JAVAFX_LOG.setLevel(Level.SEVERE);
        try {
            Application.launch(App.class);
        } catch (UnsupportedOperationException noWindow) {
            throw new InputException(
                    "the workbench",
                    "no window can be opened (" + noWindow.getMessage() + ")",
                    "Run it on a desktop, which on Linux needs GTK 3, or use a command: see mostek --help");
        }
    }

    private static Settings settings() {
        return new Settings(Path.of(System.getProperty("user.home")));
    }

    /** The JavaFX application. */
    public static final class App extends Application {
        private @Nullable Workbench workbench;

        @Override
        public void start(Stage stage) {
            Dialogs dialogs = new WindowDialogs(stage);
            Thread.setDefaultUncaughtExceptionHandler(
                    (thread, failure) -> Platform.runLater(() -> dialogs.showFailure(failure)));
            workbench = new Workbench(stage, settings(), dialogs, first);
            first = Optional.empty();
            stage.show();
        }

        @Override
        public void stop() {
            if (workbench != null) {
                workbench.close();
            }
        }
    }
}
