package mostek.ui.common;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.transform.Scale;
import javafx.util.Duration;
import org.controlsfx.control.textfield.CustomTextField;
import org.controlsfx.control.textfield.TextFields;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls, made the same way on every screen. */
public final class Widgets {
    /** How long painting is assumed to take, since JavaFX does not report when a frame has reached the screen. */
    private static final int PAINTING_MILLIS = 300;

    private Widgets() {}

    public static <T extends Node> T styled(T node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    public static <T extends Node> T withId(T node, String id) {
        node.setId(id);
        if (node instanceof MenuButton menu) {
            // Unlike other buttons, a MenuButton does not pass its text to screen readers.
            menu.accessibleTextProperty().bind(menu.textProperty());
        }
        return node;
    }

    /** Underscores in users' text stay underscores, since labels parse no mnemonics. */
    public static Label label(String text, String... styles) {
        return styled(new Label(text), styles);
    }

    /** A label that takes as many lines as it needs. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** Keeps a control from being squeezed until its text is cut. */
    public static <T extends Region> T unsqueezed(T control) {
        control.setMinWidth(Region.USE_PREF_SIZE);
        return control;
    }

    public static Button button(String text, Feather icon, Runnable action) {
        Button button = unsqueezed(new Button(text, new FontIcon(icon)));
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A button that fires a menu command, and whose tooltip names the command and its shortcut. */
    public static Button iconButton(Feather icon, MenuItem command) {
        return bindToCommand(command, styled(button("", icon, command::fire), Styles.BUTTON_ICON, Styles.FLAT));
    }

    public static Button commandButton(String text, Feather icon, MenuItem command) {
        return bindToCommand(command, button(text, icon, command::fire));
    }

    /** A toggle button that fires a menu command. The caller must keep its selected state up to date. */
    public static ToggleButton iconToggle(Feather icon, MenuItem command) {
        ToggleButton button = styled(unsqueezed(new ToggleButton("", new FontIcon(icon))), Styles.BUTTON_ICON);
        button.setOnAction(event -> command.fire());
        return bindToCommand(command, button);
    }

    public static Hyperlink link(String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setMnemonicParsing(false);
        link.setWrapText(true);
        link.setOnAction(event -> action.run());
        return link;
    }

    private static <T extends javafx.scene.control.ButtonBase> T bindToCommand(MenuItem command, T button) {
        button.disableProperty().bind(command.disableProperty());
        button.accessibleTextProperty().bind(command.textProperty());
        Tooltip tooltip = new Tooltip();
        KeyCombination keys = command.getAccelerator();
        tooltip.textProperty()
                .bind(command.textProperty().concat(keys == null ? "" : "  (" + keys.getDisplayText() + ")"));
        button.setTooltip(tooltip);
        return button;
    }

    /** A menu command; {@code shortcut} is empty for none. */
    public static MenuItem command(String text, String shortcut, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        if (!shortcut.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(shortcut));
        }
        return item;
    }

    /**
     * Hands a command whose shortcut is pressed in the node to {@code run}, before the node sees the key. A list or a text field
     * would otherwise consume Enter and the arrows before the menu does.
     */
    public static void catchShortcuts(Node node, Supplier<List<MenuItem>> commands, Consumer<MenuItem> run) {
        node.addEventFilter(
                KeyEvent.KEY_PRESSED,
                event -> commands.get().stream()
                        .filter(command -> command.getAccelerator() != null
                                && command.getAccelerator().match(event))
                        .findFirst()
                        .ifPresent(command -> {
                            event.consume();
                            run.accept(command);
                        }));
    }

    /** A radio item of a menu, which is ticked if it is {@code chosen}. */
    public static MenuItem radioCommand(String text, boolean chosen, Runnable action) {
        RadioMenuItem item = new RadioMenuItem(text);
        item.setMnemonicParsing(false);
        item.setSelected(chosen);
        item.setOnAction(event -> {
            item.setSelected(true);
            action.run();
        });
        return item;
    }

    public static TextField searchField(String prompt) {
        CustomTextField field = (CustomTextField) TextFields.createClearableTextField();
        field.setLeft(new FontIcon(Feather.SEARCH));
        field.setPromptText(prompt);
        field.setAccessibleText(prompt);
        return field;
    }

    /** Makes Tab move the focus out of a text area, which by default inserts a tab and needs Ctrl+Tab for that. */
    public static void tabMovesFocus(TextArea area) {
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                event.consume();
                area.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
            }
        });
    }

    /** A table column of text that the user can neither sort nor move. */
    public static <T> TableColumn<T, String> column(String title, double width, Function<T, String> text) {
        TableColumn<T, String> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(text.apply(cell.getValue())));
        return column;
    }

    /** Scrolls a list or a table just far enough to show a row, whereas its own {@code scrollTo} puts the row on top. */
    public static void revealRow(Node list, int row) {
        if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(Math.max(0, row));
        }
    }

    /** Scales a drawing down, if it is larger than the given size. */
    public static Node shrunkToFit(Region drawing, double width, double height) {
        double scale = Math.min(1, Math.min(width / drawing.getPrefWidth(), height / drawing.getPrefHeight()));
        drawing.getTransforms().add(new Scale(scale, scale));
        return new Group(drawing);
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        VBox.setVgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    public static <T extends Node> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    /** Runs the action after the next layout pass; {@code applyCss} would instead restyle the whole subtree. */
    public static void afterLayout(Node node, Runnable action) {
        Scene scene = node.getScene();
        if (scene != null) {
            scene.addPostLayoutPulseListener(new Runnable() {
                @Override
                public void run() {
                    scene.removePostLayoutPulseListener(this);
                    action.run();
                }
            });
            Platform.requestNextPulse();
        }
    }

    /** Runs the action after the next frame is handed to the renderer, so that it does not delay that frame. */
    public static void afterFrame(Node node, Runnable action) {
        afterLayout(node, () -> Platform.runLater(action));
    }

    /** Runs the action once the window has had time to paint. It is for work that keeps all cores busy. */
    public static void whenPainted(Node node, Runnable action) {
        PauseTransition painting = new PauseTransition(Duration.millis(PAINTING_MILLIS));
        painting.setOnFinished(event -> action.run());
        afterFrame(node, painting::play);
    }

    /** Sets the pane's children without removing those that stay, so that JavaFX need not style them again. */
    public static void keepChildren(Pane pane, List<Node> wanted) {
        pane.getChildren().retainAll(wanted);
        for (int i = 0; i < wanted.size(); i++) {
            if (i == pane.getChildren().size() || !pane.getChildren().get(i).equals(wanted.get(i))) {
                pane.getChildren().remove(wanted.get(i));
                pane.getChildren().add(i, wanted.get(i));
            }
        }
    }

    /** A command that switches something on and off. */
    public static CheckMenuItem checkCommand(String text, String shortcut, BooleanProperty value) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setAccelerator(KeyCombination.valueOf(shortcut));
        item.selectedProperty().bindBidirectional(value);
        return item;
    }

    public static ToggleButton checkButton(Feather icon, CheckMenuItem flag) {
        ToggleButton button = styled(iconToggle(icon, flag), Styles.FLAT);
        button.selectedProperty().bindBidirectional(flag.selectedProperty());
        return button;
    }

    /** Shows or hides a node. A hidden node takes no room in the layout. */
    public static void showIf(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Lets files be dropped on a node. */
    public static void acceptFiles(Node node, Consumer<List<Path>> onDrop) {
        node.setOnDragOver(event -> event.acceptTransferModes(
                event.getDragboard().hasFiles() ? new TransferMode[] {TransferMode.COPY} : TransferMode.NONE));
        node.setOnDragDropped(event -> {
            List<Path> files =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            event.setDropCompleted(true);
            // A dialog must not open while the drop is still under way.
            Platform.runLater(() -> onDrop.accept(files));
        });
    }
}
