package mostek.ui.common;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** Right-click menus. They repeat commands that the menu bar has, with their shortcuts. */
public final class ContextMenus {
    private ContextMenus() {}

    /**
     * Gives the node a context menu. {@code commands} is called at each right click, and may first select what was
     * clicked. Disabled commands are left out.
     */
    public static void install(Node node, Supplier<List<? extends MenuItem>> commands) {
        node.setOnContextMenuRequested(event -> {
            event.consume();
            ContextMenu menu = new ContextMenu();
            for (MenuItem command : commands.get()) {
                if (!command.isDisable() && !(command instanceof SeparatorMenuItem)) {
                    MenuItem copy = Widgets.command(command.getText(), "", command::fire);
                    copy.setAccelerator(command.getAccelerator());
                    menu.getItems().add(copy);
                }
            }
            menu.show(node.getScene().getWindow(), event.getScreenX(), event.getScreenY());
        });
    }
}
