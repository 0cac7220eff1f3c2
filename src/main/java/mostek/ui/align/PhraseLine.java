package mostek.ui.align;

import static mostek.corpus.Texts.tr;

import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import mostek.align.PhraseProjection;
import mostek.language.text.LabelNames;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;

/** The source sentence in the phrases that the links project from the target tree. The phrase engine learns from these. */
final class PhraseLine {
    private final Label name = Widgets.unsqueezed(Widgets.label(tr("Phrases"), "language"));
    private final FlowPane flow = Widgets.named(new FlowPane(4, 3), "source-phrases");
    private final PairEditor editor;
    private final Session session;

    PhraseLine(PairEditor editor, Session session) {
        this.editor = editor;
        this.session = session;
        GridPane.setValignment(name, VPos.TOP);
        for (Node cell : cells()) {
            cell.visibleProperty().bind(session.sourcePhrases());
            cell.managedProperty().bind(cell.visibleProperty());
        }
        flow.visibleProperty().addListener((changed, old, now) -> update());
        editor.state().addListener((changed, old, now) -> update());
        update();
    }

    Node[] cells() {
        return new Node[] {name, flow};
    }

    private void update() {
        if (flow.isVisible()) {
            List<String> forms = editor.pair().source().forms();
            flow.getChildren()
                    .setAll(new PhraseProjection(session.learning().languages())
                            .of(editor.pair(), editor.state().get().drawn()).stream()
                                    .map(phrase -> {
                                        Label words = Widgets.label(
                                                String.join(" ", forms.subList(phrase.start(), phrase.end())));
                                        if (!phrase.label().equals(PhraseProjection.OUTSIDE)) {
                                            Widgets.styled(words, "source-phrase")
                                                    .setGraphic(Widgets.label(phrase.label(), "muted", "small-print"));
                                            words.setTooltip(new Tooltip(LabelNames.of(phrase.label())));
                                        }
                                        return words;
                                    })
                                    .toList());
        }
    }
}
