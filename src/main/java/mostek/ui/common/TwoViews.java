package mostek.ui.common;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import mostek.support.Derived;
import mostek.ui.diagram.ZoomPane;

/** A screen that delegates to one of two screens, depending on the location that is entered. */
public final class TwoViews implements Screen {
    private final BorderPane root = new BorderPane();
    private final Screen first;
    private final Supplier<Screen> second;
    private final Predicate<Location> isInSecond;
    private final Runnable onCommandsChanged;
    private Screen shown;

    /** The second screen is created when it is first entered. */
    public TwoViews(Screen first, Supplier<Screen> second, Predicate<Location> isInSecond, Runnable onCommandsChanged) {
        this.first = first;
        this.second = Derived.once(second);
        this.isInSecond = isInSecond;
        this.onCommandsChanged = onCommandsChanged;
        shown = first;
        root.setCenter(first.view());
    }

    /** The location of the first screen, even while the second is shown. */
    public Location firstViewLocation() {
        return first.here();
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public Location here() {
        return shown.here();
    }

    @Override
    public void enter(Location place) {
        Screen wanted = isInSecond.test(place) ? second.get() : first;
        if (!wanted.equals(shown)) {
            shown = wanted;
            root.setCenter(shown.view());
            onCommandsChanged.run();
            root.applyCss();
            root.layout();
        }
        shown.enter(place);
    }

    @Override
    public void leave() {
        shown.leave();
    }

    @Override
    public List<MenuItem> commands() {
        return shown.commands();
    }

    @Override
    public List<ZoomPane> drawings() {
        return shown.drawings();
    }
}
