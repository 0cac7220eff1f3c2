package mostek.ui.diagram;

import javafx.geometry.VPos;
import javafx.scene.Group;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;

/** A rule's number on a pill of its colour, so that colour is not the only signal. A new number needs no layout pass. */
public final class Badge extends Group {
    private static final double HEIGHT = 15;

    private final Rectangle pill = new Rectangle(0, HEIGHT);
    private final Text digits = new Text();

    /** {@code x} and {@code y} give the middle of the badge's top edge. */
    public Badge(String colour, double x, double y) {
        pill.setArcWidth(HEIGHT);
        pill.setArcHeight(HEIGHT);
        pill.getStyleClass().add("pill");
        digits.setFont(Fonts.plain(12));
        digits.setTextOrigin(VPos.CENTER);
        digits.setY(HEIGHT / 2);
        digits.getStyleClass().add("digits");
        getChildren().addAll(pill, digits);
        getStyleClass().addAll("badge", colour);
        setManaged(false);
        setAutoSizeChildren(false);
        setLayoutX(x);
        setLayoutY(y);
    }

    public void setNumber(int number) {
        String text = String.valueOf(number);
        if (!text.equals(digits.getText())) {
            double width = Fonts.width(text, digits.getFont());
            digits.setText(text);
            digits.setX(-width / 2);
            pill.setWidth(width + 6);
            pill.setX(-pill.getWidth() / 2);
        }
    }
}
