package mostek.ui.common;

import java.util.ArrayList;
import java.util.List;
import mostek.project.Project;
import mostek.project.contents.Edit;

/** Writes a person's edits while the window already shows them, so that a slow disk holds up no click. */
public final class Saver {
    private final Project project;
    private final LatestTaskRunner writing;
    private final List<Runnable> listeners = new ArrayList<>();

    Saver(Project project, Dialogs dialogs) {
        this.project = project;
        writing = new LatestTaskRunner(dialogs::showFailure);
    }

    void edit(Edit edit) {
        project.editUnsaved(edit);
        save();
    }

    /** Writes all unsaved edits in the background. Calling it after a failure tries again. */
    public void save() {
        writing.submit(
                cancelled -> {
                    project.saveEdits();
                    return project;
                },
                done -> listeners.forEach(Runnable::run));
    }

    /** Calls the listener after each write, whether it succeeded or failed. */
    public void onWritten(Runnable listener) {
        listeners.add(listener);
    }

    /** Stops notifying the listeners. Edits that are still unsaved are written when the project closes. */
    void stop() {
        listeners.clear();
    }
}
