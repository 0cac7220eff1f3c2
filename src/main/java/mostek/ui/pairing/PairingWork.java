package mostek.ui.pairing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import mostek.corpus.Languages;
import mostek.formats.InputException;
import mostek.project.pairing.Pairer;
import mostek.project.pairing.PairingTable;
import mostek.project.pairing.SavedTable;
import mostek.project.pairing.Settling;
import mostek.ui.common.LatestWork;

/** The table that is being checked, with its undo. Each change is paired again and saved off the JavaFX thread. */
final class PairingWork {
    final ObjectProperty<PairingTable> table;

    private final Path file;
    private final Languages languages;
    private final Supplier<Pairer> pairer;
    private final LatestWork work;
    private final Deque<List<PairingTable.Row>> behind = new ArrayDeque<>();
    private final Deque<List<PairingTable.Row>> ahead = new ArrayDeque<>();
    private List<PairingTable.Row> held;
    private final Path project;
    private volatile boolean ended;

    PairingWork(SavedTable start, Supplier<Pairer> pairer, Path file, Consumer<Throwable> onFailure) {
        this.file = file;
        this.pairer = pairer;
        table = new SimpleObjectProperty<>(start.table());
        languages = start.languages();
        project = start.project();
        held = start.table().held();
        work = new LatestWork(onFailure);
    }

    Settling at(int row) {
        return new Settling(table.get().rows(), row, held);
    }

    ReadOnlyBooleanProperty busy() {
        return work.running();
    }

    void settle(List<PairingTable.Row> rows, Runnable then) {
        behind.push(held);
        ahead.clear();
        pair(rows, then);
    }

    boolean canTravel(boolean back) {
        return !(back ? behind : ahead).isEmpty();
    }

    void travel(boolean back) {
        if (canTravel(back)) {
            (back ? ahead : behind).push(held);
            pair((back ? behind : ahead).pop(), () -> {});
        }
    }

    private void pair(List<PairingTable.Row> rows, Runnable then) {
        held = rows;
        work.submit(cancelled -> saved(pairer.get().around(rows)), paired -> {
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
