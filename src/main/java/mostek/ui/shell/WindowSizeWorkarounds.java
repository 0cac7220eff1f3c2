package mostek.ui.shell;

import javafx.animation.PauseTransition;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/**
 * Workarounds for Linux window managers that resize or move a window. Under some, GTK's default size arrives just after
 * a window opens, and replaces the size that the window asked for.
 */
final class WindowSizeWorkarounds {
    private static final Duration SETTLING = Duration.millis(300);

    private WindowSizeWorkarounds() {}

    static void keep(Window window) {
        window.addEventHandler(WindowEvent.WINDOW_SHOWN, shown -> {
            double width = window.getWidth();
            double height = window.getHeight();
            if (window instanceof Stage dialog && dialog.getOwner() != null) {
                dialog.setMinWidth(width);
                dialog.setMinHeight(
                        Math.min(height, Screen.getPrimary().getVisualBounds().getHeight()));
            }
            PauseTransition pause = new PauseTransition(SETTLING);
            pause.setOnFinished(event -> {
                if (window.getWidth() < width || window.getHeight() < height) {
                    window.setWidth(width);
                    window.setHeight(height);
                }
                if (window instanceof Stage dialog
                        && dialog.getOwner() != null
                        && window.getX() <= 0
                        && window.getY() <= 0) {
                    // The same event may put a dialog in the corner, with its title bar out of reach.
                    dialog.setX(Math.max(
                            0, dialog.getOwner().getX() + (dialog.getOwner().getWidth() - width) / 2));
                    dialog.setY(Math.max(
                            0, dialog.getOwner().getY() + (dialog.getOwner().getHeight() - height) / 2));
                }
            });
            pause.play();
        });
    }

    /**
     * Maximises the window again after a file dialog. Some window managers shrink the window that such a dialog blocks,
     * and ignore requests until a moment after it has closed.
     */
    static void maximiseAgain(Stage stage) {
        PauseTransition pause = new PauseTransition(SETTLING);
        pause.setOnFinished(event -> stage.setMaximized(true));
        pause.play();
    }
}
