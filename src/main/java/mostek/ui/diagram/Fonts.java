package mostek.ui.diagram;

import java.util.HashMap;
import java.util.Map;
import javafx.geometry.VPos;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/** Caches the drawings' fonts and the widths of texts in them. Only the JavaFX thread may use it. */
public final class Fonts {
    private static final Map<Double, Font> PLAIN = new HashMap<>();
    private static final Map<Double, Font> BOLD = new HashMap<>();
    private static final int MOST_REMEMBERED = 20_000;
    private static final Map<Map.Entry<String, Font>, Double> WIDTHS = new HashMap<>();
    private static final Text RULER = new Text();

    private Fonts() {}

    public static Font plain(double size) {
        return PLAIN.computeIfAbsent(size, Font::font);
    }

    public static Font bold(double size) {
        return BOLD.computeIfAbsent(size, key -> Font.font(Font.getDefault().getFamily(), FontWeight.BOLD, size));
    }

    public static double width(String text, Font font) {
        if (WIDTHS.size() > MOST_REMEMBERED) {
            WIDTHS.clear();
        }
        return WIDTHS.computeIfAbsent(Map.entry(text, font), key -> {
            RULER.setFont(font);
            RULER.setText(text);
            return Math.ceil(RULER.getLayoutBounds().getWidth());
        });
    }

    /** A text node that is centred on the point. */
    public static Text centred(String content, Font font, double x, double y) {
        Text text = new Text(Math.round(x - width(content, font) / 2), y, content);
        text.setFont(font);
        text.setTextOrigin(VPos.CENTER);
        text.getStyleClass().add("ink");
        return text;
    }
}
