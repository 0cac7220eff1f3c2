package mostek.ui.common;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import mostek.corpus.Alignment;
import mostek.corpus.Languages;
import mostek.formats.InputException;
import mostek.project.Edit;
import mostek.project.PairParser;
import mostek.project.Project;

/** The open project as the screens see it. It belongs to the JavaFX thread. */
public final class Session {
    /** Undoing more pairs than this, as for an import, takes long enough to leave the JavaFX thread. */
    private static final int QUICK_EDIT = 20;

    private final Project project;
    private final Dialogs dialogs;
    private final BusyOverlay busy;
    private final Consumer<Place> navigator;
    private final StringProperty annotator = new SimpleStringProperty();
    private final StringProperty announcement = new SimpleStringProperty("");
    private final List<Consumer<Edit>> listeners = new ArrayList<>();

    public Session(Project project, Dialogs dialogs, BusyOverlay busy, Consumer<Place> navigator) {
        this.project = project;
        this.dialogs = dialogs;
        this.busy = busy;
        this.navigator = navigator;
        SortedSet<String> names = project.annotators();
        annotator.set(
                names.isEmpty() || names.contains(Project.DEFAULT_ANNOTATOR)
                        ? Project.DEFAULT_ANNOTATOR
                        : names.first());
        listeners.add(edit -> announce(""));
        project.onEdit(edit -> {
            Runnable announce = () -> listeners.forEach(listener -> listener.accept(edit));
            if (Platform.isFxApplicationThread()) {
                announce.run();
            } else {
                Platform.runLater(announce);
            }
        });
    }

    public Project project() {
        return project;
    }

    public Languages languages() {
        return project.info().languages();
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    /** Whose links Align shows and edits. */
    public StringProperty annotator() {
        return annotator;
    }

    public void onEdit(Consumer<Edit> listener) {
        listeners.add(listener);
    }

    public void goTo(Place place) {
        navigator.accept(place);
    }

    public void setLinks(int pair, Alignment links, String description) {
        attempt(() -> project.setLinks(pair, annotator.get(), links, description));
    }

    public void edit(Edit edit) {
        attempt(() -> project.edit(edit));
    }

    /** For an edit that needs the parsers, which may first have to load or learn. */
    public void editWithParsers(Function<PairParser, Edit> makeEdit) {
        busy.run(
                "Parsing",
                job -> {
                    Edit edit = makeEdit.apply(project.parsers().both(job));
                    job.commit("");
                    return edit;
                },
                this::edit,
                () -> {});
    }

    /** The latest news for the status bar; the next edit clears it. */
    public StringProperty announcement() {
        return announcement;
    }

    public void announce(String text) {
        announcement.set(text);
    }

    public void undo() {
        project.nextUndo().ifPresent(edit -> replay("Undoing", edit, project::undo));
    }

    public void redo() {
        project.nextRedo().ifPresent(edit -> replay("Redoing", edit, project::redo));
    }

    private void replay(String verb, Edit edit, Runnable action) {
        if (edit.pairIds().size() <= QUICK_EDIT) {
            attempt(action);
        } else {
            busy.runToEnd(verb + " the " + edit.description(), action);
        }
    }

    private void attempt(Runnable edit) {
        if (busy.isWorking()) {
            return;
        }
        try {
            edit.run();
        } catch (InputException notSaved) {
            dialogs.showFailure(notSaved);
        }
    }
}
