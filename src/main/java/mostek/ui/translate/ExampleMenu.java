package mostek.ui.translate;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.MenuButton;
import mostek.project.UnseenSentences;
import mostek.ui.common.Widgets;

/** Offers the sentences that come with a sample project. */
final class ExampleMenu extends MenuButton {
    ExampleMenu(List<UnseenSentences.Unseen> examples, Consumer<String> onChosen) {
        super(tr("Examples"));
        Widgets.withId(Widgets.unsqueezed(this), "examples");
        examples.forEach(example ->
                getItems().add(Widgets.command(example.source(), "", () -> onChosen.accept(example.source()))));
        Widgets.showIf(this, !examples.isEmpty());
    }
}
