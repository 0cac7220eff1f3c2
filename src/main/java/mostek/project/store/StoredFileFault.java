package mostek.project.store;

import mostek.formats.InputException;

/**
 * A fault that was found in one of a project's files.
 *
 * @param message names the file, the cause and the remedy
 * @param isOfLine true if it concerns one line, and false if it concerns the whole file
 */
public record StoredFileFault(String message, boolean isOfLine) {
    /** A fault that spoils its whole file, though its message may point to a line. */
    public static StoredFileFault ofWholeFile(InputException fault) {
        return new StoredFileFault(fault.getMessage(), false);
    }

    public static StoredFileFault of(InputException fault) {
        return new StoredFileFault(fault.getMessage(), fault.line() > 0);
    }
}
