package mostek.ui.document;

import static mostek.corpus.Texts.tr;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.VBox;
import mostek.project.drafts.OpenDocument;
import mostek.ui.common.ContextMenus;
import mostek.ui.common.Location;
import mostek.ui.common.Session;
import mostek.ui.common.TwoSidedCell;
import mostek.ui.common.Widgets;

/** The rows of a document, with the commands for the chosen one. */
final class RowList extends VBox {
    final MenuItem confirm = Widgets.command(tr("Confirm"), "Enter", this::confirm);
    final MenuItem explain = Widgets.command(tr("Why this translation?"), "F9", this::explain);

    final MenuItem review = Widgets.command(tr("Review the words"), "Shortcut+J", this::review);
    private final MenuItem next = Widgets.command(tr("Next row"), "Shortcut+Down", () -> choose(chosen() + 1));
    private final MenuItem previous = Widgets.command(tr("Previous row"), "Shortcut+Up", () -> choose(chosen() - 1));
    private final MenuItem doubtful = Widgets.command(tr("Next doubtful row"), "F8", this::goToDoubtfulRow);
    private final MenuItem resetToDraft =
            Widgets.command(tr("Take the engine's translation again"), "Shortcut+R", this::resetToDraft);
    private final MenuItem pair = Widgets.command(tr("Open its pair"), "Shortcut+P", this::openPair);
    private final Session session;
    private final OpenDocument document;
    private final DocumentViewModel viewModel;
    private final ListView<Integer> list =
            Widgets.withId(Widgets.styled(new ListView<>(), "text-rows", "document-rows"), "document-rows");
    private final RowEditor editor;
    private final Set<RowCell> cells = Collections.newSetFromMap(new WeakHashMap<>());

    RowList(Session session, OpenDocument document) {
        this.session = session;
        this.document = document;
        viewModel = new DocumentViewModel(document);
        editor = new RowEditor(document, session, this::refresh);
        list.setAccessibleText(tr("Document"));
        list.getItems()
                .setAll(IntStream.range(0, document.rows().size()).boxed().toList());
        list.setPlaceholder(Widgets.label(tr("There is no text to translate in this document."), "muted"));
        list.setCellFactory(view -> {
            RowCell cell = new RowCell(document, editor);
            cell.indexProperty()
                    .addListener((changed, old, now) -> flow().map(VirtualFlow::getFirstVisibleCell)
                            .ifPresent(first -> document.setFirstVisibleRow(Math.max(0, first.getIndex()))));
            ContextMenus.install(cell, this::commands);
            cells.add(cell);
            return cell;
        });
        list.getSelectionModel().selectedIndexProperty().addListener((changed, old, now) -> {
            editor.edit(now.intValue());
            refresh();
            focusEditor();
        });
        Widgets.catchShortcuts(
                list,
                () -> commands().stream()
                        .filter(command -> !command.isDisable())
                        .toList(),
                MenuItem::fire);
        getChildren()
                .addAll(
                        TwoSidedCell.titles(
                                Widgets.label(session.sourceName(), "heading"),
                                Widgets.label(session.targetName(), "heading")),
                        Widgets.growing(list));
        getStyleClass().add("document");
    }

    private Optional<VirtualFlow<?>> flow() {
        return Optional.ofNullable((VirtualFlow<?>) list.lookup(".virtual-flow"));
    }

    int chosen() {
        return Math.max(0, list.getSelectionModel().getSelectedIndex());
    }

    void choose(int row) {
        if (row >= 0 && row < list.getItems().size()) {
            list.getSelectionModel().select(row);
            boolean inView = flow().filter(flow -> flow.getFirstVisibleCell() != null
                            && flow.getFirstVisibleCell().getIndex() < Math.max(1, row)
                            && row < flow.getLastVisibleCell().getIndex() - 1)
                    .isPresent();
            if (!inView) {
                list.scrollTo(Math.max(0, row - 2));
            }
            focusEditor();
        }
    }

    private void focusEditor() {
        editor.field.requestFocus();
        Widgets.afterLayout(list, () -> {
            refresh();
            editor.field.requestFocus();
        });
    }

    void refresh() {
        editor.refresh();
        cells.forEach(RowCell::refresh);
        confirm.setDisable(!viewModel.canConfirm(chosen()));
        explain.setDisable(list.getItems().isEmpty());
        resetToDraft.setDisable(!viewModel.isCorrected(chosen()));
        pair.setDisable(viewModel.pairOf(chosen()).isEmpty());
    }

    private void confirm() {
        session.namePrompt().askIfDue();
        document.confirm(chosen());
        choose(chosen() + 1);
        refresh();
    }

    private void resetToDraft() {
        document.forget(chosen());
        refresh();
    }

    private void explain() {
        session.goTo(viewModel.explanationOf(chosen()));
    }

    private void review() {
        session.goTo(new Location.InWords());
    }

    private void openPair() {
        viewModel.pairOf(chosen()).ifPresent(session::goTo);
    }

    private void goToDoubtfulRow() {
        viewModel
                .doubtfulRowAfter(chosen())
                .ifPresentOrElse(this::choose, () -> session.announce(tr("No row has an unknown or doubtful word.")));
    }

    List<MenuItem> commands() {
        return List.of(confirm, next, previous, doubtful, review, explain, pair, resetToDraft);
    }
}
