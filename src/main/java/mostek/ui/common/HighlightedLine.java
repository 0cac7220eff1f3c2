package mostek.ui.common;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import mostek.corpus.Span;
import mostek.corpus.TextQuery;

/** One line of text in which the hits of a search are highlighted. */
public final class HighlightedLine extends HBox {
    private final int lead;
    private final String[] styles;
    private final List<Label> parts = new ArrayList<>();

    /** The text before the first hit is cut to {@code lead} characters, so that the hit is in view. */
    public HighlightedLine(int lead, String... styles) {
        this.lead = lead;
        this.styles = styles.clone();
        setAlignment(Pos.CENTER_LEFT);
        setMinWidth(0);
    }

    /** Shows the text. The labels are reused, because a table gives every cell a new text at each keystroke. */
    public void show(String text, TextQuery search) {
        int at = 0;
        int count = 0;
        for (Span hit : search.hitsIn(text)) {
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

    /** Fills one label; those at odd indexes are hits. A {@code whole} label is never shortened to fit. */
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
