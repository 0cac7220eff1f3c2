package mostek.ui.common;

import java.nio.file.Path;
import java.util.Optional;
import mostek.project.ParallelFiles;

/** Every dialog, behind one service so that tests can answer them. */
public interface Dialogs {
    /** What the import form asks for. */
    record ImportRequest(ParallelFiles files, Path project) {}

    void showMessage(String title, String text);

    /** Shows bad input in its own words, and anything else as a fault of the program. */
    void showFailure(Throwable failure);

    Optional<Path> chooseFolder(String title);

    Optional<Path> chooseFileToSave(String title, String suggestedName);

    /**
     * Asks for the files to import.
     *
     * @param earlier the answers to start from, after an import that failed
     * @param project the open project; without one, the form also asks where to create it
     */
    Optional<ImportRequest> askImport(Optional<ImportRequest> earlier, Optional<Path> project, Path newProjectsFolder);
}
