package mostek.ui.common;

import java.util.HashMap;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;

/** Tooltips shared by text: each one is a window of its own, too costly to make for every node of a tree. */
public final class Tooltips {
    private static final Map<String, Tooltip> BY_TEXT = new HashMap<>();

    private Tooltips() {}

    public static void install(Node node, String text) {
        Tooltip.install(node, BY_TEXT.computeIfAbsent(text, key -> new Tooltip(key)));
    }
}
