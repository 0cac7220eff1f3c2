package mostek.ui.common;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import mostek.project.contents.AnnotatedPair;
import mostek.ui.diagram.ZoomPane;

/** A way to work on the open pair: on its links, or on its tree and words. */
public interface PairTool {
    /** Takes the middle of the screen. */
    Node workArea();

    /** Stands on the right. */
    Node sidePanel();

    /** Called when the tool comes into view, when another pair is opened, and after each edit to this one. */
    void show(AnnotatedPair pair);

    /** Called when the tool goes out of view. */
    void leave();

    List<MenuItem> commands();

    ZoomPane drawing();
}
