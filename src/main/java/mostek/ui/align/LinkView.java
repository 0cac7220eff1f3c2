package mostek.ui.align;

import javafx.geometry.Bounds;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import mostek.corpus.WordRef;

/** A picture of the open pair in which its links are edited: the tree, or the grid. */
interface LinkView {
    Region view();

    void key(KeyEvent event);

    void reveal(WordRef word);

    /** Where a rule is drawn. */
    Bounds boundsOf(ShownRule rule);

    /** Another part of it has come into view. */
    default void scrolled(Bounds inView) {}

    /** Abandons a drag. */
    void stop();
}
