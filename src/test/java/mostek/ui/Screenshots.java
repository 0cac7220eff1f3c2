package mostek.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import mostek.project.exchange.Sample;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Remakes the pictures in docs/images from the device manual. */
class Screenshots extends WindowTestBase {
    @BeforeEach
    void openSample() {

        open(Sample.DEVICE_MANUAL.copyIn(home));
        await(() -> text("#status").contains("counting"), false);
    }

    private void openPair(int id) {
        enter("#pair-search", String.valueOf(id));
        clickOn("#pair-search").push(KeyCode.ENTER);
        await(() -> text("#pair-title"), "Pair " + id);
        enter("#pair-search", "");
    }

    private void shoot(String name) throws IOException {
        moveTo("#status");
        moveBy(-400, 0);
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
        openPair(69);
        shoot("align");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.S);
        openPair(38);
        awaitNode(".tie.suggested");
        clickOn("#side-suggestions");
        shoot("suggestions");
    }

    @Test
    void storedWhole() throws IOException {
        openPair(63);
        link(6, 1);
        push(KeyCode.Y);
        shoot("why");
    }

    @Test
    void rules() throws IOException {
        clickOn("#rail-rules");
        enter("#rule-search", "Sie ein");
        shoot("rules");
    }

    @Test
    void translate() throws IOException {
        clickOn("#rail-translate");
        enter("#source-input", "Ersetzen Sie das beschädigte Kabel.");
        awaitNode(".output-word");
        clickOn("#why-not");
        awaitNode("#remedy-write");
        shoot("why-not");
        enter("#source-input", "Reinigen Sie den Deckel mit einem feuchten Tuch.");
        await(() -> text(".output-word"), "Wyczyść");
        clickOn(lookup(".output-word").nth(2).<Node>query());
        shoot("translate");
    }

    @Test
    void evaluate() throws IOException {
        clickOn("#rail-evaluate").clickOn("#compare-engines");
        await(() -> lookup(".header-row .progress-bar").queryAll().stream().anyMatch(Node::isVisible), false);
        shoot("evaluate");
    }
}
