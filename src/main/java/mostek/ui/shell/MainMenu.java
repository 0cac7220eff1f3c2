package mostek.ui.shell;

import static mostek.corpus.Texts.tr;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import mostek.corpus.Texts;
import mostek.language.Language;
import mostek.project.Project;
import mostek.project.exchange.ExportFormat;
import mostek.project.exchange.Importer;
import mostek.project.learning.Learning;
import mostek.ui.common.Session;
import mostek.ui.common.ViewSwitch;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.DrawingFormat;
import mostek.ui.diagram.ZoomPane;

/** The menu bar. Beside the fixed menus it holds one with the commands of the screen in view. */
final class MainMenu {

    private final Workbench workbench;
    private final MenuBar bar = new MenuBar();
    private final CheckMenuItem dark = new CheckMenuItem();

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
        bar.getMenus().forEach(menu -> clear(menu));
        dark.setText(tr("Dark theme"));
        List<Menu> menus = new ArrayList<>(List.of(file(open)));
        open.ifPresent(view -> menus.add(edit(view)));
        menus.add(view(open));
        open.ifPresent(
                view -> menus.add(menu(view.section().title(), view.screen().commands())));
        menus.add(menu(
                tr("Help"),
                List.of(
                        Widgets.command(tr("Two-minute tutorial"), "", workbench::startTutorial),
                        Widgets.command(tr("How to link words"), "F1", this::showHelp),
                        Widgets.command(
                                tr("About Mostek"),
                                "",
                                () -> workbench.dialogs().showMessage(About.title(), About.text())))));
        bar.getMenus().setAll(menus);
    }

    /** Shows the menus for a page that replaces the project's view: the fixed ones, and one with the page's commands. */
    void showOnly(String title, List<MenuItem> commands) {
        update(Optional.empty());
        if (!commands.isEmpty()) {
            bar.getMenus().add(bar.getMenus().size() - 1, menu(title, commands));
        }
    }

    private static void clear(Menu menu) {
        menu.getItems().stream().filter(Menu.class::isInstance).forEach(inner -> clear((Menu) inner));
        menu.getItems().clear();
    }

    private void showHelp() {
        workbench
                .dialogs()
                .showMessage(
                        tr("How to link words"),
                        String.join(
                                "\n\n",
                                tr(
                                        "Drag from a word to its translation, or click one and then the other. Click a line to remove it. Hold Shift to pick several words."),
                                tr(
                                        "Dotted lines are suggestions, yellow if doubtful, and words in a dashed frame have no link yet. Enter accepts the suggestions, marks the pair as done, and opens the next."),
                                tr(
                                        "By keyboard: the arrows move over the words, W goes to the likeliest fault, Space picks and links, A accepts, R rejects, and N means “no counterpart”."),
                                tr(
                                        "Each coloured outline is a rule, and the line with its number on the right says what it teaches. Link a word only to what really translates it: fewer links give smaller rules, which fit more sentences.")));
    }

    private Menu file(Optional<ProjectView> view) {
        Optional<Project> project = view.map(open -> open.session().project());
        Menu drawings = menu(tr("Export a drawing"), List.of(new SeparatorMenuItem()));
        drawings.setDisable(
                view.filter(open -> !open.screen().drawings().isEmpty()).isEmpty());
        drawings.setOnShowing(
                event -> view.ifPresent(open -> drawings.getItems().setAll(drawingExports(open))));
        ImportExportActions importExport = workbench.importExport();
        Menu export = menu(
                tr("Export"),
                Arrays.stream(ExportFormat.values())
                        .map(format -> Widgets.command(
                                format.title() + "…",
                                "",
                                () -> workbench.session().ifPresent(open -> importExport.export(open, format))))
                        .toList());
        Menu trainParser = menu(
                tr("Teach the parser from a treebank"),
                workbench.session().map(Session::learning).stream()
                        .flatMap(this::trainParserCommands)
                        .toList());
        MenuItem close = Widgets.command(tr("Close project"), "Shortcut+W", workbench::showWelcome);
        MenuItem dictionary = Widgets.command(
                tr("Import a dictionary…"), "", () -> workbench.session().ifPresent(importExport::importDictionary));
        MenuItem merge =
                Widgets.command(tr("Merge a colleague's project…"), "", () -> project.ifPresent(importExport::merge));
        MenuItem text = Widgets.command(
                tr("Import text for the language model…"), "", () -> project.ifPresent(importExport::importText));
        MenuItem synonyms = Widgets.command(
                tr("Import synonyms…"), "", () -> workbench.session().ifPresent(importExport::importSynonyms));
        MenuItem copy = Widgets.command(tr("Save a copy…"), "", workbench::saveCopy);
        List.of(export, copy, close, dictionary, synonyms, text, merge)
                .forEach(item -> item.setDisable(project.isEmpty()));
        trainParser.setDisable(trainParser.getItems().isEmpty());
        return menu(
                tr("File"),
                List.of(
                        Widgets.command(tr("Open project…"), "Shortcut+O", workbench::chooseProject),
                        Widgets.command(tr("Type or paste sentences…"), "Shortcut+N", importExport::typeSentences),
                        Widgets.command(tr("Pair two documents…"), "", importExport::pairDocuments),
                        Widgets.command(tr("Import files…"), "Shortcut+I", importExport::importFiles),
                        dictionary,
                        synonyms,
                        text,
                        trainParser,
                        merge,
                        export,
                        drawings,
                        copy,
                        new SeparatorMenuItem(),
                        close,
                        Widgets.command(tr("Quit"), "Shortcut+Q", workbench::quit)));
    }

    private static List<MenuItem> drawingExports(ProjectView view) {
        List<MenuItem> items = new ArrayList<>();
        for (ZoomPane pane : view.screen().drawings()) {
            for (DrawingFormat format : DrawingFormat.values()) {
                MenuItem item = Widgets.command(tr("{0} as {1}…", pane.name(), format.title), "", () -> {
                    byte[] content = format.export(pane);
                    view.session()
                            .export(
                                    tr("Export a drawing"),
                                    pane.name().toLowerCase(Locale.ROOT) + "." + format.extension(),
                                    file -> Files.write(file, content));
                });
                item.setDisable(!format.supports(pane));
                items.add(item);
            }
        }
        return items;
    }

    private Stream<MenuItem> trainParserCommands(Learning learning) {
        return Stream.of(learning.languages().target(), learning.languages().source())
                .filter(Language::hasParser)
                .map(Language::code)
                .map(code -> Widgets.command(
                        Texts.languageName(code) + "…",
                        "",
                        () -> workbench.importExport().trainParser(learning, code)));
    }

    private Menu edit(ProjectView view) {
        Menu people = menu(tr("Work as"), List.of(new SeparatorMenuItem()));
        people.setOnShowing(event -> people.getItems().setAll(annotators(view.session())));
        return menu(tr("Edit"), List.of(view.undo, view.redo, new SeparatorMenuItem(), people));
    }

    private List<MenuItem> annotators(Session session) {
        SortedSet<String> names = session.project().annotators();
        names.add(session.annotator().get());
        List<MenuItem> items = new ArrayList<>();
        names.forEach(name -> items.add(Widgets.radioCommand(
                name,
                name.equals(session.annotator().get()),
                () -> session.annotator().set(name))));
        items.add(Widgets.command(
                tr("Someone new…"),
                "",
                () -> workbench
                        .dialogs()
                        .askText(tr("Under which name should your work be kept?"), "")
                        .filter(name -> !name.isBlank())
                        .map(Importer.Options::checkedName)
                        .ifPresent(name -> session.annotator()
                                .set(session.project().annotatorNamed(name).orElse(name)))));
        return items;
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
                    Widgets.command(tr("Zoom in"), "Shortcut+Equals", () -> drawings.forEach(pane -> pane.zoom(1))),
                    Widgets.command(tr("Zoom out"), "Shortcut+Minus", () -> drawings.forEach(pane -> pane.zoom(-1))),
                    Widgets.command(
                            tr("Show the whole drawing"), "Shortcut+9", () -> drawings.forEach(ZoomPane::zoomToWhole)),
                    Widgets.command(tr("Reset zoom"), "Shortcut+0", () -> drawings.forEach(ZoomPane::resetZoom)),
                    new SeparatorMenuItem(),
                    Widgets.checkCommand(
                            tr("Suggestions"),
                            "Shortcut+Shift+S",
                            view.session().suggesting()),
                    Widgets.checkCommand(
                            tr("Phrases of the source sentence"),
                            "Shortcut+Shift+P",
                            view.session().viewSwitch(ViewSwitch.SOURCE_PHRASES)),
                    Widgets.checkCommand(
                            tr("Details"), "Shortcut+Shift+D", view.session().details())));
        });
        items.add(dark);
        items.add(menu(
                "Language · Sprache · Język",
                Texts.LANGUAGES.stream()
                        .map(code -> Widgets.radioCommand(
                                Texts.languageName(code, Locale.forLanguageTag(code)),
                                code.equals(Texts.locale().getLanguage()),
                                () -> workbench.setLanguage(code)))
                        .toList()));
        return menu(tr("View"), items);
    }

    private static Menu menu(String title, List<MenuItem> items) {
        Menu menu = new Menu(title);
        menu.getItems().addAll(items);
        return menu;
    }
}
