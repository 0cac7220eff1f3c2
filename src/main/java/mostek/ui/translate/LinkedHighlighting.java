package mostek.ui.translate;

import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Cursor;
import javafx.scene.Node;
import mostek.translate.trace.Item;

/** Connects all drawings of one chart item: hovering over one highlights them all, and a click goes to the item's step. */
final class LinkedHighlighting {
    private static final PseudoClass HIGHLIGHTED = PseudoClass.getPseudoClass("lit");

    /** The keys are weak, because each step replaces the drawn nodes. */
    private final Map<Node, Item> drawn = new WeakHashMap<>();

    private final Consumer<Item> goTo;

    LinkedHighlighting(Consumer<Item> goTo) {
        this.goTo = goTo;
    }

    void follow(Node node, Item item) {
        drawn.put(node, item);
        node.setCursor(Cursor.HAND);
        node.setOnMouseEntered(event -> highlight(item, true));
        node.setOnMouseExited(event -> highlight(item, false));
        node.setOnMouseClicked(event -> {
            highlight(item, false);
            goTo.accept(item);
        });
    }

    private void highlight(Item item, boolean highlighted) {
        drawn.forEach((node, own) -> node.pseudoClassStateChanged(HIGHLIGHTED, highlighted && own.equals(item)));
    }
}
