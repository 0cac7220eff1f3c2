package mostek.ui.align;

import static mostek.corpus.Texts.tr;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import mostek.align.PhraseProjection;
import mostek.language.text.LabelNames;
import mostek.ui.common.Session;
import mostek.ui.common.ViewSwitch;
import mostek.ui.common.Widgets;

/** Shows the source sentence in the phrases that the links project from the target tree. The phrase engine learns from these. */
final class PhraseLine extends HBox {
    private final Label name = Widgets.unsqueezed(Widgets.label(tr("Phrases"), "language"));
    private final FlowPane flow = Widgets.withId(new FlowPane(4, 3), "source-phrases");
    private final PairViewModel viewModel;
    private final Session session;

    PhraseLine(PairViewModel viewModel, Session session) {
        this.viewModel = viewModel;
        this.session = session;
        getChildren().addAll(name, Widgets.growing(flow));
        getStyleClass().add("phrase-line");
        visibleProperty().bind(session.viewSwitch(ViewSwitch.SOURCE_PHRASES));
        managedProperty().bind(visibleProperty());
        visibleProperty().addListener((changed, old, now) -> update());
        viewModel.state().addListener((changed, old, now) -> update());
        update();
    }

    private void update() {
        if (isVisible()) {
            List<String> forms = viewModel.pair().source().forms();
            flow.getChildren()
                    .setAll(new PhraseProjection(session.learning().languages())
                            .of(viewModel.pair(), viewModel.state().get().shownLinks()).stream()
                                    .map(phrase -> {
                                        Label words = Widgets.label(
                                                String.join(" ", forms.subList(phrase.start(), phrase.end())));
                                        if (!phrase.label().equals(PhraseProjection.OUTSIDE)) {
                                            Widgets.styled(words, "source-phrase")
                                                    .setGraphic(Widgets.label(
                                                            session.details().get()
                                                                    ? phrase.label()
                                                                    : LabelNames.brief(phrase.label()),
                                                            "muted",
                                                            "small-print"));
                                            words.setTooltip(new Tooltip(LabelNames.of(phrase.label())));
                                        }
                                        return words;
                                    })
                                    .toList());
        }
    }
}
