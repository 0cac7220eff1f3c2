package mostek.ui.pairing;

import static mostek.corpus.Texts.tr;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mostek.corpus.Languages;
import mostek.corpus.Texts;
import mostek.project.pairing.PairingTable;
import mostek.project.pairing.RowCorrections;
import mostek.ui.common.TwoSidedCell;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The table of aligned sentences, with the commands that correct it. */
final class PairingView extends VBox {
    private final PairingViewModel viewModel;
    private final ListView<PairingTable.PairedSentences> list =
            Widgets.withId(Widgets.styled(new ListView<>(), "text-rows"), "pairing-rows");
    private final Map<MenuItem, Function<RowCorrections, Optional<List<PairingTable.PairedSentences>>>> edits =
            new LinkedHashMap<>();
    private final MenuItem next = Widgets.command(tr("Next doubtful row"), "N", () -> goToDoubtfulRow(1));
    private final MenuItem previous =
            Widgets.command(tr("Previous doubtful row"), "Shift+N", () -> goToDoubtfulRow(-1));
    private final MenuItem editText = Widgets.command(tr("Mend the text"), "F2", this::editText);
    private final RowTextEditor textEditor = new RowTextEditor(this::editorClosed);
    private final MenuItem undo;
    private final MenuItem redo;
    /** The commands whose keys were pressed during a realignment. They run on the new table once it is shown. */
    private final Deque<Runnable> queuedCommands = new ArrayDeque<>();

    PairingView(PairingViewModel viewModel, Languages languages) {
        this.viewModel = viewModel;
        undo = Widgets.command(tr("Undo"), "Shortcut+Z", viewModel::undo);
        redo = Widgets.command(tr("Redo"), "Shortcut+Shift+Z", viewModel::redo);
        String source = Texts.languageName(languages.source());
        String target = Texts.languageName(languages.target());
        MenuItem confirm = edit(tr("Confirm"), "Enter", row -> Optional.of(row.toggled(PairingTable.State.CONFIRMED)));
        MenuItem join = edit(tr("Join with next"), "J", RowCorrections::joinedWithNext);
        MenuItem split = edit(tr("Split"), "S", RowCorrections::split);
        MenuItem drop = edit(tr("Drop"), "Delete", row -> Optional.of(row.toggled(PairingTable.State.DROPPED)));
        HBox tools = Widgets.styled(
                new HBox(
                        Widgets.withId(
                                Widgets.commandButton(next.getText(), Feather.CHEVRONS_DOWN, next), "pairing-next"),
                        Widgets.commandButton(confirm.getText(), Feather.LOCK, confirm),
                        Widgets.commandButton(join.getText(), Feather.GIT_MERGE, join),
                        Widgets.commandButton(split.getText(), Feather.SCISSORS, split),
                        Widgets.commandButton(drop.getText(), Feather.X, drop),
                        Widgets.withId(
                                Widgets.commandButton(editText.getText(), Feather.EDIT_3, editText), "pairing-mend"),
                        Widgets.spacer(),
                        Widgets.label(
                                tr("N goes to the next doubt. Drag a text beside its partner."),
                                "muted",
                                "small-print"),
                        Widgets.iconButton(Feather.ROTATE_CCW, undo),
                        Widgets.iconButton(Feather.ROTATE_CW, redo)),
                "page-bar");
        tools.getChildren().forEach(button -> button.setFocusTraversable(false));
        Node titles = TwoSidedCell.titles(title(source, true), title(target, false));
        list.setAccessibleText(tr("Pairs"));
        list.setCellFactory(view -> new PairingRow(
                viewModel.table::get,
                (isSource, row) -> apply(own -> own.movedTo(isSource, row)),
                () -> Stream.concat(edits.keySet().stream(), Stream.of(editText))
                        .toList()));
        list.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                editText.fire();
            }
        });
        list.getSelectionModel().selectedItemProperty().addListener((changed, old, now) -> updateCommands());
        Widgets.catchShortcuts(list, this::commands, command -> {
            if (viewModel.busy().get()) {
                queuedCommands.add(command::fire);
            } else {
                command.fire();
            }
        });
        viewModel.table.addListener((changed, old, now) -> show());
        getChildren().addAll(tools, titles, Widgets.growing(list), textEditor);
        show();
    }

    private HBox title(String language, boolean isSource) {
        String keys = isSource ? "Shortcut+Shift+" : "Shortcut+";
        HBox title = new HBox(
                Widgets.label(language, "heading"),
                Widgets.iconButton(
                        Feather.ARROW_UP,
                        edit(tr("Shift the {0} text up", language), keys + "Up", row -> row.shifted(isSource, false))),
                Widgets.iconButton(
                        Feather.ARROW_DOWN,
                        edit(
                                tr("Shift the {0} text down", language),
                                keys + "Down",
                                row -> row.shifted(isSource, true))));
        title.getChildren().forEach(button -> button.setFocusTraversable(false));
        return title;
    }

    private MenuItem edit(
            String text, String keys, Function<RowCorrections, Optional<List<PairingTable.PairedSentences>>> change) {
        MenuItem command = Widgets.command(text, keys, () -> apply(change));
        edits.put(command, change);
        return command;
    }

    private int chosen() {
        return Math.max(0, list.getSelectionModel().getSelectedIndex());
    }

    private void apply(Function<RowCorrections, Optional<List<PairingTable.PairedSentences>>> change) {
        RowCorrections row = viewModel.correctionsAt(chosen());
        change.apply(row)
                .ifPresent(settledRows -> viewModel.settle(settledRows, () -> {
                    settledRows.stream()
                            .filter(each -> !row.settled().contains(each))
                            .findFirst()
                            .ifPresent(settled -> list.getSelectionModel()
                                    .select(list.getItems().indexOf(settled)));
                    while (!queuedCommands.isEmpty() && !viewModel.busy().get()) {
                        queuedCommands.remove().run();
                    }
                }));
        list.requestFocus();
    }

    /** Opens the text editor for the selected row. The table takes no input meanwhile, so that its rows cannot shift. */
    private void editText() {
        int row = chosen();
        if (!viewModel.busy().get() && !textEditor.isVisible()) {
            textEditor.open(
                    viewModel.table.get(), row, (sources, targets) -> viewModel.editTexts(row, sources, targets));
            list.setMouseTransparent(true);
            list.setFocusTraversable(false);
            updateCommands();
        }
    }

    private void editorClosed() {
        list.setMouseTransparent(false);
        list.setFocusTraversable(true);
        list.requestFocus();
        updateCommands();
    }

    private void show() {
        int row = chosen();
        List<PairingTable.PairedSentences> rows = viewModel.table.get().rows();
        // Replacing the items one by one keeps the list where it is scrolled to.
        for (int at = 0; at < Math.min(rows.size(), list.getItems().size()); at++) {
            if (!rows.get(at).equals(list.getItems().get(at))) {
                list.getItems().set(at, rows.get(at));
            }
        }
        list.getItems()
                .addAll(rows.subList(Math.min(rows.size(), list.getItems().size()), rows.size()));
        list.getItems().remove(rows.size(), list.getItems().size());
        // A row holds only indices, so it stays equal when its text is edited, and its cell must be refreshed.
        list.refresh();
        list.getSelectionModel().select(Math.min(row, rows.size() - 1));
        updateCommands();
    }

    private void updateCommands() {
        edits.forEach((command, change) -> command.setDisable(textEditor.isVisible()
                || chosen() >= viewModel.table.get().rows().size()
                || change.apply(viewModel.correctionsAt(chosen())).isEmpty()));
        undo.setDisable(textEditor.isVisible() || !viewModel.canUndo());
        redo.setDisable(textEditor.isVisible() || !viewModel.canRedo());
        List.of(next, previous)
                .forEach(command -> command.setDisable(
                        viewModel.table.get().rows().stream().noneMatch(PairingTable.PairedSentences::isDoubtful)));
    }

    /** Selects the next doubtful row, or the previous one for -1. A run of sentences with no partner counts as one stop. */
    private void goToDoubtfulRow(int step) {
        List<PairingTable.PairedSentences> rows = list.getItems();
        IntStream.rangeClosed(1, rows.size())
                .map(distance -> Math.floorMod(chosen() + step * distance, rows.size()))
                .filter(at -> rows.get(at).isDoubtful()
                        && (at == 0
                                || rows.get(at).bead().isPair()
                                || rows.get(at - 1).bead().isPair()
                                || !rows.get(at - 1).isDoubtful()))
                .findFirst()
                .ifPresent(at -> {
                    list.getSelectionModel().select(at);
                    list.scrollTo(Math.max(0, at - 3));
                });
        list.requestFocus();
    }

    List<MenuItem> commands() {
        return Stream.of(List.of(next, previous), edits.keySet(), List.of(editText, undo, redo))
                .flatMap(Collection::stream)
                .toList();
    }

    @Override
    public void requestFocus() {
        list.requestFocus();
    }
}
