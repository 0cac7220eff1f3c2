package mostek.ui.shell;

import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Restores the window's last position and size, as far as they fit on a screen, and saves them when it closes. */
final class WindowBounds {
    private static final double WIDTH = 1280;
    private static final double HEIGHT = 830;
    private static final double LEAST_WIDTH = 960;
    private static final double LEAST_HEIGHT = 600;

    private WindowBounds() {}

    static void restoreAndTrack(Stage stage, Settings settings) {
        Optional<Rectangle2D> last = settings.windowBounds();
        Optional<Rectangle2D> lastScreen = last.flatMap(
                        bounds -> Screen.getScreensForRectangle(bounds).stream().findFirst())
                .map(Screen::getVisualBounds);
        Rectangle2D screen = lastScreen.orElse(Screen.getPrimary().getVisualBounds());
        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        stage.setWidth(within(last.map(Rectangle2D::getWidth).orElse(WIDTH), LEAST_WIDTH, screen.getWidth()));
        stage.setHeight(within(last.map(Rectangle2D::getHeight).orElse(HEIGHT), LEAST_HEIGHT, screen.getHeight()));
        if (last.isPresent() && lastScreen.isPresent()) {
            stage.setX(within(last.get().getMinX(), screen.getMinX(), screen.getMaxX() - stage.getWidth()));
            stage.setY(within(last.get().getMinY(), screen.getMinY(), screen.getMaxY() - stage.getHeight()));
        }
        stage.setMaximized(settings.isMaximised());
        WindowSizeWorkarounds.keep(stage);
        stage.addEventHandler(
                WindowEvent.WINDOW_HIDING,
                event -> settings.setWindow(
                        stage.isMaximized()
                                ? last
                                : Optional.of(new Rectangle2D(
                                        stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight())),
                        stage.isMaximized()));
    }

    private static double within(double wanted, double least, double most) {
        return Math.min(most, Math.max(least, wanted));
    }
}
