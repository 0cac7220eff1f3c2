package mostek.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import mostek.Fixtures;
import mostek.project.Project;
import mostek.project.exchange.Importer;
import mostek.project.exchange.Sample;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Remakes the pictures in docs/images from the device manual. */
class Screenshots extends WindowTestBase {
    private static final String GERMAN =
            "Wenn der Drucker keine Etiketten druckt, öffnen Sie den Deckel und legen Sie eine neue Rolle ein.";
    private static final String POLISH = "Jeśli drukarka nie drukuje etykiet, otwórz pokrywę i włóż nową rolkę.";

    @Override
    protected String moreSettings() {
        return "suggesting=true\ncards=false\n" + filling(1366, 768);
    }

    @BeforeEach
    void openSample() {
        Path folder = Sample.DEVICE_MANUAL.copyIn(home);
        try (Project project = Project.open(folder)) {
            new Importer(List.of(Fixtures.linked(1, GERMAN, POLISH, "")), Importer.Options.DEFAULT).into(project);
        }
        open(folder);
        await(() -> text("#status").contains("counting"), false);
    }

    private void openPair(int id) {
        enter("#pair-search", String.valueOf(id));
        clickOn("#pair-search").push(KeyCode.ENTER);
        await(() -> text("#pair-title"), "Pair " + id);
        enter("#pair-search", "");
    }

    private void shoot(String name) throws IOException {
        shoot(name, "#status");
    }

    private void shoot(String name, String resting) throws IOException {
        moveTo(resting);
        moveBy(-300, 0);
        sleep(1500);
        Image image = onWindow(() -> window.getScene().snapshot(null));
        BufferedImage picture =
                new BufferedImage((int) image.getWidth(), (int) image.getHeight(), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int x = 0; x < picture.getWidth(); x++) {
                picture.setRGB(x, y, image.getPixelReader().getArgb(x, y));
            }
        }
        assertThat(messages).isEmpty();
        ImageIO.write(picture, "png", Path.of("docs/images", name + ".png").toFile());
    }

    @Test
    void align() throws IOException {
        openPair(127);
        awaitNode(".tie.suggested");
        clickOn("#side-suggestions");
        shoot("suggestions");
        clickOn("#accept-all").clickOn("#side-rules");
        shoot("align");
        link(1, 8);
        push(KeyCode.Y);
        shoot("why");
    }

    @Test
    void rules() throws IOException {
        clickOn("#rail-rules");
        await(() -> text("#word-total").matches(".* answered"), true);
        shoot("words");
        clickOn("#by-rule");
        enter("#rule-search", "\"Sie\" \"ein\"");
        shoot("rules");
    }

    @Test
    void translate() throws IOException {
        clickOn("#rail-translate");
        enter(
                "#source-input",
                "Wenn die Statusleuchte rot blinkt, schalten Sie den Drucker aus und reinigen Sie die Walze mit einem weichen Tuch.");
        awaitNode(".output-word");
        clickOn(lookup(".output-word").lookup("wyczyść").<Node>query());
        shoot("translate");
        enter("#expected", "Jeśli kontrolka stanu miga na czerwono, wyłącz drukarkę i przetrzyj wałek miękką szmatką.");
        clickOn("#why-not");
        awaitNode("#keep-sentence");
        shoot("why-not");
    }

    @Test
    void evaluate() throws IOException {
        clickOn("#rail-evaluate").clickOn("#compare-engines");
        await(() -> lookup(".header-row .progress-bar").queryAll().stream().anyMatch(Node::isVisible), false);
        shoot("evaluate");
    }

    @Test
    void project() throws IOException {
        clickOn("#rail-project").clickOn("#share-out");
        awaitNode("#share-names");
        enter("#share-names", "A, B");
        clickOn("#share-confirm");
        shoot("project");
    }

    @Test
    void documents() throws IOException {
        shortcut(KeyCode.W);
        pairSampleDocuments();
        String folder = home.resolve("coffee").toString();
        enter("#pairing-folder", "Mostek/coffee");
        interact(() -> lookup("#pairing-rows").queryListView().scrollTo(36));

        shoot("pairing", "#pairing-left-out");
        enter("#pairing-folder", folder);
        addPairsAndOpenThirdDocument();
        type(KeyCode.F8);
        shoot("document");
    }
}
