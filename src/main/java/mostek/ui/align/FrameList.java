package mostek.ui.align;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.VBox;
import mostek.corpus.Alignment;
import mostek.corpus.Pair;
import mostek.language.Language;
import mostek.language.LanguagePair;
import mostek.project.contents.TrimmedPair;
import mostek.rules.Rule;
import mostek.rules.SourcedRule;
import mostek.translate.model.Example;
import mostek.ui.common.ContextMenus;
import mostek.ui.common.LatestTaskRunner;
import mostek.ui.common.Location;
import mostek.ui.common.RuleText;
import mostek.ui.common.Session;
import mostek.ui.common.Widgets;

/** Lists the open pair's valency frames: the prepositions and cases that its words govern. A click opens a frame's rule. */
final class FrameList extends VBox {
    private final Session session;

    FrameList(PairViewModel viewModel, Session session) {
        this.session = session;
        getStyleClass().add("frames");
        // Frames need an analysis of the source sentence, which is slow the first time, so they are found in the
        // background.
        LatestTaskRunner tasks = new LatestTaskRunner(session.dialogs()::showFailure);
        LanguagePair languages = session.learning().languages();
        Runnable update = () -> {
            Alignment used = viewModel.state().get().usedLinks();
            TrimmedPair trimmed =
                    new TrimmedPair(viewModel.pair(), viewModel.work().alone(), List.of(used));
            if (getScene() != null) {
                tasks.submit(cancelled -> framesOf(trimmed.pair(), trimmed.moved(used), languages), this::show);
            }
        };
        viewModel.state().addListener((changed, before, now) -> update.run());
        sceneProperty().addListener((changed, before, now) -> Widgets.whenPainted(this, update));
        Widgets.showIf(this, false);
    }

    private static List<Rule> framesOf(Pair pair, Alignment links, LanguagePair languages) {
        Language target = languages.target();
        return links.isEmpty()
                ? List.of()
                : Example.of(pair, links, languages).frames(target.targetGrammar()).values().stream()
                        .flatMap(frame ->
                                frame
                                        .ofHead(target.synthesis(), target.targetGrammar())
                                        .or(frame::ofPreposition)
                                        .stream())
                        .map(SourcedRule::rule)
                        .distinct()
                        .toList();
    }

    private void show(List<Rule> frames) {
        getChildren().setAll(Widgets.label(tr("Prepositions and cases"), "caption"));
        for (Rule frame : frames) {
            Label row = Widgets.paragraph(RuleText.PLAIN.whole(frame), "teaching", "frame");
            Runnable open = () -> session.goTo(new Location.InRules(Optional.of(frame)));
            row.setMaxWidth(Double.MAX_VALUE);
            row.setTooltip(new Tooltip(RuleText.PLAIN.asSentence(frame)));
            row.setOnMouseClicked(event -> {
                if (event.getButton() == MouseButton.PRIMARY) {
                    open.run();
                }
            });
            ContextMenus.install(row, () -> List.of(Widgets.command(tr("Show rule"), "", open)));
            getChildren().add(row);
        }
        Widgets.showIf(this, !frames.isEmpty());
    }
}
