package mostek.ui.common;

import java.util.Locale;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import mostek.metrics.WordDifferences;

/** Draws a sentence and marks the words in which it differs from another sentence. */
public final class MarkedText {
    private MarkedText() {}

    public static TextFlow of(String text, String other) {
        TextFlow flow = new TextFlow();
        WordDifferences.of(text, other).forEach(piece -> flow.getChildren().add(piece(piece)));
        flow.setAccessibleText(text);
        return flow;
    }

    public static Text piece(WordDifferences.Piece piece) {
        return Widgets.styled(
                new Text(piece.text()), "piece", piece.kind().name().toLowerCase(Locale.ROOT));
    }
}
