package mostek.ui.translate;

import java.util.List;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Text;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.Fonts;

/** A field for one sentence. It grows to a few lines, so a long sentence stays in sight. */
final class SentenceInput extends TextArea {
    private static final int MOST_LINES = 3;
    private static final double FRAME = 21;

    private final Text ruler = new Text();

    SentenceInput(Runnable onEnter) {
        setWrapText(true);
        setFont(Fonts.plain(14));
        ruler.setFont(getFont());
        setMinHeight(USE_PREF_SIZE);
        getStyleClass().add("sentence-input");
        List.of(textProperty(), widthProperty())
                .forEach(property -> property.addListener((changed, old, now) -> grow()));
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                onEnter.run();
            }
        });
        Widgets.tabMovesFocus(this);
        grow();
    }

    private void grow() {
        ruler.setText("Ag");
        double line = ruler.getLayoutBounds().getHeight();
        ruler.setWrappingWidth(Math.max(100, getWidth() - 40));
        ruler.setText(getText());
        setPrefHeight(
                Math.ceil(Math.min(MOST_LINES * line, ruler.getLayoutBounds().getHeight())) + FRAME);
    }
}
