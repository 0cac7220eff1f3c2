package mostek.ui.shell;

import java.nio.file.Path;
import java.util.List;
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
import mostek.project.Sample;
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
                        "Link German words to their Polish translation, and watch a translator grow.", "muted"));
        HBox samples = new HBox(
                12,
                tile(
                        "sample-paper",
                        Feather.BOOK_OPEN,
                        "Paper example",
                        "Two short pairs that show the whole method. Start here.",
                        () -> workbench.openSample(Sample.PAPER_EXAMPLE)),
                tile(
                        "sample-manual",
                        Feather.PRINTER,
                        "Device manual",
                        "A label printer's manual, with a few pairs left for you to link.",
                        () -> workbench.openSample(Sample.DEVICE_MANUAL)));
        HBox own = new HBox(
                12,
                tile(
                        "type-sentences",
                        Feather.EDIT_3,
                        "Type or paste sentences",
                        "Start a project from German text and its Polish translation.",
                        workbench.transfers()::typeSentences),
                tile(
                        "import-files",
                        Feather.DOWNLOAD,
                        "Import files",
                        "Two columns of text, or files with trees and links.",
                        workbench.transfers()::importFiles));
        HBox existing = new HBox(tile(
                "open-project",
                Feather.FOLDER,
                "Open a project",
                "Choose the folder of an existing project.",
                workbench::chooseProject));
        VBox page = Widgets.styled(
                new VBox(
                        Widgets.styled(new HBox(logo, name), "brand"),
                        Widgets.label("Try a sample", "heading"),
                        samples,
                        Widgets.paragraph(
                                "You work on your own copy, kept in " + settings.projectsFolder() + ".",
                                "muted",
                                "small-print"),
                        Widgets.label("Use your own sentences", "heading"),
                        own,
                        existing),
                "welcome");
        List<Path> recent = settings.recentProjects();
        if (!recent.isEmpty()) {
            VBox links = new VBox();
            recent.forEach(folder -> links.getChildren().add(recentLink(folder, workbench)));
            page.getChildren().addAll(Widgets.label("Recent projects", "heading"), links);
        }
        page.setMaxSize(720, USE_PREF_SIZE);
        setContent(new StackPane(page));
        setFitToWidth(true);
        setFitToHeight(true);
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
