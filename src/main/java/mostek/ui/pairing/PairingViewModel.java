package mostek.ui.pairing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import mostek.align.sentences.Bead;
import mostek.align.sentences.DocumentSentence;
import mostek.corpus.Languages;
import mostek.formats.InputException;
import mostek.project.pairing.PairingTable;
import mostek.project.pairing.RowCorrections;
import mostek.project.pairing.SavedTable;
import mostek.project.pairing.TablePairer;
import mostek.ui.common.TaskRunner;

/** The table that is being checked, with its undo. Each change is paired again and saved off the JavaFX thread. */
final class PairingViewModel {
    final ObjectProperty<PairingTable> table;

    private final Path file;
    private final Languages languages;
    private final Supplier<TablePairer> pairer;
    private final TaskRunner work;
    private final Deque<Decisions> behind = new ArrayDeque<>();
    private final Deque<Decisions> ahead = new ArrayDeque<>();
    private Decisions decisions;
    private final Path project;
    private volatile boolean ended;

    /** All that a person has done to the table: the rows that are settled, and the texts as they are mended. */
    private record Decisions(
            List<PairingTable.PairedSentences> held, List<DocumentSentence> sources, List<DocumentSentence> targets) {}

    PairingViewModel(SavedTable start, Supplier<TablePairer> pairer, Path file, TaskRunner work) {
        this.file = file;
        this.pairer = pairer;
        table = new SimpleObjectProperty<>(start.table());
        languages = start.languages();
        project = start.project();
        decisions = new Decisions(
                start.table().held(), start.table().sources(), start.table().targets());
        this.work = work;
    }

    RowCorrections at(int row) {
        return new RowCorrections(table.get().rows(), row, decisions.held);
    }

    ReadOnlyBooleanProperty busy() {
        return work.running();
    }

    void settle(List<PairingTable.PairedSentences> rows, Runnable then) {
        decide(new Decisions(rows, decisions.sources, decisions.targets), then);
    }

    /** Gives the sentences of a row new texts, one for each. */
    void mend(int row, List<String> sources, List<String> targets) {
        Bead own = table.get().rows().get(row).bead();
        decide(
                new Decisions(
                        decisions.held,
                        mended(decisions.sources, own.source(), sources),
                        mended(decisions.targets, own.target(), targets)),
                () -> {});
    }

    private static List<DocumentSentence> mended(List<DocumentSentence> units, int start, List<String> texts) {
        List<DocumentSentence> mended = new ArrayList<>(units);
        for (int at = 0; at < texts.size(); at++) {
            mended.set(
                    start + at,
                    new DocumentSentence(texts.get(at), units.get(start + at).opensParagraph()));
        }
        return mended;
    }

    private void decide(Decisions next, Runnable then) {
        behind.push(decisions);
        ahead.clear();
        pair(next, then);
    }

    boolean canTravel(boolean back) {
        return !(back ? behind : ahead).isEmpty();
    }

    void travel(boolean back) {
        if (canTravel(back)) {
            (back ? ahead : behind).push(decisions);
            pair((back ? behind : ahead).pop(), () -> {});
        }
    }

    private void pair(Decisions next, Runnable then) {
        decisions = next;
        work.submit(
                cancelled -> saved(pairer.get().around(next.held).withTexts(next.sources, next.targets)), paired -> {
                    table.set(paired);
                    then.run();
                });
    }

    private synchronized PairingTable saved(PairingTable paired) {
        if (!ended) {
            new SavedTable(paired, project, languages).writeTo(file);
        }
        return paired;
    }

    /** Its pairs are in the project, or are not wanted. */
    synchronized void end() {
        ended = true;
        work.cancel();
        try {
            Files.deleteIfExists(file);
        } catch (IOException failure) {
            throw InputException.unwritable(file, failure);
        }
    }
}
