package mostek.ui.align;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import mostek.corpus.Token;
import mostek.corpus.WordRef;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;
import mostek.ui.diagram.ZoomPane;

/**
 * Both sentences as running text. For a pair too wide for the window it is also the map: the words in view are shaded,
 * and a click on any word picks it and scrolls there.
 */
final class SentenceStrip extends GridPane {
    private static final PseudoClass IN_VIEW = PseudoClass.getPseudoClass("in-view");

    private final Map<WordRef, Label> labels = new HashMap<>();
    private final PairEditor editor;
    private final PairDrawing drawing;

    SentenceStrip(PairEditor editor, PairDrawing drawing, ZoomPane pane, Session session) {
        this.editor = editor;
        this.drawing = drawing;
        getStyleClass().add("sentence-strip");
        addSentence(0, session.targetName(), false, pane);
        addSentence(1, session.sourceName(), true, pane);
        addRow(2, new PhraseLine(editor, session).cells());
        editor.onChange(this::relight);
        relight();
    }

    private void addSentence(int row, String language, boolean source, ZoomPane pane) {
        FlowPane flow = new FlowPane();
        for (WordRef word : editor.words(source)) {
            Token token = word.sentence(editor.pair()).tokens().get(word.position());
            Label label = Widgets.label(token.form(), "strip-word", token.spaceAfter() ? "spaced" : "tight");
            label.setOnMouseMoved(event -> editor.litWord().set(Optional.of(word)));
            label.setOnMouseExited(event -> editor.litWord().set(Optional.empty()));
            label.setOnMouseClicked(event -> {
                pane.reveal(drawing.nodeOf(word).getBoundsInParent());
                editor.click(word, event.isShiftDown() || event.isShortcutDown());
                pane.requestFocus();
            });
            labels.put(word, label);
            flow.getChildren().add(label);
        }
        Label name = Widgets.unsqueezed(Widgets.label(language, "language"));
        setValignment(name, VPos.TOP);
        setHgrow(flow, Priority.ALWAYS);
        addRow(row, name, flow);
    }

    void shade(Bounds inView) {
        boolean partOnly = inView.getWidth() < drawing.view().getPrefWidth() - 1;
        labels.forEach((word, label) -> {
            double x = drawing.nodeOf(word).getBoundsInParent().getCenterX();
            label.pseudoClassStateChanged(IN_VIEW, partOnly && x >= inView.getMinX() && x <= inView.getMaxX());
        });
    }

    private void relight() {
        labels.forEach((word, label) -> {
            label.pseudoClassStateChanged(PairDrawing.UNFINISHED, editor.isUnfinished(word));
            label.pseudoClassStateChanged(PairDrawing.LIT, editor.isLit(word));
            label.pseudoClassStateChanged(
                    PairDrawing.PICKED, editor.picked().get().contains(word));
        });
    }
}
