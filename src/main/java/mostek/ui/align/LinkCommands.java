package mostek.ui.align;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import mostek.corpus.Annotation;
import mostek.ui.common.Widgets;

/** The link tool's commands and shortcuts. A command on a word acts on the word under the mouse, or else at the cursor. */
final class LinkCommands {
    final MenuItem finish;
    final MenuItem acceptAll;
    final MenuItem unsure;
    final MenuItem bad;
    final MenuItem grid;
    final MenuItem wordsOnly;
    private final List<MenuItem> onWord;
    private final List<MenuItem> onDrawing;

    private final Supplier<Optional<PairViewModel>> viewModel;
    private final Map<MenuItem, Predicate<PairViewModel>> conditions = new HashMap<>();
    private final List<MenuItem> items = new ArrayList<>();

    LinkCommands(LinkTool tool, Runnable openNext) {
        viewModel = tool::viewModel;
        finish = add(
                tr("Accept the rest, mark as done and go on"),
                "Enter",
                open -> !open.state().get().shownLinks().isEmpty()
                        || open.work().status() != Annotation.Status.OPEN,
                open -> {
                    open.edits().finish();
                    openNext.run();
                });
        acceptAll = add(
                tr("Accept all suggestions"),
                "Shift+A",
                open -> !open.state().get().pending().isEmpty(),
                open -> open.edits().acceptAll());
        unsure = add(
                tr("Mark as unsure"), "U", open -> true, open -> open.edits().toggleStatus(Annotation.Status.UNSURE));
        bad = add(
                tr("Mark as a bad translation"),
                "B",
                open -> true,
                open -> open.edits().toggleStatus(Annotation.Status.BAD));
        add(tr("Write a note"), "Shortcut+T", open -> true, open -> tool.focusNote());
        add(
                tr("Reopen this pair"),
                "O",
                open -> open.work().status() == Annotation.Status.DONE,
                open -> open.edits().toggleStatus(Annotation.Status.DONE));
        add(
                tr("Start this pair afresh"),
                "Shortcut+Shift+Delete",
                open -> !open.work().equals(Annotation.NONE),
                open -> open.edits().clear());
        items.add(new SeparatorMenuItem());
        add(tr("Next word to check"), "W", open -> true, open -> tool.goToLikeliestFault());
        onWord = addWordCommands(tool);
        int firstOnDrawing = items.size();
        add(tr("Why is this not a rule?"), "Y", open -> true, PairViewModel::diagnoseNext);
        add(
                tr("Apply the smallest fix"),
                "X",
                open -> open.diagnosed()
                        .get()
                        .filter(asked -> !asked.diagnosis().fix().isEmpty())
                        .isPresent(),
                open -> open.diagnosed()
                        .get()
                        .ifPresent(
                                asked -> open.edits().remove(asked.diagnosis().fix())));
        add(
                tr("Fold or unfold the word's phrase"),
                "F",
                open -> open.currentWord().isPresent(),
                open -> tool.canvas().foldAtWord());
        grid = add(tr("Grid or tree"), "G", open -> true, open -> tool.canvas().toggleGrid());
        wordsOnly = add(
                tr("Words only, or with the tree"),
                "T",
                open -> true,
                open -> tool.canvas().toggleTree());
        onDrawing = List.copyOf(items.subList(firstOnDrawing, items.size()));
    }

    private List<MenuItem> addWordCommands(LinkTool tool) {
        Predicate<PairViewModel> onLink = open -> !open.currentLinks().isEmpty();
        int firstOnWord = items.size();
        add(
                tr("Accept the word's suggestions"),
                "A",
                onLink,
                open -> open.edits().accept(open.currentLinks()));
        add(tr("Remove or reject the word's links"), "R", open -> true, PairViewModel::removeCurrent);
        add(tr("Sure or only possible"), "P", onLink, open -> open.edits().togglePossible(open.currentLinks()));
        add(tr("Has no counterpart"), "N", open -> open.currentWord().isPresent(), open -> {
            open.picked().set(Set.of());
            open.currentWord().ifPresent(open.edits()::toggleNoCounterpart);
        });
        add(tr("Show the word in other pairs"), "C", open -> true, open -> tool.showWord());
        return List.copyOf(items.subList(firstOnWord, items.size()));
    }

    private MenuItem add(
            String text, String shortcut, Predicate<PairViewModel> condition, Consumer<PairViewModel> action) {
        MenuItem item = Widgets.command(text, shortcut, () -> viewModel.get().ifPresent(action));
        conditions.put(item, condition);
        items.add(item);
        return item;
    }

    void update() {
        conditions.forEach((item, condition) ->
                item.setDisable(viewModel.get().filter(condition).isEmpty()));
    }

    List<MenuItem> onWord() {
        return onWord;
    }

    List<MenuItem> onPair() {
        return List.of(finish, acceptAll, unsure, bad, wordsOnly, grid);
    }

    /**
     * The items for the menu bar. Commands on a word and on the drawing are in submenus, so that the menu fits a small
     * screen.
     */
    List<MenuItem> items() {
        Menu word = new Menu(tr("This word"));
        word.getItems().addAll(onWord);
        Menu drawing = new Menu(tr("The drawing"));
        drawing.getItems().addAll(onDrawing);
        List<MenuItem> shown = new ArrayList<>(items);
        shown.removeIf(item -> onWord.contains(item) || onDrawing.contains(item));
        shown.addAll(List.of(word, drawing));
        return shown;
    }
}
