package mostek.ui.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCombination;
import mostek.corpus.Languages;
import mostek.language.Language;
import mostek.project.ExportFormat;
import mostek.project.Project;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.ZoomPane;

/** The menu bar. Beside the fixed menus it holds one with the commands of the screen in view. */
final class MainMenu {
    private static final String LINKING_HELP = """
            Drag from a word to its translation, or click one and then the other. Do the same again, or click \
            the line, to unlink. Hold Shift to pick several words.

            By keyboard: the arrows move over the words, Space picks and links, Esc cancels, and Delete unlinks \
            the picked words.

            Each coloured outline is a rule, and the card with its number shows it. Link a word only to what \
            really translates it, and leave the rest unlinked: fewer links give smaller rules, which fit more \
            sentences.

            Every edit is saved at once, and can be undone.""";

    private final Workbench workbench;
    private final MenuBar bar = new MenuBar();
    private final CheckMenuItem dark = new CheckMenuItem("Dark theme");

    MainMenu(Workbench workbench, boolean isDark) {
        this.workbench = workbench;
        dark.setSelected(isDark);
        dark.setAccelerator(KeyCombination.valueOf("Shortcut+D"));
        dark.setOnAction(event -> workbench.setDark(dark.isSelected()));
        bar.setUseSystemMenuBar(true);
    }

    MenuBar bar() {
        return bar;
    }

    void update(Optional<ProjectView> open) {
        // Emptying the old menus takes their shortcuts off the window.
        bar.getMenus().forEach(menu -> menu.getItems().clear());
        List<Menu> menus =
                new ArrayList<>(List.of(file(open.map(view -> view.session().project()))));
        open.ifPresent(view -> menus.add(edit(view)));
        menus.add(view(open));
        open.ifPresent(
                view -> menus.add(menu(view.section().title(), view.screen().commands())));
        menus.add(menu(
                "Help",
                List.of(Widgets.command(
                        "How to link words",
                        "F1",
                        () -> workbench.dialogs().showMessage("How to link words", LINKING_HELP)))));
        bar.getMenus().setAll(menus);
    }

    private Menu file(Optional<Project> project) {
        Transfers transfers = workbench.transfers();
        Menu export = menu(
                "Export",
                Arrays.stream(ExportFormat.values())
                        .map(format -> Widgets.command(
                                format.title() + "…",
                                "",
                                () -> project.ifPresent(open -> transfers.export(open, format))))
                        .toList());
        Menu teach = menu(
                "Teach the parser from a treebank",
                project.stream().flatMap(this::teachCommands).toList());
        MenuItem close = Widgets.command("Close project", "Shortcut+W", workbench::showWelcome);
        List.of(export, close).forEach(item -> item.setDisable(project.isEmpty()));
        teach.setDisable(teach.getItems().isEmpty());
        return menu(
                "File",
                List.of(
                        Widgets.command("Open project…", "Shortcut+O", workbench::chooseProject),
                        Widgets.command("Type or paste sentences…", "Shortcut+N", transfers::typeSentences),
                        Widgets.command("Import files…", "Shortcut+I", transfers::importFiles),
                        teach,
                        export,
                        new SeparatorMenuItem(),
                        close,
                        Widgets.command("Quit", "Shortcut+Q", workbench::quit)));
    }

    private Stream<MenuItem> teachCommands(Project project) {
        Languages languages = project.info().languages();
        return Stream.of(languages.target(), languages.source())
                .filter(code -> Language.of(code).hasParser())
                .map(code -> Widgets.command(
                        Languages.name(code) + "…",
                        "",
                        () -> workbench.transfers().teach(project, code)));
    }

    private static Menu edit(ProjectView view) {
        Menu edit = menu("Edit", List.of(view.undo, view.redo));
        StringProperty current = view.session().annotator();
        SortedSet<String> names = view.session().project().annotators();
        names.add(current.get());
        if (names.size() > 1) {
            ToggleGroup group = new ToggleGroup();
            edit.getItems().add(new SeparatorMenuItem());
            for (String name : names) {
                RadioMenuItem item = new RadioMenuItem("Show and edit the links of " + name);
                item.setMnemonicParsing(false);
                item.setToggleGroup(group);
                item.setSelected(name.equals(current.get()));
                item.setOnAction(event -> current.set(name));
                edit.getItems().add(item);
            }
        }
        return edit;
    }

    private Menu view(Optional<ProjectView> open) {
        List<MenuItem> items = new ArrayList<>();
        open.ifPresent(view -> {
            for (ProjectView.Section section : ProjectView.Section.values()) {
                items.add(Widgets.command(
                        section.title(), "Shortcut+" + (items.size() + 1), () -> view.switchTo(section)));
            }
            List<ZoomPane> drawings = view.screen().drawings();
            items.addAll(List.of(
                    view.back,
                    view.forward,
                    new SeparatorMenuItem(),
                    Widgets.command("Zoom in", "Shortcut+Equals", () -> drawings.forEach(pane -> pane.zoom(1))),
                    Widgets.command("Zoom out", "Shortcut+Minus", () -> drawings.forEach(pane -> pane.zoom(-1))),
                    Widgets.command(
                            "Show the whole drawing", "Shortcut+9", () -> drawings.forEach(ZoomPane::zoomToWhole)),
                    Widgets.command("Reset zoom", "Shortcut+0", () -> drawings.forEach(ZoomPane::resetZoom)),
                    new SeparatorMenuItem()));
        });
        items.add(dark);
        return menu("View", items);
    }

    private static Menu menu(String title, List<MenuItem> items) {
        Menu menu = new Menu(title);
        menu.getItems().addAll(items);
        return menu;
    }
}
