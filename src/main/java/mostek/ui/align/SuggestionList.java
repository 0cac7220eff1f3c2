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
    private final PairViewModel viewModel;
    private final Consumer<WordRef> reveal;

    SuggestionList(PairViewModel viewModel, Consumer<WordRef> reveal) {
        this.viewModel = viewModel;
        this.reveal = reveal;
        getStyleClass().add("inspector");
        viewModel.state().addListener((changed, old, now) -> update());
        sceneProperty().addListener((changed, old, now) -> update());
    }

    private void update() {
        if (getScene() == null) {
            return;
        }
        getChildren()
                .setAll(viewModel.state().get().pendingSuggestions().stream()
                        .sorted(Comparator.comparingDouble(Suggestion::confidence))
                        .map(each -> row(viewModel, each, reveal))
                        .toList());
        if (getChildren().isEmpty()) {
            getChildren().add(Widgets.paragraph(tr("No suggestion is open in this pair."), "muted"));
        }
    }

    static Node row(PairViewModel viewModel, Suggestion suggestion, Consumer<WordRef> reveal) {
        List<Link> link = List.of(suggestion.link());
        String words = viewModel.pair().describe(suggestion.link());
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
                                                () -> viewModel.edits().accept(link))),
                                "accept"),
                        Widgets.styled(
                                Widgets.iconButton(
                                        Feather.X,
                                        Widgets.command(
                                                tr("Reject"),
                                                "",
                                                () -> viewModel.edits().remove(link))),
                                "reject")),
                "link-row");
        row.setOnMouseEntered(event -> {
            viewModel.highlightedLink().set(Optional.of(suggestion.link()));
            reveal.accept(WordRef.inSource(suggestion.link().source()));
        });
        row.setOnMouseExited(event -> viewModel.highlightedLink().set(Optional.empty()));
        return row;
    }
}
