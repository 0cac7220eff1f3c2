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
    private final TaskRunner tasks;
    private final Deque<Decisions> undoStack = new ArrayDeque<>();
    private final Deque<Decisions> redoStack = new ArrayDeque<>();
    private Decisions decisions;
    private final Path project;
    private volatile boolean ended;

    /** One undo state: the rows that the user has settled, and all sentences with the user's corrections. */
    private record Decisions(
            List<PairingTable.PairedSentences> settled,
            List<DocumentSentence> sources,
            List<DocumentSentence> targets) {}

    PairingViewModel(SavedTable start, Supplier<TablePairer> pairer, Path file, TaskRunner tasks) {
        this.file = file;
        this.pairer = pairer;
        table = new SimpleObjectProperty<>(start.table());
        languages = start.languages();
        project = start.project();
        decisions = new Decisions(
                start.table().settledRows(),
                start.table().sources(),
                start.table().targets());
        this.tasks = tasks;
    }

    RowCorrections correctionsAt(int row) {
        return new RowCorrections(table.get().rows(), row, decisions.settled);
    }

    ReadOnlyBooleanProperty busy() {
        return tasks.running();
    }

    void settle(List<PairingTable.PairedSentences> rows, Runnable then) {
        decide(new Decisions(rows, decisions.sources, decisions.targets), then);
    }

    /** Replaces the texts of a row's sentences. Each list has one text for each sentence of its side. */
    void editTexts(int row, List<String> sources, List<String> targets) {
        Bead own = table.get().rows().get(row).bead();
        decide(
                new Decisions(
                        decisions.settled,
                        withTexts(decisions.sources, own.source(), sources),
                        withTexts(decisions.targets, own.target(), targets)),
                () -> {});
    }

    private static List<DocumentSentence> withTexts(List<DocumentSentence> sentences, int start, List<String> texts) {
        List<DocumentSentence> changed = new ArrayList<>(sentences);
        for (int at = 0; at < texts.size(); at++) {
            changed.set(
                    start + at,
                    new DocumentSentence(
                            texts.get(at), sentences.get(start + at).opensParagraph()));
        }
        return changed;
    }

    private void decide(Decisions next, Runnable then) {
        undoStack.push(decisions);
        redoStack.clear();
        realign(next, then);
    }

    boolean canUndo() {
        return !undoStack.isEmpty();
    }

    boolean canRedo() {
        return !redoStack.isEmpty();
    }

    void undo() {
        restore(undoStack, redoStack);
    }

    void redo() {
        restore(redoStack, undoStack);
    }

    private void restore(Deque<Decisions> from, Deque<Decisions> to) {
        if (!from.isEmpty()) {
            to.push(decisions);
            realign(from.pop(), () -> {});
        }
    }

    private void realign(Decisions next, Runnable then) {
        decisions = next;
        tasks.submit(
                cancelled -> saved(pairer.get().around(next.settled).withTexts(next.sources, next.targets)), paired -> {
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
        tasks.cancel();
        try {
            Files.deleteIfExists(file);
        } catch (IOException failure) {
            throw InputException.unwritable(file, failure);
        }
    }
}
