package mostek.ui.common;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import mostek.ui.diagram.ZoomPane;

/** One of the screens that the rail switches between. */
public interface Screen {
    Node view();

    /** Where the user is now, so that Back can return there. */
    Location here();

    /** Called when the screen comes into view. */
    void enter(Location place);

    /** Called when the screen goes out of view or the project closes; background work stops. */
    void leave();

    /** The screen's commands, which the menu bar holds while it is in view. */
    List<MenuItem> commands();

    List<ZoomPane> drawings();
}
