package mostek.ui.common;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import mostek.project.contents.AnnotatedPair;
import mostek.ui.diagram.ZoomPane;

/** A way to work on the open pair: on its links, or on its tree and words. */
public interface PairTool {
    /** The node that fills the middle of the Align screen. */
    Node workArea();

    /** The panel to the right of the work area. */
    Node sidePanel();

    /** Called when the tool comes into view, when another pair is opened, and after each edit to this one. */
    void show(AnnotatedPair pair);

    /** Called when the tool goes out of view. */
    void leave();

    List<MenuItem> commands();

    ZoomPane drawing();
}
