package mostek.ui.align;

import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import javafx.scene.control.MenuItem;
import mostek.corpus.Link;
import mostek.corpus.WordRef;
import mostek.ui.common.Widgets;

/** The context menus of a word, a link and a phrase. */
record LinkMenus(PairViewModel viewModel, LinkCommands commands, IntConsumer fold) {
    /** Also moves the cursor to the word, since the mouse is no longer over the word once the menu is open. */
    List<MenuItem> onWord(WordRef word) {
        viewModel.picked().set(Set.of());
        viewModel.moveCursorTo(word);
        return commands.onWord();
    }

    List<MenuItem> onLink(Link link) {
        LinkEdits edits = viewModel.edits();
        List<Link> links = List.of(link);
        return viewModel.work().links().joins(link)
                ? List.of(
                        Widgets.command(tr("Remove"), "R", () -> edits.remove(links)),
                        Widgets.command(tr("Sure or only possible"), "P", () -> edits.togglePossible(links)))
                : List.of(
                        Widgets.command(tr("Accept"), "A", () -> edits.accept(links)),
                        Widgets.command(tr("Reject"), "R", () -> edits.remove(links)));
    }

    List<MenuItem> onPhrase(int node) {
        MenuItem folding = Widgets.command(tr("Fold or unfold this phrase"), "", () -> fold.accept(node));
        folding.setDisable(!Folds.canFold(viewModel.pair().tree(), node));
        return List.of(Widgets.command(tr("Why is this not a rule?"), "", () -> viewModel.diagnose(node)), folding);
    }
}
