package mostek.ui.common;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import mostek.corpus.Search;

/** One line of text with the hits of a search lit. */
public final class LitLine extends HBox {
    private final int lead;
    private final String[] styles;

    /** At most {@code lead} characters stand before the first hit, so that it is in view. */
    public LitLine(int lead, String... styles) {
        this.lead = lead;
        this.styles = styles.clone();
        setAlignment(Pos.CENTER_LEFT);
        setMinWidth(0);
    }

    public void show(String text, Search search) {
        List<Search.Hit> hits = search.hitsIn(text);
        getChildren().clear();
        int at = 0;
        for (Search.Hit hit : hits) {
            String before = at == 0 && hit.start() > lead + 1
                    ? "…" + text.substring(hit.start() - lead, hit.start())
                    : text.substring(at, hit.start());
            Label gap = part(before);
            Label lit = Widgets.styled(part(text.substring(hit.start(), hit.end())), "hit");
            getChildren()
                    .addAll(at == 0 ? List.of(Widgets.unsqueezed(gap), Widgets.unsqueezed(lit)) : List.of(gap, lit));
            at = hit.end();
        }
        getChildren().add(part(text.substring(at)));
        setAccessibleText(text);
    }

    private Label part(String text) {
        Label label = Widgets.styled(Widgets.label(text, styles), "user-text");
        label.setMinWidth(0);
        return label;
    }
}
