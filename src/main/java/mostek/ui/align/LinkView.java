package mostek.ui.align;

import javafx.geometry.Bounds;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import mostek.corpus.WordRef;

/** A view of the open pair in which its links can be edited: the tree drawing or the grid. */
interface LinkView {
    Region view();

    void key(KeyEvent event);

    void reveal(WordRef word);

    /** The bounds at which a rule is drawn, in the view's coordinates. */
    Bounds boundsOf(ShownRule rule);

    /** Called when scrolling or zooming has changed the visible area. */
    default void scrolled(Bounds inView) {}

    /** Cancels any drag or hover, because the view is being replaced or hidden. */
    void stop();
}
