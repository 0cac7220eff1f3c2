package mostek.ui.align;

import static mostek.corpus.Texts.tr;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.align.Suggestion;
import mostek.corpus.Link;
import mostek.corpus.WordRef;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Lists the pending suggestions, least confident first, each with its reasons. */
final class SuggestionList extends VBox {
    private final PairViewModel editor;
    private final Consumer<WordRef> reveal;

    SuggestionList(PairViewModel editor, Consumer<WordRef> reveal) {
        this.editor = editor;
        this.reveal = reveal;
        getStyleClass().add("inspector");
        editor.state().addListener((changed, old, now) -> update());
        sceneProperty().addListener((changed, old, now) -> update());
    }

    private void update() {
        if (getScene() == null) {
            return;
        }
        getChildren()
                .setAll(editor.state().get().open().stream()
                        .sorted(Comparator.comparingDouble(Suggestion::confidence))
                        .map(each -> row(editor, each, reveal))
                        .toList());
        if (getChildren().isEmpty()) {
            getChildren().add(Widgets.paragraph(tr("No suggestion is open in this pair."), "muted"));
        }
    }

    static Node row(PairViewModel editor, Suggestion suggestion, Consumer<WordRef> reveal) {
        List<Link> link = List.of(suggestion.link());
        String words = editor.pair().describe(suggestion.link());
        HBox row = Widgets.styled(
                new HBox(
                        Widgets.growing(new VBox(
                                Widgets.paragraph(words),
                                Widgets.paragraph(suggestion.explain(), "muted", "small-print"))),
                        Widgets.styled(
                                Widgets.iconButton(
                                        Feather.CHECK,
                                        Widgets.command(
                                                tr("Accept"),
                                                "",
                                                () -> editor.edits().accept(link))),
                                "accept"),
                        Widgets.styled(
                                Widgets.iconButton(
                                        Feather.X,
                                        Widgets.command(
                                                tr("Reject"),
                                                "",
                                                () -> editor.edits().remove(link))),
                                "reject")),
                "link-row");
        row.setOnMouseEntered(event -> {
            editor.litLink().set(Optional.of(suggestion.link()));
            reveal.accept(WordRef.inSource(suggestion.link().source()));
        });
        row.setOnMouseExited(event -> editor.litLink().set(Optional.empty()));
        return row;
    }
}
