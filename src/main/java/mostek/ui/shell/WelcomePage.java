package mostek.ui.shell;

import static mostek.corpus.Texts.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import mostek.corpus.Texts;
import mostek.project.exchange.Sample;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What the window shows with no project open. */
final class WelcomePage extends ScrollPane {

    WelcomePage(Workbench workbench, Image icon, Settings settings) {
        ImageView logo = new ImageView(icon);
        logo.setFitWidth(64);
        logo.setFitHeight(64);
        VBox name = new VBox(
                Widgets.label("Mostek", "title"),
                Widgets.paragraph(
                        tr("Link German words to their Polish translation, and watch a translator grow."), "muted"));

        HBox own = new HBox(
                12,
                tile(
                        "type-sentences",
                        Feather.EDIT_3,
                        tr("Type or paste sentences"),
                        tr("Start a project from German text and its Polish translation."),
                        workbench.importExport()::typeSentences),
                tile(
                        "import-files",
                        Feather.DOWNLOAD,
                        tr("Import files"),
                        tr("Two columns of text, or files with trees and links."),
                        workbench.importExport()::importFiles));
        Button tutorial = tile(
                "tutorial",
                Feather.PLAY_CIRCLE,
                tr("Two-minute tutorial"),
                tr("Link three short pairs, and translate a sentence with them."),
                workbench::startTutorial);
        tutorial.pseudoClassStateChanged(PseudoClass.getPseudoClass("first-run"), !settings.hasSeenTutorial());
        HBox start = new HBox(
                12,
                tutorial,
                tile(
                        "open-project",
                        Feather.FOLDER,
                        tr("Open a project"),
                        tr("Choose the folder of an existing project."),
                        workbench::chooseProject));
        name.getChildren().add(languages(workbench));
        VBox page = Widgets.styled(
                new VBox(
                        Widgets.styled(new HBox(logo, name), "brand"),
                        start,
                        Widgets.label(tr("Try a sample"), "heading"),
                        samples(workbench),
                        Widgets.paragraph(
                                tr("You work on your own copy, kept in {0}.", settings.projectsFolder()),
                                "muted",
                                "small-print"),
                        Widgets.label(tr("Use your own sentences"), "heading"),
                        documents(workbench, settings),
                        own),
                "welcome");
        List<Path> recent = settings.recentProjects();
        if (!recent.isEmpty()) {
            VBox links = new VBox();
            recent.forEach(folder -> links.getChildren().add(recentLink(folder, workbench)));
            page.getChildren().addAll(Widgets.label(tr("Recent projects"), "heading"), links);
        }
        page.setMaxSize(720, USE_PREF_SIZE);
        setContent(new StackPane(page));
        setFitToWidth(true);
        setFitToHeight(true);
    }

    private static Node languages(Workbench workbench) {
        HBox links = new HBox(10);
        Texts.LANGUAGES.forEach(code -> links.getChildren()
                .add(Widgets.withId(
                        Widgets.link(
                                Texts.languageName(code, Locale.forLanguageTag(code)),
                                () -> workbench.setLanguage(code)),
                        "speak-" + code)));
        return links;
    }

    private static Node documents(Workbench workbench, Settings settings) {
        boolean begun = Files.exists(settings.pairingFile());
        Button tile = tile(
                "two-documents",
                Feather.COLUMNS,
                begun ? tr("Go on pairing your two documents") : tr("Start from two documents"),
                begun
                        ? tr("The table is as you left it.")
                        : tr("A manual and its translation, as Word, PDF or web pages."),
                workbench.importExport()::pairDocuments);
        tile.setMaxWidth(Double.MAX_VALUE);
        return new HBox(tile);
    }

    private static Node samples(Workbench workbench) {
        return new HBox(
                12,
                tile(
                        "sample-paper",
                        Feather.BOOK_OPEN,
                        tr("Paper example"),
                        tr("Two short pairs that show the whole method."),
                        () -> workbench.openSample(Sample.PAPER_EXAMPLE)),
                tile(
                        "sample-manual",
                        Feather.PRINTER,
                        tr("Device manual"),
                        tr("A label printer's manual, with a few pairs left for you to link."),
                        () -> workbench.openSample(Sample.DEVICE_MANUAL)));
    }

    private static Node recentLink(Path folder, Workbench workbench) {
        Hyperlink link = Widgets.unsqueezed(new Hyperlink(String.valueOf(folder.getFileName())));
        link.setMnemonicParsing(false);
        link.setOnAction(event -> workbench.open(folder));
        return Widgets.styled(
                new HBox(link, Widgets.label(String.valueOf(folder.getParent()), "muted", "small-print")), "recent");
    }

    private static Button tile(String id, Feather icon, String title, String text, Runnable action) {
        Label description = Widgets.paragraph(text, "muted");
        description.setPrefWidth(260);
        Button tile = Widgets.styled(new Button(), "welcome-tile");
        tile.setGraphic(new HBox(14, new FontIcon(icon), new VBox(3, Widgets.label(title, "tile-title"), description)));
        tile.setId(id);
        tile.setAccessibleText(title + ". " + text);
        tile.setOnAction(event -> action.run());
        tile.setPrefSize(340, 84);
        return Widgets.growing(tile);
    }
}
