package mostek.ui.pairing;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.DataFormat;
import javafx.scene.input.TransferMode;
import mostek.align.sentences.DocumentSentence;
import mostek.project.pairing.PairingTable;
import mostek.ui.common.ContextMenus;
import mostek.ui.common.TwoSidedCell;
import mostek.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** A row of the table: its number, its two texts and its status. Dragging a text onto another row pairs it with that row. */
final class PairingRow extends TwoSidedCell<PairingTable.PairedSentences> {
    private static final DataFormat SIDE = new DataFormat("application/x-mostek-side");

    private final Supplier<PairingTable> table;
    private final Label source;
    private final Label target;

    /** Called when one side of the selected row is dropped on another row. */
    interface Drop {
        void on(boolean source, int row);
    }

    PairingRow(Supplier<PairingTable> table, Drop drop, Supplier<List<? extends MenuItem>> commands) {
        this(Widgets.paragraph(""), Widgets.paragraph(""), table, drop);
        ContextMenus.install(this, commands);
    }

    private PairingRow(Label source, Label target, Supplier<PairingTable> table, Drop drop) {
        super(source, target);
        this.source = source;
        this.target = target;
        this.table = table;
        for (Label side : List.of(source, target)) {
            side.setOnDragDetected(event -> {
                getListView().getSelectionModel().select(getIndex());
                side.startDragAndDrop(TransferMode.MOVE).setContent(Map.of(SIDE, side.equals(source)));
            });
        }
        setOnDragOver(event -> {
            if (event.getDragboard().hasContent(SIDE) && !isEmpty()) {
                event.acceptTransferModes(TransferMode.MOVE);
                event.consume();
            }
        });
        setOnDragDropped(event -> {
            if (event.getDragboard().getContent(SIDE) instanceof Boolean isSource) {
                drop.on(isSource, getIndex());
                event.setDropCompleted(true);
                event.consume();
            }
        });
    }

    @Override
    protected void show(PairingTable.PairedSentences row) {
        setPseudoClass("doubtful", row.isDoubtful());
        setPseudoClass("dropped", row.state() == PairingTable.State.DROPPED);
        source.setText(linesOf(
                table.get().sources().subList(row.bead().source(), row.bead().sourceEnd())));
        target.setText(linesOf(
                table.get().targets().subList(row.bead().target(), row.bead().targetEnd())));
        describe(row);
        setAccessibleText(source.getText() + " – " + target.getText() + " – " + statusText());
    }

    private static String linesOf(List<DocumentSentence> sentences) {
        return sentences.stream().map(DocumentSentence::text).collect(joining("\n"));
    }

    private void describe(PairingTable.PairedSentences row) {
        long percent = Math.round(100 * row.bead().confidence());
        if (row.state() == PairingTable.State.DROPPED) {
            showStatus(Feather.X, tr("Dropped"));
        } else if (!row.bead().isPair()) {
            showStatus(Feather.MINUS_CIRCLE, tr("No partner"));
        } else if (row.state() == PairingTable.State.CONFIRMED) {
            showStatus(Feather.LOCK, tr("Confirmed"));
        } else if (table.get().isCopied(row)) {
            showStatus(Feather.MINUS_CIRCLE, tr("Not translated"));
        } else if (!row.bead().isSure()) {
            showStatus(Feather.ALERT_TRIANGLE, tr("{0}%: left out", percent));
        } else {
            showStatus(row.isDoubtful() ? Feather.HELP_CIRCLE : Feather.CHECK, tr("{0}% sure", percent));
        }
    }
}
