package mostek.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import mostek.Fixtures;
import mostek.corpus.AlignedPair;
import mostek.corpus.Texts;
import mostek.project.Project;
import mostek.ui.shell.Settings;
import mostek.ui.shell.WindowDialogs;
import mostek.ui.shell.Workbench;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real workbench with no display. Dialogs that would wait for a person are recorded or answered from a queue. */
public abstract class WindowTestBase extends ApplicationTest {
    @TempDir
    protected Path home;

    protected final List<String> messages = new CopyOnWriteArrayList<>();
    protected final Queue<Path> chosenPaths = new ConcurrentLinkedQueue<>();
    protected final Queue<String> typedTexts = new ConcurrentLinkedQueue<>();
    /** The form that asks for a name opens only in the tests that answer it. */
    protected volatile boolean asksName;

    protected Stage window;
    private Workbench workbench;

    @Override
    public void start(Stage primary) throws IOException {
        // Suggestions would add rules of their own, so the tests that want them switch them on.
        Files.writeString(
                Files.createDirectories(home.resolve(".mostek")).resolve("settings.properties"),
                "language=en\nsuggesting=false\ncards=true\n" + moreSettings());
        window = new Stage();

        workbench = new Workbench(
                window,
                new Settings(home),
                new WindowDialogs(window) {
                    @Override
                    public void showMessage(String title, String text) {
                        messages.add(text);
                    }

                    @Override
                    public void showFailure(Throwable failure) {
                        messages.add(failure.toString());
                    }

                    @Override
                    public Optional<Path> chooseFolder(String title) {
                        return Optional.ofNullable(chosenPaths.poll());
                    }

                    @Override
                    public Optional<Path> chooseFileToSave(String title, String suggestedName) {
                        return Optional.ofNullable(chosenPaths.poll());
                    }

                    @Override
                    public Optional<Path> chooseFileToOpen(String title) {
                        return Optional.ofNullable(chosenPaths.poll());
                    }

                    @Override
                    public Optional<String> askText(String question, String start) {
                        return Optional.of(Objects.requireNonNullElse(typedTexts.poll(), start));
                    }

                    @Override
                    public Optional<NameAnswer> askName(String start, int unnamed) {
                        return asksName ? super.askName(start, unnamed) : Optional.empty();
                    }

                    @Override
                    public boolean confirm(String question, String text, String action) {
                        messages.add(text);
                        return true;
                    }
                },
                Optional.empty());
        window.setX(0);
        window.setY(0);
        window.show();
    }

    @Override
    public void stop() {
        Texts.setLanguage("en");
        workbench.close();
        window.close();
    }

    /** Lines for the settings file, which override those above. */
    protected String moreSettings() {
        return "";
    }

    /** The setting for a window that fills such a screen, under its title bar. */
    protected static String filling(int width, int height) {
        return "window=0 0 " + width + " " + (height - 24) + "\n";
    }

    /** With no display, a right click asks for no menu. */
    protected void chooseFromContextMenu(String query, String command) {
        Node node = lookup(query).query();
        Point2D at = point(node).query();
        interact(() -> node.fireEvent(new ContextMenuEvent(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, at.getX(), at.getY(), false, null)));
        clickOn(lookup(".context-menu .menu-item").lookup(command).<Node>query());
    }

    protected Path open(AlignedPair... pairs) {
        return open(Fixtures.project(home.resolve("project"), pairs));
    }

    protected Path open(Path project) {
        return open(project, "#pair-title");
    }

    protected Path open(Path project, String expected) {
        interact(() -> workbench.open(project));
        awaitNode(expected);
        return project;
    }

    protected void pairSampleDocuments() {
        clickOn("#two-documents").clickOn("#pairing-sample").clickOn("#pairing-start");
        awaitNode("#pairing-add");
    }

    protected void addPairsAndOpenThirdDocument() {
        clickOn("#pairing-add");
        awaitNode("#pair-title");
        clickOn("#rail-document");
        awaitIdle();
        chosenPaths.add(home.resolve("Mostek/documents/handbuch-2026.docx"));
        clickOn("#document-open");
        await(
                () -> lookup("#document-progress").tryQuery().isPresent()
                        && text("#document-progress").endsWith("confirmed"),
                true);
    }

    protected void awaitIdle() {
        await(() -> lookup(".busy").query().isVisible(), false);
    }

    protected void awaitNode(String query) {
        await(() -> lookup(query).tryQuery().isPresent(), true);
    }

    /** Waits for a value that is read on the JavaFX thread. */
    protected <T> void await(Callable<T> actual, T expected) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(15);
        while (!Objects.equals(onWindow(actual), expected) && System.nanoTime() < deadline) {
            sleep(20);
        }
        assertThat(onWindow(actual)).as("with the messages %s", messages).isEqualTo(expected);
        WaitForAsyncUtils.waitForFxEvents();
    }

    protected <T> T onWindow(Callable<T> work) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, work);
    }

    protected String text(String query) {
        return lookup(query).queryLabeled().getText();
    }

    protected void enter(String query, String text) {
        interact(() -> lookup(query).queryTextInputControl().setText(text));
    }

    protected void shortcut(KeyCode key) {
        push(KeyCode.SHORTCUT, key);
    }

    protected void link(int source, int target) {
        drag("#source-" + source).dropTo("#target-" + target);
    }

    protected void awaitTranslation(String expected) {
        await(() -> lookup("#translation").query().getAccessibleText(), expected);
    }

    protected List<String> cards() {
        return onWindow(() -> lookup(".cards").queryParent().getChildrenUnmodifiable().stream()
                .map(Node::getAccessibleText)
                .filter(Objects::nonNull)
                .toList());
    }

    /** The texts of the marks that match a selector. */
    protected List<String> marks(String within, String selector) {
        return onWindow(() -> lookup(within).query().lookupAll(selector).stream()
                .map(mark -> ((Text) mark.lookup(".ink")).getText())
                .toList());
    }

    /** The project as it is on disk, once the window no longer says that it is saving. */
    protected Project stored(Path folder) {
        if (!Platform.isFxApplicationThread()) {
            await(
                    () -> lookup("#status").queryAllAs(Label.class).stream()
                            .anyMatch(status -> status.getText().contains("Saving…")),
                    false);
        }
        return Project.read(folder);
    }

    protected String storedLinks(Path folder, int pair) {
        try (Project project = stored(folder)) {
            return project.pair(pair).orElseThrow().usedLinks().toString();
        }
    }
}
