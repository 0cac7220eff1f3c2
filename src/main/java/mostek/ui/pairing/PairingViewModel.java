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

/** Holds the table and its undo history. After each change, the open rows are realigned and saved in the background. */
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

    /** One undo state: the rows that the user has settled, and all sentences with the user's corrections. */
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

    /** Replaces the texts of a row's sentences. Each list has one text for each sentence of its side. */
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

    /** Stops saving and deletes the saved table, once its pairs have been added to a project or discarded. */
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
