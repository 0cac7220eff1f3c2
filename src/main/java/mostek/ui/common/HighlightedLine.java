package mostek.ui.common;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import mostek.corpus.TextQuery;

/** One line of text with the hits of a search lit. */
public final class HighlightedLine extends HBox {
    private final int lead;
    private final String[] styles;
    private final List<Label> parts = new ArrayList<>();

    /** At most {@code lead} characters stand before the first hit, so that it is in view. */
    public HighlightedLine(int lead, String... styles) {
        this.lead = lead;
        this.styles = styles.clone();
        setAlignment(Pos.CENTER_LEFT);
        setMinWidth(0);
    }

    /** The labels are used again, as a table shows a new text in every cell at each key. */
    public void show(String text, TextQuery search) {
        int at = 0;
        int count = 0;
        for (TextQuery.Hit hit : search.hitsIn(text)) {
            String before = at == 0 && hit.start() > lead + 1
                    ? "…" + text.substring(hit.start() - lead, hit.start())
                    : text.substring(at, hit.start());
            show(count++, before, at == 0);
            show(count++, text.substring(hit.start(), hit.end()), at == 0);
            at = hit.end();
        }
        show(count++, text.substring(at), false);
        for (int rest = count; rest < parts.size(); rest++) {
            parts.get(rest).setText("");
            Widgets.showIf(parts.get(rest), false);
        }
        setAccessibleText(text);
    }

    /** Every second part is a hit. */
    private void show(int index, String text, boolean whole) {
        if (index == parts.size()) {
            Label label = Widgets.styled(Widgets.label("", styles), "user-text");
            parts.add(index % 2 == 0 ? label : Widgets.styled(label, "hit"));
            getChildren().add(label);
        }
        Label part = parts.get(index);
        part.setText(text);
        part.setMinWidth(whole ? USE_PREF_SIZE : 0);
        Widgets.showIf(part, true);
    }
}
